// Runs one line of shell twice: with a butler before a command, and with none.

import { join } from 'node:path';
import { LOGDOG, ROOT, run, scratchFolder } from '@logdog/tools/processes';
import { LOGDOG_IN_SHELL } from '@logdog/tools/shared-server';

/** `logdog` as users type it, which starts in the launcher. */
export const LAUNCHED = `'${LOGDOG[1]}'`;
const LAUNCHED_ORIGINAL = `'${join(ROOT, 'dist/logdog_butler.js')}' -project p -output log run -forward-stdin --`;

/** The ways to put a butler before a command, as `[title, words]`. */
export const THROUGH_LAUNCHER = [
  ['logdog run', `${LAUNCHED} run --`],
  ['logdog run --pty', `${LAUNCHED} run --pty --`],
  ['logdog_butler run', LAUNCHED_ORIGINAL],
];
export const THROUGH_NODE = [
  ['node logdog.cjs run', `${LOGDOG_IN_SHELL} run --`],
  ['node logdog.cjs run --pty', `${LOGDOG_IN_SHELL} run --pty --`],
];

/** Gives functions that run shell with the server's address, in a new folder unless one is given. */
export function shellsFor(server) {
  const inShell = (script, { env, cwd = scratchFolder(), shell = 'sh', ...options } = {}) =>
    run([shell, '-c', script], {
      ...options,
      cwd,
      env: { LOGDOG_HOST: server.url, TERM: 'dumb', ...env },
    });
  /** `scriptOf` gets the butler's words, or none. A terminal's CRLF is taken for LF. */
  async function bareAndWrapped(butler, scriptOf, options) {
    const cwd = scratchFolder();
    const outcome = async (words) => {
      const { code, stdout } = await inShell(scriptOf(words), { cwd, ...options });
      return { code, stdout: stdout.replaceAll('\r\n', '\n') };
    };
    return { bare: await outcome(''), wrapped: await outcome(butler) };
  }
  return { inShell, bareAndWrapped };
}
