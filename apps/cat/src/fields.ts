// `logdog cat --where` and `--json`. Lines are parsed in the client, so these flags work on a live stream too.

import { counted, print, tell } from '@logdog/base';
import { formatPath, type StreamPath } from '@logdog/names';
import { eachLine, Matcher, UnparsedLines } from '@logdog/search';
import { type Chunk, shownText, type TextReader, WholeLines } from '@logdog/text/lines';
import { type Entry, type logpb, timestampMs } from '@logdog/wire';
import { escapeC1, escapedJson } from './match-printer.ts';

export interface FieldFlags {
  where?: string;
  json?: boolean;
  parser?: string;
}

/** Throws if the filter or the parser is invalid. */
export function checkFieldFlags({ where, parser }: FieldFlags): void {
  new Matcher({ where, parser, nowMs: Date.now() }, { tags: {}, nearMs: 0 });
}

export class FieldPrinter {
  private readonly stream: string;
  private readonly facts: { tags: Record<string, string>; nearMs: number };
  private readonly matcher: Matcher;
  private readonly lines = new WholeLines();
  private readonly unparsed = new UnparsedLines();

  constructor(
    path: StreamPath,
    private readonly desc: logpb.LogStreamDescriptor,
    private readonly reader: TextReader,
    private readonly flags: FieldFlags,
  ) {
    this.stream = formatPath(path);
    this.facts = { tags: desc.tags, nearMs: 0 };
    this.matcher = new Matcher(
      { where: flags.where, parser: flags.parser, nowMs: Date.now() },
      this.facts,
    );
  }

  async push(entries: Entry[]): Promise<void> {
    const { timestamp } = this.desc;
    const [first] = entries;
    if (!first) return;
    this.facts.nearMs = (timestamp ? timestampMs(timestamp) : 0) + first.timeOffsetUs / 1000;
    await this.printChunks(this.lines.push(this.reader.push(entries)));
  }

  /** Returns whether it has named a cause, on stderr, for lines that had no fields. */
  async end(): Promise<boolean> {
    await this.printChunks([...this.lines.push(this.reader.end()), ...this.lines.end()]);
    const { count, example } = this.unparsed;
    if (!example) return false;
    const { line, cause = 'it is in no known format: name one, or a pattern, with --parser' } =
      example;
    const consequence = this.flags.where ? ', so --where saw only a message' : '';
    const message =
      count > 0
        ? `${counted(count, 'line')} of ${this.stream} had no fields${consequence}. Line ${line} has none because ${cause}.`
        : `Line ${line} of ${this.stream} hides some records because ${cause}.`;
    tell(message.replace(/\p{Cc}/gu, ' '));
    return example.cause !== undefined;
  }

  private printChunks(chunks: Iterable<Chunk>): Promise<void> {
    const { matcher, stream, unparsed } = this;
    let output = '';
    for (const chunk of chunks) {
      unparsed.checkEndings(chunk, (text) => Boolean(matcher.fieldsOf(text)));
      eachLine({ ...chunk, data: shownText(chunk.data, this.desc.tags) }, (text, line) => {
        const envelope = chunk.envelopes?.get(line);
        const fields = matcher.fieldsOf(text, envelope);
        matcher.follow(text, envelope);
        if (matcher.passes(text, fields, envelope))
          output += `${this.flags.json ? escapedJson({ stream, line, text, fields }) : escapeC1(text)}\n`;
        if (matcher.hasMetUnparsed) unparsed.add(chunk, line);
        matcher.hasMetUnparsed = false;
      });
    }
    return print(output);
  }
}
