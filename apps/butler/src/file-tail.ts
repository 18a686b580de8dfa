import type { Stats } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { quote } from '@logdog/base';
import { fileIdOf, type FilePosition, OpenFile, statOf } from './open-file.ts';
import { olderFirst, type Rotated, Rotations } from './rotations.ts';

export const POLL_MS = 100;

/** The ways in which a file can change other than by growing. */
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
  /** Rotated copies written at or after this time are read first. By default none is read. */
  sinceMs?: number;
}

/** Follows a path, as `tail -F` does: it finishes a file that is renamed away, and restarts after a truncation. */
export class FileTail {
  private readonly rotations: Rotations;
  private file: OpenFile | undefined;
  /** Newer files seen at the path, open and waiting to be read. `tick` is from `Rotations.tick`. */
  private readonly waiting: { file: OpenFile; tick: number }[] = [];
  /** The state of `file` when a read last found nothing new. */
  private idle: Stats | undefined;
  /** The tick at which `finish` was called, which means that the writer has finished. */
  private finishedTick: number | undefined;
  /** Whether bytes were read from a file that was then deleted, or renamed other than by rotation. */
  private wasReplaced = false;

  constructor(
    private readonly path: string,
    private readonly options: TailOptions,
  ) {
    this.rotations = options.rotations ?? new Rotations();
  }

  get position(): FilePosition | undefined {
    return this.file?.position;
  }

  /** Whether this tail holds a descriptor. */
  get isOpen(): boolean {
    return Boolean(this.file ?? this.waiting[0]);
  }

  /** Opens the file at the path now, if it is a new one, so that it can still be read if it is deleted. */
  openIfNew(): void {
    const newest = this.waiting.at(-1)?.file ?? this.file;
    if (!statOf(this.path) || this.isAtPath(newest)) return;
    const file = this.rotations.open(this.path);
    if (file) this.waiting.push({ file, tick: this.rotations.tick() });
  }

  /**
   * Returns to a saved position, even if its file has been renamed or copied within its folder. Returns the last
   * `rereadBytes` before that position, or undefined if the file is gone.
   */
  async resume(position: FilePosition, rereadBytes: number): Promise<Buffer | undefined> {
    const folder = dirname(this.path);
    const others = (await readdir(folder).catch(() => [])).map((name) => join(folder, name));
    const renamed = [this.path, ...others].filter((path) => {
      const stats = statOf(path);
      return stats && fileIdOf(stats) === position.fileId;
    });
    if (!(await this.goToOneOf(renamed, position)) && !(await this.goToCopy(position)))
      return undefined;
    return this.file?.readAt(Math.max(0, position.offset - rereadBytes), position.offset);
  }

  /** Returns the next bytes, or undefined if there are none for now. */
  async read(): Promise<Buffer | undefined> {
    if (this.isIdle()) return undefined;
    for (;;) {
      this.openIfNew();
      // The writer may keep writing to the old file until it has written to the new one.
      const isNextDue = this.waiting.some(({ file }) => !this.file || file.stat().size > 0);
      const data = await this.readNext();
      if (data) return data;
      if (!(isNextDue || this.finishedTick) || !(await this.openNextFile())) return undefined;
    }
  }

  /** Yields the current file's bytes before the read position. */
  async *readAgain(): AsyncGenerator<Buffer> {
    if (this.file) yield* this.file.readAgain();
  }

  /** Makes later reads stop waiting for a writer. Returns an upper bound on the bytes left to read. */
  async finish(tick = this.rotations.tick()): Promise<number> {
    this.finishedTick = tick;
    const held = [this.file?.stat(), ...this.waiting.map(({ file }) => file.stat())];
    const files = [...held, statOf(this.path), ...(await this.rotations.copiesOf(this.path, tick))];
    return files.reduce((sum, stats) => sum + (stats?.size ?? 0), 0);
  }

  /** Whether the current file has been deleted, has not changed since `sinceMs`, and has no successor waiting. */
  isAbandoned(sinceMs: number): boolean {
    return this.idle?.nlink === 0 && this.idle.ctimeMs < sinceMs && !this.waiting[0];
  }

