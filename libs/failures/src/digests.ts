// A digest is what has been learned from the logs of a run that has ended: its cause, its signature and its tests. It
// is stored, so that no later question reads those logs again.

import { type Clock, LogDogError } from '@logdog/base';
import {
  type Catalog,
  isFinal,
  outcomeOf,
  promisedEntries,
  type Run,
  runView,
  silentFromMs,
  type StoredDigest,
  type Stream,
  versionOf,
} from '@logdog/catalog';
import { hashId } from '@logdog/names';
import type { ViewLoader } from '@logdog/query';
import { stampLength } from '@logdog/text';
import { logdog } from '@logdog/wire';
import { describeSilence } from './ending.ts';
import type { Diagnosis, Examiner } from './examiner.ts';
import { reviewFlakes } from './flakes.ts';
import { sightingOf } from './scopes.ts';
import { listStreams, MAX_LISTED_STREAMS } from './stream-groups.ts';
import type { Reported, TestReports } from './test-reports.ts';
import { packResults } from './test-results.ts';

/** Raise this with any change to the ranking, the signatures or the reading of reports. Old runs are then read again. */
export const DIGEST_VERSION = 1;

const MAX_LISTED_CHARACTERS = 300;
const BACKGROUND_BASE_WAIT_MS = 60_000;
/** A long stream gets its outline when it is archived, so a task lets the archivist go first, for a few attempts. */
const ARCHIVE_WAIT = { entries: 64, attempts: 5 };

/** A digest is shown to every reader of its run, so it is made without any stream that is hidden. */
const ANY_READER = { name: 'the digest of a run', isAdmin: false, mayRead: () => true };

interface Work {
  signal: AbortSignal;
  baseWaitMs: number;
}

interface Made {
  diagnosis?: Diagnosis;
  /** Stores the digest. It is absent while more of the run is on its way. */
  store?: () => Promise<void>;
}

export class Digests {
  constructor(
    private readonly catalog: Catalog,
    private readonly loader: ViewLoader,
    private readonly examiner: Examiner,
    private readonly reports: TestReports,
    private readonly clock: Clock,
  ) {}

  /** Returns the diagnosis of a run that has failed. It is made, and stored, if the background has not got to it yet. */
  async diagnosisOf(run: Run, work: Work): Promise<Diagnosis | undefined> {
    const { diagnosis, store } = await this.make(run, await listStreams(this.catalog, run), work);
    // The run's task stores it too, so a store that is full or away must not fail the reader.
    await store?.().catch(() => undefined);
    return diagnosis;
  }

  /** Does nothing if the run has been deleted, or has more on its way. Returns false in the latter case. */
  async update(
    seen: Pick<Run, 'project' | 'prefix' | 'id'>,
    signal: AbortSignal,
    mayWait = false,
  ): Promise<boolean> {
    const run = await this.catalog.findAgain(seen);
    if (!run?.status?.ended) return true;
    const streams = await listStreams(this.catalog, run);
    const isLong = ({ archive, desc }: Stream) =>
      !archive && (promisedEntries(run, desc.name) ?? 0) > ARCHIVE_WAIT.entries;
    if (mayWait && hasFailed(run) && streams.some(isLong)) return false;
    const { store } = await this.make(run, streams, {
      signal,
      baseWaitMs: BACKGROUND_BASE_WAIT_MS,
    });
    await store?.();
    await reviewFlakes(this.catalog, run);
    return store !== undefined;
  }

  async runTask(
    { runId: id, project, prefix }: logdog.store.DigestRunTask,
    attempt: number,
    signal: AbortSignal,
  ): Promise<void> {
    if (!(await this.update({ id, project, prefix }, signal, attempt < ARCHIVE_WAIT.attempts)))
      throw new LogDogError('UNAVAILABLE', 'Some of the run is still on its way.');
  }

