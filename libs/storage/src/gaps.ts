import { logpb } from '@logdog/wire';
import { type BlockSummary, endIndex } from './blocks.ts';

/** Returns the gap from one index up to another. Without `to`, the gap has no known end. */
export function gapBetween(from: number, to: number | undefined): logpb.Gap {
  return new logpb.Gap({ firstIndex: from, entryCount: to === undefined ? undefined : to - from });
}

/** Returns the gaps that blocks, in order, leave in a stream. A stream that has not ended has an open gap last. */
export async function findGaps(
  blocks: AsyncIterable<BlockSummary> | Iterable<BlockSummary>,
  entryCount: number | undefined,
): Promise<logpb.Gap[]> {
  const gaps: logpb.Gap[] = [];
  let next = 0;
  for await (const block of blocks) {
    if (block.firstIndex > next) gaps.push(gapBetween(next, block.firstIndex));
    next = endIndex(block);
  }
  if (next < (entryCount ?? Infinity)) gaps.push(gapBetween(next, entryCount));
  return gaps;
}

export function fillsAny(
  block: Pick<BlockSummary, 'firstIndex' | 'entryCount'>,
  gaps: readonly logpb.Gap[],
): boolean {
  return gaps.some(
    ({ firstIndex, entryCount }) =>
      firstIndex < endIndex(block) && block.firstIndex < firstIndex + (entryCount ?? Infinity),
  );
}
