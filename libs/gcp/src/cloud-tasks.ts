import type { CloudTasksClient } from '@google-cloud/tasks';
import { audienceOf, type Reminder } from '@logdog/tasks/cloud';
import { encode, logdog, toTimestamp } from '@logdog/wire';
import { type Backend, type Context, grpcOptions, ignoring, Service } from './backend.ts';

/** The most that Cloud Tasks allows. It bounds how long one archive may take. */
const DISPATCH_DEADLINE_SECONDS = 30 * 60;

export interface TasksSettings extends Backend {
  location: string;
  /** Our queue `archive` is Cloud Tasks' `<queuePrefix>-archive`. */
  queuePrefix: string;
  /** The account whose OIDC token goes with each push. It must belong to the queues' project. */
  serviceAccount: string;
}

export function locationName({ project, location }: TasksSettings): string {
  return `projects/${project}/locations/${location}`;
}

export function queueName(settings: TasksSettings, queue: string): string {
  return `${locationName(settings)}/queues/${settings.queuePrefix}-${queue}`;
}

export function tasksService(backend: Backend, context: Context): Service<CloudTasksClient> {
  return Service.overGrpc('Cloud Tasks', backend, context, async (options) => {
    const { CloudTasksClient } = await import('@google-cloud/tasks');
    return new CloudTasksClient(options);
  });
}

/** Google's own client for `logdog tasks serve`, made so that it contacts nothing else. */
export async function localCloudTasksClient(port: number): Promise<CloudTasksClient> {
  const { CloudTasksClient } = await import('@google-cloud/tasks');
  const access = { emulator: { hostname: '127.0.0.1', port } };
  return new CloudTasksClient(await grpcOptions({ project: 'local', access }));
}

/** Carries the tasks of classes that name a queue. */
export class CloudTasks {
  readonly service: Service<CloudTasksClient>;

  constructor(
    readonly settings: TasksSettings,
    context: Context = {},
  ) {
    this.service = tasksService(settings, context);
  }

  /** Sends a task for a `ReminderDelivery`. The task has a name, which makes the call safe to repeat. */
  async send({ queue, name, url, task }: Reminder): Promise<void> {
    const envelope = task ?? new logdog.store.TaskEnvelope();
    const { traceparent, etaMs } = envelope;
    const parent = queueName(this.settings, queue);
    const request = {
      parent,
      task: {
        name: `${parent}/tasks/${name}`,
        scheduleTime: toTimestamp(etaMs),
        dispatchDeadline: { seconds: DISPATCH_DEADLINE_SECONDS },
        httpRequest: {
          url,
          headers: {
            'Content-Type': 'application/x-protobuf',
            ...(traceparent && { traceparent }),
          },
          body: encode(logdog.store.TaskEnvelope, envelope),
          oidcToken: {
            serviceAccountEmail: this.settings.serviceAccount,
            audience: audienceOf(url),
          },
        },
      },
    };
    await this.service
      .call('CreateTask', (client, options) => client.createTask(request, options))
      .catch(ignoring('ALREADY_EXISTS'));
  }

  /** Fails unless the queue is there. */
  async check(queue: string): Promise<void> {
    const request = { name: queueName(this.settings, queue) };
    await this.service.probe('GetQueue', queue, (client, options) =>
      client.getQueue(request, options),
    );
  }

  close(): Promise<void> {
    return this.service.close();
  }
}
