import { setImmediate } from 'node:timers/promises';
import { messageOf } from '@logdog/base';
import { open, type RootDatabase } from 'lmdb';
import { diskTrouble } from './trouble.ts';

export type Lmdb = RootDatabase<Buffer, Buffer>;

export function openLmdb(path: string): Lmdb {
  return open<Buffer, Buffer>({
    path,
    noSubdir: true,
    encoding: 'binary',
    keyEncoding: 'binary',
    // With this on, a commit would resolve before it is on disk.
    overlappingSync: false,
    // With this on, a failed commit also rejects a promise that nobody holds, and so ends the process.
    eventTurnBatching: false,
  });
}

/**
 * Runs the writes in one transaction, which resolves once it is on disk. They share that transaction with all other
 * waiting writes and cannot be rolled back alone, so they must not throw part-way. A failure is an
 * UNAVAILABLE error.
 */
export async function commit<T>(lmdb: Lmdb, writes: () => T): Promise<T> {
  const writing = lmdb.transaction(writes);
  try {
    return await writing;
  } catch (error) {
    // The reason comes in a second promise, which nobody else will handle, and which may not settle.
    const { commitError = Promise.resolve(error) } = error as { commitError?: Promise<unknown> };
    const cause = await Promise.race([
      commitError.catch((why: unknown) => why),
      setImmediate(error),
    ]);
    throw diskTrouble('written', cause);
  }
}

/** Whether LMDB refuses everything until reopened, as after a commit's last write fails. Its data is still intact. */
export function hasGivenUp(lmdb: Lmdb): boolean {
  try {
    lmdb.getBinary(Buffer.from('any'));
    return false;
  } catch (error) {
    return messageOf(error).includes('MDB_PANIC');
  }
}
