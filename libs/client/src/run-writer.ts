import { randomBytes } from 'node:crypto';
import { type Clock, hasCode, LogDogError, steadyClock, within } from '@logdog/base';
import { Bundler, FULL_BUNDLE_BYTES, type OutgoingStream, Sender } from '@logdog/bundler';
import { checkName, checkProject, type RunPath } from '@logdog/names';
import {
  HEARTBEAT_MS,
  logdog,
  logpb,
  MAX_OUTPUT_STREAMS,
  type StepNews,
  StreamType,
} from '@logdog/wire';
import {
  BundlePublisher,
  isRunGone,
  type Publish,
  type RegisteredRun,
} from './bundle-publisher.ts';
import type { Connection } from './connection.ts';
import { flushEarlierRuns, type Flushed } from './flush.ts';
import { Outbox } from './outbox.ts';
import { register } from './registering.ts';
import { endingOf, firstStatus, revised, type RunFacts } from './run-status.ts';
import {
  checkWrite,
  type Delivery,
  Descriptors,
  endedEarly,
  type RunEnd,
  type Sink,
  type StreamOptions,
  type StreamWriter,
} from './sink.ts';
import { Spool, SPOOL_FORMAT } from './spool.ts';
import { Steps } from './steps.ts';
import { Warnings } from './warnings.ts';

/** How much undelivered output is kept in memory. */
export const MAX_HELD_BYTES = 32 * 1024 * 1024;
const DEFAULT_MAX_WAIT_MS = 8000;
/** A server that refuses connections from the start is most likely not there at all. */
const MAX_WAIT_FOR_ABSENT_MS = 2000;
/**
 * When memory is full, waiting for a quick server costs less than the spool does. So delivered bytes earn a writer
 * the time that they would take at this speed, up to a second, which it may then spend on waiting.
 */
const WAIT_CREDIT = { bytesPerMs: 16_000, maxMs: 1000 };
/** After this long with nothing delivered, output goes to the spool now and then, in case we are killed. */
const STALL_MS = 3000;
/** CI systems kill a job soon after its command ends, so a close that takes this long fills the spool first. */
const SLOW_CLOSE_MS = 4000;
const ANNOUNCE_MS = 50;
/** The news of inner runs is gathered for this long, as a build can start hundreds of them in a second. */
const STEPS_WAIT_MS = 250;
/** The longest that closing this run waits for earlier runs to be delivered from the spool. */
const EARLIER_RUNS_MS = 5000;

export interface RunOptions extends RunPath, RunFacts {
  connection: Pick<Connection, 'call' | 'postBundle' | 'host' | 'isLoopback'>;
  publish?: Publish;
  /** With a spool, a write never fails: what fits in neither it nor memory is dropped, and readers are told. */
  spool?: Spool;
  realm?: string;
  /** If the prefix is taken, add a suffix to it instead of failing. */
  renameIfTaken?: boolean;
  /** How long to wait for a server that accepts nothing. */
  maxWaitMs?: number;
  clock?: Clock;
  onRegistered?: (run: RunPath & { url: string }) => void;
  /** Called if the run has been deleted, so that nothing more is kept. */
  onDeleted?: (error: unknown) => void;
  /** Called when output first goes to the spool, with what is known of the reason. */
  onSpooling?: (error: unknown) => void;
  /** Called if closing takes long, with the bytes that the server has still to take. */
  onSlowClose?: (bytes: number) => void;
  onFlushed?: (earlierRun: Flushed) => void;
}

/** Writes one run. It registers in the background, so nothing has to wait for the server. */
export class RunWriter implements Sink {
  private readonly clock: Clock;
  private readonly bundler: Bundler;
  private readonly outbox: Outbox;
  private readonly publisher: BundlePublisher;
  private readonly sender: Sender;
  private readonly descriptors: Descriptors;
  private readonly streams: OutgoingStream[] = [];
  private readonly status: logpb.RunStatus;
  private readonly spooled: logdog.store.SpooledRun;
  private readonly spoolKey: string;
  private readonly closed = new AbortController();
  private readonly warnings = new Warnings();
  private readonly steps = new Steps();
  private areStepsDue = false;
  private run: RegisteredRun | undefined;
  private revision = 1;
  private waitCreditMs = WAIT_CREDIT.maxMs / 2;
  private isClosing = false;
  private hasUsedSpool = false;
  private isSpoolAnnounced = false;
  private isDeleted = false;
  private earlierRuns: Promise<void> = Promise.resolve();

