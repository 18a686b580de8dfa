// A queue outside the Database cannot take part in its transactions. So a transaction writes a
// reminder; after the commit the task is submitted and the reminder deleted; and a sweep submits
// the reminders that a crash or a failure left behind.

import { randomBytes } from 'node:crypto';
import { type Clock } from '@logdog/base';
import { type Database, keyAfter, keysUnder, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import pMap from 'p-map';
import { PUSH_ROUTE } from './dispatcher.ts';
import type { Delivery, OutgoingTask } from './task-class.ts';

const { Reminder, SweepTask } = logdog.store;
export type Reminder = logdog.store.Reminder;
type Shard = logdog.store.SweepTask;

const PREFIX = 'reminder/';
const DIGITS = Array.from('0123456789abcdef');
const SWEEP_EVERY_MS = 60_000;
const SUBMITS_AT_ONCE = 16;

export const FIRST_SHARDS = DIGITS.map((digits) => new SweepTask({ digits }));

export interface ReminderOptions {
  database: Database;
  clock: Clock;
  /** Sends a task to its queue or topic. The task always has a name, and a name that is taken counts as success. */
  send: (task: Reminder) => Promise<void>;
  /** The URL of the service that tasks are pushed to, unless their class names another. */
  pushHost: string | ((classId: string) => string);
  /** Called when a submit or a sweep fails. A later sweep makes up for the failure. */
  onError: (error: unknown) => void;
  /** The most reminders that one scan of a sweep reads. */
  shardRows?: number;
  /** The time between sweeps. For half of it, a reminder is left to the process that wrote it. */
  sweepEveryMs?: number;
}

export class ReminderDelivery implements Delivery {
  private readonly submitting = new Set<Promise<unknown>>();
  private readonly stopping = new AbortController();
  private sweeping: Promise<void> | undefined;

  private readonly everyMs: number;

  constructor(private readonly options: ReminderOptions) {
    this.everyMs = options.sweepEveryMs ?? SWEEP_EVERY_MS;
  }

  addIn(tx: Transaction, task: OutgoingTask): void {
    const reminder = this.toReminder(task);
    tx.put(PREFIX + reminder.name, encode(Reminder, reminder));
    tx.afterCommit(() => {
      const submitting = this.redeem(reminder).finally(() => this.submitting.delete(submitting));
      this.submitting.add(submitting);
    });
  }

  submit(task: OutgoingTask): Promise<void> {
    return this.send(this.toReminder(task));
  }

  /** Does nothing, as Cloud Tasks cannot find tasks by a tag. The tasks run, and find nothing to do. */
  cancel(): Promise<void> {
    return Promise.resolve();
  }

  /** Submits all stale reminders from this one process, and returns how many. Sweeps may run concurrently. */
  async sweep(shards = FIRST_SHARDS): Promise<number> {
    const { signal } = this.stopping;
    let count = 0;
    for (const shard of shards) {
      if (signal.aborted) break;
      const { stale, rest } = await this.readShard(shard);
      count += (await this.redeemAll(stale, signal)) + (await this.sweep(rest));
    }
    return count;
  }

  /** Sweeps now, and then at each interval. */
  startSweeping(sweep = () => this.sweep()): void {
    const { signal } = this.stopping;
    const loop = async () => {
      while (!signal.aborted) {
        await sweep().catch(this.options.onError);
        await this.options.clock.sleep(this.everyMs, signal);
      }
    };
    this.sweeping ??= loop();
  }

  /** Scans a shard once for stale reminders. If the shard has more rows, `rest` splits them by the next digit. */
  async readShard({ digits, after }: Shard): Promise<{ stale: Reminder[]; rest: Shard[] }> {
    const { database, clock, shardRows = 2048, onError } = this.options;
    const range = keysUnder(PREFIX + digits);
    if (after >= range.start) range.start = keyAfter(after);
    const rows = await database.scan(range, shardRows);
    const stale = rows.flatMap(({ value }) => {
      try {
        const reminder = Reminder.decode(value);
        return reminder.freshUntilMs <= clock.nowMs() ? [reminder] : [];
      } catch (error) {
        onError(error);
        return [];
      }
    });
    const last = rows[shardRows - 1]?.key;
    const parts = last ? DIGITS.filter((next) => keysUnder(PREFIX + digits + next).end > last) : [];
    return {
      stale,
      rest: parts.map((next) => new SweepTask({ digits: digits + next, after: last })),
    };
  }

  /** Submits the reminders' tasks and deletes the reminders. Returns how many succeeded. */
  async redeemAll(reminders: Reminder[], signal: AbortSignal): Promise<number> {
    let count = 0;
    const redeem = async (reminder: Reminder) => {
      if (!signal.aborted && (await this.redeem(reminder))) count++;
    };
    await pMap(reminders, redeem, { concurrency: SUBMITS_AT_ONCE });
    return count;
  }

  /** Resolves once the submits that were started by earlier commits have ended. */
  async settled(): Promise<void> {
    await Promise.all(this.submitting);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all([this.sweeping, this.settled()]);
  }

  /** Submits a reminder's task and deletes the reminder. Returns whether both steps succeeded. */
  private async redeem(reminder: Reminder): Promise<boolean> {
    const { database, onError } = this.options;
    try {
      await this.send(reminder);
      await database.transact(async (tx) => tx.delete(PREFIX + reminder.name));
      return true;
    } catch (error) {
      onError(error);
      return false;
    }
  }

  /** The host is added only when a task is sent, so that mending a wrong host also mends the waiting reminders. */
  private send(reminder: Reminder): Promise<void> {
    const { pushHost, send } = this.options;
    if (!reminder.url.startsWith('/')) return send(reminder);
    const host = typeof pushHost === 'string' ? pushHost : pushHost(reminder.task?.classId ?? '');
    return send(new Reminder(Object.assign({}, reminder, { url: host + reminder.url })));
  }

  private toReminder({ queue, isTopic, name, envelope, target }: OutgoingTask): Reminder {
    const { clock } = this.options;
    const url = (target?.host ?? '') + (target?.route ?? `${PUSH_ROUTE}t/${envelope.classId}`);
    return new Reminder({
      ...(isTopic ? { topic: queue } : { queue, url }),
      // A random name spreads the reminders evenly over the shards, and the tasks over Cloud Tasks' key range.
      name: name ?? randomBytes(16).toString('hex'),
      task: envelope,
      freshUntilMs: Math.ceil(clock.nowMs() + this.everyMs / 2),
    });
  }
}
