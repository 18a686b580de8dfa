import type { Stats } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { quote } from '@logdog/base';
import { fileIdOf, type FilePlace, OpenFile, statOf } from './open-file.ts';
import { olderFirst, type Rotated, Rotations } from './rotations.ts';

export const POLL_MS = 100;

/** The ways in which a file can turn out not to be a log that only grows. */
const CHANGES = {
  cut: 'was truncated or rewritten in place, so its stream has the old bytes and then the new',
  edited: 'was rewritten in place after part of it had been logged, so its stream differs from it',
  replaced: 'was replaced by another file, so its stream has the old file and then the new',
};
export type Change = keyof typeof CHANGES;

export const describeChange = (path: string, change: Change) =>
  `The file ${quote(path)} ${CHANGES[change]}.`;

export interface TailOptions {
  onChange: (change: Change) => void;
  rotations?: Rotations;
  /** Rotated copies that were written from this time on are read first. The default is none. */
  sinceMs?: number;
}

/** Reads what is written to a path: on through a file that is renamed away, and anew after a truncation. */
export class FileTail {
  private readonly rotations: Rotations;
  private file: OpenFile | undefined;
  /** The later files at the path, which are open and wait their turn. See `Rotations.now` for a moment. */
  private readonly waiting: { file: OpenFile; moment: number }[] = [];
  /** The state of `file` when a read last found nothing new. */
  private idle: Stats | undefined;
  /** It is set once the writer is known to have finished. */
  private finishedMoment: number | undefined;
  /** Bytes have been read from a file that was then deleted, or renamed in a way that is no rotation. */
  private wasReplaced = false;

  constructor(
    private readonly path: string,
    private readonly options: TailOptions,
  ) {
    this.rotations = options.rotations ?? new Rotations();
  }

  get place(): FilePlace | undefined {
    return this.file?.place;
  }

  /** Whether it holds a descriptor. */
  get isOpen(): boolean {
    return Boolean(this.file ?? this.waiting[0]);
  }

  /** Opens the file at the path now, if it is a new one, so that it can be read though it be deleted. */
  hold(): void {
    const newest = this.waiting.at(-1)?.file ?? this.file;
    if (!statOf(this.path) || this.isAtPath(newest)) return;
    const file = this.rotations.open(this.path);
    if (file) this.waiting.push({ file, moment: this.rotations.now() });
  }

  /**
   * Goes back to a place, in its file even if that has been renamed or copied within its folder, and gives the last
   * `rereadBytes` before it. Returns undefined if the file is gone.
   */
  async resume(place: FilePlace, rereadBytes: number): Promise<Buffer | undefined> {
    const folder = dirname(this.path);
    const others = (await readdir(folder).catch(() => [])).map((name) => join(folder, name));
    const renamed = [this.path, ...others].filter((path) => {
      const stats = statOf(path);
      return stats && fileIdOf(stats) === place.fileId;
    });
    if (!(await this.goToOneOf(renamed, place)) && !(await this.goToCopy(place))) return undefined;
    return this.file?.readAt(Math.max(0, place.offset - rereadBytes), place.offset);
  }

  /** Returns the next bytes, or undefined if there are none for now. */
  async read(): Promise<Buffer | undefined> {
    if (this.isIdle()) return undefined;
    for (;;) {
      this.hold();
      // Its writer may go on with the old file until it has written to the new.
      const isNextDue = this.waiting.some(({ file }) => !this.file || file.stat().size > 0);
      const data = await this.readOn();
      if (data) return data;
      if (!(isNextDue || this.finishedMoment) || !(await this.moveOn())) return undefined;
    }
  }

  /** What is before our place. */
  async *readAgain(): AsyncGenerator<Buffer> {
    if (this.file) yield* this.file.readAgain();
  }

  /** From now on, reading waits for no writer. Returns no fewer bytes than are left to read. */
  async finish(moment = this.rotations.now()): Promise<number> {
    this.finishedMoment = moment;
    const held = [this.file?.stat(), ...this.waiting.map(({ file }) => file.stat())];
    const files = [
      ...held,
      statOf(this.path),
      ...(await this.rotations.copiesOf(this.path, moment)),
    ];
    return files.reduce((sum, stats) => sum + (stats?.size ?? 0), 0);
  }

  /** Whether our file has been deleted, and has not been written since that time. */
  isAbandoned(sinceMs: number): boolean {
    return this.idle?.nlink === 0 && this.idle.ctimeMs < sinceMs && !this.waiting[0];
  }

