import type { BlockSummary } from '@logdog/storage';

type Block = Pick<BlockSummary, 'lineCount' | 'byteCount' | 'endsMidLine'>;

/** Whether a block's first line began in an earlier one. */
export function startsMidLine(blocks: Block[], at: number): boolean {
  while (blocks[at - 1]?.byteCount === 0) at--;
  return blocks[at - 1]?.endsMidLine ?? false;
}

/**
 * Returns the ranges of blocks to read. They cover the blocks that may have a match, the blocks in which the
 * first lines of those began, and any others that hold lines of context.
 */
export function blockRanges(
  blocks: Block[],
  mayMatch: (at: number) => boolean,
  { before = 0, after = 0 }: { before?: number; after?: number },
): [first: number, last: number][] {
  const ranges: [number, number][] = [];
  for (let at = 0; at < blocks.length; at++) {
    if (!mayMatch(at)) continue;
    const previous = ranges.at(-1);
    let [first, last] = [at, at];
    let lineFeeds = before > 0 || startsMidLine(blocks, at) ? before + 1 : 0;
    while (lineFeeds > 0 && first > (previous ? previous[1] + 1 : 0))
      lineFeeds -= blocks[--first]?.lineCount ?? 0;
    for (let lines = after; lines > 0 && last < blocks.length - 1;)
      lines -= blocks[++last]?.lineCount ?? 0;
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else ranges.push([first, last]);
  }
  return ranges;
}
