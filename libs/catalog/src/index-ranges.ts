import { LogDogError } from '@logdog/base';
import { hashId } from '@logdog/names';
import { type Database, keyAfter, keysUnder, scanAll, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';

const { IndexLease, IndexRange } = logdog.store;
export type IndexRange = logdog.store.IndexRange;

const PAGE_ROWS = 64;

/** A range's key has its end, so that a scan from any place starts at the range which has that place. */
const rangeKey = (project: string, through: string) => `search/${hashId(project)}/${through}`;
const leaseKey = (project: string) => `search-lease/${hashId(project)}`;

/** Keeps which stretches of each project's runs are indexed, and in which segments. No two ranges overlap. */
export class IndexRanges {
  constructor(private readonly database: Database) {}

  /** Yields in order the ranges that end after a place. */
  async *of(project: string, after = ''): AsyncGenerator<IndexRange, void> {
    const { end } = keysUnder(rangeKey(project, ''));
    const start = keyAfter(rangeKey(project, after));
    for await (const { value } of scanAll(this.database, { start, end }, PAGE_ROWS))
      yield IndexRange.decode(value);
  }

  /** Returns false if another's lease lasts beyond `nowMs`. */
  lease(project: string, lease: logdog.store.IndexLease, nowMs: number): Promise<boolean> {
    return this.database.transact(async (tx) => {
      const found = await this.findLease(tx, project);
      if (found && found.holder !== lease.holder && found.untilMs > nowMs) return false;
      tx.put(leaseKey(project), encode(IndexLease, lease));
      return true;
    });
  }

  release(project: string, { holder }: logdog.store.IndexLease): Promise<void> {
    return this.database.transact(async (tx) => {
      if ((await this.findLease(tx, project))?.holder === holder) tx.delete(leaseKey(project));
    });
  }

  /** Fails if anyone else has had the lease since its holder took it. */
  async renew(tx: Transaction, project: string, lease: logdog.store.IndexLease): Promise<void> {
    if ((await this.findLease(tx, project))?.holder !== lease.holder)
      throw new LogDogError('ABORTED', 'Another server has taken over the search index.');
    tx.put(leaseKey(project), encode(IndexLease, lease));
  }

  /** Puts some ranges in the place of others. The same transaction must renew the lease. */
  replace(tx: Transaction, project: string, old: IndexRange[], added: IndexRange[]): void {
    for (const { through } of old) tx.delete(rangeKey(project, through));
    for (const range of added) tx.put(rangeKey(project, range.through), encode(IndexRange, range));
  }

  private async findLease(tx: Transaction, project: string) {
    const value = await tx.get(leaseKey(project));
    return value && IndexLease.decode(value);
  }
}
