import type { TestClock } from '@logdog/base/testing';
import { logdog } from '@logdog/wire';
import { describeTask, type LocalTasks } from './local-tasks.ts';
import { retryOptions } from './retry.ts';
import type { QueueSettings, Runner } from './runner.ts';
import type { Task } from './task-rows.ts';

/** A queue for tests: 20 attempts, from 1 second to 5 minutes apart. */
export function testQueue(
  name: string,
  fields: logdog.store.QueueRecord.$Properties = {},
): QueueSettings {
  return new logdog.store.QueueRecord({
    name,
    retry: retryOptions({ attemptLimit: 20 }),
    ...fields,
  });
}

export interface ScheduledTask {
  classId: string;
  title: string;
  /** The class's message, encoded. */
  payload: Uint8Array;
  etaMs: number;
  attempts: number;
  isRunning: boolean;
}

/** A task class, or a predicate on tasks. */
type Match = { id: string } | ((task: ScheduledTask) => boolean);

export interface RunOptions {
  /** Run the tasks that are due together, instead of one at a time. */
  parallel?: boolean;
  stopBefore?: Match;
  stopAfter?: Match;
  /** Let just this much time pass. Without it, a run ends when the queues have drained. */
  forMs?: number;
}

/**
 * Drives the real queues and runners, which must not have been started, on a test's clock. When no
 * task is running it moves the clock to the next, so a handler must not sleep on that clock.
 */
export class TestScheduler {
  readonly succeeded: ScheduledTask[] = [];
  /** The tasks that have failed for good. */
  readonly failed: ScheduledTask[] = [];

  constructor(
    private readonly local: LocalTasks,
    private readonly clock: TestClock,
  ) {}

  /** The running tasks, and then the pending ones by ETA. */
  async tasks(): Promise<ScheduledTask[]> {
    const tasks: ScheduledTask[] = [];
    for (const { queue } of this.local.runners) {
      for await (const task of queue.list())
        if (!task.failed) tasks.push(view(task, queue.isLeased(task)));
    }
    return tasks.sort((a, b) => Number(b.isRunning) - Number(a.isRunning) || a.etaMs - b.etaMs);
  }

  /** Whatever stops it, it returns only when the tasks that it started have ended. */
  async run({
    parallel = false,
    stopBefore,
    stopAfter,
    forMs = Infinity,
  }: RunOptions = {}): Promise<void> {
    const endMs = this.clock.nowMs() + forMs;
    const running = new Set<Promise<void>>();
    const stop = new AbortController();
    while (!stop.signal.aborted) {
      // Copy the set first, since a task that ends while `next` runs may add a task that `next` misses.
      const wasRunning = [...running];
      const next = parallel || running.size === 0 ? await this.next() : undefined;
      const isBarred = next !== undefined && matches(stopBefore, view(next.task, false));
      if (next?.waitMs === 0) {
        if (isBarred) break;
        for (const { task, ended } of await next.runner.startDue(1)) {
          const recorded = ended.then((how) => {
            running.delete(recorded);
            if (how === 'done') this.succeeded.push(view(task, false));
            if (how === 'failed') this.failed.push(view(task, false));
            if (matches(stopAfter, view(task, false))) stop.abort();
          });
          running.add(recorded);
        }
      } else if (wasRunning.length > 0) {
        await Promise.race(wasRunning);
      } else if (next && !isBarred && this.clock.nowMs() + next.waitMs <= endMs) {
        this.clock.advance(next.waitMs);
      } else {
        if (endMs < Infinity && !isBarred) this.clock.advance(endMs - this.clock.nowMs());
        break;
      }
    }
    await Promise.all(running);
  }

  private async next(): Promise<{ runner: Runner; task: Task; waitMs: number } | undefined> {
    const offers = [];
    for (const runner of this.local.runners) {
      const next = await runner.next();
      if (next) offers.push({ runner, ...next });
    }
    return offers.sort((a, b) => a.waitMs - b.waitMs || a.task.etaMs - b.task.etaMs)[0];
  }
}

function view(task: Task, isRunning: boolean): ScheduledTask {
  const { classId, title, payload } = describeTask(task);
  return { classId, title, payload, etaMs: task.etaMs, attempts: task.attempts, isRunning };
}

function matches(match: Match | undefined, task: ScheduledTask): boolean {
  return typeof match === 'function' ? match(task) : match?.id === task.classId;
}
