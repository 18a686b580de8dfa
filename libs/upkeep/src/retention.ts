import { randomUUID } from 'node:crypto';
import { type Clock, messageOf } from '@logdog/base';
import { APPLY_RETENTION, type Catalog, type Run } from '@logdog/catalog';
import { type Config, retentionMs } from '@logdog/config';
import { hashId } from '@logdog/names';
import type { Transaction } from '@logdog/storage';
import { IgnoreTask, type Tasks } from '@logdog/tasks';
import type { Logger } from '@logdog/telemetry';
import type { logdog } from '@logdog/wire';
import pMap, { pMapStop } from 'p-map';
import type { Deletion } from './deletion.ts';

const MAX_PERIOD_MS = 3_600_000;
const MIN_PERIOD_MS = 1000;
const START_AGAIN_MS = 5000;
/** Deletions run concurrently, as on Google Cloud each makes a dozen calls in sequence. */
const DELETIONS_AT_ONCE = 16;
/** An expired run is kept this long: a day's server outage expires every run, though its butler may return. */
const RESUME_GRACE_MS = 3_600_000;

/**
 * Deletes runs that have outlived their project's retention. It is a regular sweep, and not a task
 * for each run, so that a change to the config holds for the runs that are there already.
 */
export class Retention {
  constructor(
    private readonly catalog: Catalog,
    private readonly deletion: Deletion,
    private readonly tasks: Tasks,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly logger: Logger,
  ) {}

  /** The time between sweeps, or Infinity if every project keeps its runs for ever. */
  private get periodMs(): number {
    const { config } = this;
    const all = [config, ...Object.values(config.projects ?? {})];
    const shortest = Math.min(...all.map((each) => each?.retention ?? Infinity));
    const period = Math.max(MIN_PERIOD_MS, Math.min(MAX_PERIOD_MS, Math.floor(shortest / 10)));
    return shortest === Infinity ? Infinity : period;
  }

  /**
   * Starts a chain of sweeps now, as the config may be new. It replaces any earlier chain, even a purged one. If
   * the catalog is unreachable, this retries in the background, so that the server can still start.
   */
  async start(stop: AbortSignal): Promise<void> {
    const { clock, logger } = this;
    if (this.periodMs === Infinity || stop.aborted) return;
    const first = { chainId: randomUUID(), step: 0 };
    try {
      await this.catalog.transact(async (tx) => this.schedule(tx, first, 0));
    } catch (error) {
      logger.warn({ reason: messageOf(error) }, 'Retention has not started yet');
      void clock.sleep(START_AGAIN_MS, stop).then(() => this.start(stop));
    }
  }

  async sweep({ chainId, step }: logdog.store.RetentionTask, signal: AbortSignal): Promise<void> {
    const { clock, config } = this;
    await this.catalog.transact(async (tx) => {
      const due = await this.catalog.findSweep(tx);
      if (this.periodMs === Infinity || due?.chainId !== chainId)
        throw new IgnoreTask('Its chain is over.');
      if (due.step === step) this.schedule(tx, { chainId, step: step + 1 }, this.periodMs);
    });

    for await (const project of this.catalog.projects().children('')) {
      const cutoffMs = clock.nowMs() - retentionMs(config, project);
      if (cutoffMs < 0) continue;
      // A run that may still be writing stays, however short the retention.
      const isOver = ({ status, expiredMs }: Run) =>
        Boolean(status?.ended) || (expiredMs > 0 && clock.nowMs() - expiredMs >= RESUME_GRACE_MS);
      const isOld = (run: Run) => run.lastSeenMs <= cutoffMs && isOver(run);
      const runs = this.catalog.runs.newest(project, { untilMs: Math.floor(cutoffMs) + 1 });
      const deleteIfOld = async ({ prefix }: { prefix: string }) => {
        // A sweep that is stopped still waits for the deletions that it has begun.
        if (signal.aborted) return pMapStop;
        return this.deletion.delete(project, hashId(prefix), 'retention', isOld);
      };
      await pMap(runs, deleteIfOld, { concurrency: DELETIONS_AT_ONCE });
      signal.throwIfAborted();
    }
  }

  private schedule(
    tx: Transaction,
    sweep: logdog.store.RetentionTask.$Properties,
    delayMs: number,
  ): void {
    this.catalog.putSweep(tx, sweep);
    this.tasks.add(tx, APPLY_RETENTION, sweep, { delayMs });
  }
}
