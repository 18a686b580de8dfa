import { type Clock, systemClock } from '@logdog/base';
import {
  type Block,
  blockPlace,
  type BlockSummary,
  endIndex,
  keyAfter,
  keysUnder,
  sortable,
  type StagingStore,
  type StreamKey,
  streamPrefix,
  type Unsubscribe,
  Watchers,
} from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Context } from './backend.ts';
import {
  BigtableRows,
  type BigtableSettings,
  type Cell,
  type ReadRequest,
  tableNameOf,
} from './bigtable-rows.ts';
import { poll } from './poller.ts';
import { sharedReads } from './shared-reads.ts';

/** A block is one row, so its parts are written together, and a summary can be read alone. */
export const FAMILIES = { summary: 'summary', data: 'data' };

const PAGE_ROWS = 1000;
/** Keys are read in batches, since a request's keys are limited in size, and its answer is held whole. */
const MAX_KEYS_PER_READ = 256;
const MAX_POLL_WAIT_MS = 250;

const rowKey = (stream: StreamKey, block: BlockSummary) => streamPrefix(stream) + blockPlace(block);

function streamOf(key: string): StreamKey {
  const [runId = '', id = ''] = key.split('/');
  return { runId, id };
}

export class BigtableStagingStore implements StagingStore {
  /** The table's full name. */
  readonly name: string;
  private readonly rows: BigtableRows;
  private readonly clock: Clock;
  private readonly watchers: Watchers;

  constructor(settings: BigtableSettings, context: Context = {}) {
    const clock = (this.clock = context.clock ?? systemClock);
    this.name = tableNameOf(settings);
    this.rows = new BigtableRows(settings, context);
    this.watchers = new Watchers((prefix, notify) =>
      poll(this.changeDetector(streamOf(prefix)), notify, { clock, maxWaitMs: MAX_POLL_WAIT_MS }),
    );
  }

  /** The batch size is one, so that only identical reads share a call, and a slow read holds up no other. */
  private readonly read = sharedReads<ReadRequest, Cell[]>(
    (requests) => Promise.all(requests.map((request) => this.rows.read(request))),
    1,
  );

  put(stream: StreamKey, blocks: readonly Block[]): Promise<void> {
    // We set the timestamp, so that a repeated call makes no second version. Bigtable keeps milliseconds.
    const timestampMicros = Math.floor(this.clock.nowMs()) * 1000;
    const set = (familyName: string, value: Buffer) => ({
      setCell: { familyName, timestampMicros, value },
    });
    return this.rows.mutate(
      blocks.map(({ summary, bytes }) => ({
        key: rowKey(stream, summary),
        mutations: [
          set(FAMILIES.summary, encode(logdog.store.BlockSummary, summary)),
          set(FAMILIES.data, bytes),
        ],
      })),
    );
  }

  async *list(stream: StreamKey, fromIndex: number): AsyncGenerator<BlockSummary> {
    for await (const page of this.pages(stream, fromIndex)) {
      for (const { value } of page) yield logdog.store.BlockSummary.decode(value);
    }
  }

  async get(stream: StreamKey, blocks: readonly BlockSummary[]): Promise<(Block | undefined)[]> {
    const keys = blocks.map((summary) => rowKey(stream, summary));
    const found = new Map<string, Buffer>();
    while (keys.length > 0) {
      const request = { rows: keys.splice(0, MAX_KEYS_PER_READ), family: FAMILIES.data };
      for (const { key, value } of await this.read(request)) found.set(key, value);
    }
    return blocks.map((summary) => {
      const bytes = found.get(rowKey(stream, summary));
      return bytes && { summary, bytes };
    });
  }

  /** Deletes row by row, since dropping a range is an admin call, with a quota of a few thousand a day. */
  async remove(stream: StreamKey, blocks?: readonly BlockSummary[]): Promise<void> {
    const remove = (keys: string[]) =>
      this.rows.mutate(keys.map((key) => ({ key, mutations: [{ deleteFromRow: {} }] })));
    if (blocks) return remove(blocks.map((summary) => rowKey(stream, summary)));
    for await (const page of this.pages(stream, 0)) await remove(page.map(({ key }) => key));
  }

  /** Bigtable drops deleted rows from its disks when it next compacts the table, which nobody can ask for. */
  scrub(): Promise<void> {
    return Promise.resolve();
  }

  async *streams(runId?: string): AsyncGenerator<StreamKey> {
    const range = runId === undefined ? { start: '!', end: '~' } : keysUnder(`${runId}/`);
    for (let { start } = range; ;) {
      const rows = { start, end: range.end };
      const [first] = await this.read({ rows, family: FAMILIES.summary, limit: 1 });
      if (!first) return;
      const stream = streamOf(first.key);
      yield stream;
      start = keysUnder(streamPrefix(stream)).end;
    }
  }

  watch(stream: StreamKey, listener: () => void): Unsubscribe {
    return this.watchers.add(streamPrefix(stream), listener);
  }

  /** Fails unless the table can be read. */
  async check(): Promise<void> {
    await this.rows.read({ rows: ['ready'], family: FAMILIES.summary }, { mayRepeat: false });
  }

  close(): Promise<void> {
    return this.rows.close();
  }

  private async *pages(stream: StreamKey, fromIndex: number): AsyncGenerator<Cell[]> {
    const { end } = keysUnder(streamPrefix(stream));
    for (let start = streamPrefix(stream) + sortable(fromIndex); ;) {
      const rows = { start, end };
      const page = await this.read({ rows, family: FAMILIES.summary, limit: PAGE_ROWS });
      yield page;
      const last = page[PAGE_ROWS - 1];
      if (!last) return;
      start = keyAfter(last.key);
    }
  }

  /**
   * Returns a function whose result changes when the stream gets new entries. Any block before the first missing
   * entry is a duplicate, so each poll reads on from there, and usually finds nothing.
   */
  private changeDetector(stream: StreamKey): () => Promise<string> {
    let next = 0;
    return async () => {
      const beyond = { blocks: 0, firstIndexes: 0 };
      for await (const block of this.list(stream, next)) {
        if (block.firstIndex <= next) next = Math.max(next, endIndex(block));
        else {
          beyond.blocks++;
          beyond.firstIndexes += block.firstIndex;
        }
      }
      return JSON.stringify([next, beyond]);
    };
  }
}
