import { constants } from 'node:os';
import { wasIgnored } from '@logdog/base';

export const ENDING_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** Other signals that would kill the butler if it did not catch them, and that a command may use. */
export const OTHER_SIGNALS: NodeJS.Signals[] = [
  'SIGUSR1',
  'SIGUSR2',
  'SIGALRM',
  'SIGVTALRM',
  'SIGABRT',
  'SIGIO',
  'SIGPWR',
];

/** The signals that stop `stream` and `serve`. SIGINT counts even if ignored, as a script's `&` always ignores it. */
export const stoppingSignals = () =>
  ENDING_SIGNALS.filter((signal) => signal === 'SIGINT' || !wasIgnored(signal));

export function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** Listens for the signals. Returns a function that removes the listener. */
export function catchSignals(
  signals: NodeJS.Signals[],
  listener: (signal: NodeJS.Signals) => void,
): () => void {
  for (const signal of signals) process.on(signal, listener);
  return () => {
    for (const signal of signals) process.off(signal, listener);
  };
}
