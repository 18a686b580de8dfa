import { catchSignals, ENDING_SIGNALS } from '@logdog/butler';

/**
 * Aborted when the process is asked to end. Its listeners stay: npm passes on a Ctrl-C that the
 * terminal has sent already, and the second must not cut the first one's work short.
 */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  catchSignals(ENDING_SIGNALS, () => stop.abort());
  return stop.signal;
}
