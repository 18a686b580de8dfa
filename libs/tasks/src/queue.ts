import { randomBytes } from 'node:crypto';
import { type Clock, hasCode, LogDogError, quote } from '@logdog/base';
import {
  type Database,
  deleteAll,
  keyAfter,
  type KeyRange,
  keysUnder,
  scanAll,
  type Transaction,
  type Unsubscribe,
} from '@logdog/storage';
import { logdog } from '@logdog/wire';
import { retryDelayMs, type RetryOptions } from './retry.ts';
import { dueMs, FOREVER_MS, isTaskName, type Task, TaskRows, type TimeIndex } from './task-rows.ts';

const { TaskRecord } = logdog.store;

/** A task takes up to eight writes, and Datastore allows 500 in a commit. */
const TASKS_PER_COMMIT = 50;
const MAX_ERROR_CHARACTERS = 2000;

export interface NewTask {
  payload: Uint8Array;
  /** The default is a random name. */
  name?: string;
  /** How long a given name is refused once its task is gone. The default is for ever. */
  holdNameMs?: number;
  tag?: string;
  /** The default is now. */
  etaMs?: number;
  retry?: RetryOptions;
}

export interface Failure {
  error: string;
  /** Trying again could not help. */
  isFatal?: boolean;
  /** If set, this replaces the task's payload. */
  payload?: Uint8Array;
}

export interface QueueStats {
  /** The number of tasks, not counting those that have failed for good. */
  tasks: number;
  inFlight: number;
  failed: number;
  oldestEtaMs: number | undefined;
}

/**
 * A durable queue on the Database, which any number of processes may share. A lease hides a task until it ends, so a
 * task whose holder dies is offered again. `modifyLease` and `fail` do nothing if their caller's lease has been lost
 * to another holder.
 */
