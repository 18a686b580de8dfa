// A queue outside the Database cannot take part in its transactions. So a transaction writes a
// reminder; after the commit the task is submitted and the reminder deleted; and a sweep submits
// the reminders that a crash or a failure left behind.

import { randomBytes } from 'node:crypto';
import type { Clock } from '@logdog/base';
import {
  type Database,
  keyAfter,
  type KeyRange,
  keysUnder,
  type Transaction,
} from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import { PUSH_ROUTE } from './dispatcher.ts';
import type { Delivery, OutgoingTask } from './task-class.ts';

const { Reminder } = logdog.store;
export type Reminder = logdog.store.Reminder;

const PREFIX = 'reminder/';
const DIGITS = '0123456789abcdef';
const FRESH_MS = 30_000;
const SWEEP_EVERY_MS = 60_000;
const SUBMITS_AT_ONCE = 16;

export interface ReminderOptions {
  database: Database;
  clock: Clock;
  /** Gives a task to its queue. Names are always set, and one that is taken is a success. */
  send: (task: Reminder) => Promise<void>;
  /** Where tasks are pushed, unless their class says otherwise: a scheme and a host. */
  pushHost: string;
  /** Told of a submit or a sweep that failed, and will be made up for by a later sweep. */
  onError: (error: unknown) => void;
  /** The most that one scan of a sweep reads. */
  shardRows?: number;
}

export class ReminderDelivery implements Delivery {
  private readonly submitting = new Set<Promise<unknown>>();
  private readonly stopping = new AbortController();
  private sweeping: Promise<void> | undefined;

  constructor(private readonly options: ReminderOptions) {}

  addIn(tx: Transaction, task: OutgoingTask): void {
    const reminder = this.toReminder(task);
    tx.put(PREFIX + reminder.name, encode(Reminder, reminder));
    tx.afterCommit(() => {
      const submitting = this.redeem(reminder).finally(() => this.submitting.delete(submitting));
      this.submitting.add(submitting);
    });
  }

  submit(task: OutgoingTask): Promise<void> {
    return this.options.send(this.toReminder(task));
  }

  /** Cloud Tasks cannot find tasks by a tag. They run, and find nothing to do. */
  cancel(): Promise<void> {
    return Promise.resolve();
  }

  /** Submits the reminders that have gone stale, and returns how many. Any number may run at once. */
  async sweep(): Promise<number> {
    let count = 0;
    for (const digit of DIGITS) count += await this.sweepShard(digit, keysUnder(PREFIX + digit));
    return count;
  }

  /** Sweeps about once a minute. */
  startSweeping(): void {
    const { signal } = this.stopping;
    const loop = async () => {
      while (!signal.aborted) {
        await this.sweep().catch(this.options.onError);
        await this.options.clock.sleep(SWEEP_EVERY_MS, signal);
      }
    };
    this.sweeping ??= loop();
  }

  /** Resolves once the submits that follow the commits so far have ended. */
  async settled(): Promise<void> {
    await Promise.all(this.submitting);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.all([this.sweeping, this.settled()]);
  }

  private async sweepShard(digits: string, range: KeyRange): Promise<number> {
    const { database, clock, shardRows = 2048, onError } = this.options;
    const rows = await database.scan(range, shardRows);
    let count = 0;
    for (let at = 0; at < rows.length && !this.stopping.signal.aborted; at += SUBMITS_AT_ONCE) {
      const redeeming = rows.slice(at, at + SUBMITS_AT_ONCE).map(async ({ value }) => {
        const reminder = Reminder.decode(value);
        if (reminder.freshUntilMs <= clock.nowMs() && (await this.redeem(reminder))) count++;
      });
      await Promise.all(redeeming.map((each) => each.catch(onError)));
    }

    // The shard has more, so what is left of it is split by the next digit.
    const last = rows[shardRows - 1];
    if (!last || this.stopping.signal.aborted) return count;
    const rest = keyAfter(last.key);
    for (const digit of DIGITS) {
      const { start, end } = keysUnder(PREFIX + digits + digit);
      if (end > rest)
        count += await this.sweepShard(digits + digit, { start: start > rest ? start : rest, end });
    }
    return count;
  }

  /** Says whether the queue has the task now. */
  private async redeem(reminder: Reminder): Promise<boolean> {
    const { database, send, onError } = this.options;
    try {
      await send(reminder);
      await database.transact(async (tx) => tx.delete(PREFIX + reminder.name));
      return true;
    } catch (error) {
      onError(error);
      return false;
    }
  }

  private toReminder({ queue, name, envelope, target }: OutgoingTask): Reminder {
    const route = target?.route ?? `${PUSH_ROUTE}t/${envelope.classId}`;
    return new Reminder({
      queue,
      // Random, which spreads both reminders and Cloud Tasks' names evenly.
      name: name ?? randomBytes(16).toString('hex'),
      task: envelope,
      url: (target?.host ?? this.options.pushHost) + route,
      freshUntilMs: Math.ceil(this.options.clock.nowMs() + FRESH_MS),
    });
  }
}
