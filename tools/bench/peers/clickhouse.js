// The second peer's side.

import { dirname, join } from 'node:path';
import { pythonTools } from '../../testing/pinned.js';
import { freePort, scratchFolder, start } from '../../testing/processes.js';
import { ask } from './inputs.js';

const FOLDER = join(import.meta.dirname, 'clickhouse');
export const CLICKHOUSE = pythonTools(FOLDER);

/** In a trial, indexes of n-grams were slower for every search but a rare substring, and took three times the disk. */
const TABLE = `CREATE TABLE logs (
  run UInt32, number UInt32 CODEC(Delta, ZSTD), line String CODEC(ZSTD(3)),
  INDEX words line TYPE text(tokenizer = splitByNonAlpha)
) ENGINE MergeTree ORDER BY (run, number)`;

export async function startClickHouse() {
  const port = await freePort();
  const script = join(FOLDER, 'serve.py');
  const process = start([CLICKHOUSE.path('python'), script, scratchFolder(), String(port)]);
  await process.sees('stderr', /ready/);
  const query = async (body) =>
    (await ask(`http://127.0.0.1:${port}`, { method: 'POST', body })).text();
  await query(TABLE);
  return {
    process,
    /** It reads the files itself, in one statement, which is its quickest way. Each file's name is its run's number. */
    write: (files) =>
      query(
        `INSERT INTO logs SELECT toUInt32(_file), rowNumberInAllBlocks(), line FROM file('${dirname(files[0])}/*', LineAsString)`,
      ),
    merge: () => query('OPTIMIZE TABLE logs FINAL'),
    /** The cache that is turned off would remember which rows the same question matched before. */
    count: async (condition) =>
      Number(
        await query(
          `SELECT count() FROM logs WHERE ${condition} SETTINGS use_query_condition_cache = 0`,
        ),
      ),
    bytes: async () =>
      Number(
        await query("SELECT sum(bytes_on_disk) FROM system.parts WHERE table = 'logs' AND active"),
      ),
  };
}
