import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { hasCode, messageOf, quote } from '@logdog/base';
import type { RunEnd } from '@logdog/client';
import type { Pipe } from './pipes.ts';
import { exitCodeOf } from './signals.ts';

export interface Child {
  /** stdout, and then stderr unless it shares that pipe. */
  outputs: Readable[];
  /** Never rejects: a command that cannot start ends with a shell's code for that. */
  ended: Promise<RunEnd>;
  /** Passes on a signal that the butler got. */
  forward: (signal: NodeJS.Signals) => void;
}

function hasTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return process.platform === 'win32';
  }
}

function failedToStart(program: string, error: unknown): RunEnd {
  const name = quote(program);
  if (hasCode(error, 'ENOENT') || program === '') {
    const problem =
      program.includes('/') && existsSync(program)
        ? 'names an interpreter that was not found: check its first line'
        : `was not found: ${/\s/.test(program) ? 'for a line of shell, put sh -c before it' : 'check its name, and PATH'}`;
    return { exitCode: 127, error: `The command ${name} ${problem}.` };
  }
  const why = hasCode(error, 'EACCES') ? 'it is not executable' : messageOf(error);
  return { exitCode: 126, error: `The command ${name} cannot start (${why}): check the file.` };
}

export function startChild([program = '', ...args]: string[], pipes: Pipe[] | undefined): Child {
  // A process group of its own lets a signal reach the command's children too. But Node can only
  // give it one with a new session, which would cut it off from a terminal's prompts and Ctrl-Z.
  const detached = !hasTerminal();
  const readers = pipes?.map(({ reader }) => reader);
  let child: ChildProcess;
  try {
    const [out = 'pipe', err = out] = pipes?.map(({ writerFd }) => writerFd) ?? [];
    child = spawn(program, args, { stdio: ['inherit', out, err], detached });
  } catch (error) {
    const ended = Promise.resolve(failedToStart(program, error));
    return { outputs: readers ?? [], ended, forward: () => undefined };
  } finally {
    for (const { writerFd } of pipes ?? []) closeSync(writerFd);
  }

  return {
    outputs: readers ?? [child.stdout, child.stderr].filter((output) => output !== null),
    ended: new Promise((resolve) => {
      child.on('error', (error) => resolve(failedToStart(program, error)));
      child.on('exit', (code, signal) =>
        resolve(signal ? { exitCode: exitCodeOf(signal), signal } : { exitCode: code ?? 0 }),
      );
    }),
    forward(signal) {
      // A terminal sends these to the whole group, so the command has had them already.
      if (child.pid === undefined || (!detached && ['SIGINT', 'SIGQUIT'].includes(signal))) return;
      try {
        process.kill(detached ? -child.pid : child.pid, signal);
      } catch {
        // It has just ended, or belongs to another user.
      }
    },
  };
}