  private async make(run: Run, streams: Stream[], { signal, baseWaitMs }: Work): Promise<Made> {
    const stored = await this.catalog.digests.find(run.id);
    // A newer release's digest is left alone, though this release cannot read it.
    const isNewer = stored && stored.version > DIGEST_VERSION;
    const store = (digest: () => Promise<StoredDigest>) => async () =>
      isNewer ? undefined : this.store(run, await digest());
    if (stored && isCurrent(stored, run, sourceOf(run, streams, run.hasPartialDigest)))
      return {
        diagnosis: diagnosisIn(stored),
        store: async () => undefined,
      };

    const viewing = { path: run, names: [], caller: ANY_READER, signal };
    const examined = hasFailed(run)
      ? await this.examiner.examine(viewing, await this.loader.load(viewing), streams, baseWaitMs)
      : undefined;
    const reported = examined ? examined.reported : await this.reports.read(run, streams);
    const diagnosis = examined?.diagnosis;
    const lacksStreams =
      streams.length < Math.min(MAX_LISTED_STREAMS, run.status?.streams.length ?? 0);
    const isWaiting = lacksStreams && this.clock.nowMs() < silentFromMs(run);
    if (isWaiting || examined?.isSettled === false || reported?.hasEnded === false)
      return { diagnosis };
    const isPartial = lacksStreams || Boolean(diagnosis?.isIncomplete ?? reported?.isIncomplete);
    // Most runs succeed and have no reports, and then there is nothing to keep.
    if (!diagnosis && !reported && !isPartial)
      return { store: stored ? store(async () => ({})) : async () => undefined };
    return {
      diagnosis,
      store: store(() => this.digestOf(run, streams, { diagnosis, reported, isPartial })),
    };
  }

  private async digestOf(
    run: Run,
    streams: Stream[],
    {
      diagnosis,
      reported,
      isPartial,
    }: { diagnosis?: Diagnosis; reported?: Reported; isPartial: boolean },
  ): Promise<StoredDigest> {
    const {
      text = describeSilence(runView(run, this.clock.nowMs()), diagnosis?.silentStep),
      stream,
      line,
    } = diagnosis?.finding?.cause ?? {};
    return {
      record: new logdog.store.DigestRecord({
        version: DIGEST_VERSION,
        source: sourceOf(run, streams, isPartial),
        json: JSON.stringify(diagnosis ?? null),
      }),
      hasPartialDigest: isPartial,
      ...(reported && (await packResults(reported))),
      ...(diagnosis && {
        sighting: sightingOf(run, diagnosis.signature),
        failure: new logdog.Run.Failure({
          ...{ signature: diagnosis.signature, test: diagnosis.test, stream, line },
          text: listedText(text),
        }),
      }),
    };
  }

  private async store(seen: Run, digest: StoredDigest): Promise<void> {
    const { catalog } = this;
    await catalog.transact(async (tx) => {
      const run = await catalog.findAgain(seen, tx);
      // Whatever has changed the run meanwhile has also queued another digest.
      if (run?.edition !== seen.edition || run.status?.revision !== seen.status?.revision) return;
      const old = await catalog.digests.find(run.id, tx);
      if (old && isCurrent(old, run, digest.record?.source)) return;
      await catalog.putDigest(tx, run, digest);
    });
    if (digest.sighting) await reviewFlakes(catalog, seen);
  }
}

/** Returns what has been stored of another run's failure, without reading its logs. */
export async function storedDiagnosis(catalog: Catalog, run: Run): Promise<Diagnosis | undefined> {
  const stored = await catalog.digests.find(run.id);
  return stored?.version === DIGEST_VERSION ? diagnosisIn(stored) : undefined;
}

const diagnosisIn = ({ json }: logdog.store.DigestRecord) =>
  (JSON.parse(json) as Diagnosis | null) ?? undefined;

const hasFailed = (run: Run) => outcomeOf(run) === logdog.Run.State.FAILED;

/** A replica of an older release drops what it does not know from a run's record, which then needs its digest again. */
const isCurrent = (stored: logdog.store.DigestRecord, run: Run, source?: string) =>
  stored.version === DIGEST_VERSION &&
  stored.source === source &&
  Boolean(run.failure ?? run.tests ?? run.hasPartialDigest);

/** A list has room for one line, so that leaves out any timestamp, and is cut short. */
function listedText(text: string): string {
  return Buffer.from(
    text.slice(stampLength(text)).trim().slice(0, MAX_LISTED_CHARACTERS),
  ).toString();
}

/** Changes whenever a digest may. What a partial digest lacks has come, if ever, by the time its stream is final. */
function sourceOf(run: Run, streams: Stream[], isPartial: boolean): string {
  const versions = streams.map(
    (each) => `${versionOf(each)}${isPartial && isFinal(each) ? ' final' : ''}`,
  );
  return hashId([run.status?.revision, run.edition, isPartial, ...versions.sort()].join()).slice(
    0,
    32,
  );
}
