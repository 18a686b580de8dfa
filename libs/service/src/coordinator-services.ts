// All that the collector and the archivist know of the coordinator: the calls that it answers, and
// the tasks that it commits.

import type { TaskClass } from '@logdog/tasks';
import { logdog } from '@logdog/wire';

/** `logdog.Services`, which protos/logdog/services.proto describes. */
export interface CoordinatorServices {
  registerStream(request: logdog.RegisterStreamRequest): Promise<logdog.RegisterStreamResponse>;
  loadStream(request: logdog.LoadStreamRequest): Promise<logdog.LoadStreamResponse>;
  terminateStream(request: logdog.TerminateStreamRequest): Promise<void>;
  archiveStream(request: logdog.ArchiveStreamRequest): Promise<void>;
  updateRun(request: logdog.UpdateRunRequest): Promise<void>;
}

export const COORDINATOR_SERVICES = Symbol('CoordinatorServices');

/** How many entries a stream has in all, if it has ended. */
export function entryCountOf(state: logdog.InternalLogStreamState): number | undefined {
  if (state.endedEmpty) return 0;
  return state.terminalIndex < 0 ? undefined : state.terminalIndex + 1;
}

type StreamTaskClass = TaskClass<logdog.ArchiveTask, logdog.ArchiveTask.$Properties>;

/** Committed with a stream's end, which often overtakes the last entries by a few milliseconds. */
export const ARCHIVE_STREAM: StreamTaskClass = {
  id: 'archive-stream',
  payload: logdog.ArchiveTask,
  backoff: { minMs: 100, maxMs: 60_000 },
};

/** Committed with a stream's archive, to remove the repeats that were staged too late. */
export const CLEAN_STAGING: StreamTaskClass = {
  id: 'clean-staging',
  payload: logdog.ArchiveTask,
  backoff: { minMs: 1000, maxMs: 600_000 },
};
