// Small processes that do for the command what the butler cannot do by itself.

import { type ChildProcess, type IOType, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { fdsKeptOnExec } from './descriptors.ts';

/** A command that ends sooner than this is spared the cost of helpers. */
const HELP_AFTER_MS = 10;

/** A helper holds neither our folder nor any of our descriptors. Usually it has a session of its own. */
function startHelper(
  script: string,
  stdin: IOType | number,
  { detached = true } = {},
): ChildProcess | undefined {
  let nothing: number | undefined;
  try {
    const stdio: (IOType | number | undefined)[] = [stdin];
    for (const fd of fdsKeptOnExec()) stdio[fd] = nothing ??= openSync('/dev/null', 'r');
    const helper = spawn('/bin/sh', ['-c', script], {
      stdio: Array.from({ length: Math.max(3, stdio.length) }, (_, fd) => stdio[fd] ?? 'ignore'),
      env: { PATH: `/usr/bin:/bin:${process.env.PATH ?? ''}` },
      cwd: '/',
      detached,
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
  }, HELP_AFTER_MS);
  return () => {
    clearTimeout(timer);
    guard?.kill('SIGKILL');
  };
}

/**
 * Node cannot tell whether a signal was sent to this process or to its whole group. So a helper waits
 * in the group. When asked, it exits with 0, unless such a signal has ended it first.
 */
export class GroupWitness {
  private helper: { ask: () => void; ending: Promise<unknown> } | undefined;
  private readonly timer = setTimeout(() => this.start(), HELP_AFTER_MS);

  /** Says whether the whole group got a signal. It is undefined if there was no helper to see. */
  async sawSignal(name: NodeJS.Signals): Promise<boolean | undefined> {
    const { helper } = this;
    if (!helper) return undefined;
    this.start();
    helper.ask();
    const ending = await helper.ending;
    return ending === name || ending === 1;
  }

  dismiss(): void {
    clearTimeout(this.timer);
    this.helper?.ask();
    this.helper = undefined;
  }

  private start(): void {
    // Without the trap, those two signals would leave a core dump.
    const started = startHelper(`trap 'exit 1' QUIT ABRT; read -r line`, 'pipe', {
      detached: false,
    });
    const stdin = started?.stdin?.on('error', () => undefined);
    this.helper = started && {
      ask: () => stdin?.end('\n'),
      ending: new Promise((resolve) => started.on('exit', (code, name) => resolve(code ?? name))),
    };
  }
}

/** Keeps a pipe open and empty for as long as it has a writer, which would otherwise die of SIGPIPE. */
export function keepDraining(readerFd: number): void {
  startHelper('exec cat', readerFd);
}
