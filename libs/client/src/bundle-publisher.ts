import { type Clock, hasCode } from '@logdog/base';
import { type Batch, ENTRY_BYTES, FULL_BUNDLE_BYTES } from '@logdog/bundler';
import type { RunPath } from '@logdog/names';
import { BUNDLE_ROUTE, encodeBundle, type StreamUpdate, totalBytes } from '@logdog/wire';
import { type Connection, TooLargeError } from './connection.ts';

/**
 * Only an acknowledgement counts as progress, so on a slow link bundles must be small. They start
 * so, and are then sized to take about this long.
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
  connection: Pick<Connection, 'isLoopback' | 'post'>;
  /** Bundles go this way, and to the server only while it fails. */
  publish?: Publish;
  clock: Clock;
  /** Called whenever the server has taken something. */
  onProgress?: (bytes: number) => void;
}

/** Whether a refusal of a bundle means that its run has been deleted, so that nothing of it is worth keeping. */
export function isRunGone(error: unknown): boolean {
  return hasCode(error, 'NOT_FOUND', 'PERMISSION_DENIED');
}

const bytesOf = ({ streams }: Batch) =>
  streams.reduce((sum, { entries }) => sum + totalBytes(entries), 0);

/** Two batches to deliver in the place of one, in order, unless it holds only one thing. */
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

/** Takes batch to a server, in bundles of a size that the link and any proxy can bear. */
export class BundlePublisher {
  /** How large a full bundle is now. */
  bundleBytes = ENTRY_BYTES;
  /** Lowered for good by a 413, as from a proxy that takes only 1 MB. */
  private maxBundleBytes = FULL_BUNDLE_BYTES;
  private prefersRoute = false;

  constructor(private readonly options: PublisherOptions) {}

  /** Gives one attempt at delivering the batch. After a failure, the next goes on where that stopped. */
  attemptsAt(run: RegisteredRun, whole: Batch): (signal?: AbortSignal) => Promise<void> {
    const { connection, publish, clock, onProgress } = this.options;
    const parts = [whole];
    let body: Buffer[] | undefined;
    return async (signal) => {
      for (let batch; (batch = parts[0]); body = undefined) {
        const bytes = bytesOf(batch);
        // What comes from the spool was cut with no link in mind.
        let halves = bytes > this.bundleBytes + 2 * ENTRY_BYTES ? halve(batch) : undefined;
        if (!halves) {
          // On loopback, compressing takes longer than sending.
          body ??= await encodeBundle(
            { ...run, ...batch, timeMs: clock.nowMs() },
            Boolean(publish) || !connection.isLoopback,
          );
          const startMs = clock.nowMs();
          try {
            await this.carry(run.topic, body, signal);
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
   * Pub/Sub takes the bundles of a deleted run like any others, and keeps a backlog to itself. So a
   * butler that publishes also shows the route an empty bundle now and then.
   */
  async reportToRoute(run: RegisteredRun, signal: AbortSignal): Promise<void> {
    const { publish, clock } = this.options;
    if (publish)
      await this.post(
        await encodeBundle({ ...run, streams: [], timeMs: clock.nowMs() }, false),
        signal,
      );
  }

  /** With two ways in, it keeps to one until that fails. The route's verdict is final. */
  private async carry(topic: string, body: Buffer[], signal?: AbortSignal) {
    const { publish } = this.options;
    const isRouted = !publish || this.prefersRoute;
    try {
      await (isRouted ? this.post(body, signal) : publish(topic, Buffer.concat(body)));
    } catch (error) {
      this.prefersRoute = !isRouted;
      if (isRouted) throw error;
      await this.carry(topic, body, signal);
    }
  }

  private async post(body: Buffer[], signal?: AbortSignal): Promise<void> {
    await this.options.connection.post(BUNDLE_ROUTE, 'application/octet-stream', body, signal);
  }

  private resize(bytes: number, tookMs: number): void {
    // A small bundle that went quickly says nothing of the link.
    if (bytes < this.bundleBytes / 2 && tookMs < BUNDLE_MS) return;
    const fitting = (bytes * BUNDLE_MS) / Math.max(1, tookMs);
    this.bundleBytes = Math.min(
      this.maxBundleBytes,
      Math.max(ENTRY_BYTES, Math.min(fitting, 4 * this.bundleBytes)),
    );
  }
}
