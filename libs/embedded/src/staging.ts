import {
  type Block,
  blockPlace,
  type BlockSummary,
  keyAfter,
  type KeyRange,
  keysUnder,
  sortable,
  type StagingStore,
  type StreamKey,
  streamPrefix,
  type Unsubscribe,
  Watchers,
} from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import { commit, flushed, type Lmdb } from './lmdb.ts';

/** Rows are read in pages, since a cursor left open while a caller works would keep LMDB from reusing its pages. */
const PAGE_ROWS = 512;

/** A block is two rows, so that listing summaries touches none of the data's pages. */
const rowPrefix = (stream: StreamKey, part: 'summary' | 'data') =>
  `${streamPrefix(stream)}${part}/`;

function rowKey(stream: StreamKey, part: 'summary' | 'data', block: BlockSummary): Buffer {
  return Buffer.from(rowPrefix(stream, part) + blockPlace(block));
}

function page({ start, end }: KeyRange) {
  return { start: Buffer.from(start), end: Buffer.from(end), limit: PAGE_ROWS };
}

export class LmdbStagingStore implements StagingStore {
  private readonly watchers = new Watchers();

  constructor(private readonly lmdb: Lmdb) {}

  async put(stream: StreamKey, blocks: readonly Block[]): Promise<void> {
    // A conditional write, unlike a transaction, does not make LMDB's thread wait for the main thread.
    const writes = blocks.map(({ summary, bytes }) => {
      const summaryKey = rowKey(stream, 'summary', summary);
      return this.lmdb.ifNoExists(summaryKey, () => {
        void this.lmdb.put(rowKey(stream, 'data', summary), bytes);
        void this.lmdb.put(summaryKey, encode(logdog.store.BlockSummary, summary));
      });
    });
    await Promise.all(writes.map(flushed));
    this.watchers.notifyInTurns(streamPrefix(stream));
  }

  async *list(stream: StreamKey, fromIndex: number): AsyncGenerator<BlockSummary> {
    const range = keysUnder(rowPrefix(stream, 'summary'));
    range.start += sortable(fromIndex);
    for (;;) {
      const rows = [...this.lmdb.getRange(page(range))];
      for (const { value } of rows) yield logdog.store.BlockSummary.decode(value);
      const last = rows[PAGE_ROWS - 1];
      if (!last) return;
      range.start = keyAfter(last.key.toString());
    }
  }

  async get(stream: StreamKey, blocks: readonly BlockSummary[]): Promise<(Block | undefined)[]> {
    return blocks.map((summary) => {
      const bytes = this.lmdb.getBinary(rowKey(stream, 'data', summary));
      return bytes && { summary, bytes };
    });
  }

  async *streams(runId?: string): AsyncGenerator<StreamKey> {
    const range = runId === undefined ? { start: '!', end: '~' } : keysUnder(`${runId}/`);
    for (;;) {
      const [key] = this.lmdb.getKeys({ ...page(range), limit: 1 });
      if (!key) return;
      const [run = '', id = ''] = key.toString().split('/');
      yield { runId: run, id };
      range.start = keysUnder(streamPrefix({ runId: run, id })).end;
    }
  }

  async remove(stream: StreamKey, blocks?: readonly BlockSummary[]): Promise<void> {
    if (blocks) {
      const keys = blocks.flatMap((each) => [
        rowKey(stream, 'summary', each),
        rowKey(stream, 'data', each),
      ]);
      return commit(this.lmdb, () => {
        for (const key of keys) this.lmdb.removeSync(key);
      });
    }
    // A page at a time, so that removing a long stream does not hold up those being written.
    const range = page(keysUnder(streamPrefix(stream)));
    while ([...this.lmdb.getKeys({ ...range, limit: 1 })].length > 0) {
      await commit(this.lmdb, () => {
        for (const key of [...this.lmdb.getKeys(range)]) this.lmdb.removeSync(key);
      });
    }
  }

  watch(stream: StreamKey, listener: () => void): Unsubscribe {
    return this.watchers.add(streamPrefix(stream), listener);
  }
}
