import { randomBytes } from 'node:crypto';
import type { protos } from '@google-cloud/tasks';
import { type Clock, systemClock } from '@logdog/base';
import {
  describeTask,
  type LeasedTask,
  noSuchQueue,
  noSuchTask,
  type QueueAdmin,
} from '@logdog/tasks';
import { google, logdog, timestampMs, toTimestamp } from '@logdog/wire';
import pMap from 'p-map';
import { hasStatus, ignoring } from './backend.ts';
import { type CloudTasks, queueName } from './cloud-tasks.ts';

const { Task } = logdog.ListTasksResponse;

/** Cloud Tasks does not count a queue's tasks, so they are counted by listing at most this many pages. */
const MAX_COUNTED_PAGES = 10;
const PAGE_TASKS = 1000;
const CALLS_AT_ONCE = 16;

/** Serves `logdog tasks` on Cloud Tasks, which keeps no task that has failed for good. */
export class CloudQueues implements QueueAdmin {
  constructor(
    private readonly tasks: CloudTasks,
    private readonly names: readonly string[],
    private readonly clock: Clock = systemClock,
  ) {}

  async listQueues(): Promise<logdog.ListQueuesResponse> {
    const queues = this.names.map(async (name) => {
      const queue = new logdog.ListQueuesResponse.Queue({ name });
      for (let pages = 0, next = ''; pages < MAX_COUNTED_PAGES && (pages === 0 || next); pages++) {
        const page = await this.page(name, next, 'BASIC');
        for (const { eta, state } of page.tasks) {
          queue.tasks++;
          if (state === Task.State.RUNNING) queue.running++;
          if (eta && eta.seconds < (queue.oldestEta?.seconds ?? Infinity)) queue.oldestEta = eta;
        }
        ({ next } = page);
      }
      return queue;
    });
    return new logdog.ListQueuesResponse({ queues: await Promise.all(queues) });
  }

  async listTasks({ queue, onlyFailed, next }: logdog.ListTasksRequest) {
    this.checkQueue(queue);
    return onlyFailed ? new logdog.ListTasksResponse() : this.page(queue, next, 'FULL');
  }

  async retryTasks({ queue, names }: logdog.RetryTasksRequest): Promise<number> {
    this.checkQueue(queue);
    for (const task of names) {
      const name = `${queueName(this.tasks.settings, queue)}/tasks/${task}`;
      await this.tasks.service
        .call('RunTask', (client, options) => client.runTask({ name }, options))
        .catch((error: unknown) => {
          throw hasStatus(error, 'NOT_FOUND') ? noSuchTask(queue, task) : error;
        });
    }
    return names.length;
  }

  async purgeTasks({ queue, onlyFailed }: logdog.PurgeTasksRequest): Promise<number> {
    this.checkQueue(queue);
    if (onlyFailed) return 0;
    const { queues } = await new CloudQueues(this.tasks, [queue]).listQueues();
    const name = queueName(this.tasks.settings, queue);
    await this.tasks.service.call('PurgeQueue', (client, options) =>
      client.purgeQueue({ name }, options),
    );
    return queues[0]?.tasks ?? 0;
  }

  /**
   * Cloud Tasks has no leases, so a task is replaced with a copy that is due when the lease ends. If two callers
   * try that at once, only one can delete the original task, and that caller gets the lease.
   */
  async leaseTasks(queue: string, max: number, leaseMs: number): Promise<LeasedTask[]> {
    const leased: LeasedTask[] = [];
    const parent = queueName(this.tasks.settings, queue);
    for (let pages = 0, next = ''; pages < MAX_COUNTED_PAGES && (pages === 0 || next); pages++) {
      const page = await this.list(queue, next, 'FULL');
      for (const task of page.tasks) {
        const { name: before, state, eta, attempts } = toListedTask(task);
        const nowMs = this.clock.nowMs();
        if (state !== Task.State.WAITING || (eta && timestampMs(eta) > nowMs)) continue;
        const { httpRequest, dispatchDeadline } = task;
        const name = randomBytes(12).toString('hex');
        const scheduleTime = toTimestamp(nowMs + leaseMs);
        const copy = {
          name: `${parent}/tasks/${name}`,
          httpRequest,
          dispatchDeadline,
          scheduleTime,
        };
        await this.tasks.service
          .call('CreateTask', (client, options) =>
            client.createTask({ parent, task: copy }, options),
          )
          .catch(ignoring('ALREADY_EXISTS'));
        // If another caller won, our copy stays. Running a task twice is harmless, and losing one is not.
        if (await this.delete(queue, before))
          leased.push({ name, envelope: envelopeOf(task), attempts });
        if (leased.length >= max) return leased;
      }
      ({ next } = page);
    }
    return leased;
  }

  async deleteTasks(queue: string, names: string[]): Promise<void> {
    await pMap(names, (name) => this.delete(queue, name), { concurrency: CALLS_AT_ONCE });
  }

  /** Returns whether the task existed. */
  private async delete(queue: string, task: string): Promise<boolean> {
    const name = `${queueName(this.tasks.settings, queue)}/tasks/${task}`;
    const deleted = await this.tasks.service
      .call('DeleteTask', (client, options) => client.deleteTask({ name }, options))
      .catch(ignoring('NOT_FOUND'));
    return deleted !== undefined;
  }

  private checkQueue(queue: string): void {
    if (!this.names.includes(queue)) throw noSuchQueue(queue, this.names);
  }

  private async page(queue: string, pageToken: string, responseView: 'BASIC' | 'FULL') {
    const { tasks, next } = await this.list(queue, pageToken, responseView);
    return new logdog.ListTasksResponse({ tasks: tasks.map(toListedTask), next });
  }

  private async list(queue: string, pageToken: string, responseView: 'BASIC' | 'FULL') {
    const parent = queueName(this.tasks.settings, queue);
    const request = { parent, pageToken, responseView, pageSize: PAGE_TASKS };
    const [tasks, next] = await this.tasks.service.call('ListTasks', (client, options) =>
      client.listTasks(request, { ...options, autoPaginate: false }),
    );
    return { tasks, next: next?.pageToken ?? '' };
  }
}

function envelopeOf({
  httpRequest,
}: protos.google.cloud.tasks.v2.ITask): logdog.store.TaskEnvelope {
  return describeTask({ payload: Buffer.from(httpRequest?.body ?? '') });
}

function toListedTask(task: protos.google.cloud.tasks.v2.ITask): logdog.ListTasksResponse.Task {
  const { name, scheduleTime, dispatchCount, lastAttempt } = task;
  const { classId, title } = envelopeOf(task);
  const isRunning = Boolean(dispatchCount) && !lastAttempt?.responseStatus;
  return new Task({
    name: name?.split('/').at(-1),
    classId,
    title,
    state: isRunning ? Task.State.RUNNING : Task.State.WAITING,
    attempts: dispatchCount,
    lastError: lastAttempt?.responseStatus?.message,
    eta: new google.protobuf.Timestamp({
      seconds: Number(scheduleTime?.seconds ?? 0),
      nanos: scheduleTime?.nanos,
    }),
  });
}
