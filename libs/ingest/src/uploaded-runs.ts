import { type Clock, LogDogError, messageOf, quote } from '@logdog/base';
import {
  type Catalog,
  checkStatus,
  type Expiry,
  keyOf,
  LOST_AFTER_MS,
  outcomeOf,
  queueDigest,
  type Run,
  runGone,
  type Stream,
} from '@logdog/catalog';
import { formatPath, type RunPath } from '@logdog/names';
import type { Transaction } from '@logdog/storage';
import type { Tasks } from '@logdog/tasks';
import {
  isTestReport,
  logdog,
  logpb,
  MAX_OUTPUT_STREAMS,
  StreamType,
  timestampMs,
  toTimestamp,
} from '@logdog/wire';
import type { Quotas } from './quotas.ts';
import { checkRunPath, type Registration } from './registration.ts';

/** A status lists streams to reveal missing ones. Uploads are in the catalog from the start, so few are listed. */
const MAX_LISTED_ENDS = 64;
const MAX_FAULTS = 32;

type Uploads = logdog.store.Uploads;

export interface UploadKind {
  imported: boolean;
  realm: string;
}

export interface UploadEnd {
  /** Absent if the stream did not arrive whole, and so has no end. */
  entryCount?: number;
  error?: string;
  /** When the stream stopped being written. The default is now. */
  endedMs?: number;
  hasGaps?: boolean;
}

/**
 * Keeps the records of runs that have no butler. Any number of streams can be uploaded to such a run, together or
 * in turn, and it counts as running while any upload is in progress.
 */
export class UploadedRuns {
  constructor(
    private readonly catalog: Catalog,
    private readonly registration: Registration,
    private readonly expiry: Expiry,
    private readonly tasks: Tasks,
    private readonly quotas: Quotas,
    private readonly clock: Clock,
  ) {}

  /** Records a stream, and its run if that is new. An import may be repeated; any other upload may not. */
  async begin(
    project: string,
    desc: logpb.LogStreamDescriptor,
    { imported, realm }: UploadKind,
  ): Promise<Run> {
    const { catalog } = this;
    const { prefix, name, timestamp } = desc;
    checkRunPath({ project, prefix });
    const overQuota = await this.quotas.refusalFor(project);
    if (overQuota) throw overQuota;
    const nowMs = this.nowMs();
    const createdMs =
      imported && timestamp
        ? Math.max(0, Math.min(nowMs, Math.floor(timestampMs(timestamp))))
        : nowMs;
    return catalog.transact(async (tx) => {
      const fields = {
        project,
        prefix,
        createdMs,
        realm,
        uploads: new logdog.store.Uploads({ imported }),
      };
      const run =
        (await catalog.findRun(fields, tx)) ?? (await this.registration.create(tx, fields));
      const { uploads } = run;
      if (uploads?.imported !== imported || run.realm !== realm) {
        const message = `The run ${quote(formatPath(run))} exists already, and was written in another way or realm: choose another project or prefix.`;
        throw new LogDogError('ALREADY_EXISTS', message);
      }
      const key = keyOf(run, name);
      const taken = await catalog.findStream(key, tx);
      if (taken && !(imported && isSameStream(taken.desc, desc))) {
        const message = `The run ${quote(formatPath(run))} has a stream ${quote(name)} already: choose another name, or delete the run.`;
        throw new LogDogError('ALREADY_EXISTS', message);
      }
      if (!taken) {
        catalog.countStream(tx, run);
        await catalog.addStream(
          tx,
          run,
          new logdog.store.StreamRecord({
            ...key,
            project,
            desc,
            createdMs,
            updatedMs: nowMs,
          }) as Stream,
        );
      }

      uploads.open[name] = nowMs;
      const { outputStreams = [], tags = {}, started, exitUnknown = true } = run.status ?? {};
      const shown = new Set(
        desc.streamType === StreamType.TEXT ? [...outputStreams, name] : outputStreams,
      );
      this.save(tx, run, uploads, {
        outputStreams: [...shown].slice(0, MAX_OUTPUT_STREAMS),
        // The streams of an import have tags of their own, which need not fit in one set.
        tags: imported && run.status ? tags : { ...desc.tags, ...tags },
        started: started && timestampMs(started) <= createdMs ? started : toTimestamp(createdMs),
        exitUnknown,
      });
      return run;
    });
  }

  /** Records that an upload is still in progress, though it may be sending nothing. */
  recordHeartbeat(seen: Run, name: string): Promise<void> {
    return this.change(seen, async (tx, run, uploads) => {
      if (!Object.hasOwn(uploads.open, name)) return;
      uploads.open[name] = this.nowMs();
      this.save(tx, run, uploads, {});
    });
  }

