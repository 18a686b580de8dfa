// This file is an entry of its own, so that the commands which need no cache do not load its library.

import { LRUCache } from 'lru-cache';
import type { Clock } from './clock.ts';

/** Remembers successes for a while, counted from the asking. Those who ask meanwhile share one load. */
export class ExpiringCache<T> {
  private readonly values: LRUCache<string, Promise<T>>;

  constructor(
    clock: Pick<Clock, 'nowMs'>,
    { lifeMs, maxEntries }: { lifeMs: number; maxEntries: number },
  ) {
    this.values = new LRUCache({
      // With `max` in the place of `maxSize`, the library would set aside room for every entry at once.
      ...{ maxSize: maxEntries, sizeCalculation: () => 1 },
      // The library keeps an entry that is exactly as old as `ttl`.
      ...{ ttl: lifeMs - 1, ttlResolution: 0, perf: { now: () => clock.nowMs() } },
    });
  }

  get(key: string, load: () => Promise<T>): Promise<T> {
    const known = this.values.get(key);
    if (known) return known;
    const loading = load();
    this.values.set(key, loading);
    loading.catch(() => this.values.peek(key) === loading && this.values.delete(key));
    return loading;
  }
}
