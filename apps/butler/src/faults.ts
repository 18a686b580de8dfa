// No fault of the butler may keep the command from starting, or change its exit code.

import { messageOf, printable } from '@logdog/base';
import type { MaskingSink } from '@logdog/client';

type Warner = Pick<MaskingSink, 'warn'>;

export function describeFault(consequence: string, error: unknown): string {
  if (process.env.LOGDOG_DEBUG) console.error(error);
  return `${consequence} (${printable(messageOf(error)).replace(/\.$/, '')}).`;
}

/** Returns undefined if the work throws, and warns of the consequence. */
export function despiteFaults<T>(sink: Warner, consequence: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    sink.warn(describeFault(consequence, error));
    return undefined;
  }
}

/**
 * Keeps the process alive through an error that nothing catches, as the command's next write would
 * otherwise kill the command too. It warns of the first such error, and then resolves.
 */
export function outliveFaults(warn: (message: string) => void): Promise<void> {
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
