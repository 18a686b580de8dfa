import type { Database, Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Run } from './records.ts';
import type { Sighting, Sightings } from './sightings.ts';

const { DigestRecord, TestResults } = logdog.store;

const digestKey = (runId: string) => `digest/${runId}`;
const testsKey = (runId: string) => `tests/${runId}`;

/** All that is stored of what a run's logs say. A part that is absent is removed. */
export interface StoredDigest extends Partial<Pick<Run, 'failure' | 'tests' | 'hasPartialDigest'>> {
  record?: logdog.store.DigestRecord;
  results?: logdog.store.TestResults;
  sighting?: Sighting;
}

/** Keeps the parts of each run's digest that are too large for the run's own record. */
export class DigestStore {
  constructor(
    private readonly database: Database,
    private readonly sightings: Sightings,
  ) {}

  async find(
    runId: string,
    source: Pick<Transaction, 'get'> = this.database,
  ): Promise<logdog.store.DigestRecord | undefined> {
    const value = await source.get(digestKey(runId));
    return value && DigestRecord.decode(value);
  }

  async findResults(runId: string): Promise<logdog.store.TestResults | undefined> {
    const value = await this.database.get(testsKey(runId));
    return value && TestResults.decode(value);
  }

  async replace(
    tx: Transaction,
    runId: string,
    { record, results, sighting }: StoredDigest,
  ): Promise<void> {
    if (!record && !(await tx.get(digestKey(runId)))) return;
    if (record) tx.put(digestKey(runId), encode(DigestRecord, record));
    else tx.delete(digestKey(runId));
    if (results) tx.put(testsKey(runId), encode(TestResults, results));
    else tx.delete(testsKey(runId));
    await this.sightings.replace(tx, runId, sighting);
  }
}
