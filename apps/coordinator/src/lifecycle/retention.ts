import { hashId } from '@logdog/names';
import { type Environment, retentionMs } from '@logdog/service';
import type { Catalog, Run } from '../catalog/catalog.ts';
import type { Deletion } from './deletion.ts';
import { APPLY_RETENTION } from './tasks.ts';

const MAX_PERIOD_MS = 3_600_000;
const MIN_PERIOD_MS = 1000;

/**
 * Deletes runs that have outlived their project's retention. It is a regular sweep, and not a task
 * for each run, so that a change to the config holds for the runs that are there already.
 */
export class Retention {
  /** Infinity if every project keeps its runs for ever. */
  private readonly periodMs: number;

  constructor(
    private readonly catalog: Catalog,
    private readonly deletion: Deletion,
    private readonly environment: Pick<Environment, 'tasks' | 'clock' | 'config'>,
  ) {
    const { config } = environment;
    const all = [config, ...Object.values(config.projects ?? {})];
    const shortest = Math.min(...all.map((each) => each?.retention ?? Infinity));
    const period = Math.max(MIN_PERIOD_MS, Math.min(MAX_PERIOD_MS, Math.floor(shortest / 10)));
    this.periodMs = shortest === Infinity ? Infinity : period;
  }

  /** A sweep now, for a config that may be new. It leads to the regular ones. */
  async start(): Promise<void> {
    if (this.periodMs < Infinity) await this.environment.tasks.submit(APPLY_RETENTION, {});
  }

  async sweep(signal: AbortSignal): Promise<void> {
    const { tasks, clock, config } = this.environment;
    if (this.periodMs === Infinity) return;
    // Named by its time, so that every replica and every restart joins one chain.
    const etaMs = (Math.floor(clock.nowMs() / this.periodMs) + 1) * this.periodMs;
    await tasks.submit(APPLY_RETENTION, {}, { etaMs, deduplicationKey: String(etaMs) });

    for await (const project of this.catalog.projects().children('')) {
      const cutoffMs = clock.nowMs() - retentionMs(config, project);
      if (cutoffMs < 0) continue;
      // A run that may still be writing stays, however short the retention.
      const isOld = (run: Run) =>
        run.lastSeenMs <= cutoffMs && (run.expired || Boolean(run.status?.ended));
      for await (const prefix of this.catalog.prefixesCreatedBy(project, cutoffMs)) {
        signal.throwIfAborted();
        await this.deletion.delete(project, hashId(prefix), 'retention', isOld);
      }
    }
  }
}
