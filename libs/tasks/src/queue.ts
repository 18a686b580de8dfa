import { randomBytes } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import { type Backoff, backoffMs, type Clock, messageOf, Wakeup } from '@logdog/base';
import { type Database, keysUnder, type Row, sortable, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Attempt, TaskClass, TaskHandler, Tasks } from './task-class.ts';

const { TaskRecord } = logdog.store;

const PREFIX = 'task/';
/** For a task that no handler here can run, and for trouble with the Database itself. */
const FALLBACK_BACKOFF: Backoff = { minMs: 1000, maxMs: 600_000 };

/** Keys sort by the time at which their task is due, so the next task is the first row. */
const keyOf = (dueMs: number) =>
  `${PREFIX}${sortable(Math.floor(dueMs))}/${randomBytes(8).toString('hex')}`;
const dueMsOf = (key: string) => parseInt(key.slice(PREFIX.length), 16);

export interface QueueOptions {
  database: Database;
  clock: Clock;
  /** How many tasks may run at once. */
  concurrency: number;
  /** Told of each attempt that ends, and of the error if it failed. */
  onAttempt: (classId: string, attempt: number, error?: unknown) => void;
  /** Told of trouble with the Database, which the queue waits out. */
  onError: (error: unknown) => void;
}

/**
 * A durable queue on the Database, for one process to run. A task's row stays until the task has
 * succeeded, so one that a crash cut short is simply still due.
 */
export class TaskQueue implements Tasks {
  private readonly handlers = new Map<
    string,
    { backoff: Backoff; run: (payload: Uint8Array, attempt: Attempt) => Promise<void> }
  >();
  private readonly running = new Map<string, Promise<void>>();
  private readonly wakeup = new Wakeup();
  private readonly stopping = new AbortController();
  private dispatching: Promise<void> | undefined;

  constructor(private readonly options: QueueOptions) {
    setMaxListeners(0, this.stopping.signal);
  }

  add<P, F>(
    tx: Transaction,
    { id, payload }: TaskClass<P, F>,
    fields: NoInfer<F>,
    { delayMs = 0 } = {},
  ): void {
    const record = encode(TaskRecord, { classId: id, payload: encode(payload, fields) });
    tx.put(keyOf(this.options.clock.nowMs() + delayMs), record);
    tx.afterCommit(this.wakeup.raise);
  }

  handle<P, F>({ id, payload, backoff }: TaskClass<P, F>, handler: TaskHandler<P>): void {
    if (this.handlers.has(id)) throw new Error(`The task class ${id} already has a handler.`);
    const run = (bytes: Uint8Array, attempt: Attempt) => handler(payload.decode(bytes), attempt);
    this.handlers.set(id, { backoff, run });
  }

  start(): void {
    this.dispatching ??= this.dispatch();
  }

  /** Asks the running tasks to stop, and waits for them. */
  async stop(): Promise<void> {
    this.stopping.abort();
    this.wakeup.raise();
    await this.dispatching;
    await Promise.all(this.running.values());
  }

  private async dispatch(): Promise<void> {
    while (!this.stopping.signal.aborted) {
      const waitMs = await this.startDueTasks().catch((error: unknown) => {
        this.options.onError(error);
        return FALLBACK_BACKOFF.minMs;
      });
      await this.wakeup.waitAtMost(this.options.clock, waitMs);
    }
  }

  /** Returns how long nothing more can start, unless a task is added or ends. */
  private async startDueTasks(): Promise<number> {
    const { database, clock, concurrency } = this.options;
    // A task that ends during the scan may still be among its rows.
    const wasRunning = new Set(this.running.keys());
    for (const row of await database.scan(keysUnder(PREFIX), concurrency + 1)) {
      if (wasRunning.has(row.key)) continue;
      if (this.running.size >= concurrency || this.stopping.signal.aborted) break;
      const waitMs = dueMsOf(row.key) - clock.nowMs();
      if (waitMs > 0) return waitMs;
      const done = this.run(row).finally(() => {
        this.running.delete(row.key);
        this.wakeup.raise();
      });
      this.running.set(row.key, done);
    }
    return Infinity;
  }

  private async run({ key, value }: Row): Promise<void> {
    const { database, clock, onError } = this.options;
    try {
      const retry = await this.attempt(TaskRecord.decode(value));
      if (retry && this.stopping.signal.aborted) return;
      await database.transact(async (tx) => {
        tx.delete(key);
        if (retry) tx.put(keyOf(clock.nowMs() + retry.afterMs), retry.record);
      });
    } catch (error) {
      // The row is still due, and would be started again at once.
      onError(error);
      await clock.sleep(FALLBACK_BACKOFF.minMs, this.stopping.signal);
    }
  }

  /** Returns the retry, if one is needed. */
  private async attempt({ classId, payload, attempts }: logdog.store.TaskRecord) {
    const handler = this.handlers.get(classId);
    const { signal } = this.stopping;
    try {
      if (!handler) throw new Error(`The task class ${classId} has no handler.`);
      await handler.run(payload, { number: attempts, signal });
      this.options.onAttempt(classId, attempts);
      return undefined;
    } catch (error) {
      if (!signal.aborted) this.options.onAttempt(classId, attempts, error);
      const fields = { classId, payload, attempts: attempts + 1, lastError: messageOf(error) };
      const afterMs = backoffMs(handler?.backoff ?? FALLBACK_BACKOFF, attempts + 1);
      return { afterMs, record: encode(TaskRecord, fields) };
    }
  }
}
