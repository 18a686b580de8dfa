import { createHash } from 'node:crypto';
import { closeSync, constants, fstatSync, openSync, read, type Stats, statSync } from 'node:fs';
import { promisify } from 'node:util';
import { crc32 } from 'node:zlib';
import { hasCode } from '@logdog/base';

const READ_BYTES = 1024 * 1024;
/** This many bytes before the read position are hashed, to detect a file that was truncated and grew back. */
const FINGERPRINT_BYTES = 1024;

export interface FilePosition {
  fileId: string;
  offset: number;
  /** A hash of the bytes just before `offset`. The bytes themselves may be secret. */
  fingerprint: Uint8Array;
}

/** The inode number, which is unique while the file is open. After that, the fingerprint tells files apart. */
export const fileIdOf = ({ ino }: Stats) => String(ino);

/** Identifies a file by its inode number and creation time, since a later file can reuse the number. */
export const identityOf = (stats: Stats) => `${fileIdOf(stats)} ${stats.birthtimeMs}`;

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

/** An open file and a read position in it. The file stays readable if it is renamed or deleted. */
export class OpenFile {
  position: FilePosition;
  /** The CRC-32 of all bytes before the read position. Undefined if an earlier process read those bytes. */
  checksum: number | undefined = 0;
  /** The file's stats at the time it was opened. */
  readonly stats: Stats;

  private constructor(private readonly fd: number) {
    this.stats = fstatSync(fd);
    this.position = this.start();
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

  /** Returns the next bytes, possibly none, or undefined if the bytes just before the read position have changed. */
  async readNext(): Promise<Buffer | undefined> {
    const { fileId, offset } = this.position;
    const bytes = await this.readFrom(this.position, READ_BYTES);
    const data = bytes?.subarray(Math.min(offset, FINGERPRINT_BYTES));
    if (!bytes || !data?.length) return data;
    this.position = { fileId, offset: offset + data.length, fingerprint: fingerprintOf(bytes) };
    if (this.checksum !== undefined) this.checksum = crc32(data, this.checksum);
    return data;
  }

  /** Adopts a position from another file. Returns false, and stays, if this file does not match its fingerprint. */
  async goTo(position: FilePosition, checksum?: number): Promise<boolean> {
    if (!(await this.readFrom(position, 0))) return false;
    this.position = { ...position, fileId: this.position.fileId };
    this.checksum = checksum;
    return true;
  }

  /** Whether this file contains the other file's last bytes, at the same offset. */
  async continues(other: OpenFile): Promise<boolean> {
    const { size } = other.stats;
    const start = Math.max(0, size - FINGERPRINT_BYTES);
    return (await this.readAt(start, size)).equals(await other.readAt(start, size));
  }

  rewind(): void {
    this.position = this.start();
    this.checksum = 0;
  }

  /** Yields the bytes before the read position. */
  async *readAgain(): AsyncGenerator<Buffer> {
    const { offset } = this.position;
    for (let at = 0; at < offset; at += READ_BYTES)
      yield await this.readAt(at, Math.min(offset, at + READ_BYTES));
  }

  /** Whether the bytes before the read position have changed since they were read. */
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

  private start(): FilePosition {
    return { fileId: fileIdOf(this.stats), offset: 0, fingerprint: fingerprintOf(Buffer.alloc(0)) };
  }

  /** Returns a position's fingerprinted bytes and up to `maxBytes` more, or undefined if the fingerprint differs. */
  private async readFrom({ offset, fingerprint }: FilePosition, maxBytes: number) {
    const known = Math.min(offset, FINGERPRINT_BYTES);
    const bytes = await this.readAt(offset - known, offset + maxBytes);
    const isSame =
      bytes.length >= known && fingerprintOf(bytes.subarray(0, known)).equals(fingerprint);
    return isSame ? bytes : undefined;
  }
}
