// Formats 1 and 2 staged blocks in LMDB, each in two rows: `<run id>/<hash ID>/summary/<place>` and `…/data/<place>`.

import { rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { syncFolder } from '@logdog/base';
import { type Block, keysUnder, mergeBlocks, type StagingStore } from '@logdog/storage';
import { logdog } from '@logdog/wire';
import { type Lmdb, openLmdb } from '../lmdb.ts';

const BATCH = { bytes: 4 * 1024 * 1024, blocks: 4096 };

const rangeUnder = (prefix: string) => {
  const { start, end } = keysUnder(prefix);
  return { start: Buffer.from(start), end: Buffer.from(end) };
};

function* batchesOf(lmdb: Lmdb, prefix: string): Generator<Block[]> {
  let [batch, batchBytes] = [[] as Block[], 0];
  for (const { key, value } of lmdb.getRange(rangeUnder(`${prefix}summary/`))) {
    const bytes = lmdb.getBinary(Buffer.from(key.toString().replace('/summary/', '/data/')));
    if (!bytes) continue;
    batch.push({ summary: logdog.store.BlockSummary.decode(value), bytes });
    if ((batchBytes += bytes.length) < BATCH.bytes && batch.length < BATCH.blocks) continue;
    yield batch;
    [batch, batchBytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

/** Moves all the blocks to `staging`, and then removes the old file. If this is cut off, it can be done again. */
export async function moveFromLmdb(path: string, staging: StagingStore): Promise<void> {
  const lmdb = openLmdb(path);
  try {
    for (let start = Buffer.from('!'); ;) {
      const [key] = lmdb.getKeys({ start, limit: 1 });
      if (!key) break;
      const [runId = '', id = ''] = key.toString().split('/');
      for (const batch of batchesOf(lmdb, `${runId}/${id}/`))
        await staging.put({ runId, id }, await mergeBlocks(batch));
      start = rangeUnder(`${runId}/${id}/`).end;
    }
  } finally {
    await lmdb.close();
  }
  for (const each of [`${path}-lock`, path]) await rm(each, { force: true });
  await syncFolder(dirname(path));
}
