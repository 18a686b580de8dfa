// Small processes that do for the command what the butler cannot do by itself.

import { type ChildProcess, type IOType, spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { fdsKeptOnExec } from './descriptors.ts';

/** Helpers start after this delay, so a command that ends sooner does not pay for them. */
const HELPER_DELAY_MS = 10;

/** Starts a shell script that holds neither the butler's working folder nor its descriptors. */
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
 * Starts a guard process that kills the target (a pid, or a negated group id) if the butler dies, since SIGKILL
 * cannot be forwarded to the command. Returns a function that stops the guard.
 */
export function guardAgainstKill(target: number): () => void {
  let guard: ChildProcess | undefined;
  const timer = setTimeout(() => {
    guard = startHelper(`read -r line || kill -s KILL -- ${target}`, 'pipe');
    guard?.stdin?.on('error', () => undefined);
  }, HELPER_DELAY_MS);
  return () => {
    clearTimeout(timer);
    guard?.kill('SIGKILL');
  };
}

/**
 * Detects whether a signal was sent to the whole process group, which Node cannot tell. A helper process waits in
 * the group. When asked, it exits with 0, unless a signal to the group has ended it first.
 */
export class GroupSignalDetector {
  private helper: { ask: () => void; ending: Promise<unknown> } | undefined;
  private readonly timer = setTimeout(() => this.start(), HELPER_DELAY_MS);

  /** Returns whether the whole group received the signal, or undefined if no helper was running. */
  async sawSignal(name: NodeJS.Signals): Promise<boolean | undefined> {
    const { helper } = this;
    if (!helper) return undefined;
    this.start();
    helper.ask();
    const ending = await helper.ending;
    return ending === name || ending === 1;
  }

  stop(): void {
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

/** Reads and discards a pipe's data for as long as it has a writer, which would otherwise die of SIGPIPE. */
export function keepDraining(readerFd: number): void {
  startHelper('exec cat', readerFd);
}
