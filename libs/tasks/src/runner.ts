import { setMaxListeners } from 'node:events';
import { type Clock, messageOf, Wakeup } from '@logdog/base';
import type { logdog } from '@logdog/wire';
import type { Failure, Queue, QueueStats } from './queue.ts';
import { retryOptions } from './retry.ts';
import type { Task } from './task-rows.ts';

/** How long a task stays hidden if its runner dies. A live runner keeps extending the lease. */
export const LEASE_MS = 60_000;
const PAUSE_AFTER_ERROR_MS = 1000;
const MAX_STARTS_AT_ONCE = 50;

export type QueueSettings = logdog.store.QueueRecord;

/** Resolves to undefined if the task needs no further attempt. Throwing counts as a failure. */
export type Execute = (task: Task, signal: AbortSignal) => Promise<Failure | undefined>;

export interface RunnerOptions {
  clock: Clock;
  execute: Execute;
  /** Called with a task that has just failed for good. */
  onGiveUp?: (task: Task) => void;
  /** Called when the Database fails. The runner waits, and then tries again. */
  onError: (error: unknown) => void;
}

export interface Attempt {
  task: Task;
  /** Resolves once the queue has the outcome, and never rejects. */
  ended: Promise<'done' | 'retry' | 'failed' | 'unknown'>;
}

/**
 * Leases a queue's tasks as they come due, and runs them within its limits, which hold for this
 * runner alone. It sleeps until the next task is due or the queue changes: it never polls.
 */
export class Runner {
  readonly running = new Set<Attempt>();
  private readonly wakeup = new Wakeup();
  private readonly stopping = new AbortController();
  private looping: Promise<void> | undefined;
  private starting: Promise<unknown> | undefined;
  private tokens = Infinity;
  private tokensAtMs = 0;
  /** How many tasks were started in each of the last 60 seconds. */
  private readonly starts = new Map<number, number>();

  constructor(
    readonly queue: Queue,
    private current: QueueSettings,
    private readonly options: RunnerOptions,
  ) {
    setMaxListeners(0, this.stopping.signal);
  }

  get settings(): QueueSettings {
    return this.current;
  }

  /** Once this resolves, no task starts under the old settings. */
  async configure(settings: QueueSettings): Promise<void> {
    this.current = settings;
    this.wakeup.raise();
    await this.starting;
  }

  start(): void {
    this.looping ??= this.loop();
  }

  /** Asks the running tasks to stop, waits for them, and returns the unfinished ones to the queue. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.wakeup.raise();
    await this.looping;
    await this.idle();
  }

  /** Resolves once the tasks that are running or starting now have ended. */
  async idle(): Promise<void> {
    await this.starting;
    await Promise.all([...this.running].map(({ ended }) => ended));
  }

  /** The next task, and how long until it may start, unless the queue changes or a task ends. */
  async next(): Promise<{ task: Task; waitMs: number } | undefined> {
    const next = this.room() > 0 ? await this.queue.peek() : undefined;
    if (!next) return undefined;
    const { ratePerSecond } = this.current;
    const forTokenMs = ratePerSecond > 0 ? ((1 - this.refill()) * 1000) / ratePerSecond : 0;
    const waitMs = Math.max(0, next.dueMs - this.options.clock.nowMs(), forTokenMs);
    return { task: next.task, waitMs: Math.ceil(waitMs) };
  }

  /** Starts as many due tasks as the limits allow, up to `max`. */
  startDue(max = MAX_STARTS_AT_ONCE): Promise<Attempt[]> {
    const count = Math.min(max, this.room(), Math.floor(this.refill() + 1e-9));
    const starting = this.queue.lease(count, LEASE_MS).then((tasks) => {
      this.tokens -= tasks.length;
      return tasks.map((task) => this.begin(task));
    });
    this.starting = starting.catch(() => undefined);
    return starting;
  }

