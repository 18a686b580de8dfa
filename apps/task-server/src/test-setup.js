import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { TestClock } from '@logdog/base/testing';
import { openTestPorts } from '@logdog/embedded/testing';
import { localCloudTasksClient } from '@logdog/gcp';
import { createLogger } from '@logdog/telemetry';
import { expect, onTestFinished } from 'vitest';
import { startTaskServer } from './task-server.ts';

export const LOCATION = 'projects/p/locations/l';
export const QUEUE = `${LOCATION}/queues/q`;

/** A local Cloud Tasks, Google's client for it, and a target that answers as `target.answer` says. */
export async function setUp(options = {}) {
  const pushes = [];
  const target = { answer: () => 200 };
  const http = createServer(async (request, response) => {
    const push = {
      method: request.method,
      path: request.url,
      headers: request.headers,
      body: await buffer(request),
    };
    pushes.push(push);
    response.writeHead(await target.answer(push)).end();
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => http.close().closeAllConnections());
  const url = `http://127.0.0.1:${http.address().port}`;

  // The real time, for Google's library checks tokens against that.
  const clock = new TestClock(Date.now());
  const { database } = options.database ? options : await openTestPorts();
  const server = await startTaskServer({
    database,
    clock,
    logger: createLogger('error'),
    address: '127.0.0.1',
    port: 0,
    queues: [QUEUE],
    issuerUrl: 'http://127.0.0.1:0',
    appEngineHost: url,
    ...options,
  });
  onTestFinished(server.close);
  const client = await localCloudTasksClient(server.port);
  onTestFinished(() => client.close());

  const listed = async (parent = QUEUE) =>
    (await client.listTasks({ parent }))[0].map(({ name }) => name.split('/').at(-1));
  return {
    server,
    database,
    client,
    clock,
    url,
    target,
    pushes,
    listed,
    create: async ({ id, inSeconds, ...httpRequest } = {}, more = {}) => {
      const scheduleTime = inSeconds && {
        seconds: Math.floor(clock.nowMs() / 1000) + inSeconds,
        nanos: (clock.nowMs() % 1000) * 1e6,
      };
      const task = {
        name: id && `${QUEUE}/tasks/${id}`,
        scheduleTime,
        httpRequest: { url, ...httpRequest },
        ...more,
      };
      return (await client.createTask({ parent: QUEUE, task }))[0];
    },
    drained: () => expect.poll(listed).toEqual([]),
    /** Waits until the queue sleeps for so long, and then lets that time pass. */
    async wake(ms) {
      await expect.poll(() => clock.sleepsMs).toContain(ms);
      clock.advance(ms);
    },
  };
}
