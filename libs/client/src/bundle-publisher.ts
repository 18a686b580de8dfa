import { type Clock, hasCode } from '@logdog/base';
import { type Batch, ENTRY_BYTES, FULL_BUNDLE_BYTES } from '@logdog/bundler';
import type { RunPath } from '@logdog/names';
import { encodeBundle, type StreamUpdate, totalBytes } from '@logdog/wire';
import { type Connection, TooLargeError } from './connection.ts';

/**
 * Only an acknowledgement counts as progress, so on a slow link bundles must be small. They start small, and are
 * then sized to take about this long to send.
 */
const BUNDLE_MS = 1000;

export interface RegisteredRun extends RunPath {
  secret: Uint8Array;
  /** Where the server says that bundles may be published. */
  topic: string;
}

/** Sends a bundle straight to a Pub/Sub topic. */
export type Publish = (topic: string, message: Buffer) => Promise<void>;

export interface PublisherOptions {
  connection: Pick<Connection, 'isLoopback' | 'postBundle'>;
  /** If this is set, bundles are published with it, and are posted to the server only while publishing fails. */
  publish?: Publish;
  clock: Clock;
  /** Called whenever a bundle has been accepted. */
  onProgress?: (bytes: number) => void;
}

/** Whether a bundle was refused because its run has been deleted, so that none of its output is worth keeping. */
export function isRunGone(error: unknown): boolean {
  return hasCode(error, 'NOT_FOUND', 'PERMISSION_DENIED');
}

const bytesOf = ({ streams }: Batch) =>
  streams.reduce((sum, { entries }) => sum + totalBytes(entries), 0);

/** Splits a batch into two, to be delivered in order. Returns undefined if the batch cannot be split. */
function halve({ streams, status }: Batch): Batch[] | undefined {
  const [only] = streams;
  let parts: [StreamUpdate<Buffer>[], StreamUpdate<Buffer>[]] = [
    streams.slice(0, Math.ceil(streams.length / 2)),
    streams.slice(Math.ceil(streams.length / 2)),
  ];
  if (only && streams.length === 1 && only.entries.length > 1) {
    const half = only.entries.length >> 1;
    parts = [
      [{ desc: only.desc, entries: only.entries.slice(0, half) }],
      [{ ...only, entries: only.entries.slice(half) }],
    ];
  }
  if (parts[0].length === 0 || (parts[1].length === 0 && !status)) return undefined;
  return [{ streams: parts[0] }, { streams: parts[1], status }];
}

/** Delivers batches to a server, in bundles of a size that the link and any proxy can bear. */
export class BundlePublisher {
  /** How large a full bundle is now. */
  bundleBytes = ENTRY_BYTES;
  /** How long output may be gathered for, by the server's latest answer. */
  gatherMs = 0;
  /** Lowered for good by a 413, as from a proxy that takes only 1 MB. */
  private maxBundleBytes = FULL_BUNDLE_BYTES;
  private prefersRoute = false;

  constructor(private readonly options: PublisherOptions) {}

  /** Returns a function that tries once to deliver the batch. After a failure, the next call resumes from there. */
  attemptsAt(run: RegisteredRun, whole: Batch): (signal?: AbortSignal) => Promise<void> {
    const { connection, publish, clock, onProgress } = this.options;
    const parts = [whole];
    let body: Buffer[] | undefined;
    return async (signal) => {
      for (let batch; (batch = parts[0]); body = undefined) {
        const bytes = bytesOf(batch);
        // A batch from the spool was sized without regard to the link, so it may need splitting.
        let halves = bytes > this.bundleBytes + 2 * ENTRY_BYTES ? halve(batch) : undefined;
        if (!halves) {
          // On loopback, compressing takes longer than sending.
          body ??= await encodeBundle(
            { ...run, ...batch, timeMs: clock.nowMs() },
            Boolean(publish) || !connection.isLoopback,
          );
          const startMs = clock.nowMs();
          try {
            await this.send(run.topic, body, signal);
            this.resize(bytes, clock.nowMs() - startMs);
            onProgress?.(bytes);
          } catch (error) {
            if (!(error instanceof TooLargeError && (halves = halve(batch)))) throw error;
            this.maxBundleBytes = Math.min(this.maxBundleBytes, Math.max(1, bytes / 2));
            this.bundleBytes = Math.min(this.bundleBytes, this.maxBundleBytes);
          }
        }
        parts.splice(0, 1, ...(halves ?? []));
      }
    };
  }

  /**
   * Pub/Sub accepts a deleted run's bundles like any others, and its backlog is invisible to the server. So a butler
   * that publishes also posts an empty bundle to the server now and then.
   */
  async reportToRoute(run: RegisteredRun, signal: AbortSignal): Promise<void> {
    const { publish, clock } = this.options;
    if (publish)
      await this.post(
        await encodeBundle({ ...run, streams: [], timeMs: clock.nowMs() }, false),
        signal,
      );
  }

  /** Sends by Pub/Sub or by the server's route, and keeps to one until it fails. Only the route's errors are thrown. */
  private async send(topic: string, body: Buffer[], signal?: AbortSignal) {
    const { publish } = this.options;
    const isRouted = !publish || this.prefersRoute;
    try {
      await (isRouted ? this.post(body, signal) : publish(topic, Buffer.concat(body)));
    } catch (error) {
      this.prefersRoute = !isRouted;
      if (isRouted) throw error;
      await this.send(topic, body, signal);
    }
  }

  private async post(body: Buffer[], signal?: AbortSignal): Promise<void> {
    const { connection, publish } = this.options;
    const { gatherMs } = await connection.postBundle(body, signal);
    // A butler that publishes hears from the server too seldom to learn in time that it is being watched.
    if (!publish) this.gatherMs = gatherMs;
  }

  private resize(bytes: number, tookMs: number): void {
    // A small bundle that went quickly says nothing about the link's speed.
    if (bytes < this.bundleBytes / 2 && tookMs < BUNDLE_MS) return;
    const fitting = (bytes * BUNDLE_MS) / Math.max(1, tookMs);
    this.bundleBytes = Math.min(
      this.maxBundleBytes,
      Math.max(ENTRY_BYTES, Math.min(fitting, 4 * this.bundleBytes)),
    );
  }
}
