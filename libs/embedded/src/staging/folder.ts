// All that the staging store asks of a file system. The fault simulation puts a disk of its own in its place.

import fs from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { syncFolder } from '@logdog/base';
import { totalBytes } from '@logdog/wire';

const [writev, fdatasync] = [promisify(fs.writev), promisify(fs.fdatasync)];

/** A write this small is copied to the kernel at once, which is quicker than a trip to a thread and back. */
const MAX_DIRECT_BYTES = 256 * 1024;

export interface Extent {
  offset: number;
  length: number;
}

/** A change is durable once it resolves. If it fails or the machine stops, any part of a `write` may be on disk. */
export interface Folder {
  list(): { name: string; size: number }[];
  /** Keeps a file open while `use` reads from it. A read returns fewer bytes only at the file's end. */
  reading<T>(name: string, use: (read: (extent: Extent) => Buffer) => T): T;
  /** Cuts a file to a size. With a size of 0, the file is made if need be. */
  truncate(name: string, size: number): Promise<void>;
  write(name: string, offset: number, parts: Buffer[]): Promise<void>;
  /** The new name is durable only after the next `truncate` of the file. */
  rename(from: string, to: string): Promise<void>;
  remove(name: string): Promise<void>;
}

/** No file stays open, so any number of live streams costs no file descriptors. */
export function folderAt(path: string): Folder {
  return {
    list: () => fs.readdirSync(path).map((name) => ({ name, size: sizeOf(join(path, name)) })),
    reading(name, use) {
      const file = fs.openSync(join(path, name), 'r');
      try {
        return use(({ offset, length }) => {
          const bytes = Buffer.allocUnsafe(length);
          return bytes.subarray(0, fs.readSync(file, bytes, 0, length, offset));
        });
      } finally {
        fs.closeSync(file);
      }
    },
    async truncate(name, size) {
      const file = fs.openSync(join(path, name), size === 0 ? 'w' : 'r+');
      try {
        if (size > 0) fs.ftruncateSync(file, size);
        await fdatasync(file);
      } finally {
        fs.closeSync(file);
      }
      await syncFolder(path);
    },
    async write(name, offset, parts) {
      const file = fs.openSync(join(path, name), 'r+');
      try {
        const bytes = totalBytes(parts);
        const written =
          bytes <= MAX_DIRECT_BYTES
            ? fs.writevSync(file, parts, offset)
            : (await writev(file, parts, offset)).bytesWritten;
        if (written < bytes) throw new Error('there is room for only a part of a write');
        await fdatasync(file);
      } finally {
        fs.closeSync(file);
      }
    },
    rename: (from, to) => rename(join(path, from), join(path, to)),
    async remove(name) {
      await rm(join(path, name), { force: true });
      await syncFolder(path);
    },
  };
}

const sizeOf = (path: string) => fs.statSync(path).size;
