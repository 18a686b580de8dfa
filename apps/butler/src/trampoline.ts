// Node cannot give a child a limit, an ignored or blocked signal, a closed standard descriptor, a
// controlling terminal, or bytes that are not UTF-8. Where a command needs one of those, it starts as
// a shell that sets them up and then becomes the command, with the same process id.

import { isUtf8 } from 'node:buffer';
import { launchRecord, readProc } from '@logdog/base';
import { isNonBlocking } from './descriptors.ts';
import { findProgram } from './programs.ts';

const [SHELL, ENV] = ['/bin/sh', '/usr/bin/env'];
/** A POSIX shell need not support higher descriptor numbers. */
const SHELL_FDS = [3, 4, 5, 6, 7, 8, 9];
/** Node resets only the signals below this. */
const FIRST_REAL_TIME_SIGNAL = 32;

/**
 * What one of the command's descriptors is: a descriptor of the butler, a new socket, /dev/null, closed, or the
 * terminal whose path is sent to the shell on its stdout. An undefined slot is left closed.
 */
export type Slot = number | 'pipe' | 'ignore' | 'closed' | 'terminal' | undefined;

/** A process to start, with its arguments and environment as exact bytes. */
export interface Exec {
  command: Buffer[];
  /** Each entry is `name=value`. */
  environment: Buffer[];
  stdio: Slot[];
}

function changedFileLimit(): string | undefined {
  const { openFileLimit } = launchRecord();
  if (!/^(\d+|unlimited)$/.test(openFileLimit ?? '')) return undefined;
  const [, now] = /^Max open files +(\w+)/m.exec(readProc('self/limits')) ?? [];
  return now === openFileLimit ? undefined : openFileLimit;
}

/** Escapes bytes in the form that `printf %b` reads. */
const escaped = (bytes: Buffer) =>
  Buffer.from(
    bytes.toString('latin1').replace(/[\\\x80-\xff]/g, (c) => `\\0${c.charCodeAt(0).toString(8)}`),
  );

/** Returns shell code that unescapes `from` into `name`. The dot stops the shell trimming trailing newlines. */
const unescaping = (name: string, from: string) =>
  `${name}=$(printf %b. "\${${from}}"); ${name}=\${${name}%.}`;

/** Returns the shell's own descriptors, and the redirections that turn them into the command's. */
function redirect(wanted: Slot[]): { stdio: Slot[]; redirections: string[] } {
  const stdio = [...wanted];
  const redirections: string[] = [];
  const spare = SHELL_FDS.filter((fd) => wanted[fd] === undefined);
  wanted.slice(0, 3).forEach((slot, fd) => {
    // Node would clear O_NONBLOCK on a standard descriptor. And the shell's own stderr must be discarded, because the
    // shell complains there if the working folder has been deleted.
    const mustMove = typeof slot === 'number' && (fd === 2 || (slot === fd && isNonBlocking(fd)));
    const via = mustMove ? spare.pop() : undefined;
    if (via !== undefined) {
      stdio[via] = slot;
      redirections.push(`${fd}>&${via} ${via}>&-`);
    } else if (slot === 'closed') redirections.push(`${fd}>&-`);
    // A session leader acquires a controlling terminal by opening it.
    else if (slot === 'terminal') redirections.push(fd === 2 ? '2>&1' : `${fd}<>"$terminal"`);
    else return;
    stdio[fd] = slot === 'terminal' && fd === 1 ? 'pipe' : 'ignore';
  });
  return { stdio, redirections };
}

/** Wraps a command in a setup shell. Returns undefined if Node can start it directly, or there is no shell. */
export function throughShell({ command, environment, stdio: wanted }: Exec): Exec | undefined {
  const { blockedSignals, ignoredSignals } = launchRecord();
  const ignored = ignoredSignals.filter((signal) => signal < FIRST_REAL_TIME_SIGNAL);
  const fileLimit = changedFileLimit();
  const needsShell =
    fileLimit !== undefined ||
    ignored.length + blockedSignals.length > 0 ||
    ![...command, ...environment].every((bytes) => isUtf8(bytes)) ||
    wanted
      .slice(0, 3)
      .some(
        (slot, fd) =>
          slot === 'closed' || slot === 'terminal' || (slot === fd && isNonBlocking(fd)),
      );
  if (!needsShell || !findProgram(SHELL) || !findProgram(ENV)) return undefined;

  const script = wanted.includes('terminal') ? ['read -r terminal <&1 || exit 126'] : [];
  const forShell = (bytes: Buffer, name: string, from: string) => {
    if (isUtf8(bytes)) return bytes;
    script.push(unescaping(name, from));
    return escaped(bytes);
  };
  // A shell drops and changes some variables, so each `name=value` is passed as the value of V0, V1 and so on.
  const names = environment.map((_, at) => `V${at}`);
  const carried = environment.map((entry, at) =>
    Buffer.concat([Buffer.from(`V${at}=`), forShell(entry, `V${at}`, `V${at}`)]),
  );
  // `env` would take a program with = in its path for one more variable.
  const nice = command[0]?.includes('=') && findProgram('nice', '/usr/bin:/bin');
  const words = [
    ...(nice ? [nice, '-n', '0', '--'].map((each) => Buffer.from(each)) : []),
    ...command,
  ];
  const args = words.map((word, at) => forShell(word, `word${at}`, `${at + 1}`));
  if (args.some((arg, at) => arg !== words[at]))
    script.push(
      `set -- ${args.map((arg, at) => (arg === words[at] ? `"\${${at + 1}}"` : `"$word${at}"`)).join(' ')}`,
    );

  // With -S, `env` reads the variables itself, so their values never show among the arguments in `ps`.
  // BusyBox lacks that flag, and only GNU's can block a signal.
  const block = `--block-signal=${blockedSignals.join(',')}`;
  script.push(
    `if ${ENV} -S -i >/dev/null 2>&1; then set -- -S '-i -- ${names.map((name) => `\${${name}}`).join(' ')}' "$@"`,
    `else set -- -i -- ${names.map((name) => `"$${name}"`).join(' ')} "$@"; fi`,
  );
  if (blockedSignals.length > 0)
    script.push(`${ENV} -i ${block} >/dev/null 2>&1 && set -- ${block} "$@"`);
  const { stdio, redirections } = redirect(wanted);
  // The redirections come before the limit, under which the shell might not have the descriptors for them.
  if (redirections.length > 0) script.push(`exec ${redirections.join(' ')}`);
  if (fileLimit !== undefined) script.push(`ulimit -Sn ${fileLimit}`);
  if (ignored.length > 0) script.push(`trap '' ${ignored.join(' ')}`);
  script.push(`exec ${ENV} "$@"`);
  return {
    command: [
      ...[SHELL, '-c', script.join('\n'), 'logdog'].map((each) => Buffer.from(each)),
      ...args,
    ],
    environment: carried,
    stdio,
  };
}
