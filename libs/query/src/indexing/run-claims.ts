// Reads runs for the indexer. libs/catalog/src/unindexed-runs.ts says how a claim keeps a change from being missed.

import { randomInt } from 'node:crypto';
import type { Clock } from '@logdog/base';
import {
  type Catalog,
  type IndexedRun,
  isArchivedWhole,
  isFinal,
  isOver,
  mapAhead,
  placeOf,
  type Run,
  runView,
  type Stream,
} from '@logdog/catalog';
import type { RunToIndex, StreamToIndex } from '@logdog/search';
import { type ArchiveStore, isUnreadable, type Transaction } from '@logdog/storage';
import pMap from 'p-map';
import { textStreamsOf } from '../searching/text-streams.ts';

const MIB = 1024 * 1024;
/** A batch is full at either of these sizes, which take about half a second to index. */
const BATCH = { logBytes: 48 * MIB, storedBytes: 12 * MIB };
/** A larger log has nearly every gram. Its own filters rule out its blocks, at a cost that is small beside its size. */
const MAX_STREAM_BYTES = 32 * MIB;
const RUNS_IN_COMMIT = 64;
const READS_AT_ONCE = 8;

/** The first runs of a list, as far as they fit one build. */
export interface Batch {
  claim: number;
  /** How many runs of the list it accounts for. */
  count: number;
  /** The runs that could be read. They leave the list of unindexed runs once they are in a segment. */
  ready: RunToIndex[];
  /** The runs of which more is expected. */
  waiting: IndexedRun[];
  removedPlaces: string[];
}

/** How full a batch would be with only this stream, or undefined if the stream is not to be read. */
function shareOf(stream: Stream): number | undefined {
  const { logBytes = 0, storedBytes = 0 } = stream.archive ?? {};
  const share = Math.max(logBytes / BATCH.logBytes, storedBytes / BATCH.storedBytes);
  return isArchivedWhole(stream) && logBytes <= MAX_STREAM_BYTES && share <= 1 ? share : undefined;
}

export class RunClaims {
  constructor(
    private readonly catalog: Catalog,
    private readonly archives: ArchiveStore,
    private readonly clock: Clock,
  ) {}

  /** With `mustList`, each run is first put in the list of unindexed runs, which lacks those of older releases. */
  async gather(project: string, listed: IndexedRun[], mustList: boolean): Promise<Batch> {
    const claim = randomInt(1, 2 ** 32);
    const batch: Batch = { claim, count: 0, ready: [], waiting: [], removedPlaces: [] };
    const ready: { run: Run; streams?: Stream[]; toRead: Set<Stream> }[] = [];
    let fullness = 0;
    while (fullness < 1 && batch.count < listed.length) {
      const some = listed.slice(batch.count, batch.count + RUNS_IN_COMMIT);
      const claimed = await this.catalog.transact((tx) =>
        Promise.all(some.map((each) => this.claim(tx, project, each, claim, mustList))),
      );
      const load = async ({ each, run }: (typeof claimed)[number]) => {
        const streams = run && isOver(run) ? await textStreamsOf(this.catalog, run) : undefined;
        return { each, run, streams };
      };
      for await (const { each, run, streams } of mapAhead(claimed, READS_AT_ONCE, load)) {
        if (fullness >= 1) break;
        batch.count++;
        if (!run) batch.removedPlaces.push(each.place);
        else if (!isOver(run) || !(run.expiredMs > 0 || (streams ?? []).every(isFinal)))
          batch.waiting.push(each);
        else {
          // A run may overfill the batch, but only by so much.
          const fits = (stream: Stream, share = shareOf(stream)) =>
            share !== undefined && fullness + share <= 2 && (fullness += share) >= 0;
          ready.push({ run, streams, toRead: new Set(streams?.filter((one) => fits(one))) });
        }
      }
    }
    batch.ready = await pMap(ready, (each) => this.read(each), { concurrency: READS_AT_ONCE });
    return batch;
  }

  /** Takes a batch's runs off the list of unindexed runs, but for those that have changed since they were claimed. */
  async settle(
    project: string,
    { claim, ready, removedPlaces }: Pick<Batch, 'claim' | 'ready' | 'removedPlaces'>,
  ): Promise<void> {
    const { catalog } = this;
    const left = [...ready, ...removedPlaces.map((place) => ({ place, prefix: '' }))];
    while (left.length > 0) {
      const some = left.splice(0, 4 * RUNS_IN_COMMIT);
      await catalog.transact(async (tx) => {
        const settleOne = async ({ place, prefix }: (typeof some)[number]) => {
          if (prefix && (await this.runAt(tx, project, place, prefix))?.indexClaim !== claim)
            return;
          catalog.unindexed.remove(tx, project, place);
        };
        await Promise.all(some.map(settleOne));
      });
    }
  }

  private async claim(
    tx: Transaction,
    project: string,
    each: IndexedRun,
    claim: number,
    mustList: boolean,
  ): Promise<{ each: IndexedRun; run?: Run }> {
    const run = await this.runAt(tx, project, each.place, each.prefix);
    if (run && mustList) this.catalog.unindexed.add(tx, run);
    if (run && isOver(run))
      this.catalog.putRunUnnoted(tx, Object.assign(run, { indexClaim: claim }));
    return { each, run };
  }

  private async runAt(tx: Transaction, project: string, place: string, prefix: string) {
    const run = prefix ? await this.catalog.findRun({ project, prefix }, tx) : undefined;
    return run && placeOf(run, true) === place ? run : undefined;
  }

  private async read(found: {
    run: Run;
    streams?: Stream[];
    toRead: Set<Stream>;
  }): Promise<RunToIndex> {
    const { run, streams, toRead } = found;
    const readOne = async (stream: Stream): Promise<StreamToIndex> => {
      const { name, contentType, tags } = stream.desc;
      const archive = toRead.has(stream) ? await this.archiveOf(stream) : undefined;
      return { name, facts: { contentType, tags: { ...tags } }, archive };
    };
    const known = streams && {
      state: runView(run, this.clock.nowMs()).state,
      tags: { ...run.status?.tags },
      hasWarning: Boolean(run.status?.warning),
      streams: await pMap(streams, readOne, { concurrency: 2 }),
    };
    return { place: placeOf(run, true), prefix: run.prefix, known };
  }

  private async archiveOf({ archive }: Stream): Promise<Uint8Array | undefined> {
    if (!archive) return undefined;
    try {
      // The bytes are copied, as a view would be sent to the thread with the whole buffer behind it.
      return new Uint8Array(await this.archives.read(archive.name, 0, archive.storedBytes));
    } catch (error) {
      if (isUnreadable(error)) return undefined;
      throw error;
    }
  }
}
