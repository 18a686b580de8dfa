// All that is stored of a stream. An archive can have gaps, and what came later to fill them is
// staged until there is a new archive.

import { giveWay } from '@logdog/base';
import type { Archive } from './archives.ts';
import { type Block, type BlockSummary, endIndex } from './blocks.ts';
import type { StagingStore, StreamKey } from './ports.ts';
import { type EntryRange, stagedBlocks, stagedSummaries } from './staged.ts';

/** A read gives way only after this much, so that a follower's few new lines never wait. */
const PROMPT_BYTES = 64 * 1024;
/** However little a block holds, it costs about as much to read as this many bytes do. */
const MIN_BLOCK_BYTES = 4096;

export interface Stored {
  staging: StagingStore;
  key: StreamKey;
  archive: Archive | undefined;
}

/** Blocks that cover a range, each ending later than the one before. They may overlap. It gives way between them. */
export async function* storedBlocks(
  { staging, key, archive }: Stored,
  range: EntryRange,
): AsyncGenerator<Block> {
  const staged = (part: EntryRange) => stagedBlocks(staging, key, part);
  const archived = archive?.blocks(range.from) ?? [];
  let bytes = 0;
  for await (const block of merge(archived, staged, ({ summary }) => summary, range)) {
    if (bytes >= PROMPT_BYTES) await giveWay();
    bytes += MIN_BLOCK_BYTES + block.summary.byteCount;
    yield block;
  }
}

export function storedSummaries(
  { staging, key, archive }: Stored,
  range: EntryRange,
): AsyncGenerator<BlockSummary> {
  const staged = (part: EntryRange) => stagedSummaries(staging, key, part);
  return merge(archive?.summaries(range.from) ?? [], staged, (summary) => summary, range);
}

async function* merge<T>(
  archived: AsyncIterable<T> | Iterable<T>,
  staged: (range: EntryRange) => AsyncIterable<T>,
  summaryOf: (item: T) => BlockSummary,
  { from: next, to = Infinity, skipGaps }: EntryRange,
): AsyncGenerator<T> {
  for await (const item of archived) {
    const summary = summaryOf(item);
    if (summary.firstIndex >= to) break;
    for await (const filling of staged({ from: next, to: summary.firstIndex, skipGaps })) {
      yield filling;
      next = endIndex(summaryOf(filling));
    }
    if (summary.firstIndex > next && !skipGaps) return;
    if (endIndex(summary) <= next) continue;
    yield item;
    next = endIndex(summary);
  }
  yield* staged({ from: next, to, skipGaps });
}
