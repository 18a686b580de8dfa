export interface Clock {
  /** Returns the milliseconds since 1970. */
  nowMs(): number;
  /** Never rejects: an aborted signal ends the sleep early. */
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
}

// A timer set any further ahead fires at once.
const MAX_TIMER_MS = 2 ** 31 - 1;

const sleeper =
  (keepsAlive: boolean): Clock['sleep'] =>
  (ms, signal) =>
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
        if (!keepsAlive) timer.unref();
      };
      wait(ms);
      signal?.addEventListener('abort', done);
    });

export const systemClock: Clock = { nowMs: () => Date.now(), sleep: sleeper(true) };

/** When this process began. `performance` knows too, but takes a millisecond or two to load. */
export const STARTED_MS = Date.now() - 1000 * process.uptime();

/**
 * For measuring waits and the times of entries: it has fractions of a millisecond, and setting the
 * system's time does not move it. It may stand still while the machine is suspended.
 */
export const steadyClock: Clock = {
  ...systemClock,
  nowMs: () => STARTED_MS + 1000 * process.uptime(),
};

/** A clock whose timers do not keep the process alive, for work inside someone else's program. */
export const backgroundClock: Clock = { ...steadyClock, sleep: sleeper(false) };

/** Waits for the work, or for `ms` if that is sooner. Says whether the work finished. */
export async function within(clock: Clock, ms: number, work: Promise<unknown>): Promise<boolean> {
  const timer = new AbortController();
  try {
    const timeout = clock.sleep(ms, timer.signal);
    return await Promise.race([work.then(() => true), timeout.then(() => false)]);
  } finally {
    // Without a reason, `abort` would create an error and its stack trace.
    timer.abort(null);
  }
}

export interface Backoff {
  minMs: number;
  maxMs: number;
}

/** Returns how long to wait after `failures` failures in a row. The first failure counts as 1. */
export function backoffMs({ minMs, maxMs }: Backoff, failures: number): number {
  return Math.min(maxMs, minMs * 2 ** (failures - 1));
}
