import { createHash, randomUUID } from 'node:crypto';
import { FairLimit } from '@logdog/access';
import {
  backoffMs,
  Budget,
  type Clock,
  discard,
  giveWay,
  hasCode,
  invalidArgument,
  isTransient,
  LogDogError,
  messageOf,
  Pacer,
  quote,
  type Share,
  within,
} from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import { FULL_BUNDLE_BYTES } from '@logdog/bundler';
import {
  type Catalog,
  type Expiry,
  isFinal,
  keyOf,
  outputStreams,
  promisedEntries,
  type Run,
  runGone,
  sameSecret,
  wrongSecret,
} from '@logdog/catalog';
import type { Config } from '@logdog/config';
import { formatPath, type RunPath } from '@logdog/names';
import type { Audience, StreamReader } from '@logdog/reading';
import { BLOCK_BYTES, endIndex, type Transport } from '@logdog/storage';
import type { Logger } from '@logdog/telemetry';
import {
  asBuffer,
  type Bundle,
  type BundleContent,
  encodeBundle,
  type google,
  HEARTBEAT_MS,
  mostInflatedBytes,
  openBundle,
  RunGoneError,
  totalBytes,
} from '@logdog/wire';
import pMap from 'p-map';
import { gatherMsAfter } from './gathering.ts';
import type { Quotas } from './quotas.ts';

/** Secret checks are cached, as a butler sends many bundles a second. It learns of a deletion this much later. */
const ADMISSION_CACHE = { lifeMs: 2000, maxEntries: 100_000 };
/** Within this time a run's heartbeat would have been recorded, unless the collectors are behind. */
const BEHIND_MS = 1.5 * HEARTBEAT_MS;
/** The limit on the inflated bytes of bundles whose secret is not yet checked, as anyone can send those. */
const OPENING_BYTES = 64 * 1024 * 1024;
/** This lets in enough bundles at once to keep the threads and the disk of `logdog up` busy. */
const PACED = { bytes: 4 * FULL_BUNDLE_BYTES, usualInflation: 12 };
const MESSAGES_AT_ONCE = 4;
const DEFAULT_END_WAIT_SECONDS = 3;
const END_POLL_BACKOFF = { minMs: 25, maxMs: 400 };

/** What a writer is told once its bundle is durable. */
export interface Receipt {
  /** How long the writer may gather output for its next bundle. */
  gatherMs: number;
}

type AdmittedRun = Pick<Run, 'id' | 'watchedUntilMs'>;

/** The entry point for bundles. It checks each bundle's secret, and hands the bundle to the transport. */
export class Intake {
  private readonly accepting = new Set<{ runId?: string; done: Promise<Receipt> }>();
  private readonly admitted: ExpiringCache<AdmittedRun>;
  private readonly opening = new Budget(OPENING_BYTES);
  private readonly pacer = new Pacer(PACED.bytes);
  private readonly bundleLimit: FairLimit;

  constructor(
    private readonly catalog: Catalog,
    private readonly expiry: Expiry,
    private readonly reader: StreamReader,
    private readonly audience: Audience,
    private readonly quotas: Quotas,
    private readonly transport: Transport,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly logger: Logger,
  ) {
    this.admitted = new ExpiringCache(clock, ADMISSION_CACHE);
    this.bundleLimit = new FairLimit('bundleMiB', config);
  }

  /** Takes a bundle as a butler sent it, and resolves once the bundle is durable. */
  async accept(message: Buffer): Promise<Receipt> {
    const openAndPublish = async (share: Share) => {
      const bundle = await openBundle(message);
      share.shrinkTo(totalBytes(bundle.streams));
      // Once its secret is checked, the bundle counts against its project's limit instead.
      return { bundle, receipt: await this.publish(bundle, () => share.shrinkTo(0)) };
    };
    const { bundle, receipt } = await this.pace(PACED.usualInflation * message.length, () =>
      this.opening.spend(mostInflatedBytes(message), openAndPublish),
    );
    if (bundle.status?.ended) await this.waitForReaders(() => this.isWhole(bundle));
    return receipt;
  }

