import { logdog } from '@logdog/wire';

export type RetryOptions = logdog.store.RetryOptions;

/** By default a task is tried for ever, from 1 second to 5 minutes apart. */
export function retryOptions(fields: logdog.store.RetryOptions.$Properties = {}): RetryOptions {
  const defaults = { minBackoffMs: 1000, maxBackoffMs: 300_000, maxDoublings: 16 };
  return new logdog.store.RetryOptions({ ...defaults, ...fields });
}

/** Returns how long to wait after `attempts` failed attempts, or undefined if it is time to give up. */
export function retryDelayMs(
  options: RetryOptions,
  attempts: number,
  ageMs: number,
): number | undefined {
  const { attemptLimit, ageLimitMs, minBackoffMs, maxBackoffMs, maxDoublings } = options;
  const hasLimit = attemptLimit > 0 || ageLimitMs > 0;
  if (hasLimit && attempts >= attemptLimit && ageMs >= ageLimitMs) return undefined;
  const doublings = Math.min(attempts - 1, maxDoublings);
  const steps = attempts - doublings;
  // The exponent is capped only to avoid 0 × Infinity.
  return Math.min(maxBackoffMs, minBackoffMs * 2 ** Math.min(doublings, 64) * steps);
}
