import { giveWay } from '@logdog/base';
import { type BlockSummary, endIndex } from './blocks.ts';
import type { Database, KeyRange, Row, StreamKey } from './ports.ts';

/** Every key that starts with the prefix, which must end in an ASCII character. */
export function keysUnder(prefix: string): KeyRange {
  const next = String.fromCharCode(prefix.charCodeAt(prefix.length - 1) + 1);
  return { start: prefix, end: prefix.slice(0, -1) + next };
}

/** The least key that is greater than this one. */
export function keyAfter(key: string): string {
  return `${key}\0`;
}

/** A whole number below 2^56 as text that sorts as numbers do. */
export function sortable(value: number): string {
  return value.toString(16).padStart(14, '0');
}

/** What the keys of a stream's staged blocks start with. */
export function streamPrefix({ runId, id }: StreamKey): string {
  return `${runId}/${id}/`;
}

/** What a staged block's key ends with. It sorts by the block's last index. */
export function blockPlace(block: BlockSummary): string {
  return `${sortable(endIndex(block) - 1)}/${sortable(block.entryCount)}`;
}

/** Yields all the rows of a range, reading a page at a time. The result is not a snapshot. */
export async function* scanAll(
  database: Database,
  { start, end }: KeyRange,
  pageRows = 256,
): AsyncGenerator<Row> {
  for (;;) {
    const rows = await database.scan({ start, end }, pageRows);
    yield* rows;
    const last = rows[pageRows - 1];
    if (!last) return;
    start = keyAfter(last.key);
    await giveWay();
  }
}

/** Deletes a range, one page in each commit. */
export async function deleteAll(database: Database, range: KeyRange): Promise<void> {
  for (let rows; (rows = await database.scan(range, 256)).length > 0;) {
    const keys = rows.map(({ key }) => key);
    await database.transact(async (tx) => {
      for (const key of keys) tx.delete(key);
    });
  }
}