  /** Closes all files. A later read begins with whatever file is then at the path. */
  async close(): Promise<void> {
    for (const { file } of this.waiting.splice(0)) file.close();
    await this.leaveFile();
  }

  private isAtPath(file: OpenFile | undefined): boolean {
    return file !== undefined && statOf(this.path)?.ino === file.stats.ino;
  }

  /** A cheap check that nothing has changed. Most polls find nothing, and there may be a thousand files. */
  private isIdle(): boolean {
    const { file, idle } = this;
    if (!file || !idle || this.waiting[0] || this.finishedTick) return false;
    const atPath = statOf(this.path);
    if (atPath && atPath.ino !== idle.ino) return false;
    const { size, ctimeMs } = atPath ?? file.stat();
    return size === idle.size && ctimeMs === idle.ctimeMs;
  }

  private async readNext(): Promise<Buffer | undefined> {
    const { file } = this;
    if (!file) return undefined;
    const before = file.stat();
    const data = await file.readNext();
    this.idle = data?.length === 0 ? before : undefined;
    if (data) return data.length > 0 ? data : undefined;
    if (!(await this.goToCopy(file.position, file.checksum))) {
      this.options.onChange('cut');
      file.rewind();
    }
    return this.readNext();
  }

  /** Switches to the oldest file that came after the current one. Returns false if there is none. */
  private async openNextFile(): Promise<boolean> {
    const { rotations, file: ours } = this;
    const [next] = this.waiting;
    // While the current file is still at the path, a file named like `name.1` is not a later part of the log.
    if (!next && this.isAtPath(ours)) return false;
    const tick = Math.max(next?.tick ?? 0, this.finishedTick ?? 0);
    let file: OpenFile | undefined;
    for (const copy of await rotations.copiesOf(this.path, tick))
      if (!file && (await this.comesBefore(copy, next?.file))) file = rotations.open(copy.path);
    file ??= next && this.waiting.shift()?.file;
    if (!file) return false;
    if (ours?.position.offset && !(await rotations.wasRotated(this.path, ours.stats)))
      this.wasReplaced = true;
    await this.leaveFile();
    if (this.wasReplaced) this.options.onChange('replaced');
    this.wasReplaced = false;
    this.file = file;
    return true;
  }

  /** Whether a rotated copy holds a part of the log between the current file and `next`. */
  private async comesBefore(copy: Rotated, next: OpenFile | undefined): Promise<boolean> {
    const ours = this.file?.stat();
    const isAfterOurs = ours
      ? copy.birthtimeMs >= ours.birthtimeMs && copy.mtimeMs >= ours.mtimeMs
      : copy.mtimeMs >= (this.options.sinceMs ?? Infinity);
    if (!isAfterOurs || !next) return isAfterOurs;
    const stats = next.stat();
    if (!this.isAtPath(next)) return olderFirst(copy, stats) <= 0;
    if ((copy.birthtimeMs - stats.birthtimeMs || olderFirst(copy, stats)) < 0) return true;
    // The copy was made from the next file. Unless that file was then truncated, the copy is only a backup.
    const file = OpenFile.open(copy.path);
    return file !== undefined && !(await next.continues(file).finally(() => file.close()));
  }

  private async leaveFile(): Promise<void> {
    const { file } = this;
    this.file = this.idle = undefined;
    if (!file) return;
    try {
      this.rotations.noteClosed(file);
      this.wasReplaced ||= file.stat().nlink === 0 && file.position.offset > 0;
      if (await file.wasEdited()) this.options.onChange('edited');
    } finally {
      file.close();
    }
  }

  /** Continues in a copy of a file that was copied and then truncated, as by logrotate's `copytruncate`. */
  private async goToCopy(position: FilePosition, checksum?: number): Promise<boolean> {
    const copies = position.offset > 0 ? await this.rotations.copiesOf(this.path) : [];
    return this.goToOneOf(copies.map(({ path }) => path).reverse(), position, checksum);
  }

  /** Continues from a position, in the first of the files whose bytes match the position's fingerprint. */
  private async goToOneOf(
    paths: string[],
    position: FilePosition,
    checksum?: number,
  ): Promise<boolean> {
    for (const path of paths) {
      const file = OpenFile.open(path);
      if (file && (await file.goTo(position, checksum))) {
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
