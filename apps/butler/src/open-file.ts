import { createHash } from 'node:crypto';
import { closeSync, constants, fstatSync, openSync, read, type Stats, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { hasCode } from '@logdog/base';

const READ_BYTES = 1024 * 1024;
/** A file that was cut and has grown past our place again is told by these bytes having changed. */
const FINGERPRINT_BYTES = 1024;

export interface FilePlace {
  fileId: string;
  offset: number;
  /** A hash, as the bytes may be secret. */
  fingerprint: Uint8Array;
}

/** No other file can have it while we hold this one open. Later, the fingerprint tells them apart. */
export const fileIdOf = ({ ino }: Stats) => String(ino);

/** An inode's number alone can be a later file's too. */
export const birthOf = (stats: Stats) => `${fileIdOf(stats)} ${stats.birthtimeMs}`;

/** Returns undefined unless the path leads to a plain file. */
export function statOf(path: string): Stats | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats?.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

const fingerprintOf = (bytes: Buffer) =>
  createHash('sha256').update(bytes.subarray(-FINGERPRINT_BYTES)).digest();

/** One file, which stays readable whatever becomes of its name, and our place in it. */
export class OpenFile {
  place: FilePlace;
  /** Of all the bytes before our place. It is undefined if another process has read those. */
  checksum: number | undefined = 0;
  /** As it was when it was opened. */
  readonly stats: Stats;

  private constructor(private readonly fd: number) {
    this.stats = fstatSync(fd);
    this.place = this.start();
  }

  /** Returns undefined if there is no such file. */
  static open(path: string): OpenFile | undefined {
    try {
      return new OpenFile(openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    } catch (error) {
      if (hasCode(error, 'ENOENT')) return undefined;
      throw error;
    }
  }

  stat(): Stats {
    return fstatSync(this.fd);
  }

  /** Returns the next bytes, which may be none, or undefined if those just before our place have changed. */
  async readOn(): Promise<Buffer | undefined> {
    const { fileId, offset } = this.place;
    const bytes = await this.readFrom(this.place, READ_BYTES);
    const data = bytes?.subarray(Math.min(offset, FINGERPRINT_BYTES));
    if (!bytes || !data?.length) return data;
    this.place = { fileId, offset: offset + data.length, fingerprint: fingerprintOf(bytes) };
    if (this.checksum !== undefined) this.checksum = crc32(data, this.checksum);
    return data;
  }

  /** Moves to a place in another file, and says whether this one has the bytes that came before it. */
  async goTo(place: FilePlace, checksum?: number): Promise<boolean> {
    if (!(await this.readFrom(place, 0))) return false;
    this.place = { ...place, fileId: this.place.fileId };
    this.checksum = checksum;
    return true;
  }

  /** Whether this file has the last bytes of another, in the same place. */
  async continues(other: OpenFile): Promise<boolean> {
    const { size } = other.stats;
    const start = Math.max(0, size - FINGERPRINT_BYTES);
    return (await this.readAt(start, size)).equals(await other.readAt(start, size));
  }

  rewind(): void {
    this.place = this.start();
    this.checksum = 0;
  }

  /** What is before our place. */
  async *readAgain(): AsyncGenerator<Buffer> {
    const { offset } = this.place;
    for (let at = 0; at < offset; at += READ_BYTES)
      yield await this.readAt(at, Math.min(offset, at + READ_BYTES));
  }

  /** Whether the bytes before our place are no longer those that were read. */
  async wasEdited(): Promise<boolean> {
    const { mtimeMs, size } = this.stat();
    const isUntouched = mtimeMs === this.stats.mtimeMs && size === this.stats.size;
    if (isUntouched || this.checksum === undefined) return false;
    let checksum = 0;
    for await (const bytes of this.readAgain()) checksum = crc32(bytes, checksum);
    return checksum !== this.checksum;
  }

  async readAt(start: number, end: number): Promise<Buffer> {
    const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(end, this.stat().size) - start));
    if (buffer.length === 0) return buffer;
    const { bytesRead } = await promisify(read)(this.fd, buffer, 0, buffer.length, start);
    return buffer.subarray(0, bytesRead);
  }

  close(): void {
    closeSync(this.fd);
  }

  private start(): FilePlace {
    return { fileId: fileIdOf(this.stats), offset: 0, fingerprint: fingerprintOf(Buffer.alloc(0)) };
  }

  /** Returns the bytes of a place's fingerprint and up to `maxBytes` more, or undefined if it does not match. */
  private async readFrom({ offset, fingerprint }: FilePlace, maxBytes: number) {
    const known = Math.min(offset, FINGERPRINT_BYTES);
    const bytes = await this.readAt(offset - known, offset + maxBytes);
    const isSame =
      bytes.length >= known && fingerprintOf(bytes.subarray(0, known)).equals(fingerprint);
    return isSame ? bytes : undefined;
  }
}
