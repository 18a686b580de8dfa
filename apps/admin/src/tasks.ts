import { counted, printLines, tell } from '@logdog/base';
import { Connection, type HostFlag, pages } from '@logdog/client';
import { isoTime, logdog, METHODS } from '@logdog/wire';
import { confirm } from './confirm.ts';
import { printTable } from './table.ts';

const { State } = logdog.ListTasksResponse.Task;

interface TaskFlags extends HostFlag {
  failed?: boolean;
  json?: boolean;
  yes?: boolean;
}

async function queueNames(connection: Connection, queue: string | undefined): Promise<string[]> {
  if (queue !== undefined) return [queue];
  return (await connection.call(METHODS.listQueues, {})).queues.map(({ name }) => name);
}

export async function listTasks(only: string | undefined, flags: TaskFlags): Promise<void> {
  const connection = new Connection(flags);
  if (only === undefined && !flags.failed) {
    const { queues } = await connection.call(METHODS.listQueues, {});
    const rows = queues.map(({ name: queue, tasks, running, failed, runLastMinute, oldestEta }) => {
      return { queue, tasks, running, failed, runLastMinute, oldestEta: isoTime(oldestEta) };
    });
    return printTable(rows, flags);
  }

  let count = 0;
  for (const queue of await queueNames(connection, only)) {
    const request = { queue, onlyFailed: flags.failed };
    for await (const { tasks } of pages(connection, METHODS.listTasks, request)) {
      const rows = tasks.map(({ name, classId, state, attempts, eta, title, lastError }) => ({
        queue,
        task: name,
        class: classId,
        state: State[state].toLowerCase(),
        attempts,
        eta: isoTime(eta),
        title,
        lastError,
      }));
      rows.sort((a, b) => (a.eta ?? '').localeCompare(b.eta ?? ''));
      await printTable(rows, flags, count === 0);
      count += rows.length;
    }
  }
  if (count === 0 && !flags.json) tell('There are no such tasks.');
}

export async function retryTasks(
  only: string | undefined,
  names: string[],
  flags: TaskFlags,
): Promise<void> {
  const connection = new Connection(flags);
  let count = 0;
  for (const queue of await queueNames(connection, only)) {
    count += (await connection.call(METHODS.retryTasks, { queue, names })).count;
  }
  await printLines([`retrying ${counted(count, 'task')}`]);
}

export async function purgeTasks(queue: string, flags: TaskFlags): Promise<void> {
  const connection = new Connection(flags);
  const onlyFailed = flags.failed;
  // This call fails for an unknown queue, before the user is asked to confirm.
  await connection.call(METHODS.listTasks, { queue, onlyFailed });
  await confirm(
    `delete ${onlyFailed ? 'the failed tasks' : 'every task'} of the queue ${queue}`,
    flags,
  );
  const { count } = await connection.call(METHODS.purgeTasks, { queue, onlyFailed });
  await printLines([`deleted ${counted(count, 'task')}`]);
}
