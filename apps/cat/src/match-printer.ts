import { printable, tell } from '@logdog/base';
import type { FoundLine, SearchEvent } from '@logdog/text';
import { RunWarnings } from './run-warnings.ts';

export interface PrintFlags {
  context?: number;
  beforeContext?: number;
  afterContext?: number;
  count?: boolean;
  filesWithMatches?: boolean;
  quiet?: boolean;
  json?: boolean;
  color?: 'auto' | 'always' | 'never';
}

const COLOURS = { stream: '35', line: '32', match: '1;31' };

/** Escapes C1 control characters, which count as text in a log, but which some terminals obey. */
export const escapeC1 = (text: string) => text.replace(/[\x80-\x9f]/g, printable);

export const escapedJson = (value: object) =>
  JSON.stringify(value).replace(
    /[\x80-\x9f]/g,
    (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`,
  );

/** Formats a search's events as grep's output, and reports problems on stderr. */
export class MatchPrinter {
  /** The search parameters that the output flags need. */
  readonly parameters: Record<string, number | boolean | undefined>;
  problems = 0;
  private readonly isColoured: boolean;
  private readonly hasContext: boolean;
  private last: { stream: string; line: number } | undefined;
  /** The count that is not printed yet. A stream's count can be split between two responses. */
  private counting: { stream: string; count: number } | undefined;
  private hasToldBase = false;
  private readonly warnings = new RunWarnings();

  constructor(private readonly flags: PrintFlags) {
    const {
      context,
      beforeContext: before = context,
      afterContext: after = context,
      color,
      json,
    } = flags;
    const isBrief = flags.filesWithMatches || flags.quiet;
    this.parameters = isBrief
      ? { first: true, width: 1 }
      : flags.count
        ? { sample: 0 }
        : { before, after, fields: json };
    this.hasContext = (before ?? after) !== undefined;
    this.isColoured =
      color === 'always' || (color === 'auto' && process.stdout.isTTY && !process.env.NO_COLOR);
  }

  textOf(event: SearchEvent<{ path: string; warning?: string }>): string {
    const { quiet, filesWithMatches, count } = this.flags;
    if (event.kind === 'base') {
      if (!this.hasToldBase)
        tell(
          `New since ${event.run.path}${event.isPartial ? ', which is too long to be compared whole' : ''}:`,
        );
      this.hasToldBase = true;
    } else if (event.kind === 'run' && !quiet) {
      this.warnings.tell(event.run.path, event.run.warning);
    } else if (event.kind === 'line' && !quiet) {
      if (filesWithMatches)
        return this.record({ stream: event.stream }, () => this.paint('stream', event.stream));
      return this.line(event);
    } else if (event.kind === 'stream') {
      const { stream, problem, isIncomplete, lacksEnd, note } = event;
      if (problem) this.problems++;
      const lack = lacksEnd ? ': the end of the log is missing.' : '.';
      if (problem) tell(printable(`${stream}: ${problem}`));
      else if (isIncomplete)
        tell(printable(`${stream} is incomplete, and was searched as it is${lack}`));
      if (note) tell(printable(`${stream}: ${note}`));
      if (!count || quiet || filesWithMatches) return '';
      const finished = this.counting?.stream === stream ? '' : this.end();
      this.counting = { stream, count: (this.counting?.count ?? 0) + event.count };
      return finished;
    }
    return '';
  }

  /** Returns the output for the last stream's count, which was held back in case more of it came. */
  end(): string {
    const { counting } = this;
    this.counting = undefined;
    return counting
      ? this.record(counting, () => `${this.paint('stream', counting.stream)}:${counting.count}`)
      : '';
  }

  private line({
    stream,
    line,
    text,
    isContext,
    marks = [],
    fields,
    was,
  }: FoundLine & { stream: string }): string {
    const { last } = this;
    this.last = { stream, line };
    return this.record({ stream, line, text, isContext, fields, was }, () => {
      const isApart = this.hasContext && last && (last.stream !== stream || last.line + 1 < line);
      let [shown, done] = ['', 0];
      for (const [start, end] of this.isColoured ? marks : [])
        shown += text.slice(done, start) + this.paint('match', text.slice(start, (done = end)));
      const parts = [
        this.paint('stream', stream),
        this.paint('line', String(line)),
        escapeC1(shown + text.slice(done) + (was ? `    (was: ${was.trim()})` : '')),
      ];
      return (isApart ? '--\n' : '') + parts.join(isContext ? '-' : ':');
    });
  }

  private record(json: object, text: () => string): string {
    return `${this.flags.json ? escapedJson(json) : text()}\n`;
  }

  private paint(what: keyof typeof COLOURS, text: string): string {
    return this.isColoured ? `\x1b[${COLOURS[what]}m${text}\x1b[m` : text;
  }
}
