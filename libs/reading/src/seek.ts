// Finds places in a stream from the summaries of its blocks. Only a stream in UTF-16 has to be read.

import type { Stream } from '@logdog/catalog';
import { endIndex } from '@logdog/storage';
import { charsetOf, countLineEnds, isWide, LineNumbering, TextReader } from '@logdog/text/lines';
import { asBuffer, LF } from '@logdog/wire';
import type { StreamReader } from './stream-reader.ts';

const ALL = { from: 0, skipGaps: true };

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
  let index = 0;
  for await (const block of reader.summaries(stream, ALL)) {
    // Line n starts after the nth LF, so the block that holds that LF will do.
    if (block.firstSequence + block.lineCount >= line) {
      // A gap before the block matters only if the line may start in it.
      return block.firstSequence < line ? block.firstIndex : index;
    }
    index = endIndex(block);
  }
  return index;
}

/** Counts a stream's lines so far, including an unfinished last line. */
async function countStreamLines(reader: StreamReader, stream: Stream): Promise<number> {
  let lines = 0;
  for await (const block of reader.summaries(stream, ALL)) {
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
  let bytes = 0;
  for await (const block of reader.summaries(stream, ALL)) bytes += block.byteCount;
  let index = 0;
  for await (const block of reader.summaries(stream, ALL)) {
    if (bytes - block.byteCount < least) break;
    bytes -= block.byteCount;
    index = endIndex(block);
  }
  return { index, bytes };
}
