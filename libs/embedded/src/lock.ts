// Node has no `flock`, and a file that holds a process id goes wrong after a crash, when the id is
// in use again. But LMDB takes a kernel lock for each process that reads, in order to tell which of
// them have died. So whoever reads an LMDB file that is kept for the purpose holds our lock.

import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { LogDogError, quote } from '@logdog/base';
import { openLmdb } from './disk/lmdb.ts';

/** The locks that this process holds. The kernel's locks do not stop one process from locking a folder twice. */
const heldHere = new Set<string>();

/** Returns a function that unlocks the folder. Two processes that try at the same moment may both be refused. */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const inUse = (pid: number) =>
    new LogDogError(
      'FAILED_PRECONDITION',
      `The data folder ${quote(folder)} is in use by process ${pid}: stop that server, or choose another folder with --data.`,
    );
  const path = join(realpathSync(folder), 'lock.mdb');
  if (heldHere.has(path)) throw inUse(process.pid);

  const lmdb = openLmdb(path);
  const reading = lmdb.useReadTransaction();
  heldHere.add(path);
  const unlock = async () => {
    reading.done();
    await lmdb.close();
    heldHere.delete(path);
  };

  lmdb.readerCheck();
  const readers = Array.from(lmdb.readerList().matchAll(/^\s*(\d+) /gm), ([, pid]) => Number(pid));
  const other = readers.find((pid) => pid !== process.pid);
  if (other === undefined) return unlock;
  await unlock();
  throw inUse(other);
}
