import type { Outline, ViewRow } from '@logdog/render';

/** `order` is its place among the rows of the run's other streams. */
export type SourceRow = Pick<ViewRow, 'line' | 'spans' | 'timeMs' | 'cut' | 'notes' | 'isLive'> & {
  order: number;
};

/** The rows of the lines from `first`, up to but without `next`. Not every line has one. */
export interface RowRange {
  first: number;
  next: number;
  rows: SourceRow[];
}

/** A stream as it is at one moment, as numbered rows. */
export interface RowSource {
  /** Only `lines` says anything of a stream that is not text. */
  outline: Outline;
  hasEnded: boolean;
  isIncomplete: boolean;
  /** Rows are cut at `width` characters. */
  rangeAt(line: number, width: number): Promise<RowRange>;
}

export const bareOutline = (lines: number, endIndex: number): Outline => ({
  ...{ encoding: '', lines, endIndex, lastOrder: 0, errorCount: 0, lossCount: 0 },
  ...{ checkpoints: [], groups: [], errors: [] },
});

/** How many of the first items pass a test that, once failed, stays so. */
export function countWhile<T>(items: readonly T[], passes: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}
