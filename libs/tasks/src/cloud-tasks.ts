import type { CloudTasksClient } from '@google-cloud/tasks';
import {
  backoffMs,
  type Clock,
  codeNamed,
  isTransient,
  LogDogError,
  messageOf,
} from '@logdog/base';
import { encode, logdog, toTimestamp } from '@logdog/wire';
import type { Reminder } from './reminders.ts';

const ATTEMPTS = 4;
const RETRY = { minMs: 100, maxMs: 1000 };
const TIMEOUT_MS = 10_000;

/**
 * A client for `logdog tasks serve`. Left to its defaults, Google's client would look for
 * credentials and ask the metadata server, even though it needs neither.
 */
export async function localCloudTasksClient(host: string, port: number): Promise<CloudTasksClient> {
  const [{ CloudTasksClient }, { credentials }] = await Promise.all([
    import('@google-cloud/tasks'),
    import('@grpc/grpc-js'),
  ]);
  return new CloudTasksClient({
    servicePath: host,
    port,
    sslCreds: credentials.createInsecure(),
    projectId: 'local',
    clientOptions: { universeDomain: 'googleapis.com' },
    'grpc.enable_http_proxy': 0,
  });
}

export interface CloudTasksOptions {
  client: Pick<CloudTasksClient, 'createTask'>;
  /** `projects/<project>/locations/<location>`. */
  parent: string;
  /** Whose OIDC token goes with each push. It must be of the queues' project. */
  serviceAccount: string;
  audience: string;
  clock: Clock;
}

/** The `send` of a `ReminderDelivery`, for Cloud Tasks. */
export function cloudTasksSender(options: CloudTasksOptions): (task: Reminder) => Promise<void> {
  const { client, parent, serviceAccount: serviceAccountEmail, audience, clock } = options;
  return async ({ queue, name, url, task }) => {
    const envelope = task ?? new logdog.store.TaskEnvelope();
    const { traceparent, etaMs } = envelope;
    const request = {
      parent: `${parent}/queues/${queue}`,
      task: {
        name: `${parent}/queues/${queue}/tasks/${name}`,
        scheduleTime: toTimestamp(etaMs),
        httpRequest: {
          url,
          headers: {
            'Content-Type': 'application/x-protobuf',
            ...(traceparent && { traceparent }),
          },
          body: encode(logdog.store.TaskEnvelope, envelope),
          oidcToken: { serviceAccountEmail, audience },
        },
      },
    };
    // The client never retries this call. With a name it is safe to.
    for (let attempt = 1; ; attempt++) {
      try {
        await client.createTask(request, { timeout: TIMEOUT_MS });
        return;
      } catch (cause) {
        const code = codeNamed(Number((cause as { code?: unknown }).code));
        if (code === 'ALREADY_EXISTS') return;
        const message = `Cloud Tasks did not take a task for ${request.parent} (${messageOf(cause)}): check that queue.`;
        const error = new LogDogError(code, message, { cause });
        if (attempt === ATTEMPTS || !isTransient(error)) throw error;
        await clock.sleep(backoffMs(RETRY, attempt));
      }
    }
  };
}