export class Queue {
  private readonly rows: TaskRows;

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    readonly name: string,
  ) {
    this.rows = new TaskRows(name);
  }

  /** Fails with ALREADY_EXISTS, having written nothing, if the name is taken. */
  async addIn(tx: Transaction, task: NewTask): Promise<Task> {
    const { name, holdNameMs = FOREVER_MS } = task;
    if (name === undefined) return this.addUnnamedIn(tx, task);
    if (!isTaskName(name)) {
      const message = `The task name ${quote(name)} is not valid: use up to 500 letters, digits, - and _.`;
      throw new LogDogError('INVALID_ARGUMENT', message);
    }
    if (
      (await this.rows.read(tx, name)) ||
      (await this.rows.heldUntilMs(tx, name)) > this.nowMs()
    ) {
      const message = `The task name ${quote(name)} has been used: choose another.`;
      throw new LogDogError('ALREADY_EXISTS', message);
    }
    return this.insert(tx, { ...task, name, holdNameMs });
  }

  addUnnamedIn(tx: Transaction, task: Omit<NewTask, 'name' | 'holdNameMs'>): Task {
    return this.insert(tx, { ...task, name: randomBytes(12).toString('hex'), holdNameMs: 0 });
  }

  /** Returns, for each task, its record or the error with which it was refused. */
  async add(tasks: readonly NewTask[]): Promise<(Task | LogDogError)[]> {
    const results: (Task | LogDogError)[] = [];
    for (let at = 0; at < tasks.length; at += TASKS_PER_COMMIT) {
      const added = await this.database.transact(async (tx) => {
        const batch: typeof results = [];
        for (const task of tasks.slice(at, at + TASKS_PER_COMMIT)) {
          batch.push(await this.addIn(tx, task).catch(keepRefusal));
        }
        return batch;
      });
      results.push(...added);
    }
    if (tasks.some(({ holdNameMs }) => holdNameMs)) await this.releaseOldNames();
    return results;
  }

  get(name: string): Promise<Task | undefined> {
    return this.rows.read(this.database, name);
  }

  /** Lists the tasks in order of name. */
  async *list(afterName = ''): AsyncGenerator<Task> {
    const { end } = keysUnder(this.rows.recordKey(''));
    const start = keyAfter(this.rows.recordKey(afterName));
    for await (const { value } of scanAll(this.database, { start, end })) {
      yield TaskRecord.decode(value);
    }
  }

  /** Returns the task that can be leased soonest, which may not be due yet. */
  async peek(): Promise<{ task: Task; dueMs: number } | undefined> {
    for (;;) {
      const [name] = await this.namesIn(this.rows.due, this.rows.due.range(0, FOREVER_MS - 1), 1);
      if (name === undefined) return undefined;
      const task = await this.get(name);
      if (task && !task.failed) return { task, dueMs: dueMs(task) };
    }
  }

  /** Leases up to `max` due tasks, earliest first. Each lease counts as an attempt. */
  lease(max: number, leaseMs: number): Promise<Task[]> {
    return this.leaseFrom(this.rows.due, max, leaseMs);
  }

  /** Leases only tasks with a tag, by default the earliest task's. If that task has no tag, it leases any. */
  async leaseByTag(max: number, leaseMs: number, tag?: string): Promise<Task[]> {
    tag ??= (await this.peek())?.task.tag;
    return this.leaseFrom(tag ? this.rows.tagged(tag) : this.rows.due, max, leaseMs);
  }

  /** Leases one task though it is not due, unless it is leased already or has failed for good. */
  async leaseNow(name: string, leaseMs: number): Promise<Task | undefined> {
    const [task] = await this.change([name], (tx, found) =>
      found.failed || this.isLeased(found) ? undefined : this.takeLease(tx, found, leaseMs),
    );
    return task;
  }

  /** Makes a lease end `leaseMs` from now, or with 0 releases the task. Returns false if the lease was lost. */
  async modifyLease(leased: Task, leaseMs: number): Promise<boolean> {
    const changes = leaseMs > 0 ? { leaseEndsMs: this.nowMs() + leaseMs } : this.dueNow();
    return Boolean(
      await this.changeLeased(leased, (tx, task) => this.rows.update(tx, task, changes)),
    );
  }

  /** Deletes a task that is done. Whoever holds its lease now, it need not run again. */
  async complete({ name }: Task): Promise<void> {
    await this.delete([name]);
  }

  /** Delays a task by its backoff, or marks it as failed for good. Returns the updated task. */
  fail(leased: Task, failure: Failure, queueRetry: RetryOptions): Promise<Task | undefined> {
    return this.changeLeased(leased, (tx, task) => {
      const ageMs = this.nowMs() - task.firstAttemptMs;
      const delayMs = retryDelayMs(task.retry ?? queueRetry, task.attempts, ageMs);
      return this.rows.update(tx, task, {
        leaseId: '',
        lastError: Buffer.from(failure.error.slice(0, MAX_ERROR_CHARACTERS)).toString(),
        payload: failure.payload ?? task.payload,
        failed: Boolean(failure.isFatal) || delayMs === undefined,
        etaMs: Math.ceil(this.nowMs() + (delayMs ?? 0)),
      });
    });
  }

  /** Makes tasks due now, with their attempts forgotten; by default, all that failed for good. */
  async retry(names?: readonly string[]): Promise<number> {
    const fresh = { ...this.dueNow(), failed: false, attempts: 0, firstAttemptMs: 0 };
    const revive = (tx: Transaction, task: Task) =>
      this.isLeased(task) ? undefined : this.rows.update(tx, task, fresh);
    if (names) return (await this.change(names, revive)).length;
    return this.changeAll(this.rows.due, this.rows.due.range(FOREVER_MS), revive);
  }

  /** Returns how many of the named tasks existed. */
  async delete(names: readonly string[]): Promise<number> {
    return (await this.change(names, this.remove)).length;
  }

  /** Deletes every task, or those with a tag, or those that failed for good. Names stay taken. */
  purge({ tag, onlyFailed }: { tag?: string; onlyFailed?: boolean } = {}): Promise<number> {
    const index = tag ? this.rows.tagged(tag) : this.rows.due;
    return this.changeAll(index, index.range(onlyFailed ? FOREVER_MS : 0), (tx, task) =>
      onlyFailed && !task.failed ? undefined : this.remove(tx, task),
    );
  }

  async forgetNames(): Promise<void> {
    await deleteAll(this.database, this.rows.heldNames);
    await deleteAll(this.database, this.rows.nameExpiries.range());
  }

  /** Releases every lease. Call this only if the holders are known to be dead. */
  async recoverLeases(): Promise<void> {
    const { leased } = this.rows;
    await this.changeAll(leased, leased.range(), (tx, task) =>
      this.rows.update(tx, task, { leaseId: '' }),
    );
  }

  /** This reads a row for each task, so it is slow on a long queue. */
  async stats(): Promise<QueueStats> {
    const { due, leased } = this.rows;
    const count = async (range: KeyRange) => {
      let rows = 0;
      for (const scan = scanAll(this.database, range); !(await scan.next()).done;) rows++;
      return rows;
    };
    return {
      tasks: await count(due.range(0, FOREVER_MS - 1)),
      inFlight: await count(leased.range(this.nowMs() + 1)),
      failed: await count(due.range(FOREVER_MS)),
      oldestEtaMs: (await this.peek())?.task.etaMs,
    };
  }

  isLeased(task: Task): boolean {
    return task.leaseId !== '' && task.leaseEndsMs > this.nowMs();
  }

  /** Calls the listener after each change to the queue's tasks. */
  watch(listener: () => void): Unsubscribe {
    return this.database.watch(this.rows.changeKey, listener);
  }

  private insert(tx: Transaction, fields: NewTask): Task {
    const createdMs = this.nowMs();
    const etaMs = Math.min(FOREVER_MS - 1, Math.max(0, Math.ceil(fields.etaMs ?? createdMs)));
    const task = new TaskRecord({ ...fields, queue: this.name, createdMs, etaMs });
    this.rows.insert(tx, task);
    return task;
  }

  private readonly remove = (tx: Transaction, task: Task): Task => {
    this.rows.remove(tx, task, this.nowMs());
    return task;
  };

  private async leaseFrom(index: TimeIndex, max: number, leaseMs: number): Promise<Task[]> {
    for (;;) {
      const names = await this.namesIn(index, index.range(0, this.nowMs()), max);
      const leased = await this.change(names, (tx, task) =>
        dueMs(task) <= this.nowMs() ? this.takeLease(tx, task, leaseMs) : undefined,
      );
      // If other processes leased all of those tasks first, there may be more behind them.
      if (leased.length > 0 || names.length === 0) return leased;
    }
  }

  private takeLease(tx: Transaction, task: Task, leaseMs: number): Task {
    return this.rows.update(tx, task, {
      leaseId: randomBytes(8).toString('hex'),
      leaseEndsMs: this.nowMs() + leaseMs,
      attempts: task.attempts + 1,
      firstAttemptMs: task.firstAttemptMs || this.nowMs(),
    });
  }

  private async changeLeased(leased: Task, change: (tx: Transaction, task: Task) => Task) {
    const [changed] = await this.change([leased.name], (tx, task) =>
      task.leaseId === leased.leaseId ? change(tx, task) : undefined,
    );
    return changed;
  }

  /** Calls `change` on each named task that still exists, and returns the tasks that it changed. */
  private async change(names: readonly string[], change: Change): Promise<Task[]> {
    const changed: Task[] = [];
    for (let at = 0; at < names.length; at += TASKS_PER_COMMIT) {
      const batch = await this.database.transact(async (tx) => {
        const results: (Task | undefined)[] = [];
        for (const name of names.slice(at, at + TASKS_PER_COMMIT)) {
          const task = await this.rows.read(tx, name);
          results.push(task && change(tx, task));
        }
        return results;
      });
      changed.push(...batch.filter((task) => task !== undefined));
    }
    return changed;
  }

  private async changeAll(index: TimeIndex, range: KeyRange, change: Change): Promise<number> {
    let count = 0;
    for (let { start } = range; ;) {
      const rows = await this.database.scan({ ...range, start }, TASKS_PER_COMMIT);
      const last = rows.at(-1);
      if (!last) return count;
      const names = rows.map(({ key }) => index.parse(key).name);
      count += (await this.change(names, change)).length;
      start = keyAfter(last.key);
    }
  }

  /** Releases a few expired names at each addition, so that held names do not pile up and nothing has to poll. */
  private async releaseOldNames(): Promise<void> {
    const { nameExpiries } = this.rows;
    const old = await this.database.scan(nameExpiries.range(0, this.nowMs()), TASKS_PER_COMMIT);
    await this.database.transact(async (tx) => {
      for (const { key } of old) {
        const { ms, name } = nameExpiries.parse(key);
        if ((await this.rows.heldUntilMs(tx, name)) === ms) tx.delete(this.rows.heldKey(name));
        tx.delete(key);
      }
    });
  }

  private async namesIn(index: TimeIndex, range: KeyRange, max: number): Promise<string[]> {
    const rows = max > 0 ? await this.database.scan(range, max) : [];
    return rows.map(({ key }) => index.parse(key).name);
  }

  private dueNow() {
    return { leaseId: '', etaMs: this.nowMs() };
  }

  private nowMs(): number {
    return Math.floor(this.clock.nowMs());
  }
}

type Change = (tx: Transaction, task: Task) => Task | undefined;

function keepRefusal(error: unknown): LogDogError {
  if (hasCode(error, 'ALREADY_EXISTS', 'INVALID_ARGUMENT')) return error as LogDogError;
  throw error;
}
