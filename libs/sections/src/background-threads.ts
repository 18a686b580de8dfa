import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';

const MAX_THREADS = Math.min(4, Math.max(1, availableParallelism() - 1));

/**
 * Returns the threads, of low priority, that make sections and the search index. `builtFolder` is where the build has
 * put `section-worker.js`.
 */
export function backgroundThreads(builtFolder: URL): Piscina {
  return new Piscina({
    filename: new URL('section-worker.js', builtFolder).href,
    minThreads: 0,
    maxThreads: MAX_THREADS,
    idleTimeout: 60_000,
    resourceLimits: { maxYoungGenerationSizeMb: 3 },
    // Jobs share threads, so that a long job holds up no other, but only once every thread has started.
    concurrentTasksPerWorker: 1000,
    atomics: 'disabled',
    loadBalancer(_job, threads) {
      const [least] = threads.toSorted((a, b) => a.currentUsage - b.currentUsage);
      return least && (least.currentUsage === 0 || threads.length >= MAX_THREADS) ? least : null;
    },
  });
}
