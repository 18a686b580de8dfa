import { type Clock, LogDogError } from '@logdog/base';
import {
  type Batch,
  type BatchSource,
  type Bundler,
  ENTRY_BYTES,
  FULL_BUNDLE_BYTES,
  type HeldBatch,
  type PendingBatch,
} from '@logdog/bundler';
import type { logdog } from '@logdog/wire';
import { Spool } from './spool.ts';

/** Each save takes a thread to compress its batch. */
const SAVES_AT_ONCE = 2;
/** A spool that was full is not checked again for this long. */
const FULL_FOR_MS = 1000;
/** How far a compressed batch can exceed the size that was asked for: by one entry, and the statuses. */
const SLACK_BYTES = ENTRY_BYTES + 8 * 1024;
/** This much of the end of a run's output is kept even when the spool is full. */
const TAIL_BYTES = 1024 * 1024;

/** A batch that has been taken from the bundler, and that no server has yet. */
interface Held {
  serial: number;
  firstSerial: number;
  /** Set while the batch is in memory. */
  batch?: HeldBatch;
  /** The file's name, once the batch is in the spool. */
  file?: string;
  folderId?: string;
  isSaving?: boolean;
  isInFlight?: boolean;
  isDelivered?: boolean;
}

export interface Spooling {
  spool: Spool;
  key: string;
  /** Returns the run's record as it stands now. */
  run: () => logdog.store.SpooledRun;
  clock: Clock;
  onSaved: () => void;
}

/** A run's undelivered output, oldest first: on its way, in the spool, and queued in the bundler. */
export class Outbox implements BatchSource {
  /** Why the spool last could not be written to, if it was not merely full. */
  spoolError: unknown;
  private held: Held[] = [];
  private nextSerial = 0;
  private removing: Promise<unknown> = Promise.resolve();
  private readonly saves = new Set<Promise<boolean>>();
  private reservedBytes = 0;
  private fullUntilMs = 0;

  constructor(
    private readonly bundler: Bundler,
    private readonly spooling?: Spooling,
  ) {}

  get hasSpooled(): boolean {
    return this.held.some(({ file, isSaving }) => file ?? isSaving);
  }

  /** Whether any output would be lost if the process ended now. */
  get hasUnsaved(): boolean {
    return this.bundler.hasNews || this.held.some(({ file }) => !file);
  }

  get firstUnsaved(): number {
    return this.held.find(({ file }) => !file)?.firstSerial ?? this.bundler.firstSerial;
  }

  /** The bundler's items with a lower serial than this have reached the server, or were dropped. */
  get firstUndelivered(): number {
    return this.held[0]?.firstSerial ?? this.bundler.firstSerial;
  }

  has(bytes = 0): boolean {
    const { bundler } = this;
    return (
      this.held.some(({ isInFlight }) => !isInFlight) ||
      (bytes > 0 && !bundler.isEnding ? bundler.queuedBytes >= bytes : !bundler.isEmpty)
    );
  }

  take(maxBytes: number): PendingBatch {
    const held = this.held.find(({ isInFlight }) => !isInFlight) ?? this.hold(maxBytes);
    held.isInFlight = true;
    return {
      batch: held.batch ?? this.readBack(held),
      delivered: () => {
        held.batch?.secured();
        held.isDelivered = true;
        this.held = this.held.filter((each) => each !== held);
        this.releaseUnneeded(held);
      },
    };
  }

  /** Resolves once another batch has gone to the spool, or to false if none can. */
  async spill(): Promise<boolean> {
    const { spooling, saves } = this;
    while (spooling && saves.size < SAVES_AT_ONCE && spooling.clock.nowMs() >= this.fullUntilMs) {
      if (saves.size > 0 && this.bundler.queuedBytes < FULL_BUNDLE_BYTES) break;
      const saving = this.saveOne(spooling, false).finally(() => saves.delete(saving));
      saves.add(saving);
    }
    return (
      saves.size > 0 && ((await Promise.race(saves)) || (await Promise.all(saves)).includes(true))
    );
  }

  /** Spools what is left once sending has stopped. If that does not fit, its middle is dropped and its end kept. */
  async spillLast(): Promise<void> {
    const { spooling, bundler } = this;
    await Promise.all(this.saves);
    this.fullUntilMs = 0;
    while (this.hasUnsaved && (await this.spill()));
    if (!spooling || !this.hasUnsaved) return;
    try {
      bundler.dropDownTo(Math.min(TAIL_BYTES, spooling.spool.room({ isLast: true }) / 2));
    } catch (error) {
      this.spoolError = error;
      return;
    }
    // Save the end first: without it the run would count as lost, and its gaps would have no known size.
    while (bundler.hasNews && (await this.saveOne(spooling, true, true)));
    while (await this.saveOne(spooling, true));
  }

