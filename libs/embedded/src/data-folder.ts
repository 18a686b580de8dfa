import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { hasCode, LogDogError, messageOf, quote, syncFolder, writeSynced } from '@logdog/base';
import { type ArchiveStore, DATA_FORMAT, type Ports } from '@logdog/storage';
import { FileArchiveStore } from './archives.ts';
import { LmdbDatabase } from './database.ts';
import { hasGivenUp, openLmdb } from './disk/lmdb.ts';
import { lockFolder } from './lock.ts';
import { folderAt } from './staging/folder.ts';
import { moveFromLmdb } from './staging/from-lmdb.ts';
import { JOURNAL } from './staging/journal.ts';
import { FileStagingStore, type StagingOptions } from './staging/store.ts';
import { DirectTransport } from './transport.ts';

const FORMAT_FILE = 'logdog-format';
const [CATALOG, STAGING] = ['catalog.mdb', 'staging'];
/** Where the formats before this one kept staged blocks. */
const OLD_STAGING = { name: 'staging.mdb', replacedInFormat: 3 };

export interface DataFolder extends Omit<Ports, 'archives'> {
  staging: FileStagingStore;
  /** Whether the folder's disk has failed. The folder is then unusable until it is opened again. */
  isBroken: () => boolean;
  close(): Promise<void>;
}

/** Opens every port but the archive store on one folder, which is made if need be, and locked until `close`. */
export async function openDataFolder(path: string, options?: StagingOptions): Promise<DataFolder> {
  const folder = resolve(path);
  const closers: (() => Promise<void>)[] = [];
  const close = async () => {
    for (const closer of closers.splice(0).reverse()) await closer();
  };

  try {
    // Only the owner may open the folder, as logs can hold secrets, and the catalog does.
    await mkdir(folder, { recursive: true, mode: 0o700 });
    // The format is checked first, so that a folder we do not understand is left just as it was.
    const format = await readFormat(folder);
    closers.push(await lockFolder(folder));
    if (format) await checkStores(folder, format);
    const catalog = openLmdb(join(folder, CATALOG));
    closers.push(() => catalog.close());
    await mkdir(join(folder, STAGING), { recursive: true });
    const staging = await FileStagingStore.open(folderAt(join(folder, STAGING)), options);
    closers.push(() => staging.close());
    await syncFolder(folder);
    // The format file is written last, so that its presence proves that the stores were created.
    // An older folder is marked before it is migrated, so that no older release writes behind the migration.
    if (format !== DATA_FORMAT) await writeFormat(folder);
    const oldStaging = join(folder, OLD_STAGING.name);
    if (existsSync(oldStaging)) await moveFromLmdb(oldStaging, staging);
    const ports = {
      transport: new DirectTransport(),
      database: new LmdbDatabase(catalog),
      staging,
    };
    return { ...ports, isBroken: () => hasGivenUp(catalog), close };
  } catch (cause) {
    await close();
    throw cannotOpen(folder, cause);
  }
}

/** Opens the archives of a data folder. The caller must have opened the folder itself, which locks it. */
export async function openArchiveFolder(path: string): Promise<ArchiveStore> {
  const folder = resolve(path);
  try {
    const archives = await FileArchiveStore.open(join(folder, 'archives'));
    await syncFolder(folder);
    return archives;
  } catch (cause) {
    throw cannotOpen(folder, cause);
  }
}

function cannotOpen(folder: string, cause: unknown): LogDogError {
  if (cause instanceof LogDogError) return cause;
  const why = hasCode(cause, 'EEXIST', 'ENOTDIR') ? 'a file is in the way' : messageOf(cause);
  const message = `The data folder ${quote(folder)} cannot be opened (${why}): mend that, or choose another with --data.`;
  return new LogDogError('FAILED_PRECONDITION', message, { cause });
}

/** Returns undefined if the folder has no format yet. Throws if its format is newer than ours, or is unreadable. */
async function readFormat(folder: string): Promise<number | undefined> {
  const text = await readFile(join(folder, FORMAT_FILE), 'utf8').catch((error: unknown) => {
    if (!hasCode(error, 'ENOENT')) throw error;
  });
  if (text === undefined) return undefined;
  const version = /^[1-9]\d*$/.test(text.trim()) ? Number(text.trim()) : undefined;
  if (version !== undefined && version <= DATA_FORMAT) return version;
  const why =
    version === undefined
      ? `has no version number in its file ${FORMAT_FILE}: restore that file`
      : `has format ${version}, which is newer than this LogDog's ${DATA_FORMAT}: upgrade LogDog`;
  const message = `The data folder ${quote(folder)} ${why}, or choose another folder with --data.`;
  throw new LogDogError('FAILED_PRECONDITION', message);
}

/** Throws if a store's file is missing or empty. Opening it would start a new store, and hide the loss. */
async function checkStores(folder: string, format: number): Promise<void> {
  const staging = format < OLD_STAGING.replacedInFormat ? OLD_STAGING.name : join(STAGING, JOURNAL);
  for (const name of [CATALOG, staging]) {
    if ((await stat(join(folder, name)).catch(() => undefined))?.size) continue;
    const message = `The data folder ${quote(folder)} has lost ${name}: restore it from a backup, or remove ${FORMAT_FILE} to go on without what it held.`;
    throw new LogDogError('DATA_LOSS', message);
  }
}

async function writeFormat(folder: string): Promise<void> {
  const path = join(folder, FORMAT_FILE);
  await writeSynced(`${path}.new`, `${DATA_FORMAT}\n`);
  await rename(`${path}.new`, path);
  await syncFolder(folder);
}
