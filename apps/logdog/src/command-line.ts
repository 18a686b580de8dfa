// What the `logdog` command and the one-file butler share: how they read arguments, and how they end.

import { exitProcess, hasCode, LogDogError, messageOf, printable, tell } from '@logdog/base';
import { DEFAULT_HOST } from '@logdog/names';
import { Command, CommanderError } from 'commander';

/** Put in by the build. */
declare const LOGDOG_VERSION: string;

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

export function newProgram(): Command {
  return new Command('logdog')
    .description('Build logs that are live at once, and kept byte for byte.')
    .version(LOGDOG_VERSION)
    .enablePositionalOptions();
}

export function withHostOption(command: Command): Command {
  return command.option('--host <url>', `the server (default: $LOGDOG_HOST, or ${DEFAULT_HOST})`);
}

/** Has each command's complaints read like our own. */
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
    // Whatever it had begun, such as trying a server again and again, would keep the process alive.
    if (!(error instanceof LogDogError || error instanceof CommanderError))
      await exitProcess(exitCode, { isInHurry: true });
  }
}
