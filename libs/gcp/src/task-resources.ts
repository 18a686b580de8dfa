import type { Access } from '@logdog/names';
import { toDuration } from '@logdog/wire';
import { CloudLogging } from './cloud-logging.ts';
import { locationName, queueName, tasksService, type TasksSettings } from './cloud-tasks.ts';
import { problems, type Resource, type Resources } from './resource.ts';

export interface QueuePlan {
  name: string;
  minBackoffMs: number;
  maxBackoffMs: number;
}

export function queueResources(settings: TasksSettings, plans: readonly QueuePlan[]): Resources {
  const service = tasksService(settings, {});
  const resources = plans.map((plan): Resource => {
    const name = queueName(settings, plan.name);
    return {
      kind: 'queue',
      name,
      setting: 'cloud.tasks',
      backend: settings,
      needs: 'a project that has Cloud Tasks in that location',
      async inspect() {
        const found = await service.find('GetQueue', (client, options) =>
          client.getQueue({ name }, options),
        );
        if (!found) return undefined;
        const attempts = found.retryConfig?.maxAttempts ?? 0;
        return problems(
          [found.state !== 'RUNNING', `It is ${String(found.state).toLowerCase()}: resume it.`],
          [
            attempts !== -1,
            `It gives a task up after ${attempts} attempts: set its max attempts to unlimited.`,
          ],
        );
      },
      async create() {
        const retryConfig = {
          maxAttempts: -1,
          minBackoff: toDuration(plan.minBackoffMs * 1000),
          maxBackoff: toDuration(plan.maxBackoffMs * 1000),
        };
        const request = { parent: locationName(settings), queue: { name, retryConfig } };
        await service.call('CreateQueue', (client, options) =>
          client.createQueue(request, options),
        );
      },
    };
  });
  return { resources, close: () => service.close() };
}

/** The projects that streams are exported to. A log in Cloud Logging does not have to be created. */
export function exportResources(access: Access, destinations: string[]): Resources {
  const logging = new CloudLogging(access);
  const resources = destinations.map((project): Resource => ({
    kind: 'export',
    name: `projects/${project}/logs`,
    setting: 'cloud.logging',
    backend: { access },
    inspect: () => logging.check(project).then(() => []),
  }));
  return { resources, close: () => logging.close() };
}
