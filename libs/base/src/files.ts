import {
  chmodSync,
  closeSync,
  fsync,
  mkdirSync,
  openSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import { hasCode, LogDogError, messageOf } from './errors.ts';

/** A new file's name is durable only once its folder has been synced too. */
export async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder, and has no need to.
  if (process.platform === 'win32') return;
  // Only the sync can take long enough to be worth a trip to the thread pool.
  const folder = openSync(path, 'r');
  try {
    await promisify(fsync)(folder);
  } finally {
    closeSync(folder);
  }
}

export async function writeSynced(
  path: string,
  content: string | Uint8Array | AsyncIterable<Uint8Array>,
  mode?: number,
): Promise<void> {
  await writeFile(path, content, { mode, flush: true });
}

/** The ending of a file's name until the file is completely written. */
export const DRAFT_ENDING = '.part';
const draftOf = (path: string) => `${path}.${process.pid}${DRAFT_ENDING}`;

/** Writes a file that only its owner can read. The path always has all of the old content, or all of the new. */
export async function writePrivate(path: string, content: Uint8Array): Promise<void> {
  const draft = draftOf(path);
  try {
    await writeSynced(draft, content, 0o600);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
  await syncFolder(dirname(path));
}

/** A synchronous `writePrivate`, for a process that is exiting. It syncs the file, but not the folder. */
export function writePrivateNow(path: string, content: Uint8Array): void {
  const draft = draftOf(path);
  writeFileSync(draft, content, { mode: 0o600, flush: true });
  renameSync(draft, path);
}

/** Makes a folder if need be, and closes it to other users. Fails if the folder belongs to another user. */
export function makePrivateFolder(path: string): void {
  mkdirSync(path, { recursive: true, mode: 0o700 });
  const { uid, mode } = statSync(path);
  if (uid !== (process.getuid?.() ?? uid)) throw new Error('it belongs to another user');
  if (mode & 0o077) chmodSync(path, 0o700);
}

/** Returns our folder under an XDG base, such as `XDG_STATE_HOME`. The base defaults to `~/<usual>`. */
export function xdgFolder(variable: string, ...usual: string[]): string {
  const base = process.env[variable] ?? '';
  if (isAbsolute(base)) return join(base, 'logdog');
  const home = homeFolder();
  if (home) return join(home, ...usual, 'logdog');
  throw new LogDogError('FAILED_PRECONDITION', `This user has no home folder: set ${variable}.`);
}

/** Returns undefined if the user has no home folder, as is common in a container. */
function homeFolder(): string | undefined {
  try {
    return isAbsolute(homedir()) ? homedir() : undefined;
  } catch {
    return undefined;
  }
}

/** Says why a file that someone has named could not be read, as part of a sentence. */
export function whyUnreadable(error: unknown): string {
  if (hasCode(error, 'ENOENT')) return 'there is no such file';
  return hasCode(error, 'EISDIR') ? 'it is a folder' : messageOf(error);
}

/** Returns the kind of UTF-16 that a file's byte-order mark announces, if any. PowerShell saves files so. */
export const utf16Of = (bytes: Buffer) =>
  ({ fffe: 'utf-16le', feff: 'utf-16be' })[bytes.toString('hex', 0, 2)];