  /** Starts a task whatever its time and the limits, unless it is running or gone. */
  async startNow(name: string): Promise<Attempt | undefined> {
    const task = await this.queue.leaseNow(name, LEASE_MS);
    return task && this.begin(task);
  }

  async stats(): Promise<QueueStats & { runLastMinute: number; ratePerSecond: number }> {
    const runLastMinute = [...this.recentStarts().values()].reduce((sum, count) => sum + count, 0);
    const { ratePerSecond } = this.current;
    return { ...(await this.queue.stats()), runLastMinute, ratePerSecond };
  }

  private async loop(): Promise<void> {
    const { clock, onError } = this.options;
    const unwatch = this.queue.watch(this.wakeup.raise);
    while (!this.stopping.signal.aborted) {
      try {
        const waitMs = (await this.next())?.waitMs ?? Infinity;
        if (waitMs > 0) await this.wakeup.waitAtMost(clock, waitMs);
        else await this.startDue();
      } catch (error) {
        onError(error);
        await clock.sleep(PAUSE_AFTER_ERROR_MS, this.stopping.signal);
      }
    }
    unwatch();
  }

  private begin(task: Task): Attempt {
    const second = Math.floor(this.options.clock.nowMs() / 1000);
    this.starts.set(second, (this.recentStarts().get(second) ?? 0) + 1);
    const ended = this.attempt(task).catch((error: unknown) => {
      // The lease will run out, and the task be offered again.
      this.options.onError(error);
      return 'unknown' as const;
    });
    const attempt: Attempt = {
      task,
      ended: ended.finally(() => {
        this.running.delete(attempt);
        this.wakeup.raise();
      }),
    };
    this.running.add(attempt);
    return attempt;
  }

  private async attempt(task: Task): Attempt['ended'] {
    const { queue, options } = this;
    const [cancel, over] = [new AbortController(), new AbortController()];
    const stop = () => cancel.abort();
    this.stopping.signal.addEventListener('abort', stop);
    if (this.stopping.signal.aborted) stop();
    const extending = this.extendLease(task, over.signal, stop);
    const failure = await options
      .execute(task, cancel.signal)
      .catch((error: unknown): Failure => ({ error: messageOf(error) }));
    // Without a reason, `abort` would create an error and its stack trace.
    over.abort(null);
    this.stopping.signal.removeEventListener('abort', stop);
    await extending;

    if (!failure) return queue.complete(task).then(() => 'done');
    // An attempt that was cancelled is not the task's fault, so there is no backoff.
    if (cancel.signal.aborted) return queue.modifyLease(task, 0).then(() => 'retry');
    const after = await queue.fail(task, failure, this.current.retry ?? retryOptions());
    if (after?.failed) options.onGiveUp?.(after);
    return after?.failed ? 'failed' : 'retry';
  }

  private async extendLease(task: Task, over: AbortSignal, onLost: () => void): Promise<void> {
    const { clock, onError } = this.options;
    for (;;) {
      await clock.sleep(LEASE_MS / 3, over);
      if (over.aborted) return;
      if ((await this.queue.modifyLease(task, LEASE_MS).catch(onError)) === false) return onLost();
    }
  }

  private room(): number {
    const { paused, concurrency } = this.current;
    if (paused || this.stopping.signal.aborted) return 0;
    return (concurrency || Infinity) - this.running.size;
  }

  /** A token bucket. Returns how many tasks the rate allows now. */
  private refill(): number {
    const { ratePerSecond, burst } = this.current;
    if (ratePerSecond === 0) return Infinity;
    const nowMs = this.options.clock.nowMs();
    const gained = (Math.max(0, nowMs - this.tokensAtMs) * ratePerSecond) / 1000;
    this.tokensAtMs = nowMs;
    return (this.tokens = Math.min(Math.max(1, burst), this.tokens + gained));
  }

  private recentStarts(): Map<number, number> {
    const oldest = this.options.clock.nowMs() / 1000 - 60;
    for (const second of this.starts.keys()) if (second <= oldest) this.starts.delete(second);
    return this.starts;
  }
}
