import { invalidArgument, quote } from '@logdog/base';
import { ARCHIVE_STREAM, type Catalog } from '@logdog/catalog';
import { isTaskName, type QueueAdmin } from '@logdog/tasks';
import { durationUs, logdog } from '@logdog/wire';

const QUEUE = ARCHIVE_STREAM.queue;
/** The original LogDog has several queues, and starts a task's name with its queue's number. */
const NAME_PREFIX = '0:';
const MAX_TASKS = 1000;
const MAX_LEASE_MS = 7 * 86_400_000;

/**
 * Leases the archivist's tasks to an outside worker. Nothing is lost if it deletes a task without doing the work:
 * the stream is read from staging, and is queued again when its run expires.
 */
export class ArchiveLeases {
  constructor(
    private readonly catalog: Catalog,
    private readonly queues: QueueAdmin,
  ) {}

  async lease({ maxTasks, leaseTime }: logdog.LeaseRequest): Promise<logdog.LeaseResponse> {
    const leaseMs = leaseTime ? Math.ceil(durationUs(leaseTime) / 1000) : 0;
    if (maxTasks < 1) throw invalidArgument(`max_tasks is ${maxTasks}: ask for 1 or more.`);
    if (leaseMs < 1 || leaseMs > MAX_LEASE_MS)
      throw invalidArgument(
        'lease_time is missing, or out of range: give more than nothing, and up to a week.',
      );
    const leased = await this.queues.leaseTasks(QUEUE, Math.min(maxTasks, MAX_TASKS), leaseMs);
    const tasks = leased.map(async ({ name, envelope, attempts: retryCount }) => {
      const task = logdog.ArchiveTask.decode(envelope.payload);
      const stream = await this.catalog.findStream(task);
      const run = stream && (await this.catalog.findRunOf(stream));
      const realm = run ? `${run.project}:${run.realm}` : '';
      return Object.assign(task, { taskName: NAME_PREFIX + name, realm, retryCount });
    });
    return new logdog.LeaseResponse({ tasks: await Promise.all(tasks) });
  }

  async delete({ tasks }: logdog.DeleteRequest): Promise<void> {
    const names = tasks.map(({ taskName }) => {
      const name = taskName.slice(NAME_PREFIX.length);
      if (taskName.startsWith(NAME_PREFIX) && isTaskName(name)) return name;
      throw invalidArgument(
        `The task_name ${quote(taskName)} is not ours: pass the one that was leased.`,
      );
    });
    await this.queues.deleteTasks(QUEUE, names);
  }
}
