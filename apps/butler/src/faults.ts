// An internal error of the butler must never keep the command from starting, or change its exit code.

import { messageOf, printable } from '@logdog/base';
import type { MaskingSink } from '@logdog/client';

type Warner = Pick<MaskingSink, 'warn'>;

export function describeFault(consequence: string, error: unknown): string {
  if (process.env.LOGDOG_DEBUG) console.error(error);
  return `${consequence} (${printable(messageOf(error)).replace(/\.$/, '')}).`;
}

/** Runs `work`. If it throws, warns of `consequence` and returns undefined. */
export function tryOrWarn<T>(sink: Warner, consequence: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    sink.warn(describeFault(consequence, error));
    return undefined;
  }
}

/**
 * Keeps the butler alive after an uncaught error, since the command would otherwise die at its next write. Warns of
 * the first such error, and resolves when it happens.
 */
export function surviveUncaughtErrors(warn: (message: string) => void): Promise<void> {
  return new Promise((resolve) => {
    let isKnown = false;
    process.on('uncaughtException', (error) => {
      const message = describeFault('A fault of the butler may cost output', error);
      if (isKnown) return;
      isKnown = true;
      resolve();
      // An error in this listener would end the process after all.
      setImmediate(() => warn(message));
    });
  });
}
