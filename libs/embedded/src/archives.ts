import { randomUUID } from 'node:crypto';
import { closeSync, existsSync, openSync, read, readSync, statSync } from 'node:fs';
import { link, mkdir, readdir, rm, unlink } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { hasCode, LogDogError, syncFolder, writeSynced } from '@logdog/base';
import { type ArchiveStore, checkArchiveName } from '@logdog/storage';

const readAt = promisify(read);

/** A read up to this size takes less time than its trip to the thread pool would. */
const MAX_SYNC_READ_BYTES = 256 * 1024;

/** The folder for files that are still being written. No archive's name can start with this. */
const UNFINISHED = '_unfinished';

const MIN_WRITE_BYTES = 64 * 1024;

const unless = (code: `E${string}`) => (error: unknown) => {
  if (!hasCode(error, code)) throw error;
};

/** Joins small pieces, as each write is a trip to the thread pool. */
async function* gathered(pieces: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let [held, bytes] = [[] as Uint8Array[], 0];
  for await (const piece of pieces) {
    held.push(piece);
    if ((bytes += piece.length) < MIN_WRITE_BYTES) continue;
    yield held.length === 1 ? piece : Buffer.concat(held);
    [held, bytes] = [[], 0];
  }
  yield Buffer.concat(held);
}

export class FileArchiveStore implements ArchiveStore {
  /** The folders whose own names are known to be on disk. */
  private readonly durable = new Set<string>();

  private constructor(private readonly root: string) {}

  /** The caller must hold the folder's lock, as this clears away what a crash left half written. */
  static async open(root: string): Promise<FileArchiveStore> {
    const unfinished = join(root, UNFINISHED);
    await mkdir(unfinished, { recursive: true });
    for (const name of await readdir(unfinished)) await rm(join(unfinished, name));
    return new FileArchiveStore(resolve(root));
  }

  async put(name: string, content: AsyncIterable<Uint8Array>): Promise<number> {
    const path = this.pathOf(name);
    const draft = join(this.root, UNFINISHED, randomUUID());
    try {
      await writeSynced(draft, gathered(content));
      await this.linkUnlessTaken(draft, path);
    } finally {
      await unlink(draft).catch(unless('ENOENT'));
    }
    await syncFolder(dirname(path));
    for (let at = dirname(path); at !== this.root && !this.durable.has(at); at = dirname(at))
      await syncFolder(dirname(at));
    this.durable.add(dirname(path));
    return statSync(path).size;
  }

  async read(name: string, offset: number, length: number): Promise<Buffer> {
    // Opening and closing synchronously is far quicker than the thread pool, and a search makes thousands of reads.
    const file = this.open(name);
    try {
      const bytes = Buffer.allocUnsafe(length);
      let filled = 0;
      while (filled < length) {
        const where = [file, bytes, filled, length - filled, offset + filled] as const;
        const bytesRead =
          length <= MAX_SYNC_READ_BYTES ? readSync(...where) : (await readAt(...where)).bytesRead;
        if (bytesRead === 0) break;
        filled += bytesRead;
      }
      return bytes.subarray(0, filled);
    } finally {
      closeSync(file);
    }
  }

  async *list(prefix: string, folder = ''): AsyncGenerator<string> {
    for (const entry of await readdir(join(this.root, folder), { withFileTypes: true })) {
      const name = folder + entry.name;
      if (!entry.isDirectory()) {
        if (name.startsWith(prefix)) yield name;
      } else if (
        name !== UNFINISHED &&
        (name.startsWith(prefix) || prefix.startsWith(`${name}/`))
      ) {
        yield* this.list(prefix, `${name}/`);
      }
    }
  }

  async delete(name: string): Promise<void> {
    await rm(this.pathOf(name), { force: true });
  }

  url(name: string): string {
    return pathToFileURL(this.pathOf(name)).href;
  }

  /** Unlike a rename, a link never replaces a file. */
  private async linkUnlessTaken(draft: string, path: string): Promise<void> {
    const folder = dirname(path);
    if (!existsSync(folder)) {
      this.durable.delete(folder);
      await mkdir(folder, { recursive: true });
    }
    await link(draft, path).catch(unless('EEXIST'));
  }

  private open(name: string): number {
    try {
      return openSync(this.pathOf(name), 'r');
    } catch (cause) {
      if (!hasCode(cause, 'ENOENT')) throw cause;
      throw new LogDogError('NOT_FOUND', `There is no archive ${name}.`, { cause });
    }
  }

  private pathOf(name: string): string {
    return join(this.root, ...checkArchiveName(name).split('/'));
  }
}
