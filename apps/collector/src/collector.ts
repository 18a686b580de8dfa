import { BufferPool, isTransient, LogDogError, messageOf, quote } from '@logdog/base';
import { formatPath } from '@logdog/names';
import { encodeBlocks, isStagedFrom, MAX_THOROUGH_BYTES, type StagingStore } from '@logdog/storage';
import type { Counter, Logger, Metrics } from '@logdog/telemetry';
import {
  type Bundle,
  type CoordinatorServices,
  decodeStream,
  encode,
  type Entry,
  entryCountOf,
  logdog,
  logpb,
  PROTO_VERSION,
  type StreamUpdate,
  totalBytes,
} from '@logdog/wire';
import pMap from 'p-map';

/** How many of a bundle's streams are staged at once. They share commits, so more also means fewer disk writes. */
const STREAMS_AT_ONCE = 32;

export class Collector {
  private readonly buffers = new BufferPool(5 * 1024 * 1024, 8);
  private readonly bundles: Counter;
  private readonly stagedBytes: Counter;

  constructor(
    private readonly coordinator: CoordinatorServices,
    private readonly staging: StagingStore,
    private readonly logger: Logger,
    metrics: Metrics,
  ) {
    this.bundles = metrics.counter(
      'logdog_bundles_total',
      'Bundles that reached the collector: staged, refused for good, or failed for now.',
      'outcome',
    );
    this.stagedBytes = metrics.counter(
      'logdog_staged_bytes_total',
      'Bytes of log staged, before compression. Repeats count again.',
    );
  }

  /**
   * Resolves once everything in the bundle is durable. Collecting a bundle again is harmless. A stream that is
   * refused does not keep the others from being stored.
   */
  async collect(bundle: Bundle): Promise<void> {
    const errors: unknown[] = [];
    const keep = (error: unknown) => void errors.push(error);
    const collect = (stream: Buffer) =>
      this.buffers.lend(stream.length, async (out) =>
        this.collectStream(bundle, decodeStream(stream, out)),
      );
    await pMap(bundle.streams, (stream) => collect(stream).catch(keep), {
      concurrency: STREAMS_AT_ONCE,
    });
    // The status is stored last, so that a reader who sees the run end also finds the output of the same bundle.
    if (bundle.status && !errors.some(isTransient)) {
      const { project, prefix, secret, status } = bundle;
      const request = new logdog.UpdateRunRequest({ project, prefix, secret, status });
      await this.coordinator.updateRun(request).catch(keep);
    }
    if (errors.length === 0) return this.bundles.inc({ outcome: 'staged' });

    // If any part could still succeed, a transient error is thrown, so that the bundle is delivered again.
    const error = errors.find(isTransient) ?? errors[0];
    const outcome = isTransient(error) ? 'failed' : 'refused';
    this.bundles.inc({ outcome });
    const details = { run: formatPath(bundle), outcome, reason: messageOf(error) };
    this.logger.warn(details, 'A bundle was not stored in full');
    throw error;
  }

  private async collectStream(
    { project, prefix, secret }: Bundle,
    { desc, entries, entryCount }: StreamUpdate<Entry>,
  ): Promise<void> {
    if (desc.prefix !== '' && desc.prefix !== prefix) {
      const message = `The stream ${quote(desc.name)} claims another prefix than its bundle: leave that empty.`;
      throw new LogDogError('INVALID_ARGUMENT', message);
    }
    desc.prefix = prefix;

    // The stream is registered as open even if it has ended: ending it queues its archival, which should find these
    // entries already staged.
    const { id, state } = await this.coordinator.registerStream(
      new logdog.RegisterStreamRequest({
        project,
        secret,
        protoVersion: PROTO_VERSION,
        desc: encode(logpb.LogStreamDescriptor, desc),
        terminalIndex: -1,
      }),
    );
    if (!state) throw new LogDogError('INTERNAL', 'The coordinator sent no state for a stream.');
    const { runId } = state;

    const knownCount = entryCountOf(state);
    const inside = entries.filter(({ index }) => index < (knownCount ?? entryCount ?? Infinity));
    // If the stream's archive already has every entry, these entries are repeats.
    if (inside.length > 0 && !state.archived) {
      const blocks = await encodeBlocks(desc.streamType, inside, {
        isInterim: entryCount === undefined,
        isThorough:
          inside.length === entryCount &&
          totalBytes(inside.map(({ data }) => data)) < MAX_THOROUGH_BYTES,
      });
      await this.staging.put({ runId, id }, blocks);
      for (const { summary } of blocks) this.stagedBytes.inc(summary.byteCount);
    }
    if (entryCount !== undefined && entryCount !== knownCount) {
      if (knownCount === undefined && (await isStagedFrom(this.staging, { runId, id }, entryCount)))
        throw pastEnd(desc.name);
      const end = { terminalIndex: entryCount - 1, endedEmpty: entryCount === 0 };
      await this.coordinator.terminateStream(
        new logdog.TerminateStreamRequest({ project, id, runId, secret, ...end }),
      );
    }
    if (inside.length < entries.length) throw pastEnd(desc.name);
  }
}

function pastEnd(name: string): LogDogError {
  const message = `The stream ${quote(name)} has entries after its end: end a stream at its last.`;
  return new LogDogError('FAILED_PRECONDITION', message);
}
