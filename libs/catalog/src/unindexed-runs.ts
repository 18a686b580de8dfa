// The runs that a project's search index lacks, or has as they no longer are. A search looks each of them up, and so
// is exact however far behind the index is.
//
// A run is listed when it is created or deleted, and at its first change after the indexer has claimed it. The indexer
// claims a run before it reads it, and takes it off the list only if that claim still stands.

import { hashId } from '@logdog/names';
import type { Database, Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import { idAt, type Period, placeOf, rangeOf } from './places.ts';
import type { Run } from './records.ts';
import { type ListedRun, listedRuns, mergedLists, shardOf, SHARDS } from './run-index.ts';

const { NameRecord } = logdog.store;

const listKey = (project: string, shard: number) => `unindexed/${hashId(project)}/${shard}/`;
const keyOf = (project: string, place: string) => listKey(project, shardOf(idAt(place))) + place;

/** Whether no more is expected of a run. More can still come. */
export const isOver = ({ status, expiredMs }: Run) => Boolean(status?.ended) || expiredMs > 0;

export class UnindexedRuns {
  /** It is called after each commit in this process that may have given the indexer work. */
  onNews: (project: string, place: string) => void = () => undefined;

  constructor(private readonly database: Database) {}

  add(tx: Transaction, run: Run): void {
    tx.put(keyOf(run.project, placeOf(run, true)), encode(NameRecord, { name: run.prefix }));
  }

  /** Returns true if that has ended a claim. The caller must then store the run's record. */
  noteChange(tx: Transaction, run: Run): boolean {
    if (isOver(run)) this.tell(tx, run);
    if (run.indexClaim === 0) return false;
    run.indexClaim = 0;
    this.add(tx, run);
    return true;
  }

  /** Lists the run's place with no prefix, as nothing may be left of its name. */
  noteRemoval(tx: Transaction, run: Run): void {
    tx.put(keyOf(run.project, placeOf(run, true)), Buffer.alloc(0));
    this.tell(tx, run);
  }

  remove(tx: Transaction, project: string, place: string): void {
    tx.delete(keyOf(project, place));
  }

  async find(project: string, place: string): Promise<ListedRun | undefined> {
    const value = await this.database.get(keyOf(project, place));
    return value && { place, id: idAt(place), prefix: NameRecord.decode(value).name };
  }

  /** Yields the runs in the order of their places. A run that has been deleted has an empty prefix. */
  newest(project: string, period: Period = {}): AsyncGenerator<ListedRun> {
    return mergedLists(
      SHARDS.map((shard) => listedRuns(this.database, rangeOf(listKey(project, shard), period))),
    );
  }

  private tell(tx: Transaction, run: Run): void {
    const place = placeOf(run, true);
    tx.afterCommit(() => this.onNews(run.project, place));
  }
}
