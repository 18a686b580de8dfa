import { hasCode, LogDogError, type Rush } from '@logdog/base';
import { formatPath } from '@logdog/names';
import type { SectionJobs } from '@logdog/sections';
import {
  Archive,
  archiveName,
  archivePrefix,
  type ArchiveStore,
  type Block,
  type BlockSummary,
  encodeArchive,
  fillsAny,
  findGaps,
  MAX_THOROUGH_BYTES,
  type StagingStore,
  type Stored,
  storedBlocks,
  storedSummaries,
  type StreamKey,
} from '@logdog/storage';
import { IgnoreTask } from '@logdog/tasks';
import type { Counter, Logger, Metrics } from '@logdog/telemetry';
import {
  type CoordinatorServices,
  describeGap,
  entryCountOf,
  gapRange,
  logdog,
  logpb,
} from '@logdog/wire';
import { compact } from './compact.ts';
import { Lanes } from './lanes.ts';

/**
 * A log between these sizes waits out a rush of writes. A smaller one costs hardly more than its waiting would, and a
 * larger one's work is mostly on a thread of low priority.
 */
const WAITING_BYTES = { least: 16 * 1024, most: 16 * 1024 * 1024 };

/** A stream's current state, as loaded from the coordinator. */
interface LoadedStream {
  project: string;
  key: StreamKey;
  desc: logpb.LogStreamDescriptor;
  state: logdog.InternalLogStreamState;
}

export class Archivist {
  private readonly lanes = new Lanes();
  private readonly streams: Counter;
  private readonly storedBytes: Counter;

  constructor(
    private readonly coordinator: CoordinatorServices,
    private readonly sections: SectionJobs,
    private readonly staging: StagingStore,
    private readonly archives: ArchiveStore,
    private readonly logger: Logger,
    metrics: Metrics,
    private readonly rush?: Rush,
  ) {
    this.streams = metrics.counter('logdog_archived_streams_total', 'Archives made.');
    this.storedBytes = metrics.counter('logdog_archive_bytes_total', 'Bytes of archives written.');
  }

  /**
   * Brings a stream's archive up to date, if the stream is whole or has expired. Fails if the stream has ended but
   * entries may still come. A call may be cut off at any step, and any number of calls may race.
   */
  async archive(task: logdog.ArchiveTask, signal: AbortSignal): Promise<void> {
    const { staging, archives } = this;
    // The loop checks again after each write, as the stored archive may be an older attempt's and lack entries.
    for (;;) {
      signal.throwIfAborted();
      const stream = await this.load(task);
      const { key, state } = stream;
      const record = state.archive;
      const archive = record
        ? await Archive.open(archives, record.name, record.storedBytes)
        : undefined;
      if (record && archive) await this.removeStale(key, record.generation, archive.index.gaps);
      if (state.archived) return;

      const stored = { staging, key, archive };
      const entryCount = entryCountOf(state);
      const range = { from: 0, to: entryCount, skipGaps: true };
      let logBytes = 0;
      async function* summaries() {
        for await (const summary of storedSummaries(stored, range)) {
          logBytes += summary.byteCount;
          yield summary;
        }
      }
      const gaps = await findGaps(summaries(), entryCount);
      if (gaps[0] && !state.expired) {
        if (entryCount === undefined) throw new IgnoreTask('Its run has resumed.');
        throw new LogDogError('UNAVAILABLE', `${describeGap(gaps[0])}.`);
      }
      if (archive?.index.gaps.map(gapRange).join() === gaps.map(gapRange).join()) return;
      if (logBytes >= WAITING_BYTES.least && logBytes < WAITING_BYTES.most)
        await this.rush?.waitOut(signal);
      await this.lanes.inTurn(logBytes, () => this.write(stream, stored, logBytes, signal));
    }
  }

  /** Removes what a slow collector, or a slow archivist that then died, wrote after the stream's last archive. */
  cleanUp({ runId, id, generation }: logdog.store.CleanStagingTask): Promise<void> {
    return this.removeStale({ runId, id }, generation, []);
  }

