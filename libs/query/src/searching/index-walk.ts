// Goes through a project's runs in order, and tells those that a search must open from those that the index rules out.

import { countWhile } from '@logdog/base';
import { type Catalog, type ListedRun, mapAhead, rangeOf } from '@logdog/catalog';
import type { NeededGrams, RunEntry } from '@logdog/search';
import { isUnreadable } from '@logdog/storage';
import type { RunFilter } from './run-filter.ts';
import type { OpenSegment, SegmentCache } from './segment-cache.ts';
import { SlotFinder } from './slot-finder.ts';
import { type Stretch, stretchesOf } from './stretches.ts';

const SEGMENTS_AT_ONCE = 4;
const LISTED_AT_ONCE = 64;

/** Some runs in a row that cannot match. */
export interface RuledOut {
  kind: 'ruled out';
  /** The place of the last of them. */
  place: string;
  runs: number;
  streams: number;
  blocks: number;
  /** The runs themselves, if the walk was asked for them. */
  entries: RunEntry[];
}

export type Step =
  /** Only the catalog knows of this run. */
  | { kind: 'listed'; place: string; prefix: string }
  /** The run is in the scope. `mayMatch` says of each of its entry's streams whether it must be read. */
  | { kind: 'indexed'; place: string; entry: RunEntry; mayMatch: boolean[] }
  | RuledOut;

export interface IndexReading {
  catalog: Catalog;
  segments: SegmentCache;
  /** Is told of a segment that could not be read. */
  noteDamage: (project: string, name: string) => void;
}

export interface WalkWanted {
  filter: RunFilter;
  needs: NeededGrams | undefined;
  /** The walk starts after this place. */
  after?: string;
  wantsEntries: boolean;
}

interface Opened extends Stretch {
  segment?: OpenSegment;
  /** The slots that must be read, in ascending order. If it is absent, all must. */
  slots?: Uint16Array;
}

const listed = ({ place, prefix }: Pick<ListedRun, 'place' | 'prefix'>): Step => ({
  kind: 'listed',
  place,
  prefix,
});

export class IndexWalk {
  private readonly finder = new SlotFinder();
  private readonly project: string;

  constructor(
    private readonly parts: IndexReading,
    private readonly wanted: WalkWanted,
  ) {
    this.project = wanted.filter.scope.project;
  }

  async *steps(): AsyncGenerator<Step[]> {
    const { filter, after = '' } = this.wanted;
    // A period's bounds are times, which sort before every place of their time.
    const { start, end } = rangeOf('', { ...filter.scope, after: '' });
    const bounds = { after: after > start ? after : start, through: end };
    if (bounds.after >= end) return;
    const stretches = stretchesOf(this.parts.catalog, this.project, bounds);
    for await (const opened of mapAhead(stretches, SEGMENTS_AT_ONCE, (each) => this.open(each))) {
      const { segment, range, unindexed } = opened;
      if (segment) yield* this.inSegment(opened, segment);
      else if (range) yield unindexed.map(listed);
      else yield* this.inCatalog(opened);
    }
  }

  /** A stretch whose segment cannot be read counts as not indexed. */
  private async open(stretch: Stretch): Promise<Opened> {
    const { needs } = this.wanted;
    if (!stretch.range?.name) return stretch;
    try {
      const segment = await this.parts.segments.open(stretch.range);
      if (needs === undefined) return { ...stretch, segment };
      const found = await this.finder.find(segment, needs);
      const slots = Uint16Array.from([...found, ...segment.head.unskippable]).sort();
      return { ...stretch, segment, slots };
    } catch (error) {
      this.excuse(stretch, error);
      return { ...stretch, range: undefined };
    }
  }

  private excuse({ range }: Stretch, error: unknown): void {
    if (!range || !isUnreadable(error)) throw error;
    this.parts.noteDamage(this.project, range.name);
  }

  private async *inCatalog({ after, through }: Stretch): AsyncGenerator<Step[]> {
    const { tags, states } = this.wanted.filter.scope;
    const search = { tags, states, after, through, isByStart: true };
    const steps: Step[] = [];
    for await (const run of this.parts.catalog.runs.newest(this.project, search))
      if (steps.push(listed(run)) === LISTED_AT_ONCE) yield steps.splice(0);
    yield steps;
  }

