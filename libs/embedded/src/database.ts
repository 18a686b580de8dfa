import { LogDogError, quote } from '@logdog/base';
import {
  type Database,
  type KeyRange,
  MAX_KEY_BYTES,
  type Row,
  type Transaction,
  type Unsubscribe,
} from '@logdog/storage';
import { commit, type Lmdb } from './lmdb.ts';
import { Watchers } from './watchers.ts';

/** Each round of a conflict has a winner, so this many can fight over one key and all succeed. */
const MAX_ATTEMPTS = 1000;

function toKey(key: string): Buffer {
  const bytes = Buffer.from(key);
  if (bytes.length === 0 || bytes.length > MAX_KEY_BYTES) {
    throw new LogDogError('INTERNAL', `The key ${quote(key)} is not 1 to ${MAX_KEY_BYTES} bytes.`);
  }
  return bytes;
}

/**
 * Transactions are optimistic. LMDB has one writer, who must not wait for a caller's code, so the
 * work runs outside it, and the commit checks that all it read is still so.
 */
export class LmdbDatabase implements Database {
  private readonly watchers = new Watchers();

  constructor(private readonly lmdb: Lmdb) {}

  async get(key: string): Promise<Buffer | undefined> {
    return this.lmdb.getBinary(toKey(key));
  }

  async scan({ start, end }: KeyRange, limit: number): Promise<Row[]> {
    const range = this.lmdb.getRange({ start: Buffer.from(start), end: Buffer.from(end), limit });
    return Array.from(range, ({ key, value }) => ({ key: key.toString(), value }));
  }

  async transact<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const tx = new BufferedTransaction(this.lmdb);
      let result: T;
      try {
        result = await work(tx);
      } catch (error) {
        // Work that saw a state that never was may have failed for that alone.
        if (tx.isCurrent()) throw error;
        continue;
      }
      if (!(await tx.commit())) continue;
      for (const key of tx.writes.keys()) this.watchers.notify(key);
      for (const action of tx.actions) action();
      return result;
    }
    throw new LogDogError('ABORTED', 'Too many writers want the same record: try again.');
  }

  watch(key: string, listener: () => void): Unsubscribe {
    return this.watchers.add(key, listener);
  }
}

class BufferedTransaction implements Transaction {
  private readonly reads = new Map<string, Buffer | undefined>();
  readonly writes = new Map<string, { key: Buffer; value?: Buffer }>();
  readonly actions: (() => void)[] = [];

  constructor(private readonly lmdb: Lmdb) {}

  async get(key: string): Promise<Buffer | undefined> {
    const write = this.writes.get(key);
    if (write) return write.value;
    if (!this.reads.has(key)) this.reads.set(key, this.lmdb.getBinary(toKey(key)));
    return this.reads.get(key);
  }

  put(key: string, value: Buffer): void {
    this.writes.set(key, { key: toKey(key), value });
  }

  delete(key: string): void {
    this.writes.set(key, { key: toKey(key) });
  }

  afterCommit(action: () => void): void {
    this.actions.push(action);
  }

  isCurrent(): boolean {
    return [...this.reads].every(([key, seen]) => {
      const now = this.lmdb.getBinary(toKey(key));
      return now && seen ? now.equals(seen) : now === seen;
    });
  }

  /** False if another transaction got in first. */
  async commit(): Promise<boolean> {
    if (this.writes.size === 0) return this.isCurrent();
    return commit(this.lmdb, () => {
      if (!this.isCurrent()) return false;
      for (const { key, value } of this.writes.values()) {
        if (value) this.lmdb.putSync(key, value);
        else this.lmdb.removeSync(key);
      }
      return true;
    });
  }
}
