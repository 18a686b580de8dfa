// Reads a stream from the staging store, whose blocks may repeat, overlap and leave gaps.

import {
  type Block,
  BLOCK_BYTES,
  type BlockSummary,
  endIndex,
  MAX_BLOCK_ENTRIES,
} from './blocks.ts';
import { blockPlace } from './keys.ts';
import type { StagingStore, StreamKey } from './ports.ts';

const MAX_FETCH_BYTES = 2 * BLOCK_BYTES;
/** The first fetch is small, as some readers want only a stream's first bytes. */
const FETCH_BLOCKS = { first: 8, most: 256 };

export interface EntryRange {
  from: number;
  /** The index after the last that is wanted. */
  to?: number;
  /** Continue past missing entries, instead of stopping at the first gap. */
  skipGaps?: boolean;
}

/**
 * Yields summaries of blocks that cover a range, each ending later than the one before. A block may start earlier
 * than needed, and the last may end later.
 */
export async function* stagedSummaries(
  staging: StagingStore,
  stream: StreamKey,
  { from: next, to = Infinity, skipGaps = false }: EntryRange,
): AsyncGenerator<BlockSummary> {
  while (next < to) {
    // Blocks come by their last entry, so one that starts too late does not yet show a gap: a
    // longer one may follow and cover it.
    let afterGap = Infinity;
    for await (const block of staging.list(stream, next)) {
      const end = endIndex(block);
      if (end <= next) continue;
      if (block.firstIndex <= next) {
        yield block;
        if ((next = end) >= to) return;
        afterGap = Infinity;
      } else {
        afterGap = Math.min(afterGap, block.firstIndex);
        if (end - MAX_BLOCK_ENTRIES > (skipGaps ? afterGap : next)) break;
      }
    }
    if (!skipGaps) return;
    next = afterGap;
  }
}

/** Whether any entry from an index on is staged. */
export async function isStagedFrom(
  staging: StagingStore,
  stream: StreamKey,
  from: number,
): Promise<boolean> {
  return !(await stagedSummaries(staging, stream, { from, skipGaps: true }).next()).done;
}

/** Yields the blocks that `stagedSummaries` lists. If one has gone meanwhile, it lists again from there. */
export async function* stagedBlocks(
  staging: StagingStore,
  stream: StreamKey,
  range: EntryRange,
): AsyncGenerator<Block> {
  let [from, missed] = [range.from, ''];
  listing: for (;;) {
    for await (const batch of batches(stagedSummaries(staging, stream, { ...range, from }))) {
      for (const [at, block] of (await staging.get(stream, batch)).entries()) {
        if (!block) {
          const place = blockPlace(batch[at] as BlockSummary);
          if (place === missed) return;
          missed = place;
          continue listing;
        }
        yield block;
        from = endIndex(block.summary);
      }
    }
    return;
  }
}

async function* batches(summaries: AsyncIterable<BlockSummary>): AsyncGenerator<BlockSummary[]> {
  let batch: BlockSummary[] = [];
  let [bytes, maxBlocks] = [0, FETCH_BLOCKS.first];
  for await (const summary of summaries) {
    batch.push(summary);
    bytes += summary.byteCount;
    if (bytes < MAX_FETCH_BYTES && batch.length < maxBlocks) continue;
    yield batch;
    [batch, bytes, maxBlocks] = [[], 0, FETCH_BLOCKS.most];
  }
  if (batch.length > 0) yield batch;
}
