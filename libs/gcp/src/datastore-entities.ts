// Datastore's own calls, on the low-level v1 client. The high-level client indexes whatever it is not told to leave
// out, and drops missing entities from its answers.

import type { DatastoreClient } from '@google-cloud/datastore';
import type { google } from '@google-cloud/datastore/build/protos/protos.js';
import { invalidArgument } from '@logdog/base';
import type { KeyRange, Row, Value } from '@logdog/storage';
import { asBuffer } from '@logdog/wire';
import { type Backend, type Context, Service } from './backend.ts';

export const MAX_LOOKUP_KEYS = 1000;
const MAX_MUTATIONS = 500;
/** An entity may have 1,048,572 bytes, with its key. */
const MAX_VALUE_BYTES = 1_040_000;
/** A request may have 10 MiB, and a mutation's key and names take up to 2 KB. */
const MAX_COMMIT_VALUE_BYTES = 9_000_000;

export interface DatastoreSettings extends Backend {
  /** Empty for the project's default database. */
  database: string;
  namespace: string;
}

/** The entities of one kind. Each has a name, and one property that is not indexed. */
export class Entities {
  private readonly where: { projectId: string; databaseId: string };
  private readonly partitionId: google.datastore.v1.IPartitionId;

  constructor(
    private readonly service: Service<DatastoreClient>,
    { project, database, namespace }: DatastoreSettings,
    private readonly kind: string,
  ) {
    this.where = { projectId: project, databaseId: database };
    this.partitionId = { ...this.where, namespaceId: namespace };
  }

  /** Returns the values of the entities that exist. In a transaction, this locks all the names against writers. */
  async lookup(names: readonly string[], transaction?: Uint8Array): Promise<Map<string, Buffer>> {
    const values = new Map<string, Buffer>();
    const readOptions = transaction && { transaction };
    for (const wanted = names.map((name) => this.keyOf(name)); wanted.length > 0;) {
      const request = { ...this.where, keys: wanted.splice(0, MAX_LOOKUP_KEYS), readOptions };
      const [{ found, deferred }] = await this.service.call('Lookup', (client, options) =>
        client.lookup(request, options),
      );
      for (const { key, value } of (found ?? []).map(toRow)) values.set(key, value);
      wanted.push(...(deferred ?? []));
    }
    return values;
  }

  async scan({ start, end }: KeyRange, limit: number): Promise<Row[]> {
    // A key from `keyAfter` may be a byte too long to be a name.
    const from = start.endsWith('\0')
      ? this.byKey('GREATER_THAN', start.slice(0, -1))
      : this.byKey('GREATER_THAN_OR_EQUAL', start);
    const filters = [from, this.byKey('LESS_THAN', end)];
    const rows: Row[] = [];
    for (let startCursor: Uint8Array | string | null | undefined; ;) {
      const query: google.datastore.v1.IQuery = {
        kind: [{ name: this.kind }],
        filter: { compositeFilter: { op: 'AND', filters } },
        order: [{ property: { name: '__key__' }, direction: 'ASCENDING' }],
        limit: { value: limit - rows.length },
        startCursor,
      };
      const request = { ...this.where, partitionId: this.partitionId, query };
      const [{ batch }] = await this.service.call('RunQuery', (client, options) =>
        client.runQuery(request, options),
      );
      rows.push(...(batch?.entityResults ?? []).map(toRow));
      // Only NOT_FINISHED means that an answer was cut short. One emulator always claims more after the limit.
      if (batch?.moreResults !== 'NOT_FINISHED' || rows.length >= limit) return rows;
      startCursor = batch.endCursor;
    }
  }

  /** A lookup could begin the transaction too, but the emulator then never frees that lookup's locks. */
  async begin(): Promise<Uint8Array> {
    const [{ transaction }] = await this.service.call('BeginTransaction', (client, options) =>
      client.beginTransaction({ ...this.where }, options),
    );
    return transaction as Uint8Array;
  }

  /** Without a `transaction`, the writes are committed in a transaction of their own. */
  async commit(writes: ReadonlyMap<string, Value>, transaction?: Uint8Array): Promise<void> {
    checkSizes(writes);
    const request: google.datastore.v1.ICommitRequest = {
      ...this.where,
      mode: 'TRANSACTIONAL',
      ...(transaction ? { transaction } : { singleUseTransaction: { readWrite: {} } }),
      mutations: [...writes].map(([name, blobValue]) => {
        const key = this.keyOf(name);
        if (!blobValue) return { delete: key };
        return { upsert: { key, properties: { value: { blobValue, excludeFromIndexes: true } } } };
      }),
    };
    await this.service.call('Commit', (client, options) => client.commit(request, options), {
      mayRepeat: false,
    });
  }

  /** Failures are ignored, since a transaction that is left alone ends by itself within a minute. */
  async rollBack(transaction: Uint8Array): Promise<void> {
    await this.service
      .call('Rollback', (client, options) =>
        client.rollback({ ...this.where, transaction }, options),
      )
      .catch(() => undefined);
  }

  private keyOf(name: string): google.datastore.v1.IKey {
    return { partitionId: this.partitionId, path: [{ kind: this.kind, name }] };
  }

  private byKey(
    op: keyof typeof google.datastore.v1.PropertyFilter.Operator,
    name: string,
  ): google.datastore.v1.IFilter {
    const value = { keyValue: this.keyOf(name) };
    return { propertyFilter: { property: { name: '__key__' }, op, value } };
  }
}

export function datastoreService(backend: Backend, context: Context): Service<DatastoreClient> {
  return Service.overGrpc('Datastore', backend, context, async (options) => {
    const { DatastoreClient } =
      await import('@google-cloud/datastore/build/src/v1/datastore_client.js');
    return new DatastoreClient(options);
  });
}

function toRow({ entity }: google.datastore.v1.IEntityResult): Row {
  const value = entity?.properties?.value?.blobValue as Uint8Array | undefined;
  return { key: entity?.key?.path?.[0]?.name ?? '', value: asBuffer(value ?? new Uint8Array()) };
}

/** Enforces Datastore's size limits, since the emulators accept more than Datastore does. */
function checkSizes(writes: ReadonlyMap<string, Value>): void {
  const sizes = [...writes.values()].map((value) => value?.length ?? 0);
  const limits: [number, number, string][] = [
    [sizes.length, MAX_MUTATIONS, 'writes in a commit'],
    [sizes.reduce((most, size) => Math.max(most, size), 0), MAX_VALUE_BYTES, 'bytes in a record'],
    [sizes.reduce((sum, size) => sum + size, 0), MAX_COMMIT_VALUE_BYTES, 'bytes in a commit'],
  ];
  for (const [count, limit, what] of limits) {
    if (count > limit)
      throw invalidArgument(`Datastore cannot take ${count} ${what}: keep to ${limit}.`);
  }
}
