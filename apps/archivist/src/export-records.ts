import { cutToBytes } from '@logdog/base';
import { type Entry, LF } from '@logdog/wire';

/** A record of this size, with its labels, stays under Cloud Logging's limit of 256 KB. */
export const MAX_RECORD_BYTES = 128 * 1024;

/**
 * Cuts a text stream into the payloads of log records: each entry's finished lines, split between
 * lines where they are too long together. A line that is too long alone is cut short.
 */
export async function* toPayloads(
  entries: AsyncIterable<Entry> | Iterable<Entry>,
): AsyncGenerator<{ text: string; timeOffsetUs: number }> {
  /** The start of the unfinished line. It may pass the limit by 3 bytes, so that no character is cut in two. */
  let unfinished: Buffer = Buffer.alloc(0);
  const withMore = (more: Buffer) =>
    Buffer.concat(
      [unfinished, more],
      Math.min(MAX_RECORD_BYTES + 3, unfinished.length + more.length),
    );
  let last: Entry | undefined;
  function* payloadsOf(lines: Buffer, { timeOffsetUs }: Entry) {
    for (const text of split(lines.toString()))
      if (text.trim() !== '') yield { text, timeOffsetUs };
    unfinished = Buffer.alloc(0);
  }

  for await (const entry of entries) {
    const { data, index, dropped } = entry;
    // The text before a loss and the text after it must not be joined into one line.
    if (last && (index !== last.index + 1 || dropped)) yield* payloadsOf(unfinished, last);
    last = entry;
    const [firstEnd, end] = [data.indexOf(LF), data.lastIndexOf(LF) + 1];
    if (firstEnd >= 0) {
      const lines = [withMore(data.subarray(0, firstEnd)), data.subarray(firstEnd, end)];
      yield* payloadsOf(Buffer.concat(lines), entry);
    }
    unfinished = withMore(data.subarray(end));
  }
  if (last) yield* payloadsOf(unfinished, last);
}

/** Splits text into payloads. It measures decoded text, since a byte that is not UTF-8 decodes to three. */
function* split(text: string): Generator<string> {
  while (text !== '') {
    const fitting = cutToBytes(text, MAX_RECORD_BYTES);
    const isWhole = fitting.length === text.length || text[fitting.length] === '\n';
    const end = isWhole ? fitting.length : fitting.lastIndexOf('\n');
    yield withoutLineEnds(end < 0 ? fitting : fitting.slice(0, end));
    const next = text.indexOf('\n', Math.max(0, end));
    text = next < 0 ? '' : text.slice(next + 1);
  }
}

/** A regular expression would take quadratic time over a long run of blank lines. */
function withoutLineEnds(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\n' || text[end - 1] === '\r') end--;
  return text.slice(0, end);
}
