import {
  type Caller,
  type Catalog,
  keyOf,
  noSuchStream,
  pathOf,
  queueDigest,
} from '@logdog/catalog';
import { toStreamPath } from '@logdog/names';
import { checkTaskName, type QueueAdmin, type Tasks } from '@logdog/tasks';
import { audit, type Logger } from '@logdog/telemetry';
import { logdog } from '@logdog/wire';

/** Serves `logdog.Admin`. */
export class AdminService {
  constructor(
    private readonly catalog: Catalog,
    private readonly tasks: Tasks,
    private readonly queues: QueueAdmin,
    private readonly logger: Logger,
  ) {}

  async setPurged(
    { project, path: inProject, purged }: logdog.SetPurgedRequest,
    { name: by }: Caller,
  ): Promise<void> {
    const path = toStreamPath(project, inProject);
    const stream = await this.catalog.transact(async (tx) => {
      const run = await this.catalog.getRun(path, 'NOT_FOUND', tx);
      const found = await this.catalog.findStream(keyOf(run, path.name), tx);
      if (!found) throw noSuchStream(run, path.name);
      found.purged = purged;
      this.catalog.putStream(tx, run, found);
      // The run's digest may quote the stream, so it goes in the same commit, and is then made anew.
      run.edition++;
      await this.catalog.putDigest(tx, run, {});
      queueDigest(this.tasks, tx, run);
      return found;
    });
    audit(this.logger, 'stream.purge', { stream: pathOf(stream), purged, by });
  }

  listQueues(): Promise<logdog.ListQueuesResponse> {
    return this.queues.listQueues();
  }

  listTasks(request: logdog.ListTasksRequest): Promise<logdog.ListTasksResponse> {
    return this.queues.listTasks(request);
  }

  async retryTasks(request: logdog.RetryTasksRequest): Promise<logdog.TaskCount> {
    request.names.forEach(checkTaskName);
    return new logdog.TaskCount({ count: await this.queues.retryTasks(request) });
  }

  async purgeTasks(
    request: logdog.PurgeTasksRequest,
    { name: by }: Caller,
  ): Promise<logdog.TaskCount> {
    const { queue, onlyFailed } = request;
    const count = await this.queues.purgeTasks(request);
    audit(this.logger, 'queue.purge', { queue, onlyFailed, count, by });
    return new logdog.TaskCount({ count });
  }
}
