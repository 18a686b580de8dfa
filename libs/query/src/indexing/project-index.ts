// One project's ranges, for the holder of its lease to change. A segment is stored before a range names it, and is
// deleted once none does, so a crash leaves at worst a segment that the next sweep removes.

import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { type Clock, countWhile } from '@logdog/base';
import type { Bounds, Catalog, IndexRange } from '@logdog/catalog';
import {
  INDEX_VERSION,
  SEGMENT_LIMITS,
  type SegmentLimits,
  type SegmentOrder,
} from '@logdog/search';
import type { SectionJobs } from '@logdog/sections';
import { type ArchiveStore, isUnreadable, segmentPrefix, type Transaction } from '@logdog/storage';
import type { Logger } from '@logdog/telemetry';
import { logdog } from '@logdog/wire';

const LEASE_MS = 120_000;
const RANGES_IN_COMMIT = 100;
/** Neighbours that together fill no more than this share of a segment are merged whatever their sizes. */
const LIGHT_SHARE = 1 / 32;

export interface IndexParts {
  catalog: Catalog;
  archives: ArchiveStore;
  builder: Pick<SectionJobs, 'buildSegments'>;
  clock: Clock;
  logger: Logger;
  /** Tests lower these, to reach every path with few runs. */
  limits?: SegmentLimits;
}

export class ProjectIndex {
  private constructor(
    private readonly parts: IndexParts,
    readonly project: string,
    private readonly holder: string,
    /** They are in order. */
    public ranges: IndexRange[] = [],
  ) {}

  /** Returns undefined if another server is at work on the project. A server that has its catalog to itself never waits. */
  static async lease(
    parts: IndexParts,
    project: string,
    isShared: boolean,
  ): Promise<ProjectIndex | undefined> {
    const { indexRanges } = parts.catalog;
    const index = new ProjectIndex(parts, project, randomUUID());
    if (!(await indexRanges.lease(project, index.lease, isShared ? parts.clock.nowMs() : Infinity)))
      return undefined;
    for await (const range of indexRanges.of(project)) index.ranges.push(range);
    return index;
  }

  release(): Promise<void> {
    return this.parts.catalog.indexRanges.release(this.project, this.lease);
  }

  /** Runs a transaction that renews the lease. It fails if another server has had the lease since this one took it. */
  transact(work: (tx: Transaction) => Promise<void> | void): Promise<void> {
    const { catalog } = this.parts;
    return catalog.transact(async (tx) => {
      await catalog.indexRanges.renew(tx, this.project, this.lease);
      await work(tx);
    });
  }

  rangeAt(place: string): IndexRange | undefined {
    const range = this.ranges[countWhile(this.ranges, ({ through }) => through < place)];
    return range && range.after < place ? range : undefined;
  }

  /** Returns the first stretch after a place that no range has. The last such stretch has no end. */
  gapAfter(place: string): { after: string; through?: string } {
    let after = place;
    for (const range of this.ranges) {
      if (range.after > after) return { after, through: range.after };
      if (range.through > after) after = range.through;
    }
    return { after };
  }

  /**
   * Writes some neighbouring ranges anew, with changes. `bounds` must cover them, and no other range. If one of their
   * segments is damaged, they are all dropped instead, and their runs are later indexed from their logs.
   */
  async rebuild(
    bounds: Bounds,
    old: IndexRange[],
    changes: Pick<SegmentOrder, 'added' | 'removedPlaces'>,
  ): Promise<void> {
    const { project, parts } = this;
    const { limits = SEGMENT_LIMITS } = parts;
    const stored = await this.read(old);
    const built =
      stored && (await parts.builder.buildSegments({ project, limits, old: stored, ...changes }));
    if (!built) return this.dropDamaged(old);
    const added: IndexRange[] = [];
    const add = (through: string, segment?: object) => {
      const after = added.at(-1)?.through ?? bounds.after;
      added.push(
        new logdog.store.IndexRange({ after, through, version: INDEX_VERSION, ...segment }),
      );
    };
    for (const { bytes, weight, lastPlace } of built) {
      const name = `${segmentPrefix(project)}${randomUUID()}.segment`;
      const storedBytes = await parts.archives.put(name, Readable.from([bytes]));
      add(added.length < built.length - 1 ? lastPlace : bounds.through, {
        name,
        storedBytes,
        weight,
      });
    }
    if (built.length === 0) add(bounds.through);
    await this.replace(old, added);
  }

  /**
   * Merges the first neighbours that are due, and returns whether there were any. A range is merged into an older one
   * once it has half the weight of that, so a run is rewritten only a few times before its segment is full.
   */
  async mergeSome(): Promise<boolean> {
    const { weight: most } = this.parts.limits ?? SEGMENT_LIMITS;
    for (const [at, first] of this.ranges.entries()) {
      const group = [first];
      let { weight, through } = first;
      for (const older of this.ranges.slice(at + 1, at + RANGES_IN_COMMIT)) {
        const sum = weight + older.weight;
        const isDue = 2 * weight >= older.weight || sum <= LIGHT_SHARE * most;
        if (older.after !== through || sum > most || !isDue) break;
        group.push(older);
        [weight, through] = [sum, older.through];
      }
      if (group.length === 1) continue;
      await this.rebuild({ after: first.after, through }, group, { added: [], removedPlaces: [] });
      return true;
    }
    return false;
  }

  async drop(ranges: IndexRange[]): Promise<void> {
    for (let at = 0; at < ranges.length; at += RANGES_IN_COMMIT)
      await this.replace(ranges.slice(at, at + RANGES_IN_COMMIT), []);
  }

  async dropDamaged(ranges: IndexRange[]): Promise<void> {
    if (ranges.length === 0) return;
    const details = { project: this.project, segments: ranges.length, first: ranges[0]?.name };
    this.parts.logger.warn(
      details,
      'Part of the search index is lost or damaged, and will be built anew',
    );
    await this.drop(ranges);
  }

  /** Deletes the segments that no range names, and drops the ranges whose segments are gone. */
  async reconcile(): Promise<void> {
    const { archives } = this.parts;
    const stored = new Set<string>();
    for await (const name of archives.list(segmentPrefix(this.project))) stored.add(name);
    // This shows that no other server has had the lease, so none of these segments can be another's, and new.
    await this.transact(() => undefined);
    await this.dropDamaged(this.ranges.filter(({ name }) => name && !stored.delete(name)));
    for (const name of stored) await archives.delete(name);
  }

  private get lease(): logdog.store.IndexLease {
    const untilMs = Math.floor(this.parts.clock.nowMs()) + LEASE_MS;
    return new logdog.store.IndexLease({ holder: this.holder, untilMs });
  }

  private async read(ranges: IndexRange[]): Promise<Uint8Array[] | undefined> {
    const reads = ranges
      .filter(({ name }) => name)
      .map(({ name, storedBytes }) => this.parts.archives.read(name, 0, storedBytes));
    return Promise.all(reads).catch((error: unknown) => {
      if (isUnreadable(error)) return undefined;
      throw error;
    });
  }

  private async replace(old: IndexRange[], added: IndexRange[]): Promise<void> {
    const { catalog, archives } = this.parts;
    await this.transact((tx) => catalog.indexRanges.replace(tx, this.project, old, added));
    this.ranges = [...this.ranges.filter((range) => !old.includes(range)), ...added].sort((a, b) =>
      a.through < b.through ? -1 : 1,
    );
    for (const { name } of old) if (name) await archives.delete(name);
  }
}
