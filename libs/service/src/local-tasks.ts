import { describeTask, LocalTasks, retryOptions } from '@logdog/tasks';
import { logdog } from '@logdog/wire';
import { Counter } from 'prom-client';
import type { Environment } from './environment.ts';

/** Their tasks are tried for ever: giving one up would be forgetting a stream. */
const QUEUES = [
  // A stream's end often overtakes its last entries by a few milliseconds.
  {
    name: 'archive',
    concurrency: 4,
    retry: retryOptions({ minBackoffMs: 100 }),
  },
  { name: 'lifecycle', concurrency: 4, retry: retryOptions() },
];

/** The first few failures are mostly a task that was a little early, and later ones repeat. */
function isWorthAWarning(attempt: number): boolean {
  return attempt >= 8 && Number.isInteger(Math.log2(attempt));
}

/** The services' queues on the Database, reporting to their log and metrics. */
export function createLocalTasks(
  environment: Pick<Environment, 'database' | 'clock' | 'logger' | 'metrics'>,
): LocalTasks {
  const { database, clock, logger, metrics } = environment;
  const counter = <L extends string>(name: string, help: string, ...labelNames: L[]) =>
    new Counter({ name, help, labelNames, registers: [metrics] });
  const added = counter('logdog_tasks_added_total', 'Tasks added, by class.', 'class');
  const attempts = counter(
    'logdog_task_attempts_total',
    'Attempts at tasks, by class and outcome.',
    'class',
    'outcome',
  );
  return new LocalTasks({
    database,
    clock,
    queues: QUEUES.map((fields) => new logdog.store.QueueRecord(fields)),
    onAdded: (classId) => added.inc({ class: classId }),
    onResult({ classId, outcome, title, attempt, error }) {
      attempts.inc({ class: classId, outcome });
      const level = error && isWorthAWarning(attempt) ? 'warn' : 'debug';
      logger[level]({ class: classId, title, attempt, outcome, reason: error }, 'Tried a task');
    },
    onGiveUp(task) {
      const { classId, title } = describeTask(task);
      const details = {
        class: classId,
        title,
        queue: task.queue,
        task: task.name,
        reason: task.lastError,
      };
      logger.error(details, 'A task has failed for good: see logdog tasks ls --failed');
    },
    onError: (err) => logger.error({ err }, 'The task queue cannot use its database'),
  });
}