  /** The size of a full bundle for `publishOwn`. Making one holds the thread, so it is small while anyone watches. */
  get ownBundleBytes(): number {
    return this.audience.isEmpty ? FULL_BUNDLE_BYTES : BLOCK_BYTES;
  }

  /** Makes a bundle of what this server has read from an upload, and resolves once the bundle is durable. */
  publishOwn(content: BundleContent): Promise<Receipt> {
    const bytes = totalBytes(content.streams.flatMap(({ entries }) => entries));
    return this.pace(bytes, async () => {
      // A queue is paid by the byte, so its messages are compressed.
      const message = Buffer.concat(await encodeBundle(content, this.transport.isQueue));
      const receipt = await this.publish(await openBundle(message));
      discard(message);
      return receipt;
    });
  }

  /** Limits the bundles in progress, except behind a queue: there they mostly wait, so many must go at once. */
  private pace<T>(likelyBytes: number, work: () => Promise<T>): Promise<T> {
    const { isQueue } = this.transport;
    return this.pacer.pace(isQueue ? 0 : Math.min(FULL_BUNDLE_BYTES, likelyBytes), work);
  }

  private async publish(bundle: Bundle, onAdmitted?: () => void): Promise<Receipt> {
    const arrivalMs = this.clock.nowMs();
    const entry: { runId?: string; done: Promise<Receipt> } = {
      done: this.admit(bundle).then(async (run) => {
        entry.runId = run.id;
        onAdmitted?.();
        if (!this.audience.isWatching(run)) await giveWay();
        await this.handToTransport(bundle, run.id);
        const isWatched = this.audience.isWatching(run);
        return { gatherMs: isWatched ? 0 : gatherMsAfter(arrivalMs) };
      }),
    };
    this.accepting.add(entry);
    return entry.done.finally(() => this.accepting.delete(entry));
  }

  /** Stands in for Pub/Sub, for the original LogDog's butler. A refused bundle does not stop the others. */
  async acceptMessages({
    topic,
    messages,
  }: google.pubsub.v1.PublishRequest): Promise<{ messageIds: string[] }> {
    const { transport } = this;
    if (topic !== transport.topic) {
      const message = `There is no topic ${quote(topic)}: this is LogDog, which takes only bundles, on ${transport.topic}.`;
      throw new LogDogError('NOT_FOUND', message);
    }
    const errors: unknown[] = [];
    const accept = async ({ data }: { data: Uint8Array }) => {
      if (data.length > transport.maxBytes)
        errors.push(
          invalidArgument(`A bundle is over ${transport.maxBytes} bytes: send smaller ones.`),
        );
      else await this.accept(asBuffer(data)).catch((error: unknown) => errors.push(error));
    };
    await pMap(messages, accept, { concurrency: MESSAGES_AT_ONCE });
    // Prefer a transient error, so that the butler sends the messages again while any could still succeed.
    if (errors.length > 0) throw errors.find(isTransient) ?? errors[0];
    return { messageIds: messages.map(() => randomUUID()) };
  }

  /** Resolves once the bundles of a run that this process is taking in now have been handed on. */
  async settled(runId: string): Promise<void> {
    const theirs = [...this.accepting].filter((each) => (each.runId ?? runId) === runId);
    await Promise.allSettled(theirs.map(({ done }) => done));
  }

  /** No limit or quota holds back a bundle that has no streams, such as a heartbeat. */
  private async handToTransport(bundle: Bundle, runId: string): Promise<void> {
    const bytes = totalBytes(bundle.streams);
    let release: (() => void) | undefined;
    try {
      if (bytes > 0) {
        release = this.bundleLimit.take(bundle.project, bytes);
        this.quotas.spend(bundle.project, bytes);
      }
      await this.transport.publish(bundle);
    } catch (error) {
      // A butler that is held back sends nothing else meanwhile, and its run must not be taken for lost.
      if (hasCode(error, 'RESOURCE_EXHAUSTED')) await this.noteLife({ ...bundle, id: runId });
      throw error;
    } finally {
      release?.();
    }
  }

