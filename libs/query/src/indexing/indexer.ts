// Decides when each project's search index is brought up to date. A search is exact without it, so nothing here needs
// to be durable: what this process has not been told of is found by a sweep.

import { backoffMs, messageOf, Wakeup } from '@logdog/base';
import type { Counter, Metrics } from '@logdog/telemetry';
import { type Chores, IndexUpdate } from './index-update.ts';
import { type IndexParts, ProjectIndex } from './project-index.ts';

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
  metrics: Metrics;
}

export class Indexer {
  private readonly chores = new Map<string, Chores>();
  /** The projects whose last rounds failed. */
  private readonly failing = new Map<string, { failures: number; retryMs: number }>();
  private readonly news = new Wakeup();
  private readonly indexedRuns: Counter;
  private lastNewsMs = -Infinity;
  private sweepMs = 0;

  constructor(private readonly parts: IndexerParts) {
    this.indexedRuns = parts.metrics.counter(
      'logdog_indexed_runs_total',
      'Runs added to the search index. A run that changes counts again.',
    );
    parts.catalog.unindexed.onNews = (project, place) => {
      const chores = this.noteNews(project);
      if (chores.places.size < MAX_PLACES) chores.places.add(place);
      else chores.isSweep = true;
    };
  }

  /** Has a segment that cannot be read built anew. */
  readonly noteDamage = (project: string, name: string): void =>
    void this.noteNews(project).damaged.add(name);

  /** Has the next round look at everything in every project. The first round always does. */
  sweepSoon(): void {
    this.sweepMs = 0;
  }

  /** Works in the background until the signal is aborted. It never fails. */
  async keepUp(signal: AbortSignal): Promise<void> {
    const { clock, logger, areAllCurrent } = this.parts;
    const { quietMs, mostMs } = WAITS[areAllCurrent ? 'shared' : 'alone'];
    signal.addEventListener('abort', this.news.raise);
    for (;;) {
      if (this.chores.size === 0 && clock.nowMs() < this.sweepMs)
        await this.news.waitAtMost(clock, Math.min(SWEEP_EVERY_MS, this.sweepMs - clock.nowMs()));
      for (let waitedMs = 0; waitedMs < mostMs; waitedMs += quietMs) {
        const seenMs = this.lastNewsMs;
        await clock.sleep(quietMs, signal);
        if (this.lastNewsMs === seenMs) break;
      }
      if (signal.aborted) return;
      await this.catchUp(signal, true).catch((error: unknown) => {
        if (signal.aborted) return undefined;
        logger.warn({ reason: messageOf(error) }, 'The search index will be updated later');
        return clock.sleep(mostMs, signal);
      });
    }
  }

  /**
   * Gives each project that has chores its turn, until none has a backlog. A project that fails, or that another server is
   * at work on, keeps its chores for later. With `givesWay`, it rests for as long as it works while runs are changing.
   */
  async catchUp(signal: AbortSignal, givesWay = false): Promise<void> {
    const { catalog, clock, areAllCurrent } = this.parts;
    // A server of an older release would change runs without listing them as unindexed.
    if ((await areAllCurrent?.()) === false) return this.chores.clear();
    if (clock.nowMs() >= this.sweepMs) {
      for await (const project of catalog.projects().children(''))
        this.choresIn(project).isSweep = true;
      this.sweepMs = clock.nowMs() + SWEEP_EVERY_MS;
    }
    for (let hasBacklog = true; hasBacklog;) {
      hasBacklog = false;
      for (const [project, chores] of [...this.chores]) {
        if (clock.nowMs() < (this.failing.get(project)?.retryMs ?? 0)) continue;
        this.chores.delete(project);
        if (await this.giveTurn(project, chores, signal, givesWay)) hasBacklog = true;
      }
    }
  }

  /** Returns whether the project has a backlog. */
  private async giveTurn(project: string, chores: Chores, signal: AbortSignal, givesWay: boolean) {
    const { clock, logger, areAllCurrent } = this.parts;
    try {
      signal.throwIfAborted();
      const index = await ProjectIndex.lease(this.parts, project, areAllCurrent !== undefined);
      if (index) {
        const isDone = await this.update(index, chores, signal, givesWay);
        this.failing.delete(project);
        if (!isDone) this.choresIn(project);
        return !isDone;
      }
    } catch (error) {
      signal.throwIfAborted();
      const failures = (this.failing.get(project)?.failures ?? 0) + 1;
      this.failing.set(project, { failures, retryMs: clock.nowMs() + backoffMs(RETRY, failures) });
      const details = { project, reason: messageOf(error) };
      logger.warn(details, "A project's search index will be updated later");
      // The round may have left a segment that no range names.
      chores.isSweep = true;
    }
    const left = this.choresIn(project);
    left.isSweep ||= chores.isSweep;
    for (const place of chores.places) left.places.add(place);
    for (const name of chores.damaged) left.damaged.add(name);
    return false;
  }

  private async update(
    index: ProjectIndex,
    chores: Chores,
    signal: AbortSignal,
    givesWay: boolean,
  ) {
    const { clock } = this.parts;
    const startMs = clock.nowMs();
    let stepMs = startMs;
    const afterStep = async (runs: number) => {
      this.indexedRuns.inc(runs);
      if (givesWay && this.lastNewsMs > stepMs) await clock.sleep(clock.nowMs() - stepMs, signal);
      signal.throwIfAborted();
      stepMs = clock.nowMs();
    };
    const hasTime = () => clock.nowMs() - startMs < TURN_MS;
    try {
      return await new IndexUpdate(this.parts, index, { signal, afterStep, hasTime }).run(chores);
    } finally {
      await index.release();
    }
  }

  private noteNews(project: string): Chores {
    this.lastNewsMs = this.parts.clock.nowMs();
    this.news.raise();
    return this.choresIn(project);
  }

  private choresIn(project: string): Chores {
    const chores = this.chores.get(project) ?? {
      isSweep: false,
      places: new Set(),
      damaged: new Set(),
    };
    this.chores.set(project, chores);
    return chores;
  }
}