  /** Throws at once if a name or a tag is not valid. */
  constructor(private readonly options: RunOptions) {
    const { connection, project, prefix, realm, renameIfTaken, spool, publish } = options;
    checkProject(project);
    checkName(prefix, 'prefix');
    const clock = (this.clock = options.clock ?? steadyClock);
    const status = (this.status = firstStatus(options, clock.nowMs()));
    const sourceInfo = ['logdog', process.platform];
    const registration = new logdog.RegisterPrefixRequest({
      project,
      prefix,
      realm,
      status,
      sourceInfo,
      opNonce: randomBytes(32),
    });
    this.spooled = new logdog.store.SpooledRun({
      formatVersion: SPOOL_FORMAT,
      host: connection.host,
      registration,
      renameIfTaken,
    });
    this.spoolKey = Spool.newKey(connection.host, clock.nowMs());
    this.descriptors = new Descriptors(options.tags);
    this.bundler = new Bundler(clock);
    this.outbox = new Outbox(
      this.bundler,
      spool && {
        spool,
        clock,
        key: this.spoolKey,
        run: () => this.spooled,
        onSaved: () => this.noteSpooling(),
      },
    );
    const onProgress = (bytes: number) => {
      this.sender.noteProgress();
      const earnedMs = Math.max(0, this.waitCreditMs) + bytes / WAIT_CREDIT.bytesPerMs;
      this.waitCreditMs = Math.min(WAIT_CREDIT.maxMs, earnedMs);
    };
    this.publisher = new BundlePublisher({ connection, publish, clock, onProgress });
    this.sender = new Sender(this.outbox, {
      clock,
      prepare: async (signal) => void (this.run = await this.register(registration, signal)),
      bundleBytes: () => this.publisher.bundleBytes,
      gatherMs: () => this.publisher.gatherMs,
      attemptsAt: (batch) => this.publisher.attemptsAt(this.run as RegisteredRun, batch),
      onRefused: (error) => {
        // After any other refusal the output is spooled, for when that has been mended.
        if (!this.run || !isRunGone(error)) return;
        this.isDeleted = true;
        this.outbox.discard();
        options.onDeleted?.(error);
      },
    });
    void this.sendHeartbeats();
    if (spool) void this.saveWhileStalled();
  }

  /** The path that the run was registered with, or until then the path that was asked for. */
  get path(): RunPath {
    const { project, prefix } = this.run ?? this.options;
    return { project, prefix };
  }

  /** It is absent until the run is registered. */
  get secret(): Uint8Array | undefined {
    return this.run?.secret;
  }

  /** Resolves once the run is registered, and fails if it is refused or the wait runs out. */
  async registered(): Promise<void> {
    const maxWaitMs = () =>
      this.options.maxWaitMs ?? (this.isAbsent ? MAX_WAIT_FOR_ABSENT_MS : DEFAULT_MAX_WAIT_MS);
    if (!(await this.sender.waitFor(() => this.run !== undefined, maxWaitMs))) throw this.reason();
  }

  /** Resolves once the first attempt to register is over, or after `ms`. */
  async firstAttempt(ms: number): Promise<void> {
    await within(this.clock, ms, this.sender.firstAttempt);
  }

  /** Waits as `firstAttempt` does, and then fails if the server has refused the run. */
  async unrefused(ms: number): Promise<void> {
    await this.firstAttempt(ms);
    if (this.sender.isStopped) throw this.reason();
  }

  openStream(options: StreamOptions): StreamWriter {
    const { bundler, sender } = this;
    const stream = bundler.addStream(this.descriptors.add(options, this.clock.nowMs()));
    this.streams.push(stream);
    if (options.step) this.recordStep(options.step, stream.desc.name);
    const { outputStreams } = this.status;
    if (
      !this.options.outputStreams &&
      stream.desc.streamType === StreamType.TEXT &&
      outputStreams.length < MAX_OUTPUT_STREAMS
    ) {
      outputStreams.push(stream.desc.name);
      bundler.setStatus(revised(this.status, ++this.revision));
    }
    // Wait before announcing the stream: its first data or its end will most likely do so sooner, and save a bundle.
    void this.clock.sleep(ANNOUNCE_MS, sender.stopped).then(() => sender.schedule());
    return {
      write: async (data) => {
        checkWrite(stream.desc, stream.ended, data);
        bundler.write(stream, data);
        sender.schedule();
        if (bundler.heldBytes >= MAX_HELD_BYTES) await this.makeRoom();
      },
      stored: (options) => this.stored(stream, options),
      markCut: () => void (stream.isCut ||= !stream.ended),
      end() {
        bundler.end(stream);
        sender.schedule();
      },
    };
  }

  record(warning: string): void {
    this.warnings.add(warning);
    if (this.isClosing || this.status.warning === this.warnings.text) return;
    this.status.warning = this.warnings.text;
    this.sendStatus();
  }

