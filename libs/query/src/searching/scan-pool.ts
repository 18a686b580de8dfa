// Scans run in worker threads, because a regular expression cannot be interrupted but a thread can be ended.

import { availableParallelism } from 'node:os';
import { Budget, type Clock, LogDogError, within } from '@logdog/base';
import type { ArchiveResult, ArchivesTask, ScanResult, ScanTask } from '@logdog/search';
import { Piscina } from 'piscina';

/** The most threads for one search. The pool has twice as many, so that a stuck search holds up no other. */
export const THREADS = Math.min(8, availableParallelism());
/** The time limit of a task. A task scans a few megabytes, which should take a hundredth of this. */
export const MAX_TASK_MS = 10_000;
/** A task whose reader has gone gets this long to finish, which saves ending its thread and starting another. */
const GRACE_MS = 200;

/** Runs the tasks of one search. */
export interface Scanner {
  scan(task: ScanTask): Promise<ScanResult>;
  /** `take` is called once a thread is free, so that the task can hold all that has come to wait meanwhile. Its bytes move to the thread. */
  scanArchives(take: () => ArchivesTask): Promise<(ArchiveResult | undefined)[]>;
}

export class ScanPool {
  /** Tasks wait here and not in the pool, so that the wait does not count against their time. */
  private readonly turns = new Budget(2 * THREADS);
  private readonly threads: Piscina;

  /** `builtFolder` is where the build has put `scan-worker.js`. */
  constructor(
    builtFolder: URL,
    private readonly clock: Clock,
  ) {
    this.threads = new Piscina({
      filename: new URL('scan-worker.js', builtFolder).href,
      minThreads: 0,
      maxThreads: 2 * THREADS,
      // A thread takes a few hundred milliseconds to start and to warm up, and people search in bursts.
      idleTimeout: 600_000,
      resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 12 },
    });
  }

  /** Returns a scanner for one search. A task that takes longer than `taskMs` fails with DEADLINE_EXCEEDED. */
  scanner(signal: AbortSignal, taskMs = MAX_TASK_MS): Scanner {
    const own = new Budget(THREADS);
    const inTurn = <Result>(name: string, take: () => ScanTask | ArchivesTask) =>
      own.spend(1, () => this.turns.spend(1, () => this.run<Result>(name, take(), signal, taskMs)));
    return {
      scan: (task) => inTurn('default', () => task),
      scanArchives: (take) => inTurn('scanArchives', take),
    };
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }

  private async run<Result>(
    name: string,
    task: ScanTask | ArchivesTask,
    signal: AbortSignal,
    taskMs: number,
  ): Promise<Result> {
    signal.throwIfAborted();
    const endThread = new AbortController();
    const transferList = ('bytes' in task ? [task.bytes.buffer] : []) as never;
    const answer = this.threads.run(task, {
      name,
      transferList,
      signal: endThread.signal,
    }) as Promise<Result>;
    for (let waitedMs = 0; !(await within(this.clock, GRACE_MS, answer));) {
      if ((waitedMs += GRACE_MS) < taskMs && !signal.aborted) continue;
      endThread.abort();
      signal.throwIfAborted();
      throw new LogDogError(
        'DEADLINE_EXCEEDED',
        `A pattern took over ${taskMs / 1000} seconds on a small part of a log: simplify it, above all any repeat inside another, like (a+)+.`,
      );
    }
    return answer;
  }
}
