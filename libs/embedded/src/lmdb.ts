import { LogDogError, messageOf } from '@logdog/base';
import { open, type RootDatabase } from 'lmdb';

export type Lmdb = RootDatabase<Buffer, Buffer>;

export function openLmdb(path: string): Lmdb {
  return open<Buffer, Buffer>({
    path,
    noSubdir: true,
    encoding: 'binary',
    keyEncoding: 'binary',
    // With it, a commit would resolve before it is on disk.
    overlappingSync: false,
  });
}

/**
 * Runs the writes in one transaction, which resolves once it is on disk. They share it with all
 * others that are waiting and cannot be rolled back alone, so they must not throw part-way.
 */
export async function commit<T>(lmdb: Lmdb, writes: () => T): Promise<T> {
  try {
    return await lmdb.transaction(writes);
  } catch (error) {
    // The reason for a failed commit comes in a second promise, which nobody else will handle.
    const { commitError } = error as { commitError?: Promise<never> };
    const cause = commitError ? await commitError.catch((reason: unknown) => reason) : error;
    const message = `The data folder cannot be written (${messageOf(cause)}): check its disk.`;
    throw new LogDogError('UNAVAILABLE', message, { cause });
  }
}
