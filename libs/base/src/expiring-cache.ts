// This file is a separate entry point, so that commands which need no cache do not load lru-cache.

import { LRUCache } from 'lru-cache';
import type { Clock } from './clock.ts';

/** Caches successful loads for `lifeMs`, counted from the load's start. Concurrent callers share one load. */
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
