// Finds places in a stream from the summaries of its blocks. Only a stream in UTF-16 has to be read.

import type { Stream } from '@logdog/catalog';
import { type BlockSummary, endIndex } from '@logdog/storage';
import { charsetOf, countLineEnds, isWide, LineNumbering, TextReader } from '@logdog/text/lines';
import { asBuffer, LF } from '@logdog/wire';
import type { StreamReader } from './stream-reader.ts';

const ALL = { from: 0, skipGaps: true };
/** The blocks of this many entries are quicker to walk than to skip. */
const WALKED_ENTRIES = 256;

/**
 * Returns an index from which to walk to the first block that is not `isBefore` the place that is sought. The index is
 * 0, or is in a block that is before the place. A live stream can have any number of blocks, so it is bisected.
 */
async function skipAhead(
  reader: StreamReader,
  stream: Stream,
  isBefore: (block: BlockSummary) => boolean,
): Promise<number> {
  // An archive's summaries come in one read.
  if (stream.archive) return 0;
  let [low, high] = [0, Infinity];
  while (high - low > WALKED_ENTRIES) {
    const from = high === Infinity ? 8 * low + WALKED_ENTRIES : Math.floor((low + high) / 2);
    let block: BlockSummary | undefined;
    for await (block of reader.summaries(stream, { ...ALL, from })) break;
    if (block && isBefore(block)) low = endIndex(block) - 1;
    else high = from;
  }
  return low;
}

/** Whether a stream is in UTF-16, as far as its first bytes have arrived. */
export async function isWideStream(reader: StreamReader, stream: Stream): Promise<boolean> {
  const numbering = new LineNumbering(stream.desc.contentType);
  for await (const entries of reader.entries(stream, { from: 0 })) {
    for (const entry of Array.isArray(entries) ? entries : []) {
      numbering.push(entry);
      if (numbering.state.encoding) return isWide(numbering.state.encoding);
    }
  }
  return isWide(charsetOf(stream.desc.contentType));
}

/**
 * Finds where to start reading a text stream, for a `line` or for the last `tail` lines. Returns that line, from 0,
 * and the index of an entry from which a reader can number it.
 */
export async function seekStart(
  reader: StreamReader,
  stream: Stream,
  wanted: { line?: number; tail?: number | null },
): Promise<{ index: number; line: number }> {
  const { line: given = 0, tail } = wanted;
  if (given <= 0 && tail == null) return { index: 0, line: 0 };
  const isUtf16 = await isWideStream(reader, stream);
  const line =
    tail == null
      ? given
      : Math.max(0, (await (isUtf16 ? countWideLines : countStreamLines)(reader, stream)) - tail);
  return { index: isUtf16 || line === 0 ? 0 : await seekLine(reader, stream, line), line };
}

async function countWideLines(reader: StreamReader, stream: Stream): Promise<number> {
  const text = new TextReader(stream.desc);
  let lines = 0;
  for await (const item of reader.entries(stream, ALL)) {
    const last = text.push(item).findLast(({ data }) => data.length > 0);
    if (last)
      lines = last.line + countLineEnds(asBuffer(last.data)) - Number(last.data.at(-1) === LF);
  }
  return text.heldLines?.[1] ?? lines;
}

/** Returns the index of an entry at or before the start of a line. Lines are counted from 0. */
async function seekLine(reader: StreamReader, stream: Stream, line: number): Promise<number> {
  // Line n starts after the nth LF, so the block that holds that LF will do.
  const isBefore = (block: BlockSummary) => block.firstSequence + block.lineCount < line;
  const from = await skipAhead(reader, stream, isBefore);
  let index = 0;
  for await (const block of reader.summaries(stream, { ...ALL, from })) {
    if (!isBefore(block)) {
      // A gap before the block matters only if the line may start in it.
      return block.firstSequence < line ? block.firstIndex : index;
    }
    index = endIndex(block);
  }
  return index;
}

/** Counts a stream's lines so far, including an unfinished last line. */
async function countStreamLines(reader: StreamReader, stream: Stream): Promise<number> {
  const from = await skipAhead(reader, stream, ({ byteCount }) => byteCount > 0);
  let lines = 0;
  for await (const block of reader.summaries(stream, { ...ALL, from })) {
    if (block.byteCount === 0) continue;
    lines = block.firstSequence + block.lineCount + Number(block.endsMidLine);
  }
  return lines;
}

/** Finds the last block boundary with at least `least` bytes after it. Returns its index and that byte count. */
export async function seekLastBytes(
  reader: StreamReader,
  stream: Stream,
  least: number,
): Promise<{ index: number; bytes: number }> {
  const near = await skipAhead(reader, stream, () => true);
  for (let back = WALKED_ENTRIES; ; back *= 8) {
    const from = Math.max(0, near - back);
    const blocks: BlockSummary[] = [];
    for await (const block of reader.summaries(stream, { ...ALL, from })) blocks.push(block);
    let bytes = 0;
    const first = blocks.findLastIndex(({ byteCount }) => (bytes += byteCount) >= least);
    const before = blocks[first - 1];
    if (before || from === 0) return { index: before ? endIndex(before) : 0, bytes };
  }
}
