import { catchSignals, ENDING_SIGNALS } from '@logdog/butler';

/**
 * Returns a signal that is aborted when the process is asked to end. The listeners are never removed: npm forwards
 * a Ctrl-C that the terminal has already sent, and the second one must not cut the shutdown short.
 */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  catchSignals(ENDING_SIGNALS, () => stop.abort());
  return stop.signal;
}
