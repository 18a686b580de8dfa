import { sizeOf } from '@logdog/text';
import { LRUCache } from 'lru-cache';
import type { RowRange } from './row-source.ts';

/** Only a long line or a long redraw makes a range this large. Any other is quick to render again. */
const MIN_BYTES = 512 * 1024;
const MAX_KEPT_CHARACTERS = 16 * 1024 * 1024;
/** What a row costs in memory beside its spans, as a number of characters. */
const ROW_CHARACTERS = 100;

/** Keeps the rows of the ranges that were costly to render, and lets requests share a rendering that is under way. */
export class CostlyRanges {
  private readonly rendering = new Map<string, Promise<RowRange>>();
  private readonly kept = new LRUCache<string, RowRange>({
    maxSize: MAX_KEPT_CHARACTERS,
    sizeCalculation: ({ rows }) =>
      rows.reduce((sum, { spans }) => sum + ROW_CHARACTERS + sizeOf(spans), ROW_CHARACTERS),
  });

  /** Callers share the range, and must not change it. */
  async get(key: string, render: () => Promise<RowRange>): Promise<RowRange> {
    const known = this.kept.get(key) ?? this.rendering.get(key);
    if (known) return known;
    const rendering = render().finally(() => this.rendering.delete(key));
    this.rendering.set(key, rendering);
    const range = await rendering;
    if ((range.bytes ?? 0) >= MIN_BYTES) this.kept.set(key, range);
    return range;
  }
}
