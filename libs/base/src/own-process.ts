// How each of our programs starts and ends, so that it changes nothing for the processes around it.

import { access } from 'node:fs';
import { constants } from 'node:os';
import type { Readable, Writable } from 'node:stream';
import { steadyClock, within } from './clock.ts';
import { launchRecord, takeLaunchRecord } from './launch.ts';
import {
  BlockedError,
  releaseStandardFd,
  sharedEndOf,
  sharedInput,
  SharedOutput,
} from './shared-streams.ts';

/** Three threads can be blocked on the standard descriptors, and other work needs one more. */
const MIN_POOL_THREADS = 4;
/** How long a program that is in a hurry waits for its last messages to be read. */
const HURRIED_FLUSH_MS = 200;

const sharedStreams: (Readable | Writable)[] = [];

/** Call this before anything else. `keepsDebugger` lets SIGUSR1 still start Node's debugger, as suits a server. */
export function enterProcess({ keepsDebugger = false } = {}): void {
  takeLaunchRecord();
  if (process.platform !== 'win32') {
    startThreadPool();
    useSharedStreams();
    restoreSignals(keepsDebugger ? [] : ['SIGUSR1']);
    keepModesAtExit();
  }
  // A writer gets the error in its callback. Without a listener, the error event would end the process.
  for (const output of [process.stdout, process.stderr]) output.on('error', () => undefined);
}

/** Whether the signal was ignored when this process started, as SIGHUP is under `nohup`. */
export function wasIgnored(signal: NodeJS.Signals): boolean {
  return launchRecord().ignoredSignals.includes(constants.signals[signal]);
}

interface Exit {
  /** Exit soon, even if some output has not been read. */
  isInHurry?: boolean;
  /** Die of this signal instead of exiting with the code. */
  diesOf?: NodeJS.Signals;
}

/** Exits once stdout and stderr have been flushed. */
export async function exitProcess(code: number, { isInHurry, diesOf }: Exit = {}): Promise<never> {
  process.exitCode = code;
  const flushed = Promise.all(
    [process.stdout, process.stderr]
      .filter(({ writableLength, destroyed }) => writableLength > 0 && !destroyed)
      .map(
        (output) =>
          new Promise((resolve) =>
            output.writableEnded ? output.once('close', resolve) : output.write('', resolve),
          ),
      ),
  );
  await (isInHurry ? within(steadyClock, HURRIED_FLUSH_MS, flushed) : flushed);
  for (const stream of sharedStreams.filter(({ closed }) => !closed))
    await new Promise((resolve) => stream.destroy().once('close', resolve));
  // A thread that is still blocked would keep Node from exiting in any other way.
  if (sharedStreams.some(({ errored }) => errored instanceof BlockedError)) diesOf ??= 'SIGTERM';
  if (diesOf) process.removeAllListeners(diesOf).kill(process.pid, diesOf);
  try {
    return process.exit(code);
  } catch {
    // A listener for the exit has thrown. Node calls no listener the second time.
    return process.exit(code);
  }
}

/** Node's thread pool reads its size from a variable at first use, and a build may have set that too low. */
function startThreadPool(): void {
  const { UV_THREADPOOL_SIZE: size } = process.env;
  if (size === undefined || Number(size) >= MIN_POOL_THREADS) return;
  process.env.UV_THREADPOOL_SIZE = String(MIN_POOL_THREADS);
  access('/', () => undefined);
  process.env.UV_THREADPOOL_SIZE = size;
}

/** Node's own code reads `process.stderr` too, as when a socket closes, so the properties are replaced. */
function useSharedStreams(): void {
  const [input, output, error] = [0, 1, 2].map(sharedEndOf);
  const replace = (name: string, make: () => Readable | Writable) => {
    let stream: Readable | Writable | undefined;
    const get = () => {
      if (!stream) sharedStreams.push((stream = make()));
      return stream;
    };
    Object.defineProperty(process, name, { get, configurable: true, enumerable: true });
  };
  if (input) replace('stdin', sharedInput);
  if (output) replace('stdout', () => new SharedOutput(1, output.kind));
  // After 2>&1, one queue keeps the order of what is written to both.
  if (error)
    replace('stderr', () =>
      error.id === output?.id ? process.stdout : new SharedOutput(2, error.kind),
    );
}

/** Adding a listener and removing it replaces Node's own handler with the system's default. */
function restoreSignals(more: NodeJS.Signals[]): void {
  const ignore = () => undefined;
  // Node's handlers for these two put the terminal's modes back, as it does at exit.
  for (const signal of ['SIGINT', 'SIGTERM', ...more])
    process.on(signal, ignore).off(signal, ignore);
  if (launchRecord().ignoredSignals.length === 0) return;
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM', 'SIGUSR1', 'SIGUSR2'] as const)
    if (wasIgnored(signal)) process.on(signal, ignore);
}

/**
 * At exit, Node puts the flags and the terminal's modes back as they were when it started, which undoes
 * what a pager or the wrapped command has set since. It leaves alone a descriptor that has been replaced.
 */
function keepModesAtExit(): void {
  let isCrashing = false;
  process.on('uncaughtExceptionMonitor', () => {
    isCrashing = process.listenerCount('uncaughtException') === 0;
  });
  // Node reports a crash on stderr after this event.
  process.on('exit', () => (isCrashing ? [0, 1] : [0, 1, 2]).forEach(releaseStandardFd));
}
