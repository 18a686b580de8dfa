#!/usr/bin/env node
// Every command passes through here, so this file loads only what is needed to read arguments.

import { hasCode, LogDogError, messageOf, printable, tell } from '@logdog/base';
import { CommanderError } from 'commander';
import { createProgram } from './program.ts';

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;

function exitCodeFor(error: unknown): number {
  // Commander has had its say.
  if (error instanceof CommanderError) return error.exitCode && EXIT_USAGE;
  // The reader of our output has seen enough, as with `| head`.
  if (error instanceof Error && hasCode(error.cause, 'EPIPE') && hasCode(error, 'CANCELLED'))
    return 0;
  const isExpected = error instanceof LogDogError;
  tell(isExpected ? error.message : `Failed unexpectedly: ${printable(messageOf(error))}`);
  if (process.env.LOGDOG_DEBUG) console.error(error);
  return hasCode(error, 'INVALID_ARGUMENT') ? EXIT_USAGE : EXIT_FAILED;
}

// Whoever writes hears of a failure in its callback. Unheard, the event would end the process.
for (const output of [process.stdout, process.stderr]) output.on('error', () => undefined);

try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitCodeFor(error);
}
