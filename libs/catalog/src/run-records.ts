// A run's last status lists its streams, and each stream's every step reads the run. To decode the list
// each time would take time by the square of their number.

import { logdog, logpb, splitField } from '@logdog/wire';
import { LRUCache } from 'lru-cache';

const { RunRecord } = logdog.store;
const STATUS_FIELD = 9;
const MIN_KEPT_BYTES = 4096;
const MAX_KEPT = 32;

export class RunRecords {
  /** By run. They are shared, and so are replaced, and never changed. */
  private readonly statuses = new LRUCache<string, { bytes: Buffer; status: logpb.RunStatus }>({
    max: MAX_KEPT,
  });

  decode(value: Buffer): logdog.store.RunRecord {
    if (value.length < MIN_KEPT_BYTES) return RunRecord.decode(value);
    const {
      values: [bytes],
      rest,
    } = splitField(value, STATUS_FIELD);
    const run = RunRecord.decode(rest);
    if (!bytes) return run;
    let known = this.statuses.get(run.id);
    if (!known?.bytes.equals(bytes)) {
      this.statuses.set(run.id, (known = { bytes, status: logpb.RunStatus.decode(bytes) }));
    }
    return Object.assign(run, { status: known.status });
  }
}