  /** A later read begins with whatever file is then at the path. */
  async close(): Promise<void> {
    for (const { file } of this.waiting.splice(0)) file.close();
    await this.leaveFile();
  }

  private isAtPath(file: OpenFile | undefined): boolean {
    return file !== undefined && statOf(this.path)?.ino === file.stats.ino;
  }

  /** Most looks find nothing, and for a thousand files each must be cheap. */
  private isIdle(): boolean {
    const { file, idle } = this;
    if (!file || !idle || this.waiting[0] || this.finishedMoment) return false;
    const atPath = statOf(this.path);
    if (atPath && atPath.ino !== idle.ino) return false;
    const { size, ctimeMs } = atPath ?? file.stat();
    return size === idle.size && ctimeMs === idle.ctimeMs;
  }

  private async readOn(): Promise<Buffer | undefined> {
    const { file } = this;
    if (!file) return undefined;
    const before = file.stat();
    const data = await file.readOn();
    this.idle = data?.length === 0 ? before : undefined;
    if (data) return data.length > 0 ? data : undefined;
    if (!(await this.goToCopy(file.place, file.checksum))) {
      this.options.onChange('cut');
      file.rewind();
    }
    return this.readOn();
  }

  /** Goes to the oldest file that came after ours, and says whether there is one. */
  private async moveOn(): Promise<boolean> {
    const { rotations, file: ours } = this;
    const [next] = this.waiting;
    // While ours is still the log, a file with a name like `name.1` is no later part of it.
    if (!next && this.isAtPath(ours)) return false;
    const moment = Math.max(next?.moment ?? 0, this.finishedMoment ?? 0);
    let file: OpenFile | undefined;
    for (const copy of await rotations.copiesOf(this.path, moment))
      if (!file && (await this.comesBefore(copy, next?.file))) file = rotations.open(copy.path);
    file ??= next && this.waiting.shift()?.file;
    if (!file) return false;
    if (ours?.place.offset && !(await rotations.wasRotated(this.path, ours.stats)))
      this.wasReplaced = true;
    await this.leaveFile();
    if (this.wasReplaced) this.options.onChange('replaced');
    this.wasReplaced = false;
    this.file = file;
    return true;
  }

  /** Whether a rotated copy holds a part of the log that came after our file, and before the next. */
  private async comesBefore(copy: Rotated, next: OpenFile | undefined): Promise<boolean> {
    const ours = this.file?.stat();
    const isAfterOurs = ours
      ? copy.birthtimeMs >= ours.birthtimeMs && copy.mtimeMs >= ours.mtimeMs
      : copy.mtimeMs >= (this.options.sinceMs ?? Infinity);
    if (!isAfterOurs || !next) return isAfterOurs;
    const stats = next.stat();
    if (!this.isAtPath(next)) return olderFirst(copy, stats) <= 0;
    if ((copy.birthtimeMs - stats.birthtimeMs || olderFirst(copy, stats)) < 0) return true;
    // It was copied from the next file. Unless that was then truncated, the copy is only a backup.
    const file = OpenFile.open(copy.path);
    return file !== undefined && !(await next.continues(file).finally(() => file.close()));
  }

  private async leaveFile(): Promise<void> {
    const { file } = this;
    this.file = this.idle = undefined;
    if (!file) return;
    try {
      this.rotations.noteClosed(file);
      this.wasReplaced ||= file.stat().nlink === 0 && file.place.offset > 0;
      if (await file.wasEdited()) this.options.onChange('edited');
    } finally {
      file.close();
    }
  }

  /** For a file that has been copied and then cut, as by logrotate's `copytruncate`. */
  private async goToCopy(place: FilePlace, checksum?: number): Promise<boolean> {
    const copies = place.offset > 0 ? await this.rotations.copiesOf(this.path) : [];
    return this.goToOneOf(copies.map(({ path }) => path).reverse(), place, checksum);
  }

  /** Goes on from a place, in the first of the files that has the bytes that came before it. */
  private async goToOneOf(paths: string[], place: FilePlace, checksum?: number): Promise<boolean> {
    for (const path of paths) {
      const file = OpenFile.open(path);
      if (file && (await file.goTo(place, checksum))) {
        this.rotations.noteOpened(file);
        this.file?.close();
        this.file = file;
        return true;
      }
      file?.close();
    }
    return false;
  }
}
