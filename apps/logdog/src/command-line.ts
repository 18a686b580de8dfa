// What the `logdog` command and the one-file butler share: how they read arguments, and how they end.

import { exitProcess, hasCode, LogDogError, messageOf, printable, tell } from '@logdog/base';
import { DEFAULT_HOST } from '@logdog/names';
import { Command, CommanderError } from 'commander';

/** The build defines this constant. */
declare const LOGDOG_VERSION: string;

const EXIT_FAILED = 1;
const EXIT_USAGE = 2;

function exitCodeFor(error: unknown): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode && EXIT_USAGE;
  // The reader of our output has closed the pipe, as `| head` does. That is not a failure.
  if (error instanceof Error && hasCode(error.cause, 'EPIPE') && hasCode(error, 'CANCELLED'))
    return 0;
  const isExpected = error instanceof LogDogError;
  tell(isExpected ? error.message : `Failed unexpectedly: ${printable(messageOf(error))}`);
  if (process.env.LOGDOG_DEBUG) console.error(error);
  return hasCode(error, 'INVALID_ARGUMENT') ? EXIT_USAGE : EXIT_FAILED;
}

export function newProgram(): Command {
  return new Command('logdog')
    .description('Build logs that are live at once, and kept byte for byte.')
    .version(LOGDOG_VERSION)
    .enablePositionalOptions();
}

export function withHostOption(command: Command): Command {
  return command.option('--host <url>', `the server (default: $LOGDOG_HOST, or ${DEFAULT_HOST})`);
}

/** Makes the usage errors of a command and its subcommands read like LogDog's other errors. */
function reword(command: Command, name: string): void {
  command.exitOverride().configureOutput({
    outputError(text, write) {
      const problem = text
        .replace(/^error: /, '')
        .replace(/\.?\n$/, '')
        .replaceAll('\n', ' ');
      write(`logdog: ${printable(problem)}; see "${name} --help".\n`);
    },
  });
  for (const each of command.commands) reword(each, `${name} ${each.name()}`);
}

export async function runProgram(program: Command): Promise<void> {
  reword(program, program.name());
  try {
    await program.parseAsync();
  } catch (error) {
    const exitCode = (process.exitCode = exitCodeFor(error));
    // Work that the command had begun, such as retrying a server, would keep the process alive.
    if (!(error instanceof LogDogError || error instanceof CommanderError))
      await exitProcess(exitCode, { isInHurry: true });
  }
}
