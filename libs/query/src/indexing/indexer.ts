// Decides when each project's search index is brought up to date. A search is exact without it, so nothing here needs
// to be durable: what this process has not been told of is found by a sweep.

import { backoffMs, messageOf, Wakeup } from '@logdog/base';
import type { Counter, Logger, Metrics } from '@logdog/telemetry';
import { type Due, IndexUpdate } from './index-update.ts';
import { type IndexParts, ProjectIndex } from './project-index.ts';
import { RunClaims } from './run-claims.ts';

/** A round starts once no run has changed for `quietMs`, or after `mostMs`. Stores that are shared charge for each call. */
const WAITS = {
  alone: { quietMs: 1000, mostMs: 20_000 },
  shared: { quietMs: 10_000, mostMs: 60_000 },
};
const SWEEP_EVERY_MS = 3_600_000;
/** A project with a long backlog lets the others have their turns after this long. */
const TURN_MS = 5000;
/** With more changed runs than this, a project is swept instead. */
const MAX_PLACES = 50_000;
const RETRY = { minMs: 5000, maxMs: 300_000 };

export interface IndexerParts extends IndexParts {
  /** It is given if servers share the catalog, and says whether those of older releases are shut out of it. */
  areAllCurrent?: () => Promise<boolean>;
  logger: Logger;
  metrics: Metrics;
}

export class Indexer {
  private readonly due = new Map<string, Due>();
  private readonly news = new Wakeup();
  private readonly claims: RunClaims;
  private readonly indexedRuns: Counter;
  private lastNewsMs = -Infinity;

  constructor(private readonly parts: IndexerParts) {
    const { catalog, archives, clock, metrics } = parts;
    this.claims = new RunClaims(catalog, archives, clock);
    this.indexedRuns = metrics.counter(
      'logdog_indexed_runs_total',
      'Runs added to the search index. A run that changes counts again.',
    );
    catalog.unindexed.onNews = (project, place) => {
      const due = this.noteNews(project);
      if (due.places.size < MAX_PLACES) due.places.add(place);
      else due.isSweep = true;
    };
  }

  /** Has a segment that cannot be read built anew. */
  readonly noteDamage = (project: string, name: string): void =>
    void this.noteNews(project).damaged.add(name);

  /** Works in the background until the signal is aborted. It never fails. */
  async keepUp(signal: AbortSignal): Promise<void> {
    const { clock, logger, areAllCurrent } = this.parts;
    const { quietMs, mostMs } = WAITS[areAllCurrent ? 'shared' : 'alone'];
    signal.addEventListener('abort', this.news.raise);
    let [sweepMs, failures] = [0, 0];
    for (;;) {
      if (this.due.size === 0 && clock.nowMs() < sweepMs)
        await this.news.waitAtMost(clock, Math.min(SWEEP_EVERY_MS, sweepMs - clock.nowMs()));
      for (let waitedMs = 0; waitedMs < mostMs; waitedMs += quietMs) {
        const seenMs = this.lastNewsMs;
        await clock.sleep(quietMs, signal);
        if (this.lastNewsMs === seenMs) break;
      }
      if (signal.aborted) return;
      try {
        if (clock.nowMs() >= sweepMs) {
          await this.sweepSoon();
          sweepMs = clock.nowMs() + SWEEP_EVERY_MS;
        }
        await this.catchUp(signal, true);
        failures = 0;
      } catch (error) {
        if (error === signal.reason) return;
        logger.warn({ reason: messageOf(error) }, 'The search index will be updated later');
        await clock.sleep(backoffMs(RETRY, ++failures), signal);
      }
    }
  }

  /** Has the next round look at everything in every project. */
  async sweepSoon(): Promise<void> {
    for await (const project of this.parts.catalog.projects().children(''))
      this.dueIn(project).isSweep = true;
  }

  /**
   * Gives each project that has something due its turn, and goes on until none has a backlog. A project's failure is
   * thrown only after that. With `givesWay`, it rests for as long as it works while runs are changing.
   */
  async catchUp(signal: AbortSignal, givesWay = false): Promise<void> {
    // A server of an older release would change runs without listing them as unindexed.
    if ((await this.parts.areAllCurrent?.()) === false) return this.due.clear();
    const errors: unknown[] = [];
    const passedOver = new Set<string>();
    for (let hasBacklog = true; hasBacklog;) {
      hasBacklog = false;
      for (const [project, due] of [...this.due]) {
        if (passedOver.has(project)) continue;
        signal.throwIfAborted();
        this.due.delete(project);
        const outcome = await this.update(project, due, signal, givesWay).catch(
          (error: unknown) => void errors.push(error),
        );
        if (outcome === 'done') continue;
        const left = this.dueIn(project);
        if (outcome === 'backlog') {
          hasBacklog = true;
          continue;
        }
        passedOver.add(project);
        // A failed round may have left a segment that no range names.
        left.isSweep ||= due.isSweep || outcome !== 'busy';
        for (const place of due.places) left.places.add(place);
        for (const name of due.damaged) left.damaged.add(name);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  private async update(project: string, due: Due, signal: AbortSignal, givesWay: boolean) {
    const { catalog, clock, areAllCurrent } = this.parts;
    const index = await ProjectIndex.lease(this.parts, project, areAllCurrent !== undefined);
    if (!index) return 'busy';
    const startMs = clock.nowMs();
    let stepMs = startMs;
    const afterStep = async (runs: number) => {
      this.indexedRuns.inc(runs);
      if (givesWay && this.lastNewsMs > stepMs) await clock.sleep(clock.nowMs() - stepMs, signal);
      signal.throwIfAborted();
      stepMs = clock.nowMs();
    };
    try {
      const update = new IndexUpdate(catalog, this.claims, index, afterStep);
      return (await update.run(due, () => clock.nowMs() - startMs < TURN_MS)) ? 'done' : 'backlog';
    } finally {
      await index.release();
    }
  }

  private noteNews(project: string): Due {
    this.lastNewsMs = this.parts.clock.nowMs();
    this.news.raise();
    return this.dueIn(project);
  }

  private dueIn(project: string): Due {
    const due = this.due.get(project) ?? { isSweep: false, places: new Set(), damaged: new Set() };
    this.due.set(project, due);
    return due;
  }
}
