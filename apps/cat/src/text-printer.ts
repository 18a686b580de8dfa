// `logdog cat --plain`, `--where` and `--json`, which print a stream's text and not its bytes.

import { invalidArgument, quote, tell } from '@logdog/base';
import { formatPath, type StreamPath } from '@logdog/names';
import { isWide, readerStateAt, TextReader, troubleWithStream } from '@logdog/text/lines';
import { type Entry, joinData, type logpb, StreamType } from '@logdog/wire';
import type { FieldFlags } from './fields.ts';
import { PlainPrinter } from './plain.ts';

/** So much of a stream's start is kept, to tell whether it can be read as lines. */
const JUDGED_BYTES = 64 * 1024;

export interface TextPrinter {
  /** Whether the last line that was asked for has been printed. */
  readonly isDone: boolean;
  push(entries: Entry[]): Promise<void>;
  end(): Promise<void>;
}

/** `first` is the first item that `readStream` has given. */
export async function openTextPrinter(
  path: StreamPath,
  first: { desc: logpb.LogStreamDescriptor; entries: Entry[]; firstLine?: number },
  flags: FieldFlags & { plain?: boolean; lines?: { last?: number } },
): Promise<TextPrinter> {
  const { desc, firstLine } = first;
  if (desc.streamType !== StreamType.TEXT) {
    const flag = flags.plain ? '--plain' : flags.json ? '--json' : '--where';
    throw invalidArgument(`The stream ${quote(formatPath(path))} is not text: leave out ${flag}.`);
  }
  const index = first.entries[0]?.index;
  const reader = new TextReader(
    desc,
    readerStateAt({ index, firstLine, endLine: (flags.lines?.last ?? Infinity) + 1 }),
  );
  const printer = flags.plain
    ? new PlainPrinter(desc, reader)
    : new (await import('./fields.ts')).FieldPrinter(path, desc, reader, flags);
  let start: Buffer = Buffer.alloc(0);
  return {
    get isDone() {
      return reader.isPastEnd;
    },
    push(entries) {
      if (index === 0 && start.length < JUDGED_BYTES)
        start = Buffer.concat([start, joinData(entries)]);
      return printer.push(entries);
    },
    async end() {
      const hasExplained = await printer.end();
      const trouble =
        !hasExplained && !isWide(reader.encoding) && troubleWithStream({ line: 1, data: start });
      if (trouble) tell(`${formatPath(path)}: ${trouble}`);
    },
  };
}