  /** For a process that is exiting: what is in memory goes to the spool at once, as far as it fits. */
  spillNow(): void {
    if (!this.spooling) return;
    const { spool, key, run } = this.spooling;
    while (this.bundler.hasNews) this.hold(FULL_BUNDLE_BYTES);
    try {
      // Save the end first, for the same reason as in `spillLast`.
      for (const held of this.held.toReversed()) {
        if (held.file || !held.batch) continue;
        held.isSaving = false;
        held.file = spool.putNow(key, held.serial, run(), held.batch);
        if (held.file) held.batch.secured();
      }
    } catch (error) {
      this.spoolError = error;
    }
  }

  /** Throws away all undelivered output. Call this when the run has been deleted. */
  discard(): void {
    this.bundler.dropDownTo(0);
    for (const held of this.held.splice(0))
      this.releaseUnneeded(Object.assign(held, { isDelivered: true }));
  }

  /** Resolves once the files of what has been delivered are gone. */
  async settled(): Promise<void> {
    await Promise.all(this.saves);
    await this.removing;
    await this.checkFolder(this.held.filter(({ file }) => file));
  }

  /** A file that has gone was delivered by another process, unless its whole folder went. */
  private async checkFolder(saved: Held[]): Promise<void> {
    const now = saved.length > 0 && (await this.spooling?.spool.folderId());
    if (saved.every(({ folderId }) => folderId === now)) return;
    this.spoolError = new LogDogError(
      'DATA_LOSS',
      'Not delivered: output that waited in the spool, whose folder was deleted. Keep it where the build does not clean.',
    );
  }

  private hold(maxBytes: number): Held {
    const batch = this.bundler.take(maxBytes);
    const held = { serial: this.nextSerial++, firstSerial: batch.firstSerial, batch };
    this.held.push(held);
    return held;
  }

  /** A file that cannot be read is skipped, so that the rest is still sent. It stays in the spool for a later try. */
  private async readBack(held: Held): Promise<Batch | undefined> {
    try {
      const { batch } = (await this.spooling?.spool.read(held.file ?? '')) ?? {};
      if (!batch) await this.checkFolder([held]);
      return batch;
    } catch (error) {
      this.spoolError = error;
      held.file = undefined;
      return undefined;
    }
  }

  private async saveOne(
    { spool, key, run, clock, onSaved }: Spooling,
    isLast: boolean,
    isNew = false,
  ): Promise<boolean> {
    let held: Held | undefined;
    let reserved = 0;
    try {
      const room = spool.room({ isLast }) - this.reservedBytes;
      held = isNew ? undefined : this.held.find(({ file, isSaving }) => !file && !isSaving);
      if (!held && !this.bundler.hasNews) return false;
      // Take no more than is sure to fit, since data that has left the bundler can no longer be dropped cleanly.
      if (!held && (isLast || room > 2 * SLACK_BYTES))
        held = this.hold(
          isLast ? FULL_BUNDLE_BYTES : Math.min(FULL_BUNDLE_BYTES, room - SLACK_BYTES),
        );
      if (held?.batch) {
        held.isSaving = true;
        this.reservedBytes += reserved = Math.max(
          0,
          Math.min(room, FULL_BUNDLE_BYTES + SLACK_BYTES),
        );
        const packed = await Spool.pack(run(), held.batch);
        held.folderId = await spool.folderId();
        if (packed.length <= room) held.file = await spool.put(key, held.serial, packed);
      }
    } catch (error) {
      this.spoolError = error;
    }
    this.reservedBytes -= reserved;
    if (held?.file) {
      held.batch?.secured();
      onSaved();
    } else if (this.reservedBytes === 0) this.fullUntilMs = clock.nowMs() + FULL_FOR_MS;
    if (held?.isSaving) this.releaseUnneeded(Object.assign(held, { isSaving: false }));
    return Boolean(held?.file);
  }

  /** Releases a batch's memory, and removes its file, if they are no longer needed. */
  private releaseUnneeded(held: Held): void {
    const { file, isSaving, isInFlight, isDelivered } = held;
    if (isSaving) return;
    if (isDelivered || (file && !isInFlight)) {
      held.batch?.release();
      held.batch = undefined;
    }
    if (isDelivered && file)
      this.removing = this.removing.then(() => this.spooling?.spool.remove(file));
  }
}
