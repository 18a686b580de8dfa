import { LogDogError, quote } from '@logdog/base';
import { toStreamPath } from '@logdog/names';
import type { Environment } from '@logdog/service';
import { describeTask, isTaskName } from '@logdog/tasks';
import { encode, logdog, toTimestamp } from '@logdog/wire';
import { type Catalog, keyOf, pathOf } from '../catalog/catalog.ts';
import { PageRoom } from '../reading/paging.ts';
import { noSuchStream } from '../refusals.ts';

const { Task } = logdog.ListTasksResponse;

function checkTaskName(name: string): void {
  if (name === '' || isTaskName(name)) return;
  throw new LogDogError(
    'INVALID_ARGUMENT',
    `${quote(name)} is no task's name: see logdog tasks ls.`,
  );
}

/** `logdog.Admin`. */
export class AdminService {
  constructor(
    private readonly catalog: Catalog,
    private readonly environment: Pick<Environment, 'queues' | 'logger'>,
  ) {}

  async setPurged({ project, path: inProject, purged }: logdog.SetPurgedRequest): Promise<void> {
    const path = toStreamPath(project, inProject);
    const stream = await this.catalog.transact(async (tx) => {
      const run = await this.catalog.getRun(path, 'NOT_FOUND', tx);
      const found = await this.catalog.findStream(keyOf(run, path.name), tx);
      if (!found) throw noSuchStream(run, path.name);
      found.purged = purged;
      this.catalog.putStream(tx, found);
      return found;
    });
    this.environment.logger.info(
      { stream: pathOf(stream), purged },
      'Changed whether a stream is purged',
    );
  }

  async listQueues(): Promise<logdog.ListQueuesResponse> {
    const queues = this.environment.queues.runners.map(async (runner) => {
      const { inFlight: running, oldestEtaMs, ...counts } = await runner.stats();
      const oldestEta = oldestEtaMs === undefined ? undefined : toTimestamp(oldestEtaMs);
      return new logdog.ListQueuesResponse.Queue({
        name: runner.queue.name,
        running,
        oldestEta,
        ...counts,
      });
    });
    return new logdog.ListQueuesResponse({ queues: await Promise.all(queues) });
  }

  async listTasks(request: logdog.ListTasksRequest): Promise<logdog.ListTasksResponse> {
    const { queue } = this.environment.queues.runner(request.queue);
    checkTaskName(request.next);
    const response = new logdog.ListTasksResponse();
    const room = new PageRoom(0);
    for await (const task of queue.list(request.next)) {
      const { name, attempts, lastError, failed } = task;
      if (request.onlyFailed && !failed) continue;
      const { classId, title } = describeTask(task);
      const state = failed
        ? Task.State.FAILED
        : queue.isLeased(task)
          ? Task.State.RUNNING
          : Task.State.WAITING;
      const shown = new Task({
        name,
        classId,
        title,
        state,
        attempts,
        lastError,
        eta: toTimestamp(task.etaMs),
      });
      response.tasks.push(shown);
      room.use(encode(Task, shown));
      if (!room.isFull) continue;
      response.next = name;
      break;
    }
    return response;
  }

  async retryTasks({ queue: name, names }: logdog.RetryTasksRequest): Promise<logdog.TaskCount> {
    const { queue } = this.environment.queues.runner(name);
    for (const task of names) {
      checkTaskName(task);
      if (await queue.get(task)) continue;
      throw new LogDogError(
        'NOT_FOUND',
        `The queue ${name} has no task ${quote(task)}: see logdog tasks ls.`,
      );
    }
    return new logdog.TaskCount({ count: await queue.retry(names.length > 0 ? names : undefined) });
  }

  async purgeTasks({ queue, onlyFailed }: logdog.PurgeTasksRequest): Promise<logdog.TaskCount> {
    const count = await this.environment.queues.runner(queue).queue.purge({ onlyFailed });
    this.environment.logger.info({ queue, onlyFailed, count }, 'Purged a queue');
    return new logdog.TaskCount({ count });
  }
}
