// Counts and lists the failed runs of each signature. The counts are kept up to date as runs come and go, so that
// reading them costs the same however many runs a project has.

import { hashId } from '@logdog/names';
import { type Database, keysUnder, scanAll, sortable, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import { type Period, placeAt, rangeOf } from './places.ts';
import { type ListedRun, listedRuns } from './run-index.ts';

const { FailureTally, FailureTotals, NameRecord, Sighting } = logdog.store;
export type Sighting = logdog.store.Sighting;

export const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const NOTHING = Buffer.alloc(0);
const TALLIES_PER_SCAN = 2000;

/** The scope that has every run of a project. */
export const WHOLE_PROJECT = '';

interface Failure {
  project: string;
  signature: string;
}

/** The sightings of a signature in each hour of the day that starts at `dayMs`. */
export interface Tally {
  signature: string;
  dayMs: number;
  runs: number[];
  flakyRuns: number[];
}

const shortHash = (...parts: string[]) => hashId(parts.join(' ')).slice(0, 32);
const sightingKey = (runId: string) => `sighting/${runId}`;
const totalsKey = ({ project, signature }: Failure) => `failure/${shortHash(project, signature)}`;
const branchesKey = (failure: Failure) => `${totalsKey(failure)}/`;
const talliesKey = (project: string, scope: string) => `tally/${shortHash(project, scope)}/`;
const listKey = ({ project, signature }: Failure, scope: string, order: 'newest' | 'oldest') =>
  `seen/${shortHash(project, signature, scope)}/${order}/`;
const dayOf = (ms: number) => ms - (ms % DAY_MS);

export class Sightings {
  constructor(private readonly database: Database) {}

  async find(
    runId: string,
    source: Pick<Transaction, 'get'> = this.database,
  ): Promise<Sighting | undefined> {
    const value = await source.get(sightingKey(runId));
    return value && Sighting.decode(value);
  }

  /** Takes a run out of every count and list, and then puts `next` into them, if it is given. */
  async replace(tx: Transaction, runId: string, next?: Sighting): Promise<void> {
    const old = await this.find(runId, tx);
    if (old) await this.count(tx, old, -1);
    if (next) await this.count(tx, next, 1);
  }

  async totalsOf(failure: Failure): Promise<logdog.store.FailureTotals> {
    return FailureTotals.decode((await this.database.get(totalsKey(failure))) ?? NOTHING);
  }

  /** Returns the totals of up to `limit` of the branches that have had a failure, in no useful order. */
  async branchesOf(failure: Failure, limit: number): Promise<logdog.store.FailureTotals[]> {
    const rows = await this.database.scan(keysUnder(branchesKey(failure)), limit);
    return rows.map(({ value }) => FailureTotals.decode(value));
  }

  newest(
    failure: Failure,
    scope: string,
    period: Period,
    pageRows?: number,
  ): AsyncGenerator<ListedRun> {
    return listedRuns(this.database, rangeOf(listKey(failure, scope, 'newest'), period), pageRows);
  }

  oldest(
    failure: Failure,
    scope: string,
    { sinceMs = 0 }: Period,
    pageRows?: number,
  ): AsyncGenerator<ListedRun> {
    const key = listKey(failure, scope, 'oldest');
    const range = { ...keysUnder(key), start: key + sortable(Math.ceil(sinceMs)) };
    return listedRuns(this.database, range, pageRows);
  }

  /** Yields the tallies of a scope, from the day that has `sinceMs` on. */
  async *tallies(project: string, scope: string, sinceMs: number): AsyncGenerator<Tally> {
    const key = talliesKey(project, scope);
    const range = { ...keysUnder(key), start: key + sortable(dayOf(sinceMs)) };
    for await (const row of scanAll(this.database, range, TALLIES_PER_SCAN)) {
      const [day = '', signature = ''] = row.key.slice(key.length).split('/');
      const { runs, flakyRuns } = FailureTally.decode(row.value);
      yield { signature, dayMs: parseInt(day, 16), runs, flakyRuns };
    }
  }

  private async count(tx: Transaction, sighting: Sighting, change: 1 | -1): Promise<void> {
    const { runId, startedMs, prefix, scopes } = sighting;
    const write = (key: string, value: Buffer) =>
      change > 0 ? tx.put(key, value) : tx.delete(key);
    write(sightingKey(runId), encode(Sighting, sighting));
    const name = encode(NameRecord, { name: prefix });
    for (const scope of scopes) {
      write(listKey(sighting, scope, 'newest') + placeAt(startedMs, runId), name);
      write(`${listKey(sighting, scope, 'oldest')}${sortable(startedMs)}/${runId}`, name);
    }
    await Promise.all([
      addToTotals(tx, sighting, change),
      ...scopes.map((scope) => addToTally(tx, sighting, scope, change)),
    ]);
  }
}

async function addToTally(
  tx: Transaction,
  sighting: Sighting,
  scope: string,
  change: number,
): Promise<void> {
  const { project, signature, startedMs, passedPrefix } = sighting;
  const key = `${talliesKey(project, scope)}${sortable(dayOf(startedMs))}/${signature}`;
  const tally = FailureTally.decode((await tx.get(key)) ?? NOTHING);
  const hour = Math.floor((startedMs % DAY_MS) / HOUR_MS);
  const changed = (counts: number[]) =>
    Array.from({ length: 24 }, (_, at) => (counts[at] ?? 0) + (at === hour ? change : 0));
  tally.runs = changed(tally.runs);
  if (passedPrefix) tally.flakyRuns = changed(tally.flakyRuns);
  if (tally.runs.some(Boolean)) tx.put(key, encode(FailureTally, tally));
  else tx.delete(key);
}

async function addToTotals(tx: Transaction, sighting: Sighting, change: number): Promise<void> {
  const { branch, passedPrefix } = sighting;
  /** Returns 1 if the record is new, -1 if it is gone, and otherwise 0. */
  async function add(key: string, branches: number, name?: string) {
    const totals = FailureTotals.decode((await tx.get(key)) ?? NOTHING);
    const runs = totals.runs + change;
    const flakyRuns = totals.flakyRuns + (passedPrefix ? change : 0);
    if (runs > 0)
      tx.put(
        key,
        encode(FailureTotals, {
          runs,
          flakyRuns,
          branches: totals.branches + branches,
          branch: name,
        }),
      );
    else tx.delete(key);
    return Math.sign(runs) - Math.sign(totals.runs);
  }
  const newBranches = branch ? await add(branchesKey(sighting) + shortHash(branch), 0, branch) : 0;
  await add(totalsKey(sighting), newBranches);
}
