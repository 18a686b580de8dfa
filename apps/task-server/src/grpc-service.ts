import { type sendUnaryData, type Server, type ServerUnaryCall, status } from '@grpc/grpc-js';
import { type Logger, toPublicError } from '@logdog/telemetry';
import { asBuffer } from '@logdog/wire';
import { Empty, v2 } from './api.ts';
import type { Queues } from './queues.ts';
import type { CloudTasks } from './tasks.ts';

/** Serves `google.cloud.tasks.v2.CloudTasks`. gRPC answers UNIMPLEMENTED to its three IAM methods. */
export function addCloudTasksService(
  server: Server,
  queues: Queues,
  tasks: CloudTasks,
  logger: Logger,
): void {
  function serve<Q, R>(
    method: string,
    request: { decode(bytes: Uint8Array): Q },
    response: { encode(message: R): { finish(): Uint8Array } },
    handler: (request: Q) => NoInfer<R> | Promise<NoInfer<R>>,
  ): void {
    server.register<Q, R>(
      `/google.cloud.tasks.v2.CloudTasks/${method}`,
      (call: ServerUnaryCall<Q, R>, answer: sendUnaryData<R>) => {
        (async () => handler(call.request))().then(
          (result) => answer(null, result),
          (thrown: unknown) => {
            const { code, message } = toPublicError(thrown, logger);
            answer({ code: status[code], details: message });
          },
        );
      },
      (message) => asBuffer(response.encode(message).finish()),
      (bytes) => request.decode(bytes),
      'unary',
    );
  }
  const nothing = () => ({});

  serve('ListQueues', v2.ListQueuesRequest, v2.ListQueuesResponse, (request) =>
    queues.list(request),
  );
  serve('GetQueue', v2.GetQueueRequest, v2.Queue, ({ name }) => queues.get(name));
  serve('CreateQueue', v2.CreateQueueRequest, v2.Queue, ({ parent, queue }) =>
    queues.create(parent, queue ?? {}),
  );
  serve('UpdateQueue', v2.UpdateQueueRequest, v2.Queue, ({ queue, updateMask }) =>
    queues.update(queue ?? {}, updateMask?.paths ?? []),
  );
  serve('DeleteQueue', v2.DeleteQueueRequest, Empty, ({ name }) =>
    queues.delete(name).then(nothing),
  );
  serve('PurgeQueue', v2.PurgeQueueRequest, v2.Queue, ({ name }) => queues.purge(name));
  serve('PauseQueue', v2.PauseQueueRequest, v2.Queue, ({ name }) => queues.setPaused(name, true));
  serve('ResumeQueue', v2.ResumeQueueRequest, v2.Queue, ({ name }) =>
    queues.setPaused(name, false),
  );
  serve('ListTasks', v2.ListTasksRequest, v2.ListTasksResponse, (request) => tasks.list(request));
  serve('GetTask', v2.GetTaskRequest, v2.Task, (request) => tasks.get(request));
  serve('CreateTask', v2.CreateTaskRequest, v2.Task, (request) => tasks.create(request));
  serve('DeleteTask', v2.DeleteTaskRequest, Empty, ({ name }) => tasks.delete(name).then(nothing));
  serve('RunTask', v2.RunTaskRequest, v2.Task, (request) => tasks.run(request));
}
