import type { Clock } from '@logdog/base';
import type { Database } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import { FIRST_SHARDS, type ReminderDelivery } from './reminders.ts';
import { IgnoreTask, type TaskClass, type Tasks } from './task-class.ts';

const { SweepLease, SweepTask } = logdog.store;

export const SWEEP_QUEUE = 'sweep';

const SWEEP_SHARD: TaskClass<logdog.store.SweepTask, logdog.store.SweepTask.$Properties> = {
  id: 'sweep-reminders',
  payload: SweepTask,
  kind: 'non-transactional',
  queue: SWEEP_QUEUE,
};

export interface SpreadSweepOptions {
  tasks: Tasks;
  delivery: Pick<ReminderDelivery, 'readShard' | 'redeemAll'>;
  database: Database;
  clock: Clock;
  /** The time between sweeps. A lease lasts as long. */
  everyMs: number;
}

/**
 * Spreads a sweep of the reminders over the replicas, as a task for each shard. Every replica starts every sweep,
 * and deduplication merges them into one, so there is no leader to lose.
 */
export class SpreadSweep {
  constructor(private readonly options: SpreadSweepOptions) {
    options.tasks.handle(SWEEP_SHARD, (shard, { etaMs, signal }) => this.run(shard, etaMs, signal));
  }

  /** Starts a sweep, and returns how many tasks it starts with. */
  async start(): Promise<number> {
    await this.submit(FIRST_SHARDS, this.options.clock.nowMs());
    return FIRST_SHARDS.length;
  }

  private async submit(shards: logdog.store.SweepTask[], etaMs: number): Promise<void> {
    const { tasks, everyMs } = this.options;
    const round = Math.floor(etaMs / everyMs);
    await Promise.all(
      shards.map((shard) => {
        const deduplicationKey = `${round}/${shard.digits}`;
        return tasks.submit(SWEEP_SHARD, shard, { deduplicationKey, title: shard.digits });
      }),
    );
  }

  private async run(shard: logdog.store.SweepTask, etaMs: number, signal: AbortSignal) {
    const { delivery, database, clock, everyMs } = this.options;
    // Skip an old sweep, or an outage would leave one sweep waiting for each minute that it lasted.
    if (clock.nowMs() - etaMs > 2 * everyMs) throw new IgnoreTask('A later sweep has begun.');
    const { stale, rest } = await delivery.readShard(shard);
    await this.submit(rest, etaMs);
    // Nearly always no reminder is stale, so a sweep usually writes nothing.
    if (stale.length === 0) return;

    const key = `sweep/${shard.digits}`;
    const lease = encode(SweepLease, { untilMs: Math.ceil(clock.nowMs() + everyMs) });
    await database.transact(async (tx) => {
      const held = await tx.get(key);
      if (held && SweepLease.decode(held).untilMs > clock.nowMs())
        throw new IgnoreTask('Another replica is sweeping this shard.');
      tx.put(key, lease);
    });
    await delivery.redeemAll(stale, signal);
    await database.transact(async (tx) => {
      if ((await tx.get(key))?.equals(lease)) tx.delete(key);
    });
  }
}
