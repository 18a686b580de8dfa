// The spool is one folder. Each file is whole by itself, and delivering one twice is harmless, so any
// process may deliver and then delete any of them, and there are no locks to be left behind.

import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, statfsSync } from 'node:fs';
import { readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { constants, gunzip, gzip, gzipSync } from 'node:zlib';
import {
  DRAFT_ENDING,
  hasCode,
  invalidArgument,
  LogDogError,
  makePrivateFolder,
  messageOf,
  parseSize,
  quote,
  SIZE_FORMS,
  writePrivate,
  writePrivateNow,
  xdgFolder,
} from '@logdog/base';
import type { Batch } from '@logdog/bundler';
import { hashId } from '@logdog/names';
import {
  encode,
  encodePlainBundle,
  frameHead,
  FrameReader,
  logdog,
  MAX_BUNDLE_BYTES,
  openBundle,
  splitStream,
  totalBytes,
} from '@logdog/wire';

const { SpooledRun } = logdog.store;
type SpooledRun = logdog.store.SpooledRun;

export const SPOOL_FORMAT = 1;
const MIB = 1024 * 1024;
export const USUAL_MAX_BYTES = 1024 * MIB;
/** This much of the spool is reserved for the ends of runs, which matter most. */
const MAX_RESERVE_BYTES = 32 * MIB;
/** This much disk space is left free for the build, if the disk is large enough. */
const LEAVE_FREE_BYTES = 256 * MIB;
const BLOCK_BYTES = 4096;
const ZLIB = {
  level: constants.Z_BEST_SPEED,
  chunkSize: 256 * 1024,
  maxOutputLength: 2 * MAX_BUNDLE_BYTES,
};

/** `<time>-<host>-<random>`, and then `.<serial>-<size>.bundle`, `.run` or `.claim`. */
const FILE_NAME = /^([0-9a-z]{9}-[0-9a-f]{8}-[0-9a-f]{8})\.(?:\d+-(\d+)\.bundle|run|claim)/;

export interface SpoolOptions {
  /** The default is `LOGDOG_SPOOL`, or else a folder in `XDG_STATE_HOME`. */
  folder?: string;
  /** The default is `LOGDOG_SPOOL_MAX`, or else 1 GiB. */
  maxBytes?: number;
}

function maxBytesOfEnvironment(): number {
  const text = process.env.LOGDOG_SPOOL_MAX;
  const bytes = text ? parseSize(text) : USUAL_MAX_BYTES;
  if (bytes === undefined)
    throw invalidArgument(`LOGDOG_SPOOL_MAX is ${quote(text ?? '')}: give ${SIZE_FORMS}.`);
  return bytes;
}

/** A user with no home folder, as in many containers, gets a temporary folder in its place. */
export function stateFolder(): string {
  try {
    return xdgFolder('XDG_STATE_HOME', '.local', 'state');
  } catch {
    const folder = join(tmpdir(), `logdog-${process.getuid?.() ?? 'state'}`);
    makePrivateFolder(folder);
    return folder;
  }
}

export const hostHash = (host: string) => hashId(host).slice(0, 8);

/** Encodes a batch as a bundle for storage. The run may not be registered yet, so its names are placeholders. */
export function packBatch(batch: Batch): Buffer[] {
  return encodePlainBundle({
    ...batch,
    project: 'p',
    prefix: 'p',
    secret: Buffer.alloc(0),
    timeMs: 0,
  });
}

/** Returns a bundle file's two frames: the run and the bundle. The file is their gzip, which adds a checksum. */
function framesOf(run: SpooledRun, batch: Batch): Buffer {
  const [head, bundle] = [encode(SpooledRun, run), packBatch(batch)];
  return Buffer.concat([frameHead(head.length), head, frameHead(totalBytes(bundle)), ...bundle]);
}

const bundleName = (key: string, serial: number, packed: Buffer) =>
  `${key}.${String(serial).padStart(10, '0')}-${packed.length}.bundle`;

export async function unpackBatch(bundle: Buffer): Promise<Batch> {
  const { streams, status } = await openBundle(bundle);
  return { streams: streams.map(splitStream), status };
}

export function checkFormat({ formatVersion }: SpooledRun, path: string): void {
  if (formatVersion <= SPOOL_FORMAT) return;
  throw new LogDogError(
    'FAILED_PRECONDITION',
    `${quote(path)} has format ${formatVersion}: upgrade LogDog to deliver it.`,
  );
}

/** One run's files. */
export interface SpooledFiles {
  key: string;
  /** The names of the bundle files, in the order written. */
  bundles: string[];
  /** The run's registration, its claim, and whatever a crash left half written. */
  others: string[];
  bytes: number;
}

export class Spool {
  readonly folder: string;
  readonly maxBytes: number;

  constructor({
    folder = process.env.LOGDOG_SPOOL,
    maxBytes = maxBytesOfEnvironment(),
  }: SpoolOptions = {}) {
    this.folder = resolve(folder || join(stateFolder(), 'spool'));
    this.maxBytes = maxBytes;
  }

  /** Returns the key that a new run's file names start with. Keys sort by age. */
  static newKey(host: string, nowMs: number): string {
    return `${Math.floor(nowMs).toString(36).padStart(9, '0')}-${hostHash(host)}-${randomBytes(4).toString('hex')}`;
  }

  /** Lists the spooled runs, oldest first. Files that are not ours are left out. */
  list(): SpooledFiles[] {
    const names = existsSync(this.folder) ? readdirSync(this.folder) : [];
    const runs = new Map<string, SpooledFiles>();
    for (const name of names.sort()) {
      const [, key, size] = FILE_NAME.exec(name) ?? [];
      if (!key) continue;
      const run = runs.get(key) ?? { key, bundles: [], others: [], bytes: 0 };
      runs.set(key, run);
      (size && !name.endsWith(DRAFT_ENDING) ? run.bundles : run.others).push(name);
      run.bytes += Math.ceil(Number(size ?? 1) / BLOCK_BYTES) * BLOCK_BYTES;
    }
    return [...runs.values()];
  }

  /** How much more may be written, by all runs together. It throws if the folder cannot be used. */
  room({ isLast }: { isLast: boolean }): number {
    if (this.maxBytes === 0) return 0;
    makePrivateFolder(this.folder);
    const [runs, { bavail, blocks, bsize }] = [this.list(), statfsSync(this.folder)];
    const used = runs.reduce((sum, { bytes }) => sum + bytes, 0);
    const free = bavail * bsize - (isLast ? 0 : Math.min(LEAVE_FREE_BYTES, (blocks * bsize) / 4));
    return Math.min(
      free,
      this.maxBytes - used - (isLast ? 0 : Math.min(MAX_RESERVE_BYTES, this.maxBytes / 4)),
    );
  }

  static pack(run: SpooledRun, batch: Batch): Promise<Buffer> {
    return promisify(gzip)(framesOf(run, batch), ZLIB);
  }

  /** Writes a bundle file and returns its name. The file is durable once this resolves. */
  async put(key: string, serial: number, packed: Buffer): Promise<string> {
    const name = bundleName(key, serial, packed);
    await writePrivate(this.pathOf(name), packed);
    return name;
  }

  /** A synchronous `pack` and `put`, for a process that is exiting. Returns undefined if there is no room. */
  putNow(key: string, serial: number, run: SpooledRun, batch: Batch): string | undefined {
    const packed = gzipSync(framesOf(run, batch), ZLIB);
    if (packed.length > this.room({ isLast: true })) return undefined;
    const name = bundleName(key, serial, packed);
    writePrivateNow(this.pathOf(name), packed);
    return name;
  }

  /** Returns undefined if another process has already delivered the file. */
  async read(name: string): Promise<{ run: SpooledRun; batch: Batch } | undefined> {
    const path = this.pathOf(name);
    try {
      const [head, bundle] = new FrameReader(ZLIB.maxOutputLength).push(
        await promisify(gunzip)(await readFile(path), ZLIB),
      );
      if (!head || !bundle) throw new Error('it is cut short');
      const run = SpooledRun.decode(head);
      checkFormat(run, path);
      return { run, batch: await unpackBatch(bundle) };
    } catch (cause) {
      if (hasCode(cause, 'ENOENT')) return undefined;
      if (hasCode(cause, 'FAILED_PRECONDITION')) throw cause;
      throw new LogDogError(
        'DATA_LOSS',
        `${quote(path)} cannot be read (${messageOf(cause)}): remove it, and its entries will be a gap.`,
        { cause },
      );
    }
  }

  /** Saves a run's registration, so that files spooled before it cannot register the run again once it is deleted. */
  putRegistered(key: string, run: SpooledRun): Promise<void> {
    return writePrivate(this.pathOf(`${key}.run`), encode(SpooledRun, run)).catch(() => undefined);
  }

  readRegistered(key: string): Promise<SpooledRun | undefined> {
    return readFile(this.pathOf(`${key}.run`))
      .then((bytes) => SpooledRun.decode(bytes))
      .catch(() => undefined);
  }

  /** Failures are ignored, since a file that stays is merely delivered again. */
  async remove(...names: string[]): Promise<void> {
    for (const name of names) await rm(this.pathOf(name), { force: true }).catch(() => undefined);
  }

  /** Returns an ID that changes if the folder is deleted, even if it is then made again. */
  folderId(): Promise<string> {
    return stat(this.folder).then(
      ({ ino, birthtimeMs }) => `${ino} ${birthtimeMs}`,
      () => '',
    );
  }

  pathOf(name: string): string {
    return join(this.folder, name);
  }
}
