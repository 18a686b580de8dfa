// One round of work on a project's index. It may be cut off at any step.

import { justBefore, type ListedRun } from '@logdog/catalog';
import { INDEX_VERSION } from '@logdog/search';
import pMap from 'p-map';
import type { IndexParts, ProjectIndex } from './project-index.ts';
import { RunBatch } from './run-batch.ts';

const MAX_BATCH_RUNS = 2048;
const READS_AT_ONCE = 16;

/** What a round must see to. It finds the runs that no range covers whatever this says. */
export interface Chores {
  /** Whether to look at every unindexed run, and at every stored segment. */
  isSweep: boolean;
  /** The places of the runs that have changed. */
  places: Set<string>;
  /** The names of the segments that a search could not read. */
  damaged: Set<string>;
}

export interface Pacing {
  signal: AbortSignal;
  /** It is awaited between the steps, with how many runs have just been indexed. */
  afterStep(runs: number): Promise<void>;
  /** Whether there is time for another step of a backlog. */
  hasTime(): boolean;
}

async function firstOf(runs: AsyncIterable<ListedRun>): Promise<ListedRun[]> {
  const first: ListedRun[] = [];
  for await (const run of runs) if (first.push(run) === MAX_BATCH_RUNS) break;
  return first;
}

export class IndexUpdate {
  constructor(
    private readonly parts: IndexParts,
    private readonly index: ProjectIndex,
    private readonly pacing: Pacing,
  ) {}

  /** Returns false if it has run out of time, and has left gaps for a later round. */
  async run({ isSweep, places, damaged }: Chores): Promise<boolean> {
    const { index } = this;
    // A newer release keeps this index.
    if (index.ranges.some(({ version }) => version > INDEX_VERSION)) return true;
    await index.drop(index.ranges.filter(({ version }) => version < INDEX_VERSION));
    await index.dropDamaged(index.ranges.filter(({ name }) => damaged.has(name)));
    if (isSweep) await index.reconcile();
    await (isSweep ? this.renewAll() : this.renewAt(places));
    const isDone = await this.fillGaps();
    if (index.ranges.every(({ name }) => !name)) await index.drop(index.ranges);
    return isDone;
  }

  private async renewAll(): Promise<void> {
    const { unindexed } = this.parts.catalog;
    for (let after: string | undefined = ''; after !== undefined;) {
      const listed = await firstOf(unindexed.newest(this.index.project, { after }));
      after = listed[MAX_BATCH_RUNS - 1]?.place;
      await this.renew(listed);
    }
  }

  private async renewAt(places: Set<string>): Promise<void> {
    const find = (place: string) => this.parts.catalog.unindexed.find(this.index.project, place);
    const listed = await pMap([...places].sort(), find, { concurrency: READS_AT_ONCE });
    await this.renew(listed.filter((each) => each !== undefined));
  }

  /** Brings the ranges up to date with some unindexed runs, which are in order. Those in gaps are left to `fillGaps`. */
  private async renew(listed: ListedRun[]): Promise<void> {
    const { index } = this;
    const inGaps = this.newBatch();
    for (let at = 0, first; (first = listed[at]);) {
      const range = index.rangeAt(first.place);
      if (!range) {
        if (!first.prefix) inGaps.removedPlaces.push(first.place);
        at++;
        continue;
      }
      const own = listed
        .slice(at, at + MAX_BATCH_RUNS)
        .filter(({ place }) => place <= range.through);
      const batch = await this.newBatch().fill(own, false);
      const { ready: added, removedPlaces } = batch;
      if (added.length + removedPlaces.length > 0)
        await index.rebuild(range, [range], { added, removedPlaces });
      await this.finish(batch);
      at += batch.count;
    }
    await inGaps.settle();
  }

  /** Indexes the runs that no range covers, the newest first. Returns false if it has run out of time. */
  private async fillGaps(): Promise<boolean> {
    const { index, pacing } = this;
    // The first step is for the newest runs. There is always a second, so that a backlog shrinks in every round.
    for (
      let [reached, steps]: [string | undefined, number] = ['', 0];
      reached !== undefined;
      steps++
    ) {
      while (await index.mergeSome()) await pacing.afterStep(0);
      if (steps >= 2 && !pacing.hasTime()) return false;
      reached = await this.fillSome(index.gapAfter(reached));
    }
    return true;
  }

  /**
   * Makes a range of the first runs of a gap. Returns the place that it has reached, or undefined at the end. The places
   * before the newest run and after the oldest stay in gaps, so that a new run does not cause a segment to be rewritten.
   */
  private async fillSome(gap: { after: string; through?: string }): Promise<string | undefined> {
    const { index } = this;
    const search = { ...gap, isByStart: true };
    const listed = await firstOf(this.parts.catalog.runs.newest(index.project, search));
    const [newest] = listed;
    if (!newest && (gap.after === '' || gap.through === undefined)) return gap.through;
    const after = gap.after || justBefore(newest?.place ?? '');

    const batch = await this.newBatch().fill(listed, true);
    const hasAll = batch.count === listed.length && listed.length < MAX_BATCH_RUNS;
    const through = (hasAll ? gap.through : undefined) ?? listed[batch.count - 1]?.place ?? after;
    // A search that is under way may have read the list of unindexed runs before this batch added to it. So the runs
    // that are not ready get entries too, which only send a search to the catalog.
    const added = [...batch.ready, ...batch.waiting];
    await index.rebuild({ after, through }, [], { added, removedPlaces: [] });
    await this.finish(batch);
    return through;
  }

  private newBatch(): RunBatch {
    return new RunBatch(this.parts, this.index, this.pacing.signal);
  }

  private async finish(batch: RunBatch): Promise<void> {
    await batch.settle();
    await this.pacing.afterStep(batch.ready.length);
  }
}
