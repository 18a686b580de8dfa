import {
  BufferedTransaction,
  checkKey,
  type Database,
  type KeyRange,
  type Row,
  tooManyRivals,
  type Transaction,
  type Unsubscribe,
  type Value,
  Watchers,
} from '@logdog/storage';
import { diskTrouble } from './disk/trouble.ts';
import { commit, hasGivenUp, type Lmdb } from './disk/lmdb.ts';

/** Each round of a conflict has a winner, so this many transactions can contend for one key and all succeed. */
const MAX_ATTEMPTS = 1000;

function reading<T>(read: () => T): T {
  try {
    return read();
  } catch (cause) {
    throw diskTrouble('read', cause);
  }
}

/** LMDB has one writer, which must not wait for a caller's code, so a transaction's work runs outside LMDB's own. */
export class LmdbDatabase implements Database {
  private readonly watchers = new Watchers();
  /** Each of these fails a commit that is under way. */
  private readonly commits = new Set<(error: unknown) => void>();
  private readonly read = (key: string): Value =>
    reading(() => this.lmdb.getBinary(Buffer.from(key)));

  constructor(private readonly lmdb: Lmdb) {}

  async get(key: string): Promise<Value> {
    return this.read(checkKey(key));
  }

  async scan({ start, end }: KeyRange, limit: number): Promise<Row[]> {
    const range = { start: Buffer.from(start), end: Buffer.from(end), limit };
    return reading(() =>
      Array.from(this.lmdb.getRange(range), ({ key, value }) => ({ key: key.toString(), value })),
    );
  }

  async transact<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const tx = new BufferedTransaction(this.read);
      let result: T;
      try {
        result = await work(tx);
      } catch (error) {
        // If its reads have changed, the work may have failed only because it saw an inconsistent state.
        if (tx.agreesWith(this.read)) throw error;
        continue;
      }
      if (!(await this.commit(tx))) continue;
      for (const key of tx.writes.keys()) this.watchers.notifyInTurns(key);
      for (const action of tx.actions) action();
      return result;
    }
    throw tooManyRivals();
  }

  watch(key: string, listener: () => void): Unsubscribe {
    return this.watchers.add(key, listener);
  }

  /** Returns false if another transaction has changed something that this one read. */
  private async commit(tx: BufferedTransaction): Promise<boolean> {
    if (tx.writes.size === 0) return tx.agreesWith(this.read);
    return this.write(() => {
      if (!tx.agreesWith(this.read)) return false;
      for (const [key, value] of tx.writes) {
        if (value) this.lmdb.putSync(Buffer.from(key), value);
        else this.lmdb.removeSync(Buffer.from(key));
      }
      return true;
    });
  }

  /** Once LMDB has given up it answers no commit, not even those that it has been given already. */
  private write<T>(writes: () => T): Promise<T> {
    const { lmdb, commits } = this;
    if (hasGivenUp(lmdb))
      return Promise.reject(diskTrouble('written', new Error('an earlier write failed half way')));
    return new Promise((resolve, reject) => {
      commits.add(reject);
      commit(lmdb, writes)
        .then(resolve, (error: unknown) => {
          for (const fail of hasGivenUp(lmdb) ? commits : [reject]) fail(error);
        })
        .finally(() => commits.delete(reject));
    });
  }
}
