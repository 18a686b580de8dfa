// `logdog-cat`: the flags, output and exit codes of the original's reader.

import {
  AUTH_SUBCOMMANDS,
  exitProcess,
  goLog,
  type GoProgram,
  hasCode,
  messageOf,
  parseGoFlags,
  parseSubcommand,
  printable,
  printLines,
  steadyClock,
} from '@logdog/base';
import { ls, query } from './listing.ts';
import { cat, latest } from './reading.ts';
import { GLOBAL_FLAGS, Session } from './session.ts';

const EXIT_FAILED = 1;
/** Also the exit code when `-timeout` passes, except in `query`. */
const EXIT_BAD_SUBCOMMAND = 2;

const PROGRAM: GoProgram<Session> = {
  name: 'logdog-cat',
  subcommands: { cat, latest, query, ls, ...AUTH_SUBCOMMANDS },
  globalFlags: GLOBAL_FLAGS,
  help: {
    before: [
      '       logdog-cat [global flags] <stream>...',
      '',
      "Reads logs as the original LogDog's reader does, from its server or from ours. A stream is",
      'project/prefix/+/name, or logdog://host/ and then that.',
    ],
    after: [
      'Exit codes: 0 done; 1 failed, interrupted or incomplete; 2 timed out, or a bad subcommand.',
    ],
  },
};

/** Returns the exit code. On SIGINT or a timeout, it exits the process instead. */
export async function originalReader(argv: string[]): Promise<number> {
  let exitCode = EXIT_FAILED;
  try {
    // If a stream is given instead of a subcommand, the flags of `cat` are mixed with the global flags.
    const isBare =
      !argv.some((arg) => Object.hasOwn(PROGRAM.subcommands, arg)) &&
      /\/\+\/|:\/\//.test(argv.at(-1) ?? '');
    const global = parseGoFlags<typeof GLOBAL_FLAGS>(
      { ...(isBare && cat.flags), ...GLOBAL_FLAGS },
      argv,
    );
    const args = isBare ? ['cat', '--', ...global.rest] : global.rest;
    exitCode = EXIT_BAD_SUBCOMMAND;
    const call = parseSubcommand(PROGRAM, args, global.wantsHelp);
    if ('help' in call) return await printLines(call.help).then(() => 0);
    const { command, values, rest } = call;

    exitCode = EXIT_FAILED;
    const log = goLog(PROGRAM.name, global.values['log-level']);
    const session = new Session(global.values, steadyClock, log);
    const { timeout } = global.values;
    const cutShort = (why: string, code: number) => {
      session.log('error', why);
      void exitProcess(code, { isInHurry: true });
    };
    process.once('SIGINT', () => cutShort('Interrupted.', EXIT_FAILED));
    const timedOut = () =>
      cutShort(
        'The -timeout has passed: allow more time.',
        command === query ? EXIT_FAILED : EXIT_BAD_SUBCOMMAND,
      );
    if (timeout > 0) setTimeout(timedOut, Math.min(timeout, 2 ** 31 - 1)).unref();
    if (global.values['service-account-json'])
      session.log('warning', '-service-account-json is ignored: put a token in LOGDOG_TOKEN.');
    return await command.run(session, isBare ? global.values : values, rest);
  } catch (error) {
    // The program that reads stdout has closed it, as `head` does.
    if (error instanceof Error && hasCode(error, 'CANCELLED') && hasCode(error.cause, 'EPIPE'))
      return 0;
    process.stderr.write(`logdog-cat: ${printable(messageOf(error))}\n`);
    return exitCode;
  }
}