  private async *inSegment(opened: Opened, segment: OpenSegment): AsyncGenerator<Step[]> {
    const { after, through, slots } = opened;
    const { filter, wantsEntries } = this.wanted;
    const steps = new StepList(opened.unindexed);
    let [endSlot, donePlace] = [0, after];
    for (const [number, page] of segment.head.pages.entries()) {
      const firstSlot = endSlot;
      endSlot += page.runs + page.streams;
      if (page.lastPlace <= after || page.firstPlace > through) continue;
      const own = slots?.subarray(
        countWhile(slots, (slot) => slot < firstSlot),
        countWhile(slots, (slot) => slot < endSlot),
      );
      const isInside = page.firstPlace > after && page.lastPlace <= through;
      const isAllRuledOut = own?.length === 0 && isInside && !steps.hasUnindexed(page.lastPlace);
      if (isAllRuledOut && !wantsEntries && filter.takesAllOf(page.sharedPrefix)) {
        steps.ruleOut((donePlace = page.lastPlace), page);
        continue;
      }
      if (steps.hasRuns) yield steps.take();
      let entries: RunEntry[];
      try {
        entries = await segment.runs(number);
      } catch (error) {
        this.excuse(opened, error);
        yield steps.take();
        yield* this.inCatalog({ ...opened, after: donePlace });
        return;
      }
      const mayMatch = own && new Set(own);
      let slot = firstSlot;
      for (const entry of entries) {
        if (entry.place > after && entry.place <= through)
          this.addEntry(steps, entry, slot, mayMatch);
        slot += 1 + entry.streams.length;
      }
      donePlace = page.lastPlace;
      if (wantsEntries) yield steps.take();
    }
    steps.addUnindexed(through);
    yield steps.take();
  }

  /** `slot` is the run's own. */
  private addEntry(steps: StepList, entry: RunEntry, slot: number, slots?: Set<number>): void {
    const { filter, wantsEntries } = this.wanted;
    const { place, streams } = entry;
    if (steps.addUnindexed(place)) return;
    if (entry.isUnknown) return steps.add(listed(entry));
    if (!filter.passesEntry(entry)) return;
    const counts = { runs: 1, streams: 0, blocks: 0 };
    let mustOpen = slots?.has(slot) ?? true;
    for (const [at, { name, blocks }] of streams.entries()) {
      if (!filter.matchesName(name)) continue;
      counts.streams++;
      counts.blocks += blocks;
      mustOpen ||= slots?.has(slot + 1 + at) ?? true;
    }
    if (!mustOpen) return steps.ruleOut(place, counts, wantsEntries ? entry : undefined);
    const mayMatch = streams.map((_, at) => slots?.has(slot + 1 + at) ?? true);
    steps.add({ kind: 'indexed', place, entry, mayMatch });
  }
}

/** Gathers the steps of one segment, and puts its unindexed runs in their places. */
class StepList {
  /** Whether it has a step that opens a run. */
  hasRuns = false;
  private steps: Step[] = [];
  private unindexedDone = 0;

  constructor(private readonly unindexed: ListedRun[]) {}

  add(step: Step): void {
    this.steps.push(step);
    this.hasRuns = true;
  }

  ruleOut(place: string, counts: Pick<RuledOut, 'runs' | 'streams' | 'blocks'>, entry?: RunEntry) {
    let last = this.steps.at(-1);
    if (last?.kind !== 'ruled out')
      this.steps.push(
        (last = { kind: 'ruled out', place, runs: 0, streams: 0, blocks: 0, entries: [] }),
      );
    last.place = place;
    last.runs += counts.runs;
    last.streams += counts.streams;
    last.blocks += counts.blocks;
    if (entry) last.entries.push(entry);
  }

  hasUnindexed(through: string): boolean {
    const next = this.unindexed[this.unindexedDone];
    return next !== undefined && next.place <= through;
  }

  /** Adds the unindexed runs up to and with a place, and returns whether one of them has that place. */
  addUnindexed(through: string): boolean {
    let last: ListedRun | undefined;
    while (this.hasUnindexed(through))
      this.add(listed((last = this.unindexed[this.unindexedDone++] as ListedRun)));
    return last?.place === through;
  }

  take(): Step[] {
    this.hasRuns = false;
    return this.steps.splice(0);
  }
}