  end(
    seen: Run,
    name: string,
    { entryCount, error, endedMs = this.nowMs(), hasGaps }: UploadEnd,
  ): Promise<void> {
    return this.change(seen, async (tx, run, uploads) => {
      const stream = await this.catalog.findStream(keyOf(run, name), tx);
      // A repeated import that fails must not spoil the outcome of an earlier one that succeeded.
      const setsOutcome = entryCount !== undefined || stream?.entryCount == null;
      uploads.open = without(uploads.open, name);
      if (setsOutcome)
        uploads.faults = { ...without(uploads.faults, name), ...(error && { [name]: error }) };
      if (setsOutcome) uploads.endedMs = Math.max(uploads.endedMs, Math.floor(endedMs));
      uploads.hasGaps ||= Boolean(hasGaps);
      const others =
        run.status?.streams.filter((each) => each.name !== name).slice(-MAX_LISTED_ENDS) ?? [];
      const ownEnd =
        entryCount === undefined
          ? []
          : [new logpb.RunStatus.StreamEnd({ name, terminalIndex: entryCount - 1 })];
      const isPlainLog = others.length === 0 && stream && !isTestReport(stream.desc);
      this.save(tx, run, uploads, { streams: [...others, ...ownEnd] }, isPlainLog);
    });
  }

  /**
   * The collector gives FAILED_PRECONDITION both for a run that has gone and for a stream that ends
   * elsewhere than the catalog says. Returns the error that tells an uploader which of them happened.
   */
  async explainRefusal(seen: Run, name: string, refusal: unknown): Promise<LogDogError> {
    const run = await this.catalog.findRun(seen);
    if (run?.id !== seen.id) return runGone(seen);
    const why = run.uploads?.imported
      ? 'was imported before, with another end: delete its run, and import it again'
      : `was refused (${messageOf(refusal).replace(/: [^:]*\.$/, '')}): send it under a new name`;
    return new LogDogError('ALREADY_EXISTS', `The stream ${quote(name)} ${why}.`);
  }

  /** Lets someone who piped a command's output to the server report the command's exit code afterwards. */
  setExitCode(path: RunPath, exitCode: number): Promise<Run> {
    return this.catalog.transact(async (tx) => {
      const run = await this.catalog.getRun(path, 'NOT_FOUND', tx);
      if (!run.uploads) {
        const message = `The run ${quote(formatPath(run))} has a butler, which alone sets its exit code: leave it to that.`;
        throw new LogDogError('ABORTED', message);
      }
      this.save(tx, run, run.uploads, { exitCode, exitUnknown: false });
      return run;
    });
  }

  /** Runs `work` on the run's current record in a transaction. Does nothing if the run has been deleted. */
  private change(
    seen: Run,
    work: (tx: Transaction, run: Run, uploads: Uploads) => Promise<void>,
  ): Promise<void> {
    return this.catalog.transact(async (tx) => {
      const run = await this.catalog.findAgain(seen, tx);
      if (run?.uploads) await work(tx, run, run.uploads);
    });
  }

  /**
   * Saves the run with a new status, whose end time and error are derived from its uploads. A run that `isPlainLog` has
   * one stream, which is no test report.
   */
  private save(
    tx: Transaction,
    run: Run,
    uploads: Uploads,
    changes: logpb.RunStatus.$Properties,
    isPlainLog = false,
  ): void {
    for (const [name, seenMs] of Object.entries(uploads.open)) {
      if (this.nowMs() - seenMs < LOST_AFTER_MS) continue;
      uploads.open = without(uploads.open, name);
      uploads.faults[name] = 'The server died during the upload.';
      uploads.endedMs = Math.max(uploads.endedMs, seenMs);
    }
    const faults = Object.entries(uploads.faults).slice(0, MAX_FAULTS);
    uploads.faults = Object.fromEntries(faults);
    const isOver = Object.keys(uploads.open).length === 0;
    const status = new logpb.RunStatus(
      Object.assign({}, run.status, changes, {
        revision: (run.status?.revision ?? 0) + 1,
        ended: isOver ? toTimestamp(uploads.endedMs) : null,
        error: faults.map(([name, why]) => `${name}: ${why}`).join(' '),
      }),
    );
    checkStatus(status);
    this.catalog.setStatus(tx, run, status);
    this.expiry.touch(tx, run);
    // A log with no outcome has nothing to digest, and a task would cost a small upload two more commits.
    const hasNoOutcome = outcomeOf(run) === logdog.Run.State.ENDED && !run.failure;
    if (!isPlainLog || !hasNoOutcome) queueDigest(this.tasks, tx, run);
    // Nobody is going to send what is missing, so readers should be told of it now.
    if (isOver && (uploads.hasGaps || faults.length > 0)) this.expiry.giveUp(tx, run);
    this.catalog.putRun(tx, run);
  }

  private nowMs(): number {
    return Math.floor(this.clock.nowMs());
  }
}

function without<T>(record: Record<string, T>, key: string): Record<string, T> {
  return Object.fromEntries(Object.entries(record).filter(([each]) => each !== key));
}

/** A descriptor's time is to the nanosecond, so another stream's would hardly be the same. */
function isSameStream(a: logpb.LogStreamDescriptor, b: logpb.LogStreamDescriptor): boolean {
  const key = ({ streamType, timestamp }: logpb.LogStreamDescriptor) =>
    [streamType, timestamp?.seconds, timestamp?.nanos].join();
  return key(a) === key(b);
}
