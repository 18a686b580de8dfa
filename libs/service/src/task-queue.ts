import { messageOf } from '@logdog/base';
import { TaskQueue } from '@logdog/tasks';
import { Counter } from 'prom-client';
import type { Environment } from './environment.ts';

const CONCURRENCY = 4;
/** The first few failures are mostly a task that was a little early. */
const QUIET_ATTEMPTS = 5;

/** A task queue that reports to a service's log and metrics. */
export function createTaskQueue(
  environment: Pick<Environment, 'database' | 'clock' | 'logger' | 'metrics'>,
): TaskQueue {
  const { database, clock, logger, metrics } = environment;
  const attempts = new Counter({
    name: 'logdog_task_attempts_total',
    help: 'Attempts at tasks, by class and outcome.',
    labelNames: ['class', 'outcome'],
    registers: [metrics],
  });
  return new TaskQueue({
    database,
    clock,
    concurrency: CONCURRENCY,
    onAttempt(task, attempt, error) {
      attempts.inc({ class: task, outcome: error ? 'retry' : 'done' });
      if (!error) return;
      const level = attempt < QUIET_ATTEMPTS ? 'debug' : 'warn';
      logger[level]({ task, attempt, reason: messageOf(error) }, 'A task will be tried again');
    },
    onError: (err) => logger.error({ err }, 'The task queue cannot use its database'),
  });
}
