import {
  type Block,
  checkBlock,
  decodeRange,
  encodeBlocks,
  endIndex,
  fullness,
} from '@logdog/storage';
import type { Entry, StreamType } from '@logdog/wire';

/** A block this full compresses about as well as any, so it is not worth making again. */
const FULL_ENOUGH = 0.7;

/**
 * Turns staged blocks, which must cover entries 0 to `entryCount` in order, into an archive's: full
 * ones pass as they are, overlaps are trimmed, and small ones are merged.
 */
export async function* compact(
  type: StreamType,
  entryCount: number,
  staged: AsyncIterable<Block>,
): AsyncGenerator<Block> {
  let next = 0;
  let pending: Entry[] = [];
  let pendingBytes = 0;
  for await (const block of staged) {
    const { summary } = block;
    const fits = summary.firstIndex === next && endIndex(summary) <= entryCount;
    const isFull = fullness(summary.byteCount, summary.entryCount) >= FULL_ENOUGH;
    const isLast = endIndex(summary) >= entryCount;
    if (fits && pending.length === 0 && (isFull || isLast)) {
      // The staged copy is about to be removed.
      checkBlock(block.bytes);
      yield block;
    } else {
      for (const entry of await decodeRange(block.bytes, { from: next, to: entryCount })) {
        pending.push(entry);
        pendingBytes += entry.data.length;
      }
      if (isFull || isLast || fullness(pendingBytes, pending.length) >= 1) {
        yield* await encodeBlocks(type, pending);
        [pending, pendingBytes] = [[], 0];
      }
    }
    next = endIndex(summary);
  }
  if (next < entryCount) throw new Error(`Entry ${next} left staging while it was being archived.`);
}
