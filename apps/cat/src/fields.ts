// `logdog cat --where` and `--json`. Lines are parsed in the client, so these flags work on a live stream too.

import { counted, print, tell } from '@logdog/base';
import { formatPath, type StreamPath } from '@logdog/names';
import {
  type Chunk,
  eachLine,
  LineSplitter,
  Matcher,
  MAX_PARSED_CHARACTERS,
  shownText,
  splitFrom,
} from '@logdog/search';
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

/** Explains why a line could not be parsed into fields, or returns undefined if its text shows no reason. */
function causeIn(raw: string): string | undefined {
  if (raw.length > MAX_PARSED_CHARACTERS)
    return 'it is over a million characters long: write shorter records';
  if (/\0[^\0]\0/.test(raw))
    return "it is UTF-16 with no byte-order mark: send it with --content-type 'text/plain; charset=utf-16le', or utf-16be";
  if (/\r[^\r].*\r[^\r]/.test(raw))
    return 'it has carriage returns with no line feeds: if those end its lines, change them before sending it';
  if (/^\s*[[{]\s*$/.test(raw))
    return 'its JSON is spread over several lines: write one object a line, as jq -c does';
  try {
    if (raw.trim().startsWith('{')) JSON.parse(raw.trim());
  } catch (error) {
    return `it is not valid JSON (${(error as Error).message})`;
  }
  return undefined;
}

export class FieldPrinter {
  private readonly stream: string;
  private readonly facts: { tags: Record<string, string>; nearMs: number };
  private readonly matcher: Matcher;
  private splitter: LineSplitter | undefined;
  private unparsed: { count: number; line: number; cause?: string } | undefined;

  constructor(
    path: StreamPath,
    private readonly desc: logpb.LogStreamDescriptor,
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
    const { contentType, timestamp } = this.desc;
    const [first] = entries;
    if (!first) return;
    this.facts.nearMs = (timestamp ? timestampMs(timestamp) : 0) + first.timeOffsetUs / 1000;
    this.splitter ??= new LineSplitter(
      contentType,
      splitFrom({ next: first.index, line: first.sequence + 1 }),
    );
    await this.printChunks(this.splitter.push(entries));
  }

  async end(): Promise<void> {
    await this.printChunks(this.splitter?.end() ?? []);
    if (!this.unparsed) return;
    const {
      count,
      line,
      cause = 'it is in no known format: name one, or a pattern, with --parser',
    } = this.unparsed;
    const consequence = this.flags.where ? ', so --where saw only a message' : '';
    const message = `${counted(count, 'line')} of ${this.stream} had no fields${consequence}. Line ${line} has none because ${cause}.`;
    tell(message.replace(/\p{Cc}/gu, ' '));
  }

  private printChunks(chunks: Iterable<Chunk>): Promise<void> {
    const { matcher, stream } = this;
    let output = '';
    for (const chunk of chunks) {
      eachLine({ ...chunk, data: shownText(chunk.data) }, (text, line) => {
        const fields = matcher.fieldsOf(text);
        if (!fields && text.trim() !== '') {
          this.unparsed ??= {
            count: 0,
            line,
            cause: causeIn(chunk.data.toString().split('\n')[line - chunk.line] ?? ''),
          };
          this.unparsed.count++;
        }
        if (matcher.passes(text, fields))
          output += `${this.flags.json ? escapedJson({ stream, line, text, fields }) : escapeC1(text)}\n`;
      });
    }
    return print(output);
  }
}
