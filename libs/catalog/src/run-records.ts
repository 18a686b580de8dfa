// Decodes run records, and caches large statuses. A run's last status lists its streams, and every step of every
// stream reads the run, so decoding the list each time would take time quadratic in the number of streams.

import { logdog, logpb, splitField } from '@logdog/wire';
import { LRUCache } from 'lru-cache';

const { RunRecord } = logdog.store;
const STATUS_FIELD = 9;
const MIN_KEPT_BYTES = 4096;
const MAX_KEPT = 32;

export class RunRecords {
  /** Keyed by run ID. Callers share these statuses, so replace one rather than change it. */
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