  private noteLife(run: RunPath & { id: string }): Promise<void> {
    return this.expiry.noteLife(run).catch((error: unknown) => {
      const reason = messageOf(error);
      this.logger.debug({ reason }, 'A sign of life was not recorded');
    });
  }

  /** Checks the secret. Behind a queue, the collector's check cannot reach the butler. */
  private async admit(bundle: Bundle): Promise<AdmittedRun> {
    const { transport, clock } = this;
    if (!transport.isQueue) return this.ownRun(bundle);
    const claim = createHash('sha256')
      .update(`${formatPath(bundle)} `)
      .update(bundle.secret);
    return this.admitted.get(claim.digest('base64'), async () => {
      const run = await this.ownRun(bundle);
      // The collectors' backlog must not make the run look lost. The butler need not wait for this write.
      if (clock.nowMs() - run.lastSeenMs > BEHIND_MS) void this.noteLife(run);
      return { id: run.id, watchedUntilMs: run.watchedUntilMs };
    });
  }

  private async ownRun(bundle: Bundle): Promise<Run> {
    const run = await this.catalog.findRun(bundle);
    if (run && sameSecret(run.secret, bundle.secret)) return run;
    // With access rules, a wrong secret must not show that the run is there.
    if (!run || this.config.access) throw runGone(bundle);
    throw new RunGoneError('PERMISSION_DENIED', wrongSecret(run));
  }

  /** Waits briefly for the collectors to store all that has been sent of a stream. */
  waitForStream(
    run: Run,
    name: string,
    sent: { entryCount: number; ended: boolean },
    hasGaps = false,
  ): Promise<void> {
    return this.waitForReaders(() => this.hasArrived(run, name, sent, hasGaps));
  }

  /**
   * Behind a queue, waits briefly until `isThere`, so that a reader who comes just after the writer exits finds
   * all that it wrote. The data is durable either way, so this never fails.
   */
  private async waitForReaders(isThere: () => Promise<boolean>): Promise<void> {
    const { clock, config, transport } = this;
    if (!transport.isQueue) return;
    const waitMs = 1000 * (config.cloud?.pubsub?.endWaitSeconds ?? DEFAULT_END_WAIT_SECONDS);
    const over = new AbortController();
    const poll = async () => {
      for (let attempt = 1; ; attempt++) {
        await clock.sleep(backoffMs(END_POLL_BACKOFF, attempt), over.signal);
        if (over.signal.aborted || (await isThere())) return;
      }
    };
    await within(
      clock,
      waitMs,
      poll().catch(() => undefined),
    );
    over.abort();
  }

  private async isWhole(path: RunPath): Promise<boolean> {
    const run = await this.catalog.getRun(path);
    if (!run.status?.ended) return false;
    const wholes = outputStreams(run).map(async (name) => {
      const entryCount = promisedEntries(run, name);
      return (
        entryCount === undefined || this.hasArrived(run, name, { entryCount, ended: true }, false)
      );
    });
    return (await Promise.all(wholes)).every(Boolean);
  }

  private async hasArrived(
    run: Run,
    name: string,
    sent: { entryCount: number; ended: boolean },
    skipGaps: boolean,
  ): Promise<boolean> {
    const stream = await this.catalog.findStream(keyOf(run, name));
    if (!stream || (sent.ended && stream.entryCount == null)) return false;
    if (isFinal(stream)) return true;
    const last = await this.reader.lastSummary(stream, skipGaps);
    return (last ? endIndex(last) : 0) >= sent.entryCount;
  }
}
