import { setMaxListeners } from 'node:events';
import { backoffMs, type Clock, isTransient, within } from '@logdog/base';
import { type Batch, ENTRY_BYTES } from './bundler.ts';

/** This many bundles keep the server's threads busy while the next one is on its way. */
const MAX_IN_FLIGHT = 3;
export const RETRY = { minMs: 25, maxMs: 1000 };
/**
 * Waiting is counted in ticks, and not by the clock: a butler that was suspended, or held up by a
 * paused terminal, must not blame the server for that time.
 */
const TICK_MS = 100;
/** Whatever a server asks for, no output is held back for longer than this. */
const MAX_GATHER_MS = 1000;
/** After a quiet spell this many bundles go ungathered, so that a few lines in a row are never held back. */
const FREE_BUNDLES = 3;

type Attempt = (signal: AbortSignal) => Promise<void>;

export interface PendingBatch {
  /** A batch in the spool is a promise, which gives undefined if another process has delivered it. */
  batch: Batch | Promise<Batch | undefined>;
  delivered(): void;
}

export interface BatchSource {
  /** Says whether any output is waiting to be sent, or with `bytes`, whether at least that much is. */
  has(bytes?: number): boolean;
  take(maxBytes: number): PendingBatch;
}

export interface SenderOptions {
  clock: Clock;
  /** Returns the size that a full bundle should have now. */
  bundleBytes: () => number;
  /** Returns the time that there should be between small bundles now. It is 0 while somebody is watching. */
  gatherMs: () => number;
  /** Returns a function that tries once to deliver the batch. It is called again after a transient error. */
  attemptsAt: (batch: Batch) => Attempt;
  /** Must succeed before any batch is sent, and is retried as a batch is. A butler registers its run here. */
  prepare?: Attempt;
  /** Called once, at an error that a retry cannot change. Nothing is sent after that. */
  onRefused?: (error: unknown) => void;
}

/**
 * Delivers the batches of a source, and retries transient errors. It sends at once when nothing is in
 * flight, and otherwise only full bundles, so bundles grow with the load. A line waits for a timer only
 * if it is one of a steady drip, the server has asked for that, and nobody here is waiting for it.
 */
export class Sender {
  /** Why the latest attempt failed, unless one has succeeded since. */
  lastError: unknown;
  /** How long callers of `waitFor` have waited since anything was last delivered. */
  waitedMs = 0;
  /** Resolves once the first attempt to prepare has succeeded or failed. */
  readonly firstAttempt: Promise<void>;
  private readonly stopping = new AbortController();
  private isPrepared = false;
  private inFlight = 0;
  private isScheduled = false;
  private progressMs = 0;
  /** How many small bundles could go at once, as of `atMs`. Each `gatherMs` that passes earns one more. */
  private allowance = { bundles: FREE_BUNDLES, atMs: 0 };
  private isGathering = false;
  private waiters = 0;
  private tick: Promise<void> | undefined;
  private endTick: (() => void) | undefined;

  constructor(
    private readonly source: BatchSource,
    private readonly options: SenderOptions,
  ) {
    setMaxListeners(0, this.stopping.signal);
    this.firstAttempt = new Promise((over) => {
      void this.deliver(async (signal) => {
        await Promise.resolve(options.prepare?.(signal)).finally(() => setImmediate(over));
        this.isPrepared = true;
        this.noteProgress();
      });
    });
  }

  /** True after a call to `stop`, or after a refusal. */
  get isStopped(): boolean {
    return this.stopping.signal.aborted;
  }

  get stopped(): AbortSignal {
    return this.stopping.signal;
  }

  get isDone(): boolean {
    return this.isPrepared && this.inFlight === 0 && !this.source.has();
  }

  /** How long bundles have been in flight without any being delivered. */
  get stalledMs(): number {
    return this.inFlight > 0 ? this.options.clock.nowMs() - this.progressMs : 0;
  }

