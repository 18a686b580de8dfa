// Bigtable's own calls, on the low-level v2 client. The high-level client decodes values as UTF-8, and even when
// told not to, turns a value of eight bytes into a number.

import type { protos, v2 } from '@google-cloud/bigtable';
import { asBuffer } from '@logdog/wire';
import { type Backend, type CallLimits, type Context, Service } from './backend.ts';

type Chunk = protos.google.bigtable.v2.ReadRowsResponse.ICellChunk;
export type Mutation = protos.google.bigtable.v2.IMutation;

/** Each row has at most two mutations, so this is well under a request's limit of 100,000. */
const MAX_ROWS_PER_CALL = 1000;

export interface BigtableSettings extends Backend {
  instance: string;
  table: string;
  /** Empty for the instance's default. */
  appProfile: string;
}

export function tableNameOf({ project, instance, table }: BigtableSettings): string {
  return `projects/${project}/instances/${instance}/tables/${table}`;
}

export interface ReadRequest {
  /** Keys, or from `start` up to but without `end`. */
  rows: readonly string[] | { start: string; end: string };
  /** The column family to read the latest cell of. Each family has one column. */
  family: string;
  limit?: number;
}

export interface Cell {
  key: string;
  value: Buffer;
}

export class BigtableRows {
  private readonly service: Service<v2.BigtableClient>;
  private readonly where: { tableName: string; appProfileId: string };

  constructor(settings: BigtableSettings, context: Context) {
    this.where = { tableName: tableNameOf(settings), appProfileId: settings.appProfile };
    this.service = Service.overGrpc('Bigtable', settings, context, async (options) => {
      const { BigtableClient } =
        await import('@google-cloud/bigtable/build/src/v2/bigtable_client.js');
      return new BigtableClient(options);
    });
  }

  /** Returns the cells in the order of their keys. */
  async read({ rows, family, limit }: ReadRequest, limits?: CallLimits): Promise<Cell[]> {
    // Bigtable would take an empty list of keys to mean the whole table.
    if (!('start' in rows) && rows.length === 0) return [];
    const request = {
      ...this.where,
      rows:
        'start' in rows
          ? { rowRanges: [{ startKeyClosed: toKey(rows.start), endKeyOpen: toKey(rows.end) }] }
          : { rowKeys: rows.map(toKey) },
      filter: {
        // Old versions stay readable until they are collected, which can take days.
        chain: { filters: [{ familyNameRegexFilter: family }, { cellsPerColumnLimitFilter: 1 }] },
      },
      rowsLimit: limit,
    };
    const read = async (client: v2.BigtableClient, options: { timeout: number }) => {
      const answers = await answersOf<{ chunks: Chunk[] }>(
        client.readRows(request, withoutRetries(options)),
      );
      return mergeChunks(answers.flatMap(({ chunks }) => chunks));
    };
    return this.service.call('ReadRows', read, limits);
  }

  /** Each row's mutations are atomic, and must be safe to repeat. */
  async mutate(rows: readonly { key: string; mutations: Mutation[] }[]): Promise<void> {
    for (let at = 0; at < rows.length; at += MAX_ROWS_PER_CALL) {
      const entries = rows
        .slice(at, at + MAX_ROWS_PER_CALL)
        .map(({ key, mutations }) => ({ rowKey: toKey(key), mutations }));
      await this.service.call('MutateRows', async (client, options) => {
        const answers = await answersOf<protos.google.bigtable.v2.MutateRowsResponse>(
          client.mutateRows({ ...this.where, entries }, withoutRetries(options)),
        );
        // The call succeeds even if every one of its rows fails.
        const results = answers.flatMap((answer) => answer.entries);
        const failure = results.find(({ status }) => status?.code)?.status;
        if (failure) throw Object.assign(new Error(failure.message ?? ''), { code: failure.code });
        if (results.length < entries.length) throw new Error('some rows got no answer');
      });
    }
  }

  close(): Promise<void> {
    return this.service.close();
  }
}

/** Keys are passed as bytes, since the client would take a string for base64. */
const toKey = (key: string) => Buffer.from(key);

/** Turns off a streaming call's own retries, which the `retry` option does not control. */
const withoutRetries = <T>(options: T) => ({
  ...options,
  retryRequestOptions: { retries: 0, noResponseRetries: 0 },
});

function answersOf<T>(stream: NodeJS.EventEmitter): Promise<T[]> {
  return new Promise((resolve, reject) => {
    const answers: T[] = [];
    stream
      .on('data', (answer: T) => answers.push(answer))
      .on('error', reject)
      .on('end', () => resolve(answers));
  });
}

/** Joins chunks into cells. A row of one cell can come in many chunks, and may be reset until it is committed. */
function mergeChunks(chunks: readonly Chunk[]): Cell[] {
  const cells: Cell[] = [];
  let key: string | undefined;
  let parts: Uint8Array[] = [];
  for (const { rowKey, value, resetRow, commitRow } of chunks) {
    if (rowKey?.length) key = asBuffer(rowKey as Uint8Array).toString();
    if (value?.length) parts.push(value as Uint8Array);
    if (commitRow) cells.push({ key: key ?? '', value: Buffer.concat(parts) });
    if (commitRow || resetRow) [key, parts] = [undefined, []];
  }
  if (key !== undefined) throw new Error('its answer ends inside a row');
  return cells;
}
