// The keys of a queue. A task is one record, and a row in each index that it belongs to.

import { createHash } from 'node:crypto';
import { type KeyRange, keysUnder, sortable, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';

const { HeldName, TaskRecord } = logdog.store;

export type Task = logdog.store.TaskRecord;

/** Later than any task is due, and still a safe integer when a date is added to it. */
export const FOREVER_MS = 2 ** 52;

const EMPTY = Buffer.alloc(0);
const digest = (text: string) => createHash('sha256').update(text).digest('hex').slice(0, 32);

export function isTaskName(name: string): boolean {
  return /^[\w-]{1,500}$/.test(name);
}

/** When a task can next be leased. */
export function dueMs({ failed, leaseId, leaseEndsMs, etaMs }: Task): number {
  return failed ? FOREVER_MS : leaseId ? leaseEndsMs : etaMs;
}

/** Rows that sort by a time, and end in a name. */
export class TimeIndex {
  constructor(private readonly prefix: string) {}

  key(ms: number, name: string): string {
    return `${this.prefix}${sortable(ms)}/${name}`;
  }

  parse(key: string): { ms: number; name: string } {
    const [time = '', name = ''] = key.slice(this.prefix.length).split('/');
    return { ms: parseInt(time, 16), name };
  }

  /** Both ends are included. */
  range(fromMs = 0, toMs = FOREVER_MS): KeyRange {
    return { start: this.key(fromMs, ''), end: this.key(toMs + 1, '') };
  }
}

export class TaskRows {
  readonly prefix: string;
  /** A key that is written with every change to the queue, so that waiters need to watch only one key. */
  readonly changeKey: string;
  readonly due: TimeIndex;
  readonly leased: TimeIndex;
  readonly nameExpiries: TimeIndex;

  constructor(queue: string) {
    this.prefix = `tasks/${digest(queue)}/`;
    this.changeKey = `${this.prefix}bell`;
    this.due = new TimeIndex(`${this.prefix}due/`);
    this.leased = new TimeIndex(`${this.prefix}leased/`);
    this.nameExpiries = new TimeIndex(`${this.prefix}release/`);
  }

  tagged(tag: string): TimeIndex {
    return new TimeIndex(`${this.prefix}tag/${digest(tag)}/`);
  }

  get heldNames(): KeyRange {
    return keysUnder(this.heldKey(''));
  }

  heldKey(name: string): string {
    return `${this.prefix}held/${name}`;
  }

  recordKey(name: string): string {
    return `${this.prefix}task/${name}`;
  }

  async read(source: Pick<Transaction, 'get'>, name: string): Promise<Task | undefined> {
    const value = await source.get(this.recordKey(name));
    return value && TaskRecord.decode(value);
  }

  async heldUntilMs(tx: Transaction, name: string): Promise<number> {
    const value = await tx.get(this.heldKey(name));
    return value ? HeldName.decode(value).untilMs : 0;
  }

  insert(tx: Transaction, task: Task): void {
    tx.put(this.recordKey(task.name), encode(TaskRecord, task));
    for (const key of this.indexKeys(task)) tx.put(key, EMPTY);
    tx.put(this.changeKey, EMPTY);
  }

  /** Returns the updated task. */
  update(tx: Transaction, task: Task, changes: logdog.store.TaskRecord.$Properties): Task {
    for (const key of this.indexKeys(task)) tx.delete(key);
    const changed = new TaskRecord(Object.assign({}, task, changes));
    this.insert(tx, changed);
    return changed;
  }

  remove(tx: Transaction, task: Task, nowMs: number): void {
    for (const key of [this.recordKey(task.name), ...this.indexKeys(task)]) tx.delete(key);
    tx.put(this.changeKey, EMPTY);
    if (task.holdNameMs === 0) return;
    const untilMs = Math.min(FOREVER_MS, nowMs + task.holdNameMs);
    tx.put(this.heldKey(task.name), encode(HeldName, { untilMs }));
    if (untilMs < FOREVER_MS) tx.put(this.nameExpiries.key(untilMs, task.name), EMPTY);
  }

  private indexKeys(task: Task): string[] {
    const indexes = [this.due];
    if (task.tag) indexes.push(this.tagged(task.tag));
    if (task.leaseId) indexes.push(this.leased);
    return indexes.map((index) => index.key(dueMs(task), task.name));
  }
}