  /** Call this after a change to the source. Changes made in one turn of the event loop leave together. */
  schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    setImmediate(() => {
      this.isScheduled = false;
      this.sendWhatIsDue();
    });
  }

  /**
   * Waits for a condition, and says whether it came true. It gives up once `maxWaitMs` has been spent in
   * waits since anything was last delivered, so a server that stays away costs that time only once.
   */
  async waitFor(condition: () => boolean, maxWaitMs: () => number): Promise<boolean> {
    if (condition()) return true;
    this.waiters++;
    if (this.isGathering) this.schedule();
    try {
      do {
        if (this.isStopped || this.waitedMs >= maxWaitMs()) return false;
        await (this.tick ??= this.nextTick());
      } while (!condition());
      return true;
    } finally {
      this.waiters--;
    }
  }

  /** Waits until what has been written would have been delivered in the usual course, without hurrying it. */
  async waitForGathering(): Promise<void> {
    if (this.gatherMs > 0) await this.options.clock.sleep(this.gatherMs + TICK_MS, this.stopped);
  }

  /** An attempt calls this whenever a bundle has been delivered, which may be only part of its batch. */
  noteProgress(): void {
    if (!this.isStopped) this.lastError = undefined;
    this.waitedMs = 0;
    this.progressMs = this.options.clock.nowMs();
  }

  refuse(error: unknown): void {
    this.lastError = error;
    this.stop();
    this.options.onRefused?.(error);
  }

  stop(): void {
    this.stopping.abort();
    this.endTick?.();
  }

  private async nextTick(): Promise<void> {
    const changed = new Promise<void>((resolve) => (this.endTick = resolve));
    if (!(await within(this.options.clock, TICK_MS, changed))) this.waitedMs += TICK_MS;
    this.tick = undefined;
  }

  private sendWhatIsDue(): void {
    const { source, options } = this;
    while (this.isPrepared && !this.isStopped && this.inFlight < MAX_IN_FLIGHT) {
      if (!source.has(this.inFlight && options.bundleBytes())) return;
      if (!source.has(ENTRY_BYTES) && this.holdsBack()) return;
      const pending = source.take(options.bundleBytes());
      let attempt: Attempt | undefined;
      void this.deliver(async (signal) => {
        const batch = await pending.batch;
        if (batch) await (attempt ??= options.attemptsAt(batch))(signal);
        pending.delivered();
      });
    }
  }

  private get gatherMs(): number {
    return Math.min(MAX_GATHER_MS, this.options.gatherMs());
  }

  /** Says whether a small bundle must wait, and if so sets a timer for it. Otherwise it counts the bundle as sent. */
  private holdsBack(): boolean {
    const { gatherMs } = this;
    const { clock } = this.options;
    if (gatherMs <= 0 || this.waiters > 0) return false;
    const atMs = clock.nowMs();
    const earned = Math.max(0, atMs - this.allowance.atMs) / gatherMs;
    const bundles = Math.min(FREE_BUNDLES, this.allowance.bundles + earned);
    if (bundles >= 1) {
      this.allowance = { bundles: bundles - 1, atMs };
      return false;
    }
    if (this.isGathering) return true;
    this.isGathering = true;
    void clock.sleep((1 - bundles) * gatherMs, this.stopped).then(() => {
      this.isGathering = false;
      this.allowance = { bundles: 1, atMs: clock.nowMs() };
      this.sendWhatIsDue();
    });
    return true;
  }

  private async deliver(attempt: Attempt): Promise<void> {
    const { signal } = this.stopping;
    if (this.inFlight++ === 0) this.progressMs = this.options.clock.nowMs();
    for (let failures = 1; ; failures++) {
      try {
        await attempt(signal);
        break;
      } catch (error) {
        if (signal.aborted) return;
        if (!isTransient(error)) return this.refuse(error);
        this.lastError = error;
        await this.options.clock.sleep(backoffMs(RETRY, failures), signal);
      }
    }
    this.inFlight--;
    this.sendWhatIsDue();
    this.endTick?.();
  }
}