  private async load({ project, id, runId }: logdog.ArchiveTask): Promise<LoadedStream> {
    const key = { runId, id };
    const request = new logdog.LoadStreamRequest({ project, ...key, desc: true });
    const { state, desc } = await this.coordinator
      .loadStream(request)
      .catch((error: unknown) => this.cleanUpIfDeleted(key, error));
    if (!state) throw new LogDogError('INTERNAL', 'The coordinator sent no state for a stream.');
    return { project, key, state, desc: logpb.LogStreamDescriptor.decode(desc) };
  }

  private async write(
    { project, key, desc, state }: LoadedStream,
    stored: Stored,
    logBytes: number,
    signal: AbortSignal,
  ) {
    signal.throwIfAborted();
    const { archives, logger } = this;
    const entryCount = entryCountOf(state);
    const range = { from: 0, to: entryCount, skipGaps: true };
    const job = this.sections.start(desc, logBytes);
    let activeJob = job;
    // Readers can do without sections, and nothing in a log may keep it from being archived.
    const skipSections = (error: unknown) => {
      activeJob = undefined;
      logger.warn({ err: error, ...key }, 'A stream is archived without its sections');
      return [];
    };
    async function* blocks(): AsyncGenerator<Block> {
      const source = storedBlocks(stored, range);
      const isSmall = logBytes < MAX_THOROUGH_BYTES;
      for await (const block of compact(desc.streamType, entryCount ?? Infinity, source, isSmall)) {
        signal.throwIfAborted();
        await activeJob?.add(block).catch(skipSections);
        yield block;
      }
    }
    const name = archiveName(key, (state.archive?.generation ?? 0) + 1);
    const sections = async () => (await activeJob?.finish().catch(skipSections)) ?? [];
    const size = await archives
      .put(name, encodeArchive({ project, desc, entryCount }, blocks(), sections))
      .finally(() => job?.stop?.());

    // The store keeps the first object put under a name, so the catalog is told of that one, which may not be ours.
    const archive = (await Archive.open(archives, name, size)).record();
    await this.coordinator
      .archiveStream(new logdog.ArchiveStreamRequest({ project, ...key, archive }))
      .catch((error: unknown) => this.cleanUpIfDeleted(key, error));
    this.streams.inc();
    this.storedBytes.inc(size);
    const stream = formatPath({ project, prefix: desc.prefix, name: desc.name });
    const gaps = archive.gaps.map(gapRange);
    logger[gaps.length > 0 ? 'warn' : 'debug'](
      { stream, storedBytes: size, gaps },
      'Archived a stream',
    );
  }

  /** Removes older archives and archived staged blocks. Readers use them until the catalog records `generation`. */
  private async removeStale(key: StreamKey, generation: number, gaps: logpb.Gap[]): Promise<void> {
    const { staging, archives } = this;
    // Archives are deleted by name, as the cost of a listing can grow with the number of streams in the run.
    for (let older = 1; older < generation; older++) await archives.delete(archiveName(key, older));
    if (gaps.length === 0) return staging.remove(key);

    // A block that fills a gap may have been staged, and acknowledged, at any moment.
    for (;;) {
      const covered: BlockSummary[] = [];
      for await (const block of staging.list(key, 0))
        if (!fillsAny(block, gaps)) covered.push(block);
      if (covered.length === 0) return;
      await staging.remove(key, covered);
    }
  }

  /** Always throws. If the run was deleted, first removes the stream's archives, which the deletion may have missed. */
  private async cleanUpIfDeleted(key: StreamKey, error: unknown): Promise<never> {
    if (!hasCode(error, 'NOT_FOUND')) throw error;
    const { archives } = this;
    for await (const name of archives.list(archivePrefix(key))) await archives.delete(name);
    throw new IgnoreTask('Its run has been deleted.');
  }
}
