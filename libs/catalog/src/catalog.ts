import { randomBytes } from 'node:crypto';
import { type ErrorCode, LogDogError, quote } from '@logdog/base';
import { formatPath, hashId, type RunPath, type StreamPath } from '@logdog/names';
import {
  type Database,
  keyAfter,
  keysUnder,
  scanAll,
  type StreamKey,
  type Transaction,
  type Unsubscribe,
} from '@logdog/storage';
import { encode, logdog, type logpb, MAX_RUN_STREAMS } from '@logdog/wire';
import { DigestStore, type StoredDigest } from './digest-store.ts';
import { IndexRanges } from './index-ranges.ts';
import { NameIndex } from './name-index.ts';
import { mapAhead } from './paging.ts';
import { estimateStart, placeOf } from './places.ts';
import {
  type Caller,
  keyOf,
  maySee,
  type Run,
  storedBytesOf,
  type Stream,
  versionOf,
} from './records.ts';
import { noSuchRun, noSuchStream, nothingAt } from './refusals.ts';
import { type ListedRun, RunIndex, type RunSearch } from './run-index.ts';
import { RunRecords } from './run-records.ts';
import { Sightings } from './sightings.ts';
import { UnindexedRuns } from './unindexed-runs.ts';
import { Usage } from './usage.ts';

const { RetentionTask, RunRecord, StreamLink, StreamRecord, WalkRecord } = logdog.store;

type Source = Pick<Transaction, 'get'>;

// A project's name can be longer than a key, so keys hold its hash, as they do for prefixes.
const runKeyByHash = (project: string, prefixId: string) => `run/${hashId(project)}/${prefixId}`;
const runKey = ({ project, prefix }: RunPath) => runKeyByHash(project, hashId(prefix));
const streamKey = ({ runId, id }: StreamKey) => `stream/${runId}/${id}`;
const linkKey = (project: string, id: string) => `link/${hashId(project)}/${id}`;

const SWEEP_KEY = 'retention';

/** Removing a stream takes four writes, and Datastore allows 500 in a commit. */
const STREAMS_PER_COMMIT = 100;
const LOADS_AT_ONCE = 16;

/** Stores the records of runs and streams. No other code knows their keys. */
export class Catalog {
  readonly runs: RunIndex;
  readonly usage: Usage;
  readonly sightings: Sightings;
  readonly digests: DigestStore;
  readonly indexRanges: IndexRanges;
  readonly unindexed: UnindexedRuns;
  private readonly records = new RunRecords();

  constructor(private readonly database: Database) {
    this.runs = new RunIndex(database);
    this.usage = new Usage(database);
    this.sightings = new Sightings(database);
    this.digests = new DigestStore(database, this.sightings);
    this.indexRanges = new IndexRanges(database);
    this.unindexed = new UnindexedRuns(database);
  }

