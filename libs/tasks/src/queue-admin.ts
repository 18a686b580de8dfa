import { invalidArgument, LogDogError, quote } from '@logdog/base';
import { logdog, toTimestamp } from '@logdog/wire';
import { describeTask, type LocalTasks } from './local-tasks.ts';
import { isTaskName } from './task-rows.ts';

const { Task } = logdog.ListTasksResponse;

const PAGE_TASKS = 500;
/** Cutting errors to this length keeps a page well under the size that clients accept. */
const MAX_ERROR_CHARACTERS = 2000;

/** What an admin can do to queues, as protos/logdog/admin.proto describes it. */
export interface QueueAdmin {
  listQueues(): Promise<logdog.ListQueuesResponse>;
  listTasks(request: logdog.ListTasksRequest): Promise<logdog.ListTasksResponse>;
  /** `retryTasks` and `purgeTasks` return how many tasks they changed. */
  retryTasks(request: logdog.RetryTasksRequest): Promise<number>;
  purgeTasks(request: logdog.PurgeTasksRequest): Promise<number>;
  /** Leases up to `max` due tasks to an outside worker. No runner starts them until `leaseMs` is over. */
  leaseTasks(queue: string, max: number, leaseMs: number): Promise<LeasedTask[]>;
  /** Deleting a task that is already gone succeeds. */
  deleteTasks(queue: string, names: string[]): Promise<void>;
}

export interface LeasedTask {
  name: string;
  envelope: logdog.store.TaskEnvelope;
  /** The number of attempts before this one. */
  attempts: number;
}

export function checkTaskName(name: string): void {
  if (!isTaskName(name))
    throw invalidArgument(`${quote(name)} is no task's name: see logdog tasks ls.`);
}

export function noSuchTask(queue: string, task: string): LogDogError {
  const message = `The queue ${queue} has no task ${quote(task)}: see logdog tasks ls.`;
  return new LogDogError('NOT_FOUND', message);
}

export class LocalQueues implements QueueAdmin {
  constructor(private readonly tasks: Pick<LocalTasks, 'runner' | 'runners'>) {}

  async listQueues(): Promise<logdog.ListQueuesResponse> {
    const queues = this.tasks.runners.map(async (runner) => {
      const { inFlight: running, oldestEtaMs, ...counts } = await runner.stats();
      const oldestEta = oldestEtaMs === undefined ? undefined : toTimestamp(oldestEtaMs);
      const { name } = runner.queue;
      return new logdog.ListQueuesResponse.Queue({ name, running, oldestEta, ...counts });
    });
    return new logdog.ListQueuesResponse({ queues: await Promise.all(queues) });
  }

  async listTasks(request: logdog.ListTasksRequest): Promise<logdog.ListTasksResponse> {
    const { queue } = this.tasks.runner(request.queue);
    if (request.next) checkTaskName(request.next);
    const tasks: logdog.ListTasksResponse.Task[] = [];
    for await (const task of queue.list(request.next)) {
      const { name, attempts, failed } = task;
      if (request.onlyFailed && !failed) continue;
      const { classId, title } = describeTask(task);
      const live = queue.isLeased(task) ? Task.State.RUNNING : Task.State.WAITING;
      const state = failed ? Task.State.FAILED : live;
      const lastError = task.lastError.slice(0, MAX_ERROR_CHARACTERS);
      const eta = toTimestamp(task.etaMs);
      tasks.push(new Task({ name, classId, title, state, attempts, lastError, eta }));
      if (tasks.length === PAGE_TASKS) return new logdog.ListTasksResponse({ tasks, next: name });
    }
    return new logdog.ListTasksResponse({ tasks });
  }

  async retryTasks({ queue: name, names }: logdog.RetryTasksRequest): Promise<number> {
    const { queue } = this.tasks.runner(name);
    for (const task of names) if (!(await queue.get(task))) throw noSuchTask(name, task);
    return queue.retry(names.length > 0 ? names : undefined);
  }

  async purgeTasks({ queue, onlyFailed }: logdog.PurgeTasksRequest): Promise<number> {
    return this.tasks.runner(queue).queue.purge({ onlyFailed });
  }

  async leaseTasks(queue: string, max: number, leaseMs: number): Promise<LeasedTask[]> {
    const tasks = await this.tasks.runner(queue).queue.lease(max, leaseMs);
    return tasks.map((task) => ({
      name: task.name,
      envelope: describeTask(task),
      attempts: task.attempts - 1,
    }));
  }

  async deleteTasks(queue: string, names: string[]): Promise<void> {
    await this.tasks.runner(queue).queue.delete(names);
  }
}
