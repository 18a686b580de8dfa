import type { Clock } from '@logdog/base';
import { isStagedFrom, type StagingStore, type StreamKey, type Transaction } from '@logdog/storage';
import { IgnoreTask, type Tasks } from '@logdog/tasks';
import type { logdog } from '@logdog/wire';
import type { Catalog } from './catalog.ts';
import { isFinal, keyOf, type Run, type Stream } from './records.ts';
import { promisedEntries, provisionalStream } from './runs.ts';
import { aboutRun, EXPIRE_RUN, queueArchival } from './task-classes.ts';

const EXPIRY_MS = 86_400_000;
/** `lastSeenMs` is updated at most this often, so that a busy run's record is not written for every bundle. */
const SEEN_PRECISION_MS = 10_000;

/**
 * Records each run's last sign of life, and after a day without one has its streams archived as they are. A run
 * has one pending check task. A bundle does not postpone it: a check that comes too early schedules another.
 */
export class Expiry {
  constructor(
    private readonly catalog: Catalog,
    private readonly tasks: Tasks,
    private readonly clock: Clock,
    private readonly staging: StagingStore,
  ) {}

  /** Notes a sign of life in the run's record. Returns true if the caller must then call `putRun`. */
  touch(tx: Transaction, run: Run, precisionMs = SEEN_PRECISION_MS): boolean {
    const nowMs = Math.floor(this.clock.nowMs());
    const needsCheck = run.expiredMs > 0 || run.expiryDueMs === 0;
    if (!needsCheck && nowMs - run.lastSeenMs < precisionMs) return false;
    run.lastSeenMs = nowMs;
    run.expiredMs = 0;
    if (needsCheck) this.schedule(tx, run);
    return true;
  }

  /** Records a sign of life in its own transaction, for a caller that changes nothing else in the run. */
  noteLife(seen: Pick<Run, 'project' | 'prefix' | 'id'>): Promise<void> {
    return this.catalog.transact(async (tx) => {
      const run = await this.catalog.findAgain(seen, tx);
      if (run && this.touch(tx, run)) this.catalog.putRun(tx, run);
    });
  }

  /** Expires a run at once, for when no more data can come. The caller must still call `putRun`. */
  giveUp(tx: Transaction, run: Run): void {
    run.expiredMs = Math.floor(this.clock.nowMs());
    this.schedule(tx, run, run.expiredMs);
  }

  async check(task: logdog.store.ExpireRunTask): Promise<void> {
    const run = await this.catalog.transact(async (tx) => {
      const found = await this.findRun(tx, task);
      const nowMs = Math.floor(this.clock.nowMs());
      if (nowMs >= found.lastSeenMs + EXPIRY_MS) found.expiredMs ||= nowMs;
      if (!found.expiredMs) this.schedule(tx, found);
      // A run that has ended shows the same whether or not it has expired.
      if (found.status?.ended) this.catalog.putRunUnnoted(tx, found);
      else this.catalog.putRun(tx, found);
      return found;
    });
    if (!run.expiredMs) return;

    // Each stream gets its own commit, as there may be any number. If this is interrupted, the task runs again.
    for await (const stream of this.catalog.streamsOf(run)) {
      if (!isFinal(stream)) await this.expireStream(task, stream, stream.desc.name);
    }
    for (const { name } of run.status?.streams ?? []) {
      const key = keyOf(run, name);
      if (!(await this.catalog.findStream(key))) await this.expireStream(task, key, name);
    }
  }

  private expireStream(
    task: logdog.store.ExpireRunTask,
    key: StreamKey,
    name: string,
  ): Promise<void> {
    return this.catalog.transact(async (tx) => {
      const run = await this.findRun(tx, task);
      const found = await this.catalog.findStream(key, tx);
      if (found && isFinal(found)) return;
      const stream = found ?? provisionalStream(run, name);
      stream.expired = true;
      stream.entryCount ??= await this.believedCount(stream, promisedEntries(run, name));
      if (found) this.catalog.putStream(tx, run, stream);
      else await this.catalog.addStream(tx, run, stream);
      queueArchival(this.tasks, tx, stream);
    });
  }

  /** Returns the promised entry count, or undefined if more entries have arrived, which it would cut off. */
  private async believedCount(
    stream: Stream,
    promised: number | undefined,
  ): Promise<number | undefined> {
    if (promised === undefined || promised < (stream.archive?.endIndex ?? 0)) return undefined;
    return (await isStagedFrom(this.staging, stream, promised)) ? undefined : promised;
  }

  private async findRun(tx: Transaction, task: logdog.store.ExpireRunTask): Promise<Run> {
    const run = await this.catalog.findRun(task, tx);
    if (run?.id === task.runId && run.expiryDueMs === task.dueMs) return run;
    throw new IgnoreTask('The run has been deleted, or has a later check.');
  }

  private schedule(
    tx: Transaction,
    run: Run,
    dueMs = Math.max(run.lastSeenMs + EXPIRY_MS, run.expiryDueMs + 1),
  ): void {
    const { project, prefix, id: runId } = run;
    run.expiryDueMs = dueMs;
    const options = { etaMs: dueMs, ...aboutRun(run) };
    this.tasks.add(tx, EXPIRE_RUN, { project, prefix, runId, dueMs }, options);
  }
}
