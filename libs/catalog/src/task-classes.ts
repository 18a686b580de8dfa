// The classes of task that are committed with changes to the catalog.

import { Budget } from '@logdog/base';
import { formatPath } from '@logdog/names';
import type { Transaction } from '@logdog/storage';
import type { TaskClass, Tasks } from '@logdog/tasks';
import { logdog, type MessageType } from '@logdog/wire';
import { pathOf, type Run, type Stream } from './records.ts';

/** Longer than a collector or an archivist can take between looking at the catalog and writing. */
export const SECOND_CLEAN_UP_MS = 15 * 60_000;

function onQueue<P, F>(queue: string, id: string, payload: MessageType<P, F>) {
  return { id, payload, kind: 'transactional', queue } satisfies TaskClass<P, F>;
}

/** Committed with a stream's end, and when its run expires. */
export const ARCHIVE_STREAM = onQueue('archive', 'archive-stream', logdog.ArchiveTask);
/** Committed with a stream's last archive, to remove the repeats that were staged too late. */
export const CLEAN_STAGING = onQueue('lifecycle', 'clean-staging', logdog.store.CleanStagingTask);
export const EXPIRE_RUN = onQueue('lifecycle', 'expire-run', logdog.store.ExpireRunTask);
export const ERASE_RUN = onQueue('lifecycle', 'erase-run', logdog.store.EraseRunTask);
export const APPLY_RETENTION = onQueue('lifecycle', 'apply-retention', logdog.store.RetentionTask);

export const EXPORT_TOPIC = 'export';

/** Committed with each archive of a text stream, in a project that asks for it. */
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
 * After an outage Cloud Tasks pushes a whole backlog at once. Run together, those tasks would swamp the
 * database, time out together, and come back together.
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
