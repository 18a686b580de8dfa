export interface Clock {
  /** Since 1970. */
  nowMs(): number;
  /** Never rejects: an aborted signal ends the sleep early. */
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
}

// A timer set any further ahead fires at once.
const MAX_TIMER_MS = 2 ** 31 - 1;

export const systemClock: Clock = {
  nowMs: () => Date.now(),

  sleep: (ms, signal) =>
    new Promise((resolve) => {
      if (signal?.aborted) return resolve();
      let timer: NodeJS.Timeout;
      const done = () => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', done);
        resolve();
      };
      const wait = (leftMs: number) => {
        const next = leftMs > MAX_TIMER_MS ? () => wait(leftMs - MAX_TIMER_MS) : done;
        timer = setTimeout(next, Math.min(leftMs, MAX_TIMER_MS));
      };
      wait(ms);
      signal?.addEventListener('abort', done);
    }),
};

/**
 * For measuring waits and the times of entries: it has fractions of a millisecond, and setting the
 * system's time does not move it. It may stand still while the machine is suspended.
 */
export const steadyClock: Clock = {
  ...systemClock,
  nowMs: () => performance.timeOrigin + performance.now(),
};

/** Waits for the work, or for `ms` if that is sooner. Says whether the work finished. */
export async function within(clock: Clock, ms: number, work: Promise<unknown>): Promise<boolean> {
  const timer = new AbortController();
  try {
    const timeout = clock.sleep(ms, timer.signal);
    return await Promise.race([work.then(() => true), timeout.then(() => false)]);
  } finally {
    timer.abort();
  }
}

export interface Backoff {
  minMs: number;
  maxMs: number;
}

/** How long to wait after a number of failures in a row, from 1. */
export function backoffMs({ minMs, maxMs }: Backoff, failures: number): number {
  return Math.min(maxMs, minMs * 2 ** (failures - 1));
}