  transact<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    return this.database.transact(work);
  }

  findRun({ project, prefix }: RunPath, source: Source = this.database): Promise<Run | undefined> {
    return this.findRunByHash(project, hashId(prefix), source);
  }

  async findRunByHash(project: string, prefixId: string, source: Source): Promise<Run | undefined> {
    const value = await source.get(runKeyByHash(project, prefixId));
    return value && this.records.decode(value);
  }

  /** Returns undefined if the run has been deleted since it was listed, or belongs at another place in the list. */
  async findListed(
    project: string,
    { prefix, place }: Pick<ListedRun, 'prefix' | 'place'>,
    isByStart?: boolean,
  ): Promise<Run | undefined> {
    const run = await this.findRun({ project, prefix });
    return run && placeOf(run, isByStart) === place ? run : undefined;
  }

  /** Returns a run's record as it is now, or undefined if the run has been deleted. */
  async findAgain(
    seen: Pick<Run, 'project' | 'prefix' | 'id'>,
    source: Source = this.database,
  ): Promise<Run | undefined> {
    const run = await this.findRun(seen, source);
    return run?.id === seen.id ? run : undefined;
  }

  /** Yields the runs that the index lists, the last to start first. The caller must still check their tags and states. */
  async *newestRuns(
    project: string,
    search: RunSearch,
    fits: (prefix: string) => boolean = () => true,
  ): AsyncGenerator<Run> {
    const listed = this.runs.newest(project, { ...search, isByStart: true });
    const load = async (each: ListedRun) =>
      fits(each.prefix) ? this.findListed(project, each, true) : undefined;
    for await (const run of mapAhead(listed, LOADS_AT_ONCE, load)) if (run) yield run;
  }

  /** Returns undefined if the stream's run has been deleted, though another run may have its prefix now. */
  findRunOf(
    { project, desc, runId }: Stream,
    source: Source = this.database,
  ): Promise<Run | undefined> {
    return this.findAgain({ project, prefix: desc.prefix, id: runId }, source);
  }

  /** Fails with `code` if there is no such run, as the original LogDog's methods differ in the code they use. */
  async getRun(
    path: RunPath,
    code: ErrorCode = 'NOT_FOUND',
    source: Source = this.database,
  ): Promise<Run> {
    const run = await this.findRun(path, source);
    if (run) return run;
    throw noSuchRun(path, code);
  }

  /** Returns the run at a path, or undefined for a project or a folder. Fails if the path names nothing. */
  async runOrFolderAt({ project, prefix }: RunPath): Promise<Run | undefined> {
    const run = prefix ? await this.findRun({ project, prefix }) : undefined;
    if (
      run ??
      !(
        await this.prefixes(project)
          .children(prefix && `${prefix}/`)
          .next()
      ).done
    )
      return run;
    throw nothingAt({ project, prefix, name: '' });
  }

  async addRun(tx: Transaction, run: Run): Promise<void> {
    this.putRun(tx, run);
    this.runs.update(tx, undefined, run);
    this.unindexed.add(tx, run);
    await this.projects().add(tx, run.project);
    await this.prefixes(run.project).add(tx, run.prefix);
  }

  /** Keeps the project's name, as another run may be starting. Remove the run's streams with `removeStreams`. */
  async removeRun(tx: Transaction, run: Run): Promise<void> {
    await this.digests.replace(tx, run.id, {});
    tx.delete(runKey(run));
    this.runs.update(tx, run, undefined);
    this.unindexed.noteRemoval(tx, run);
    this.prefixes(run.project).remove(tx, run.prefix);
  }

  /** Change a status only here, as the run index depends on it. The caller must still call `putRun`. */
  setStatus(tx: Transaction, run: Run, status: logpb.RunStatus): void {
    const before = new RunRecord(run);
    run.status = status;
    this.runs.update(tx, before, run);
  }

  /** Stores a run's digest, in the place of any that it had. */
  async putDigest(tx: Transaction, run: Run, digest: StoredDigest): Promise<void> {
    const before = new RunRecord(run);
    const { failure = null, tests = null, hasPartialDigest = false } = digest;
    this.putRun(tx, Object.assign(run, { failure, tests, hasPartialDigest }));
    this.runs.update(tx, before, run);
    await this.digests.replace(tx, run.id, digest);
  }

  /** Gives a run from an older release its start, and its rows in the lists that the release did not have. */
  async reindex(seen: Run): Promise<void> {
    if (seen.startedMs > 0) return;
    await this.transact(async (tx) => {
      const run = await this.findAgain(seen, tx);
      if (!run || run.startedMs > 0) return;
      // The start gives the run its place in the search index, so it may be moving.
      this.unindexed.noteRemoval(tx, run);
      run.startedMs = estimateStart(run);
      this.unindexed.add(tx, run);
      this.runs.update(tx, undefined, run);
      this.putRun(tx, run);
    });
  }

  putRun(tx: Transaction, run: Run): void {
    this.unindexed.noteChange(tx, run);
    this.putRunUnnoted(tx, run);
  }

  /** Stores a run's record after a change that no search could show, and so spares the search index. */
  putRunUnnoted(tx: Transaction, run: Run): void {
    tx.put(runKey(run), encode(RunRecord, run));
  }

  async findStream(key: StreamKey, source: Source = this.database): Promise<Stream | undefined> {
    const value = await source.get(streamKey(key));
    return value && (StreamRecord.decode(value) as Stream);
  }

  /** Fails unless the stream exists now and the caller may see it. `noRun` is the code for a missing run. */
  async getStream(
    path: StreamPath,
    caller: Caller,
    noRun?: ErrorCode,
  ): Promise<{ run: Run; stream: Stream }> {
    const run = await this.getRun(path, noRun);
    const stream = await this.findStream(keyOf(run, path.name));
    if (!stream || !maySee(caller, stream)) throw noSuchStream(run, path.name);
    return { run, stream };
  }

  /** Returns the ID of the run whose stream now has this hash ID. */
  async findRunId(project: string, id: string, source: Source): Promise<string | undefined> {
    const value = await source.get(linkKey(project, id));
    return value && StreamLink.decode(value).runId;
  }

  /** Fails if the run has too many streams. Only 1 in 256 is counted, to avoid contention on the run's record. */
  countStream(tx: Transaction, run: Run): void {
    if (run.streamEstimate >= 1.25 * MAX_RUN_STREAMS) {
      const message = `The run ${quote(formatPath(run))} is over the limit of ${MAX_RUN_STREAMS} streams: start another run.`;
      throw new LogDogError('FAILED_PRECONDITION', message);
    }
    if (randomBytes(1)[0] !== 0) return;
    run.streamEstimate += 256;
    this.putRun(tx, run);
  }

  async addStream(tx: Transaction, run: Run, stream: Stream): Promise<void> {
    this.putStream(tx, run, stream);
    tx.put(linkKey(stream.project, stream.id), encode(StreamLink, { runId: stream.runId }));
    await this.streamNames(stream.runId).add(tx, stream.desc.name);
  }

  /** `run` is the stream's run, as this transaction has read it. */
  putStream(tx: Transaction, run: Run, stream: Stream): void {
    if (this.unindexed.noteChange(tx, run)) this.putRunUnnoted(tx, run);
    tx.put(streamKey(stream), encode(StreamRecord, stream));
  }

  /** Yields a run's streams in the order of their hash IDs. */
  async *streamsOf({ id: runId }: Run, afterId = ''): AsyncGenerator<Stream> {
    const { end } = keysUnder(streamKey({ runId, id: '' }));
    const start = keyAfter(streamKey({ runId, id: afterId }));
    for await (const { value } of scanAll(this.database, { start, end })) {
      yield StreamRecord.decode(value) as Stream;
    }
  }

  /** Gives the records of every run, or of every stream, in the order of their keys and from the key after `after`. */
  async *walk(
    over: 'runs' | 'streams',
    after: string,
  ): AsyncGenerator<{ key: string; record: Run | Stream }> {
    const range = keysUnder(over === 'runs' ? 'run/' : 'stream/');
    for await (const { key, value } of scanAll(
      this.database,
      after ? { ...range, start: keyAfter(after) } : range,
    ))
      yield {
        key,
        record:
          over === 'runs' ? this.records.decode(value) : (StreamRecord.decode(value) as Stream),
      };
  }

  async findWalk(tx: Transaction, name: string): Promise<logdog.store.WalkRecord> {
    return WalkRecord.decode((await tx.get(`walk/${name}`)) ?? Buffer.alloc(0));
  }

  putWalk(tx: Transaction, name: string, walk: logdog.store.WalkRecord): void {
    tx.put(`walk/${name}`, encode(WalkRecord, walk));
  }

  /** Changes a stream's record and its project's usage. Returns false if the stream has been deleted or has changed its version. */
  changeStream(seen: Stream, change: (stream: Stream) => void): Promise<boolean> {
    return this.transact(async (tx) => {
      const stream = await this.findStream(seen, tx);
      const run = stream && (await this.findRunOf(stream, tx));
      if (!stream || !run || versionOf(stream) !== versionOf(seen)) return false;
      const bytesBefore = storedBytesOf(stream);
      change(stream);
      if (storedBytesOf(stream) !== bytesBefore)
        await this.usage.add(tx, stream, storedBytesOf(stream) - bytesBefore);
      // Late sections change nothing that a search shows.
      if (versionOf(stream) === versionOf(seen))
        tx.put(streamKey(stream), encode(StreamRecord, stream));
      else this.putStream(tx, run, stream);
      return true;
    });
  }

  async *allStreams(): AsyncGenerator<Stream> {
    for await (const { value } of scanAll(this.database, keysUnder('stream/')))
      yield StreamRecord.decode(value) as Stream;
  }

  /** Removes the stream records of a run that has itself been removed. */
  async removeStreams(runId: string): Promise<void> {
    for (;;) {
      const rows = await this.database.scan(
        keysUnder(streamKey({ runId, id: '' })),
        STREAMS_PER_COMMIT,
      );
      if (rows.length === 0) return;
      await this.transact(async (tx) => {
        const removals = rows.map(async ({ key }) => {
          // Read the record again, so that concurrent erasers subtract its archive from the usage only once.
          const value = await tx.get(key);
          if (!value) return [];
          const stream = StreamRecord.decode(value) as Stream;
          const { project, id, desc } = stream;
          tx.delete(key);
          this.streamNames(runId).remove(tx, desc.name);
          // A new run may have taken the name already.
          if ((await this.findRunId(project, id, tx)) === runId) tx.delete(linkKey(project, id));
          return stream;
        });
        for (const stream of (await Promise.all(removals)).flat())
          if (stream.archive) await this.usage.add(tx, stream, -storedBytesOf(stream));
      });
    }
  }

  /** Returns the retention sweep that is due next. */
  async findSweep(tx: Transaction): Promise<logdog.store.RetentionTask | undefined> {
    const value = await tx.get(SWEEP_KEY);
    return value && RetentionTask.decode(value);
  }

  putSweep(tx: Transaction, sweep: logdog.store.RetentionTask.$Properties): void {
    tx.put(SWEEP_KEY, encode(RetentionTask, sweep));
  }

  /** Yields the projects that have a run and that the caller may read, starting after `after`. */
  async *projectsInUse({ mayRead }: Pick<Caller, 'mayRead'>, after = ''): AsyncGenerator<string> {
    for await (const project of this.projects().children('', after)) {
      if (mayRead(project) && !(await this.prefixes(project).children('').next()).done)
        yield project;
    }
  }

  projects(): NameIndex {
    return new NameIndex(this.database, 'project/');
  }

  prefixes(project: string): NameIndex {
    return new NameIndex(this.database, `prefix/${hashId(project)}/`);
  }

  streamNames(runId: string): NameIndex {
    return new NameIndex(this.database, `name/${runId}/`);
  }

  watchRun(path: RunPath, listener: () => void): Unsubscribe {
    return this.database.watch(runKey(path), listener);
  }

  watchStream(key: StreamKey, listener: () => void): Unsubscribe {
    return this.database.watch(streamKey(key), listener);
  }
}