  recordStep(news: StepNews, stream?: string): void {
    this.steps.add(news, stream);
    Object.assign(this.status, this.steps.fields);
    if (this.areStepsDue) return;
    this.areStepsDue = true;
    void this.clock.sleep(STEPS_WAIT_MS, this.sender.stopped).then(() => {
      this.areStepsDue = false;
      this.sendStatus();
    });
  }

  /** Does nothing once the run is closing, as its last status then has everything. */
  private sendStatus(): void {
    if (this.isClosing) return;
    this.bundler.setStatus(revised(this.status, ++this.revision));
    this.sender.schedule();
  }

  /** Ends the run, waits for as long as the server goes on accepting bundles, and spools the rest. */
  async close(end: RunEnd): Promise<Delivery> {
    const { outbox, sender, clock } = this;
    const { spool } = this.options;
    this.endRun(end);
    sender.schedule();
    sender.waitedMs = 0;
    const waiting = sender.waitFor(() => sender.isDone, this.maxWaitMs);
    if (!(await within(clock, SLOW_CLOSE_MS, waiting))) await this.saveTheRest();
    const finished = await waiting;
    const error = finished ? undefined : this.reason();
    if (finished) await within(clock, EARLIER_RUNS_MS, this.earlierRuns);
    this.abandon();
    if (this.isDeleted) outbox.discard();
    else if (!finished) await outbox.spillLast();
    await Promise.all([outbox.settled(), this.earlierRuns]);
    if (this.hasUsedSpool && !outbox.hasSpooled) await spool?.remove(`${this.spoolKey}.run`);
    return this.delivery(finished, error);
  }

  closeNow(end: RunEnd): Delivery {
    this.endRun(end);
    if (!this.isDeleted) this.outbox.spillNow();
    return this.delivery(false, endedEarly());
  }

  private endRun(end: RunEnd): void {
    const { bundler, streams } = this;
    if (this.isClosing) return;
    for (const stream of streams) bundler.end(stream);
    this.isClosing = true;
    const endedMs = this.clock.nowMs();
    bundler.setLastStatus(() =>
      revised(this.status, ++this.revision, endingOf(end, streams, endedMs)),
    );
  }

  private delivery(finished: boolean, error: unknown): Delivery {
    const { outbox } = this;
    const lost = this.streams
      .map(({ desc, unsafeBytes, droppedBytes }) => ({
        name: desc.name,
        bytes: unsafeBytes + droppedBytes,
      }))
      .filter(({ bytes }) => bytes > 0);
    const isEndKept = !this.isDeleted && !outbox.hasUnsaved;
    return {
      finished,
      lost,
      error,
      isEndKept,
      spool: outbox.hasSpooled ? this.options.spool?.folder : undefined,
      spoolError: outbox.spoolError,
      isSpoolFull: Boolean(this.options.spool?.maxBytes) && !this.isDeleted && outbox.hasUnsaved,
    };
  }

  abandon(): void {
    this.closed.abort();
    this.sender.stop();
  }

  private get isAbsent(): boolean {
    const { cause } = this.sender.lastError instanceof Error ? this.sender.lastError : {};
    return !this.run && hasCode(cause, 'ECONNREFUSED', 'ENOTFOUND');
  }

  private readonly maxWaitMs = (): number =>
    this.options.maxWaitMs ?? (this.isAbsent ? 0 : DEFAULT_MAX_WAIT_MS);

  /** Frees memory by waiting for a quick server, then spooling, then waiting for a slow server, and lastly dropping. */
  private async makeRoom(): Promise<void> {
    const { bundler, outbox, sender, clock } = this;
    const hasRoom = () => bundler.heldBytes < MAX_HELD_BYTES;
    if (this.options.spool && !this.isDeleted) {
      const [startMs, { waitCreditMs }] = [clock.nowMs(), this];
      const isWorthIt = () =>
        !sender.lastError && !outbox.hasSpooled && clock.nowMs() - startMs < waitCreditMs;
      await sender.waitFor(
        () => hasRoom() || !isWorthIt(),
        () => Infinity,
      );
      this.waitCreditMs -= clock.nowMs() - startMs;
      while (!hasRoom() && (await outbox.spill()));
    }
    // A server that is known to be in trouble is not worth holding up a build for.
    const maxWaitMs = () =>
      this.options.spool && sender.lastError ? (this.options.maxWaitMs ?? 0) : this.maxWaitMs();
    if (await sender.waitFor(hasRoom, maxWaitMs)) return;
    if (!this.options.spool) throw this.reason();
    bundler.dropDownTo(
      bundler.queuedBytes - (bundler.heldBytes - MAX_HELD_BYTES) - FULL_BUNDLE_BYTES,
    );
  }

