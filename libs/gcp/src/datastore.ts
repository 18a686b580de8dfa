import { createHash } from 'node:crypto';
import { backoffMs, LogDogError, quote } from '@logdog/base';
import {
  BufferedTransaction,
  checkKey,
  DATA_FORMAT,
  type Database,
  type KeyRange,
  type Row,
  tooManyRivals,
  type Transaction,
  type Unsubscribe,
  type Value,
  Watchers,
} from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import { CALL_TIMEOUT_MS, type Context, hasStatus } from './backend.ts';
import {
  datastoreService,
  type DatastoreSettings,
  Entities,
  MAX_LOOKUP_KEYS,
} from './datastore-entities.ts';
import { poll } from './poller.ts';
import { sharedReads } from './shared-reads.ts';

const FORMAT_NAME = 'format';
const MAX_POLL_WAIT_MS = 500;
const RETRY = { minMs: 10, maxMs: 500 };

/**
 * Transactions are optimistic, as they are on LMDB. Only their commit is a transaction of
 * Datastore's, so most take no lock, and a process that is killed seldom leaves one behind.
 */
export class DatastoreDatabase implements Database {
  private readonly service;
  private readonly rows: Entities;
  private readonly formats: Entities;
  private readonly watchers: Watchers;
  /** For each key, the latest of this process's running commits that writes it. */
  private readonly committing = new Map<string, Promise<unknown>>();
  private formatChecked: Promise<void> | undefined;

  constructor(
    private readonly settings: DatastoreSettings,
    context: Context = {},
  ) {
    this.service = datastoreService(settings, context);
    this.rows = new Entities(this.service, settings, 'Row');
    this.formats = new Entities(this.service, settings, 'Format');
    this.watchers = new Watchers((key, notify) => {
      const look = async () => {
        const value = await this.get(key);
        return value ? createHash('sha256').update(value).digest('hex') : '';
      };
      return poll(look, notify, { clock: this.service.clock, maxWaitMs: MAX_POLL_WAIT_MS });
    });
  }

  private readonly read = sharedReads<string, Value>(async (keys) => {
    await this.checkOnce();
    const values = await this.rows.lookup(keys);
    return keys.map((key) => values.get(key));
  }, MAX_LOOKUP_KEYS);

  async get(key: string): Promise<Value> {
    return this.read(checkKey(key));
  }

  async scan(range: KeyRange, limit: number): Promise<Row[]> {
    await this.checkOnce();
    return this.rows.scan(range, limit);
  }

  async transact<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    await this.checkOnce();
    const { clock } = this.service;
    const endMs = clock.nowMs() + CALL_TIMEOUT_MS;
    for (let failures = 0; clock.nowMs() < endMs; failures++) {
      // The wait is random, so that two replicas that conflicted once do not conflict again.
      if (failures > 1) await clock.sleep(Math.random() * backoffMs(RETRY, failures));
      const tx = new BufferedTransaction(this.read);
      let result: T;
      try {
        result = await work(tx);
      } catch (error) {
        // If its reads have changed, the work may have failed only because it saw an inconsistent state.
        if (await this.hasConsistentReads(tx)) throw error;
        continue;
      }
      const isDone = await (tx.writes.size === 0
        ? this.hasConsistentReads(tx)
        : this.inTurn(tx, async () => clock.nowMs() < endMs && this.commit(tx)));
      if (!isDone) continue;
      for (const key of tx.writes.keys()) this.watchers.notify(key);
      for (const action of tx.actions) action();
      return result;
    }
    throw tooManyRivals();
  }

  watch(key: string, listener: () => void): Unsubscribe {
    return this.watchers.add(key, listener);
  }

  /** Returns undefined if the namespace has not been set up. */
  async formatVersion(): Promise<number | undefined> {
    const value = (await this.formats.lookup([FORMAT_NAME])).get(FORMAT_NAME);
    return value && logdog.store.FormatRecord.decode(value).version;
  }

  markFormat(version = DATA_FORMAT): Promise<void> {
    const value = encode(logdog.store.FormatRecord, { version });
    return this.formats.commit(new Map([[FORMAT_NAME, value]]));
  }

  /** Checks the format record, so that a mistyped namespace is not taken for a catalog with every run deleted. */
  async check(): Promise<void> {
    const version = await this.formatVersion();
    if (version !== undefined && version <= DATA_FORMAT) return;
    const why =
      version === undefined
        ? 'has no catalog: run logdog setup, or mend cloud.datastore'
        : `has format ${version}, which is newer than this LogDog's ${DATA_FORMAT}: upgrade LogDog`;
    const message = `The Datastore namespace ${quote(this.settings.namespace)} ${why}.`;
    throw new LogDogError('UNAVAILABLE', message);
  }

  close(): Promise<void> {
    return this.service.close();
  }

  private checkOnce(): Promise<void> {
    return (this.formatChecked ??= this.check().catch((error: unknown) => {
      this.formatChecked = undefined;
      throw error;
    }));
  }

  private async hasConsistentReads(tx: BufferedTransaction): Promise<boolean> {
    if (tx.reads.size <= 1) return true;
    const now = await this.rows.lookup([...tx.reads.keys()]);
    return tx.agreesWith((key) => now.get(key));
  }

  /** Queues commits that write the same key. Two that read it and then write it deadlock until Datastore aborts one. */
  private async inTurn<T>(tx: BufferedTransaction, commit: () => Promise<T>): Promise<T> {
    const { committing } = this;
    const keys = [...tx.writes.keys()];
    const turn = Promise.allSettled(keys.flatMap((key) => committing.get(key) ?? [])).then(commit);
    for (const key of keys) committing.set(key, turn);
    try {
      return await turn;
    } finally {
      for (const key of keys) if (committing.get(key) === turn) committing.delete(key);
    }
  }

  /** Returns false if another transaction has changed something that this one read. */
  private async commit(tx: BufferedTransaction): Promise<boolean> {
    const { rows } = this;
    const transaction = tx.reads.size > 0 ? await rows.begin() : undefined;
    try {
      const now = await rows.lookup([...tx.reads.keys()], transaction);
      if (tx.agreesWith((key) => now.get(key))) {
        await rows.commit(tx.writes, transaction);
        return true;
      }
    } catch (error) {
      if (transaction) void rows.rollBack(transaction);
      // After any other failure the commit may have been made, so the work must not run again.
      if (hasStatus(error, 'ABORTED')) return false;
      throw error;
    }
    if (transaction) await rows.rollBack(transaction);
    return false;
  }
}
