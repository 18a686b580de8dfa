// Finds places in a stream from the summaries of its blocks, without reading the log.

import type { Stream } from '@logdog/catalog';
import { endIndex } from '@logdog/storage';
import type { StreamReader } from './stream-reader.ts';

const ALL = { from: 0, skipGaps: true };

/** Returns the index of an entry at or before the start of a line. Lines are counted from 0. */
export async function seekLine(
  reader: StreamReader,
  stream: Stream,
  line: number,
): Promise<number> {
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
export async function countStreamLines(reader: StreamReader, stream: Stream): Promise<number> {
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
