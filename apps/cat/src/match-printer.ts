import { printable, tell } from '@logdog/base';
import type { MatchedParts } from '@logdog/search/matched-parts';
import type { FoundLine, SearchEvent, StreamOutcome } from '@logdog/text';
import { RunWarnings } from './run-warnings.ts';

export interface PrintFlags {
  context?: number;
  beforeContext?: number;
  afterContext?: number;
  count?: boolean;
  filesWithMatches?: boolean;
  filesWithoutMatch?: boolean;
  invertMatch?: boolean;
  quiet?: boolean;
  /** These three are false after `-s`, `--no-filename` and `--no-group-separator`. */
  messages?: boolean;
  filename?: boolean;
  groupSeparator?: string | false;
  lineNumber?: boolean;
  null?: boolean;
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

  /** With `parts`, only the parts of a line that match are printed. */
  constructor(
    private readonly flags: PrintFlags,
    private readonly parts?: MatchedParts,
  ) {
    const {
      context,
      beforeContext: before = context,
      afterContext: after = context,
      color,
      json,
    } = flags;
    const isBrief = flags.filesWithMatches || flags.filesWithoutMatch || flags.quiet;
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
    const { quiet, filesWithMatches, filesWithoutMatch, count } = this.flags;
    if (event.kind === 'base') {
      if (!this.hasToldBase)
        tell(
          `New since ${event.run.path}${event.isPartial ? ', which is too long to be compared whole' : ''}:`,
        );
      this.hasToldBase = true;
    } else if (event.kind === 'run' && !quiet) {
      this.warnings.tell(event.run.path, event.run.warning);
    } else if (event.kind === 'line' && !quiet && !filesWithoutMatch) {
      return filesWithMatches ? this.listed(event.stream) : this.line(event);
    } else if (event.kind === 'stream') {
      const { stream } = event;
      this.tellTrouble(stream, event);
      if (quiet || filesWithMatches || !(count || filesWithoutMatch)) return '';
      const finished = this.counting?.stream === stream ? '' : this.end();
      this.counting = { stream, count: (this.counting?.count ?? 0) + event.count };
      return finished;
    }
    return '';
  }

  /** Returns the output for the last stream's count, which was held back in case more of it came. */
  end(isCutShort = false): string {
    const { counting } = this;
    this.counting = undefined;
    if (!counting) return '';
    // The rest of a stream in which the search stopped may have a match.
    if (this.flags.filesWithoutMatch)
      return counting.count > 0 || isCutShort ? '' : this.listed(counting.stream);
    return this.record(counting, () => `${this.label(counting.stream, ':')}${counting.count}`);
  }

  private tellTrouble(
    stream: string,
    { problem, isIncomplete, lacksEnd, note }: StreamOutcome,
  ): void {
    if (problem) this.problems++;
    const lack = lacksEnd ? ': the end of the log is missing.' : '.';
    if (problem && this.flags.messages !== false) tell(printable(`${stream}: ${problem}`));
    else if (!problem && isIncomplete)
      tell(printable(`${stream} is incomplete, and was searched as it is${lack}`));
    if (note) tell(printable(`${stream}: ${note}`));
  }

  private listed(stream: string): string {
    const path = this.paint('stream', stream);
    return this.flags.null && !this.flags.json ? `${path}\0` : this.record({ stream }, () => path);
  }

  private line(found: FoundLine & { stream: string }): string {
    const { stream, line, text, isContext = false } = found;
    const { last, parts } = this;
    const { json, invertMatch = false, groupSeparator = '--' } = this.flags;
    this.last = { stream, line };
    const isApart = this.hasContext && last && (last.stream !== stream || last.line + 1 !== line);
    const separator = isApart && !json && groupSeparator !== false ? `${groupSeparator}\n` : '';
    if (!parts) return separator + this.row(found);
    // With `-v` it is the lines of context that have the matches.
    const rows = (isContext === invertMatch ? parts.in(text) : []).map((part) =>
      this.row({ ...found, text: part, marks: [[0, part.length]] }),
    );
    return separator + rows.join('');
  }

  private row({
    stream,
    line,
    text,
    isContext,
    marks = [],
    fields,
    was,
  }: FoundLine & { stream: string }): string {
    return this.record({ stream, line, text, isContext, fields, was }, () => {
      let [shown, done] = ['', 0];
      for (const [start, end] of this.isColoured ? marks : [])
        shown += text.slice(done, start) + this.paint('match', text.slice(start, (done = end)));
      const sign = isContext ? '-' : ':';
      const hasNumber = this.flags.filename !== false || this.flags.lineNumber;
      return (
        this.label(stream, sign) +
        (hasNumber ? this.paint('line', String(line)) + sign : '') +
        escapeC1(shown + text.slice(done) + (was ? `    (was: ${was.trim()})` : ''))
      );
    });
  }

  private label(stream: string, sign: string): string {
    if (this.flags.filename === false) return '';
    return this.paint('stream', stream) + (this.flags.null ? '\0' : sign);
  }

  private record(json: object, text: () => string): string {
    return `${this.flags.json ? escapedJson(json) : text()}\n`;
  }

  private paint(what: keyof typeof COLOURS, text: string): string {
    return this.isColoured ? `\x1b[${COLOURS[what]}m${text}\x1b[m` : text;
  }
}
