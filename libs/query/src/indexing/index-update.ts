// One round of work on a project's index. It may be cut off at any step.

import type { Catalog, IndexedRun } from '@logdog/catalog';
import { INDEX_VERSION } from '@logdog/search';
import pMap from 'p-map';
import type { ProjectIndex } from './project-index.ts';
import type { Batch, RunClaims } from './run-claims.ts';

const MAX_BATCH_RUNS = 2048;
const READS_AT_ONCE = 16;

/** What is known to be due in a project. Runs that no range covers are found whatever this says. */
export interface Due {
  /** Whether to look at every unindexed run, and at every stored segment. */
  isSweep: boolean;
  /** The places of the runs that have changed. */
  places: Set<string>;
  /** The names of the segments that a search could not read. */
  damaged: Set<string>;
}

async function firstOf(runs: AsyncIterable<IndexedRun>): Promise<IndexedRun[]> {
  const first: IndexedRun[] = [];
  for await (const run of runs) if (first.push(run) === MAX_BATCH_RUNS) break;
  return first;
}

export class IndexUpdate {
  /** `afterStep` is awaited between the steps, with how many runs have just been indexed. */
  constructor(
    private readonly catalog: Catalog,
    private readonly claims: RunClaims,
    private readonly index: ProjectIndex,
    private readonly afterStep: (runs: number) => Promise<void>,
  ) {}

  /** Returns false if it has left gaps for a later round, as `hasTime` has said no. */
  async run({ isSweep, places, damaged }: Due, hasTime: () => boolean): Promise<boolean> {
    const { index } = this;
    // A newer release keeps this index.
    if (index.ranges.some(({ version }) => version > INDEX_VERSION)) return true;
    await index.drop(
      index.ranges.filter(({ version, name }) => version < INDEX_VERSION || damaged.has(name)),
    );
    if (isSweep) await index.reconcile();
    await (isSweep ? this.renewAll() : this.renewAt(places));
    const isDone = await this.fillGaps(hasTime);
    if (index.ranges.every(({ name }) => !name)) await index.drop(index.ranges);
    return isDone;
  }

  private async renewAll(): Promise<void> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const listed = await firstOf(this.catalog.unindexed.newest(this.index.project, { after }));
      after = listed[MAX_BATCH_RUNS - 1]?.place;
      await this.renew(listed);
    }
  }

  private async renewAt(places: Set<string>): Promise<void> {
    const find = (place: string) => this.catalog.unindexed.find(this.index.project, place);
    const listed = await pMap([...places].sort(), find, { concurrency: READS_AT_ONCE });
    await this.renew(listed.filter((each) => each !== undefined));
  }

  /** Brings the ranges up to date with some unindexed runs, which are in order. */
  private async renew(listed: IndexedRun[]): Promise<void> {
    const { index, claims } = this;
    const removedInGaps: string[] = [];
    for (let at = 0, first; (first = listed[at]);) {
      const range = index.rangeAt(first.place);
      if (!range) {
        if (!first.prefix) removedInGaps.push(first.place);
        at++;
        continue;
      }
      const own = listed
        .slice(at, at + MAX_BATCH_RUNS)
        .filter(({ place }) => place <= range.through);
      const batch = await claims.gather(index.project, own, false);
      const { ready: added, removedPlaces } = batch;
      if (added.length + removedPlaces.length > 0)
        await index.rebuild(range, [range], { added, removedPlaces });
      await this.finish(batch);
      at += batch.count;
    }
    await claims.settle(index.project, { claim: 0, ready: [], removedPlaces: removedInGaps });
  }

  /** Indexes the runs that no range covers, the newest first. */
  private async fillGaps(hasTime: () => boolean): Promise<boolean> {
    const { index, claims } = this;
    for (let place = ''; ;) {
      while (await index.mergeSome()) await this.afterStep(0);
      const gap = index.gapAfter(place);
      const listed = await firstOf(
        this.catalog.runs.newest(index.project, { ...gap, isByStart: true }),
      );
      // The time before the newest run and the time after the oldest stay open, so that no new run falls in a range.
      const after = gap.after || listed[0]?.place.slice(0, -1);
      if (listed.length === 0 && gap.through === undefined) return true;
      if (after === undefined) {
        place = index.ranges[0]?.through ?? '';
        continue;
      }
      if (place && !hasTime()) return false;
      const batch = await claims.gather(index.project, listed, true);
      const isWhole = batch.count === listed.length && listed.length < MAX_BATCH_RUNS;
      place = (isWhole ? gap.through : undefined) ?? listed[batch.count - 1]?.place ?? after;
      // A run of which more is expected is in the segment too, for a search that read the unindexed runs before it was one.
      const added = [...batch.ready, ...batch.waiting];
      await index.rebuild({ after, through: place }, [], { added, removedPlaces: [] });
      await this.finish(batch);
    }
  }

  private async finish(batch: Batch): Promise<void> {
    await this.claims.settle(this.index.project, batch);
    await this.afterStep(batch.ready.length);
  }
}
