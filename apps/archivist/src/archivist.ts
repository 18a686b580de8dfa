import { LogDogError } from '@logdog/base';
import { formatPath } from '@logdog/names';
import { type CoordinatorServices, entryCountOf, type Environment } from '@logdog/service';
import {
  type Block,
  encodeArchive,
  endIndex,
  stagedBlocks,
  stagedSummaries,
  type StreamKey,
} from '@logdog/storage';
import { logdog, logpb } from '@logdog/wire';
import { Counter } from 'prom-client';
import { compact } from './compact.ts';

export class Archivist {
  private readonly streams: Counter;
  private readonly storedBytes: Counter;

  constructor(
    private readonly coordinator: CoordinatorServices,
    private readonly environment: Pick<Environment, 'staging' | 'archives' | 'logger' | 'metrics'>,
  ) {
    const counter = (name: string, help: string) =>
      new Counter({ name, help, registers: [environment.metrics] });
    this.streams = counter('logdog_archived_streams_total', 'Streams archived.');
    this.storedBytes = counter('logdog_archive_bytes_total', 'Bytes of archives written.');
  }

  /** Fails while entries are missing. It can be cut off at any step, and run again. */
  async archive({ project, id, runId }: logdog.ArchiveTask, signal: AbortSignal): Promise<void> {
    const key = { runId, id };
    const { state, desc } = await this.coordinator.loadStream(
      new logdog.LoadStreamRequest({ project, ...key, desc: true }),
    );
    const entryCount = state ? entryCountOf(state) : undefined;
    if (entryCount === undefined) throw new LogDogError('INTERNAL', `Stream ${id} has not ended.`);
    if (!state?.archived) {
      await this.write(project, key, logpb.LogStreamDescriptor.decode(desc), entryCount, signal);
    }
    // Readers use staging until the catalog points at the archive, so this must come last.
    await this.cleanStaging(key);
  }

  cleanStaging({ runId, id }: StreamKey): Promise<void> {
    return this.environment.staging.remove({ runId, id });
  }

  private async write(
    project: string,
    key: StreamKey,
    desc: logpb.LogStreamDescriptor,
    entryCount: number,
    signal: AbortSignal,
  ): Promise<void> {
    const { staging, archives, logger } = this.environment;
    const stream = formatPath({ project, prefix: desc.prefix, name: desc.name });
    const span = { from: 0, to: entryCount };

    let staged = 0;
    for await (const summary of stagedSummaries(staging, key, span)) staged = endIndex(summary);
    if (staged < entryCount) {
      throw new LogDogError('UNAVAILABLE', `Entry ${staged} of ${stream} has not arrived.`);
    }

    let logBytes = 0;
    async function* blocks(): AsyncGenerator<Block> {
      const source = stagedBlocks(staging, key, span);
      for await (const block of compact(desc.streamType, entryCount, source)) {
        signal.throwIfAborted();
        logBytes += block.summary.byteCount;
        yield block;
      }
    }
    // The same name on every attempt, so that one which died after this step leaves no orphan.
    const archiveName = `${key.runId.slice(0, 2)}/${key.runId}-${key.id}.zst`;
    const streamSize = await archives.put(archiveName, encodeArchive({ project, desc }, blocks()));

    const url = archives.url(archiveName);
    await this.coordinator.archiveStream(
      new logdog.ArchiveStreamRequest({
        project,
        ...key,
        archiveName,
        streamUrl: url,
        indexUrl: url,
        streamSize,
        logBytes,
        logEntryCount: entryCount,
        terminalIndex: entryCount - 1,
      }),
    );
    this.streams.inc();
    this.storedBytes.inc(streamSize);
    logger.debug({ stream, logBytes, storedBytes: streamSize }, 'Archived a stream');
  }
}
