import { hashId } from '@logdog/names';
import { type Database, keysUnder, scanAll, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';

const { UsageRecord } = logdog.store;

const keysOf = (project: string) => `usage/${hashId(project)}/`;

/** Counts the bytes of each project's archives, in 256 shards, as Datastore throttles writes to one record. */
export class Usage {
  constructor(private readonly database: Database) {}

  /** Within a transaction, await each call before the next, as two streams can be in the same shard. */
  async add(
    tx: Transaction,
    { project, id }: { project: string; id: string },
    bytes: number,
  ): Promise<void> {
    const key = keysOf(project) + id.slice(0, 2);
    const value = await tx.get(key);
    const storedBytes = (value ? UsageRecord.decode(value).storedBytes : 0) + bytes;
    if (storedBytes > 0) tx.put(key, encode(UsageRecord, { storedBytes }));
    else if (value) tx.delete(key);
  }

  async of(project: string): Promise<number> {
    let bytes = 0;
    for await (const { value } of scanAll(this.database, keysUnder(keysOf(project))))
      bytes += UsageRecord.decode(value).storedBytes;
    return bytes;
  }
}
