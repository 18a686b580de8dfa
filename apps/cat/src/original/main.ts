// `logdog-cat`: the flags, output and exit codes of the original's reader.

import {
  align,
  describeGoFlags,
  describeSubcommand,
  exitProcess,
  hasCode,
  invalidArgument,
  messageOf,
  parseGoFlags,
  printable,
  printLines,
  quote,
  steadyClock,
} from '@logdog/base';
import { describeSignIn } from '@logdog/client';
import { ls, query } from './listing.ts';
import { cat, latest } from './reading.ts';
import { GLOBAL_FLAGS, Session, type Subcommand, subcommand } from './session.ts';

const EXIT_FAILED = 1;
/** Also the exit code when `-timeout` passes, except in `query`. */
const EXIT_BAD_SUBCOMMAND = 2;

const authCommand = subcommand({
  usage: '',
  summary: 'say whether $LOGDOG_TOKEN is set, which is the only sign-in',
  flags: {},
  run: () => printLines([describeSignIn()]).then(() => true),
});

const SUBCOMMANDS = new Map<string, Subcommand>(
  Object.entries({
    cat,
    latest,
    query,
    ls,
    'auth-info': authCommand,
    'auth-login': authCommand,
    'auth-logout': authCommand,
  }),
);

function helpFor(name = ''): string[] {
  const one = SUBCOMMANDS.get(name);
  if (one) return describeSubcommand('logdog-cat', name, one);
  return [
    'Usage: logdog-cat [global flags] <subcommand> [flags] [arguments]',
    '       logdog-cat [global flags] <stream>...',
    '',
    "Reads logs as the original LogDog's reader does, from its server or from ours. A stream is",
    'project/prefix/+/name, or logdog://host/ and then that.',
    '',
    ...align([...SUBCOMMANDS].map(([each, { summary }]) => [`  ${each}`, summary])),
    '',
    'Global flags:',
    ...describeGoFlags(GLOBAL_FLAGS),
    '',
    'Exit codes: 0 done; 1 failed, interrupted or incomplete; 2 timed out, or a bad subcommand.',
  ];
}

/** Returns the exit code. On SIGINT or a timeout, it exits the process instead. */
export async function originalReader(argv: string[]): Promise<number> {
  let exitCode = EXIT_FAILED;
  try {
    // If a stream is given instead of a subcommand, the flags of `cat` are mixed with the global flags.
    const isBare =
      !argv.some((arg) => SUBCOMMANDS.has(arg)) && /\/\+\/|:\/\//.test(argv.at(-1) ?? '');
    const global = parseGoFlags<typeof GLOBAL_FLAGS>(
      { ...(isBare && cat.flags), ...GLOBAL_FLAGS },
      argv,
    );
    const [name = '', ...args] = isBare ? ['cat', '--', ...global.rest] : global.rest;
    exitCode = EXIT_BAD_SUBCOMMAND;
    const command = SUBCOMMANDS.get(name);
    const { values, rest, wantsHelp } = parseGoFlags(command?.flags ?? {}, command ? args : []);
    if (global.wantsHelp || wantsHelp || name === 'help') {
      await printLines(helpFor(name === 'help' ? args[0] : name));
      return 0;
    }
    if (!command)
      throw invalidArgument(
        `${name ? `There is no subcommand ${quote(name)}` : 'No subcommand is given'}: see "logdog-cat help".`,
      );

    exitCode = EXIT_FAILED;
    const session = new Session(global.values, steadyClock);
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
    return (await command.run(session, isBare ? global.values : values, rest)) ? 0 : EXIT_FAILED;
  } catch (error) {
    // The program that reads stdout has closed it, as `head` does.
    if (error instanceof Error && hasCode(error, 'CANCELLED') && hasCode(error.cause, 'EPIPE'))
      return 0;
    process.stderr.write(`logdog-cat: ${printable(messageOf(error))}\n`);
    return exitCode;
  }
}
