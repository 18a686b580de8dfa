// Formats 1 and 2 staged blocks in LMDB, each in two rows: `<run id>/<hash ID>/summary/<place>` and `…/data/<place>`.

import { rm, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { LogDogError, messageOf, syncFolder } from '@logdog/base';
import { type Block, keysUnder, mergeBlocks, type StagingStore } from '@logdog/storage';
import { logdog } from '@logdog/wire';
import { type Lmdb, openLmdb } from '../disk/lmdb.ts';
import { batchesOf } from './batches.ts';

const BATCH_BYTES = 4 * 1024 * 1024;
/** A small block takes far more memory than its bytes. */
const weightOf = ({ bytes }: Block) => bytes.length + 1024;

const rangeUnder = (prefix: string) => {
  const { start, end } = keysUnder(prefix);
  return { start: Buffer.from(start), end: Buffer.from(end) };
};

function* blocksUnder(lmdb: Lmdb, prefix: string): Generator<Block> {
  for (const { key, value } of lmdb.getRange(rangeUnder(`${prefix}summary/`))) {
    const bytes = lmdb.getBinary(Buffer.from(key.toString().replace('/summary/', '/data/')));
    if (bytes) yield { summary: logdog.store.BlockSummary.decode(value), bytes };
  }
}

/** Moves all the blocks to `staging`, and then removes the old file. If this is cut off, it can be done again. */
export async function moveFromLmdb(path: string, staging: StagingStore): Promise<void> {
  const lmdb = openLmdb(path);
  try {
    for (let start = Buffer.from('!'); ;) {
      const [key] = lmdb.getKeys({ start, limit: 1 });
      if (!key) break;
      const [runId = '', id = ''] = key.toString().split('/');
      for (const batch of batchesOf(blocksUnder(lmdb, `${runId}/${id}/`), weightOf, BATCH_BYTES))
        await staging.put({ runId, id }, await mergeBlocks(batch));
      start = rangeUnder(`${runId}/${id}/`).end;
    }
  } catch (cause) {
    const megabytes = Math.ceil((await stat(path)).size / 1e6);
    const message = `The upgrade of the data folder has stopped half way, and nothing is lost: make room for up to ${megabytes} MB, and start this release again. ${messageOf(cause)}`;
    throw new LogDogError('FAILED_PRECONDITION', message, { cause });
  } finally {
    await lmdb.close();
  }
  for (const each of [`${path}-lock`, path]) await rm(each, { force: true });
  await syncFolder(dirname(path));
}
