// Reads runs for the indexer. libs/catalog/src/unindexed-runs.ts says how a claim keeps a change from being missed.

import { randomInt } from 'node:crypto';
import { giveWay } from '@logdog/base';
import {
  isArchivedWhole,
  isFinal,
  isOver,
  type ListedRun,
  mapAhead,
  placeOf,
  type Run,
  runView,
  type Stream,
} from '@logdog/catalog';
import type { RunToIndex, StreamToIndex } from '@logdog/search';
import { isUnreadable, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import pMap from 'p-map';
import { textStreamsOf } from '../searching/text-streams.ts';
import type { IndexParts, ProjectIndex } from './project-index.ts';

const MIB = 1024 * 1024;
/** A batch is full at any of these, which take about half a second to index, or a few seconds to fetch from a bucket. */
const FULL = { logBytes: 48 * MIB, storedBytes: 12 * MIB, streams: 2048 };
/** One run may fill a batch up to this. Its further streams are not read, and so are never skipped. */
const MAX_FULLNESS = 2;
/** A larger log has nearly every gram. Its own filters rule out its blocks, at a cost that is small beside its size. */
const MAX_STREAM_BYTES = 32 * MIB;
/** These keep a commit well within Datastore's limits. */
const COMMIT = { runs: 64, bytes: 2 * MIB };
const READS_AT_ONCE = 8;

type Placed = Pick<ListedRun, 'place' | 'prefix'>;

interface ReadyRun {
  run: Run;
  /** It is absent if the run has too many streams to list. */
  streams: Stream[] | undefined;
  toRead: Set<Stream>;
}

/** How full a batch would be with only this stream, or undefined if the stream is not to be read. */
function shareOf(stream: Stream): number | undefined {
  const { logBytes = 0, storedBytes = 0 } = stream.archive ?? {};
  const share = Math.max(
    logBytes / FULL.logBytes,
    storedBytes / FULL.storedBytes,
    1 / FULL.streams,
  );
  return isArchivedWhole(stream) && logBytes <= MAX_STREAM_BYTES && share <= 1 ? share : undefined;
}

/** The first runs of a list, as far as they fit one build. */
export class RunBatch {
  /** How many runs of the list it accounts for. */
  count = 0;
  /** The runs that have been read. They leave the list of unindexed runs once they are in a segment. */
  ready: RunToIndex[] = [];
  /** The runs of which more is expected. */
  readonly waiting: Placed[] = [];
  readonly removedPlaces: string[] = [];
  private readonly claim = randomInt(1, 2 ** 32);
  private fullness = 0;

  constructor(
    private readonly parts: IndexParts,
    private readonly index: ProjectIndex,
    private readonly signal: AbortSignal,
  ) {}

  /** With `mustList`, each run is first put in the list of unindexed runs, which lacks those of older releases. */
  async fill(listed: Placed[], mustList: boolean): Promise<this> {
    const { catalog } = this.parts;
    const ready: ReadyRun[] = [];
    const load = async ({ each, run }: { each: Placed; run?: Run }) => {
      const streams = run && isOver(run) ? await textStreamsOf(catalog, run) : undefined;
      return { each, run, streams };
    };
    while (this.fullness < 1 && this.count < listed.length) {
      this.signal.throwIfAborted();
      const some = listed.slice(this.count, this.count + COMMIT.runs);
      const claimed = await catalog.transact((tx) => this.claimFirst(tx, some, mustList));
      for await (const { each, run, streams } of mapAhead(claimed, READS_AT_ONCE, load)) {
        if (this.fullness >= 1) break;
        this.count++;
        if (!run) this.removedPlaces.push(each.place);
        else if (run.expiredMs > 0 || (isOver(run) && (streams ?? []).every(isFinal)))
          ready.push({ run, streams, toRead: this.makeRoomFor(streams ?? []) });
        else this.waiting.push(each);
      }
    }
    const options = { concurrency: READS_AT_ONCE, signal: this.signal };
    this.ready = await pMap(ready, (each) => this.read(each), options);
    return this;
  }

  /** Takes its runs off the list of unindexed runs, but for those that have changed since they were claimed. */
  async settle(): Promise<void> {
    const { index, claim } = this;
    const left = [...this.ready, ...this.removedPlaces.map((place) => ({ place, prefix: '' }))];
    while (left.length > 0) {
      const some = left.splice(0, COMMIT.runs);
      await index.transact(async (tx) => {
        const runs = await Promise.all(some.map((each) => this.runAt(tx, each)));
        for (const [at, { place, prefix }] of some.entries())
          if (!prefix || runs[at]?.indexClaim === claim)
            this.parts.catalog.unindexed.remove(tx, index.project, place);
      });
    }
  }

  /** Claims as many of the runs as fit one commit, and returns those. */
  private async claimFirst(tx: Transaction, listed: Placed[], mustList: boolean) {
    const { catalog } = this.parts;
    const runs = await Promise.all(listed.map((each) => this.runAt(tx, each)));
    const claimed: { each: Placed; run?: Run }[] = [];
    let bytes = 0;
    for (const [at, each] of listed.entries()) {
      if (bytes > COMMIT.bytes) break;
      const run = runs[at];
      claimed.push({ each, run });
      if (run && mustList) catalog.unindexed.add(tx, run);
      if (!run || !isOver(run)) continue;
      catalog.putRunUnnoted(tx, Object.assign(run, { indexClaim: this.claim }));
      bytes += encode(logdog.store.RunRecord, run).length;
    }
    return claimed;
  }

  private async runAt(tx: Transaction, { place, prefix }: Placed): Promise<Run | undefined> {
    const path = { project: this.index.project, prefix };
    const run = prefix ? await this.parts.catalog.findRun(path, tx) : undefined;
    return run && placeOf(run, true) === place ? run : undefined;
  }

  /** Returns the streams that are to be read. */
  private makeRoomFor(streams: Stream[]): Set<Stream> {
    const chosen = new Set<Stream>();
    for (const stream of streams) {
      const share = shareOf(stream);
      if (share === undefined || this.fullness + share > MAX_FULLNESS) continue;
      this.fullness += share;
      chosen.add(stream);
    }
    return chosen;
  }

  private async read({ run, streams, toRead }: ReadyRun): Promise<RunToIndex> {
    const readOne = async (stream: Stream): Promise<StreamToIndex> => {
      const { name, contentType, tags } = stream.desc;
      const archive = toRead.has(stream) ? await this.archiveOf(stream) : undefined;
      return { name, facts: { contentType, tags: { ...tags } }, archive };
    };
    const known = streams && {
      state: runView(run, this.parts.clock.nowMs()).state,
      tags: { ...run.status?.tags },
      hasWarning: Boolean(run.status?.warning),
      streams: await pMap(streams, readOne, { concurrency: 2 }),
    };
    return { place: placeOf(run, true), prefix: run.prefix, known };
  }

  private async archiveOf({ archive }: Stream): Promise<Uint8Array | undefined> {
    if (!archive) return undefined;
    await giveWay();
    try {
      // The bytes are copied, as a view would be sent to the thread with the whole buffer behind it.
      return new Uint8Array(await this.parts.archives.read(archive.name, 0, archive.storedBytes));
    } catch (error) {
      if (isUnreadable(error)) return undefined;
      throw error;
    }
  }
}
