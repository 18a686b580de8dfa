// Small processes that do for the command what the butler cannot do once it has gone.

import { type ChildProcess, type IOType, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { fdsKeptOnExec } from './descriptors.ts';

/** A command that ends sooner than this is spared the cost of a guard. */
const GUARD_AFTER_MS = 10;

/** It has a session of its own, and holds neither our folder nor any of our descriptors. */
function startHelper(script: string, stdin: IOType | number): ChildProcess | undefined {
  let nothing: number | undefined;
  try {
    const stdio: (IOType | number | undefined)[] = [stdin];
    for (const fd of fdsKeptOnExec()) stdio[fd] = nothing ??= openSync('/dev/null', 'r');
    const helper = spawn('/bin/sh', ['-c', script], {
      stdio: Array.from({ length: Math.max(3, stdio.length) }, (_, fd) => stdio[fd] ?? 'ignore'),
      env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
      cwd: '/',
      detached: true,
    });
    helper.on('error', () => undefined).unref();
    // Node would send a signal for a child with no id to our own group.
    return helper.pid === undefined ? undefined : helper;
  } catch {
    return undefined;
  } finally {
    if (nothing !== undefined) closeSync(nothing);
  }
}

/**
 * Whoever sends the butler SIGKILL means to end the command, and that signal cannot be passed on. So a
 * guard kills the target, a process or a group, if the butler dies. Returns a function that dismisses it.
 */
export function guardAgainstKill(target: number): () => void {
  let guard: ChildProcess | undefined;
  const timer = setTimeout(() => {
    guard = startHelper(`read -r line || kill -s KILL -- ${target}`, 'pipe');
    guard?.stdin?.on('error', () => undefined);
  }, GUARD_AFTER_MS);
  return () => {
    clearTimeout(timer);
    guard?.kill('SIGKILL');
  };
}

/** Keeps a pipe open and empty for as long as it has a writer, which would otherwise die of SIGPIPE. */
export function keepDraining(readerFd: number): void {
  startHelper('exec cat', readerFd);
}
