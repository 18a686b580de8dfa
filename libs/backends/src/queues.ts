// The servers' task queues, and the logging and metrics of their tasks on any backend.

import type { Clock } from '@logdog/base';
import { EXPORT_TOPIC } from '@logdog/catalog';
import type { Database } from '@logdog/storage';
import { type DispatcherOptions, LocalTasks, retryOptions } from '@logdog/tasks';
import { SWEEP_QUEUE } from '@logdog/tasks/cloud';
import type { Logger, Metrics } from '@logdog/telemetry';
import { logdog } from '@logdog/wire';

const MAX_BACKOFF_MS = 300_000;

/** Tasks in these queues are retried for ever, as giving one up would mean forgetting a stream. */
const QUEUES = [
  // A stream's end often overtakes its last entries by a few milliseconds.
  { name: 'archive', minBackoffMs: 100, maxBackoffMs: MAX_BACKOFF_MS },
  { name: 'lifecycle', minBackoffMs: 1000, maxBackoffMs: MAX_BACKOFF_MS },
];

/** The archivist has limits of its own, by a log's size. It must be given the small logs that wait behind large ones. */
const LOCAL_CONCURRENCY: Record<string, number> = {
  archive: 1000,
  lifecycle: 8,
  [EXPORT_TOPIC]: 4,
};

/** Cloud Tasks has one more queue, for the sweep that finds the tasks which were committed and never sent. */
export const CLOUD_QUEUES = [
  ...QUEUES,
  { name: SWEEP_QUEUE, minBackoffMs: 1000, maxBackoffMs: 30_000 },
];

/** The first few failures mostly mean that a task ran a little early. Later ones repeat, so few are warned of. */
function isWorthAWarning(attempt: number): boolean {
  return attempt >= 8 && Number.isInteger(Math.log2(attempt));
}

/** Returns the options that make a dispatcher report to a service's log and metrics. */
export function taskReporting(clock: Clock, logger: Logger, metrics: Metrics) {
  const added = metrics.counter('logdog_tasks_added_total', 'Tasks added, by class.', 'class');
  const attempts = metrics.counter(
    'logdog_task_attempts_total',
    'Attempts at tasks, by class and outcome.',
    'class',
    'outcome',
  );
  return {
    clock,
    onAdded: (classId) => added.inc({ class: classId }),
    onResult({ classId, outcome, title, attempt, error }) {
      attempts.inc({ class: classId, outcome });
      const details = { class: classId, title, attempt, outcome, reason: error };
      if (outcome === 'fatal') return logger.error(details, 'A task has failed for good');
      const isWorrying = outcome !== 'ignore' && error && isWorthAWarning(attempt);
      logger[isWorrying ? 'warn' : 'debug'](details, 'Tried a task');
    },
  } satisfies DispatcherOptions;
}

/** Creates the services' task queues, kept in the Database. */
export function createLocalTasks(
  database: Database,
  clock: Clock,
  logger: Logger,
  metrics: Metrics,
): LocalTasks {
  return new LocalTasks({
    ...taskReporting(clock, logger, metrics),
    database,
    queues: [...QUEUES, { name: EXPORT_TOPIC }].map(
      ({ name, ...retry }) =>
        new logdog.store.QueueRecord({
          name,
          concurrency: LOCAL_CONCURRENCY[name],
          retry: retryOptions(retry),
        }),
    ),
    onError: (err) => logger.error({ err }, 'The task queue cannot use its database'),
  });
}