  private async stored(stream: OutgoingStream, { mayGather = false } = {}): Promise<void> {
    const { sender } = this;
    const [{ nextSerial }, { droppedBytes }] = [this.bundler, stream];
    if (mayGather) await sender.waitForGathering();
    const untilMs = this.clock.nowMs() + (this.options.maxWaitMs ?? DEFAULT_MAX_WAIT_MS);
    // Each caller gets a wait of its own, whatever earlier ones have used up.
    const maxWaitMs = () =>
      this.clock.nowMs() < untilMs && !this.isAbsent ? Infinity : this.maxWaitMs();
    const isStored = await sender.waitFor(
      () => this.outbox.firstUndelivered >= nextSerial,
      maxWaitMs,
    );
    if (!isStored || this.isDeleted) throw this.reason();
    if (stream.droppedBytes > droppedBytes)
      throw new LogDogError(
        'RESOURCE_EXHAUSTED',
        'Output was dropped, as memory and the spool were full: make the spool larger.',
      );
  }

  /** Stops once the run is closing, since the remaining bundles then show that it is alive. */
  private async sendHeartbeats(): Promise<void> {
    const { sender } = this;
    for (;;) {
      await this.clock.sleep(HEARTBEAT_MS, sender.stopped);
      if (this.isClosing || sender.isStopped) return;
      this.sendStatus();
      if (!this.run) continue;
      this.publisher.reportToRoute(this.run, sender.stopped).catch((error: unknown) => {
        if (hasCode(error, 'NOT_FOUND') && !sender.isStopped) sender.refuse(error);
      });
    }
  }

  private async saveWhileStalled(): Promise<void> {
    const { outbox, sender } = this;
    const isStalled = () =>
      sender.stalledMs >= STALL_MS && !this.isDeleted && !this.closed.signal.aborted;
    while (!this.closed.signal.aborted) {
      await this.clock.sleep(isStalled() ? STALL_MS : STALL_MS / 6, this.closed.signal);
      // Save only what is queued now, or a build that never pauses would make a file for every line.
      const { nextSerial } = this.bundler;
      let isFirst = true;
      while (
        isStalled() &&
        outbox.hasUnsaved &&
        (isFirst || outbox.firstUnsaved < nextSerial) &&
        (await outbox.spill())
      )
        isFirst = false;
    }
  }

  /** Spools all that is left, so that being killed loses nothing. The sender goes on from the spool. */
  private async saveTheRest(): Promise<void> {
    const { outbox, sender } = this;
    // Once the spool is in use, or the server fails, other messages say what the wait is for.
    if (!sender.lastError && !this.hasUsedSpool) {
      this.options.onSlowClose?.(this.streams.reduce((sum, each) => sum + each.unsafeBytes, 0));
      this.isSpoolAnnounced = this.options.onSlowClose !== undefined;
    }
    while (!this.isDeleted && !sender.isStopped && outbox.hasUnsaved && (await outbox.spill()));
  }

  private noteSpooling(): void {
    if (!this.hasUsedSpool && !this.isSpoolAnnounced && !this.closed.signal.aborted)
      this.options.onSpooling?.(this.run ? this.sender.lastError : this.reason());
    this.hasUsedSpool = true;
  }

  private reason(): Error {
    const { lastError, isStopped } = this.sender;
    if (lastError instanceof Error) return lastError;
    if (isStopped) return new LogDogError('CANCELLED', 'The wait for the server was interrupted.');
    const message = `The server at ${this.options.connection.host} does not answer: see what its /readyz says.`;
    return new LogDogError('DEADLINE_EXCEEDED', message);
  }

  private async register(
    request: logdog.RegisterPrefixRequest,
    signal: AbortSignal,
  ): Promise<RegisteredRun> {
    const {
      connection,
      renameIfTaken = false,
      spool,
      onRegistered,
      onFlushed = () => undefined,
    } = this.options;
    const run = await register(connection, request, renameIfTaken, signal);
    Object.assign(this.spooled, { prefix: run.prefix, secret: run.secret });
    if (this.outbox.hasSpooled) await spool?.putRegistered(this.spoolKey, this.spooled);
    onRegistered?.(run);
    const flushing = {
      host: connection.host,
      ownKey: this.spoolKey,
      connect: () => connection,
      clock: this.clock,
      signal,
      onFlushed,
    };
    if (spool) this.earlierRuns = flushEarlierRuns(spool, flushing).catch(() => undefined);
    return run;
  }
}
