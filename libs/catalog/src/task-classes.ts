// The classes of task that are committed with changes to the catalog.

import { Budget } from '@logdog/base';
import { formatPath } from '@logdog/names';
import type { Transaction } from '@logdog/storage';
import type { TaskClass, Tasks } from '@logdog/tasks';
import { logdog, type MessageType } from '@logdog/wire';
import { pathOf, type Run, type Stream } from './records.ts';

/** This delay is longer than a collector or an archivist can take between reading the catalog and writing. */
export const SECOND_CLEAN_UP_MS = 15 * 60_000;

function onQueue<P, F>(queue: string, id: string, payload: MessageType<P, F>) {
  return { id, payload, kind: 'transactional', queue } satisfies TaskClass<P, F>;
}

/** This task is committed when a stream ends, and when its run expires. */
export const ARCHIVE_STREAM = onQueue('archive', 'archive-stream', logdog.ArchiveTask);
/** This task is committed with a stream's final archive, to remove repeated blocks that are staged after it. */
export const CLEAN_STAGING = onQueue('lifecycle', 'clean-staging', logdog.store.CleanStagingTask);
export const EXPIRE_RUN = onQueue('lifecycle', 'expire-run', logdog.store.ExpireRunTask);
/** This task is committed when a run ends, and when what can be read of an ended run changes. */
export const DIGEST_RUN = onQueue('lifecycle', 'digest-run', logdog.store.DigestRunTask);
export const ERASE_RUN = onQueue('lifecycle', 'erase-run', logdog.store.EraseRunTask);
export const APPLY_RETENTION = onQueue('lifecycle', 'apply-retention', logdog.store.RetentionTask);

export const EXPORT_TOPIC = 'export';

/** This task is committed with each archive of a text stream, if the project has an export destination. */
export const EXPORT_STREAM: TaskClass<
  logdog.store.ExportStreamTask,
  logdog.store.ExportStreamTask.$Properties
> = {
  id: 'export-stream',
  payload: logdog.store.ExportStreamTask,
  kind: 'transactional',
  topic: EXPORT_TOPIC,
};

const TASKS_AT_ONCE = 8;

/**
 * Returns a function that limits how many tasks run at once. After an outage Cloud Tasks pushes its whole
 * backlog, and unchecked those tasks would swamp the database, time out together, and come back together.
 */
export function takingTurns() {
  const turns = new Budget(TASKS_AT_ONCE);
  return (signal: AbortSignal, work: () => Promise<void>): Promise<void> =>
    turns.spend(1, () => {
      signal.throwIfAborted();
      return work();
    });
}

/** The tag lets a run's tasks be deleted with it. */
export const aboutRun = (run: Run) => ({ tag: run.id, title: formatPath(run) });
export const aboutStream = (stream: Stream) => ({ tag: stream.runId, title: pathOf(stream) });

export function queueArchival(tasks: Tasks, tx: Transaction, stream: Stream): void {
  const { project, id, runId } = stream;
  tasks.add(tx, ARCHIVE_STREAM, { project, id, runId }, aboutStream(stream));
}

/** Does nothing for a run that has not ended. */
export function queueDigest(tasks: Tasks, tx: Transaction, run: Run): void {
  const { project, prefix, id: runId, status } = run;
  if (status?.ended) tasks.add(tx, DIGEST_RUN, { project, prefix, runId }, aboutRun(run));
}
