import {
  type Block,
  decodeRange,
  encodeBlocks,
  endIndex,
  fullness,
  isSound,
} from '@logdog/storage';
import { FatalTaskError } from '@logdog/tasks';
import type { Entry, StreamType } from '@logdog/wire';

/** A block this full compresses about as well as any, so it is not worth encoding again. */
const FULL_ENOUGH = 0.7;

/**
 * Turns stored blocks, in order, into an archive's blocks. Full blocks pass as they are, overlaps and entries from
 * `entryCount` on are trimmed, and small blocks are merged, though never across a gap.
 */
export async function* compact(
  type: StreamType,
  entryCount: number,
  stored: AsyncIterable<Block>,
  isThorough = false,
): AsyncGenerator<Block> {
  let next = 0;
  let pending: Entry[] = [];
  let pendingBytes = 0;
  const flush = () => {
    const blocks = encodeBlocks(type, pending, { isThorough });
    [pending, pendingBytes] = [[], 0];
    return blocks;
  };

  for await (const block of stored) {
    const { summary } = block;
    // A damaged block must not be archived, as its only other copy would then be removed.
    if (!isSound(block.bytes)) {
      const entries = `${summary.firstIndex}-${endIndex(summary) - 1}`;
      throw new FatalTaskError(
        `The block of entries ${entries} is damaged: restore it from a backup.`,
      );
    }
    if (summary.firstIndex > next) yield* await flush();
    const fits = summary.firstIndex >= next && endIndex(summary) <= entryCount;
    const isFull = fullness(summary.byteCount, summary.entryCount) >= FULL_ENOUGH;
    // A last block need not be full, but the collector may have left it uncompressed.
    const isGoodLast = endIndex(summary) === entryCount && block.bytes.length < summary.byteCount;
    if (fits && pending.length === 0 && (isFull || isGoodLast)) {
      yield block;
    } else {
      for (const entry of await decodeRange(block.bytes, { from: next, to: entryCount })) {
        pending.push(entry);
        pendingBytes += entry.data.length;
      }
      if (isFull || fullness(pendingBytes, pending.length) >= 1) yield* await flush();
    }
    next = endIndex(summary);
  }
  yield* await flush();
}
