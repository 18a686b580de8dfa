import { constants } from 'node:os';
import { wasIgnored } from '@logdog/base';

export const ENDING_SIGNALS: NodeJS.Signals[] = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'];

/** Those that would end the butler too, and that a command may have a use for. */
export const OTHER_SIGNALS: NodeJS.Signals[] = [
  'SIGUSR1',
  'SIGUSR2',
  'SIGALRM',
  'SIGVTALRM',
  'SIGABRT',
  'SIGIO',
  'SIGPWR',
];

/** The signals that stop `stream` and `serve`. A script's `&` ignores SIGINT unasked, so that one always counts. */
export const stoppingSignals = () =>
  ENDING_SIGNALS.filter((signal) => signal === 'SIGINT' || !wasIgnored(signal));

export function exitCodeOf(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** Takes the signals, until the function that it returns is called. */
export function catchSignals(
  signals: NodeJS.Signals[],
  listener: (signal: NodeJS.Signals) => void,
): () => void {
  for (const signal of signals) process.on(signal, listener);
  return () => {
    for (const signal of signals) process.off(signal, listener);
  };
}
