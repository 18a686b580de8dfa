// Finds places in a stream from the summaries of its blocks, without reading the log.

import type { Stream } from '@logdog/catalog';
import { endIndex } from '@logdog/storage';
import type { StreamReader } from './stream-reader.ts';

const ALL = { from: 0, skipGaps: true };

/** An entry at or before the start of a line, which counts from 0. */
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

/** The lines so far, an unfinished one included. */
export async function countStreamLines(reader: StreamReader, stream: Stream): Promise<number> {
  let lines = 0;
  for await (const block of reader.summaries(stream, ALL)) {
    if (block.byteCount === 0) continue;
    lines = block.firstSequence + block.lineCount + Number(block.endsMidLine);
  }
  return lines;
}

/** The last block's start that leaves at least `least` bytes to read, and how many it leaves. */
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
