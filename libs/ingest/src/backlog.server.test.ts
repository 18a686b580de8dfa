// The bundle route in front of a queue, which here holds bundles until the test lets them go.

import { news, testServer } from '@logdog/logdog/testing';
import { logdog, logpb, METHODS, openBundle, toTimestamp } from '@logdog/wire';
import { expect, it } from 'vitest';

const { State } = logdog.Run;

async function setUp() {
  const server = await testServer();
  const { transport } = server.environment;
  const collect = transport.publish.bind(transport);
  const queued = [];
  Object.assign(transport, {
    isQueue: true,
    publish: async ({ message }) => void queued.push(Buffer.from(message)),
  });
  const status = (revision, more) =>
    new logpb.RunStatus({ revision, outputStreams: ['s'], ...more });
  const run = await server.newRun('a', { status: status(1) });
  const ended = status(2, {
    ended: toTimestamp(server.clock.nowMs()),
    streams: [new logpb.RunStatus.StreamEnd({ name: 's', terminalIndex: 1 })],
  });
  return {
    server,
    run,
    queued,
    ended,
    deliver: async (at) => collect(await openBundle(queued[at])),
    view: async () => (await server.connection.call(METHODS.browse, { path: 'p' })).nodes[0].run,
    /** Lets the route's next look at the run come. */
    async wake(ms) {
      await expect.poll(() => server.clock.sleepsMs).toContain(ms);
      server.clock.advance(ms);
    },
  };
}

it('does not take a run for lost while its bundles wait', async () => {
  const { server, run, view } = await setUp();
  for (let beats = 0; beats < 5; beats++) {
    server.clock.advance(40_000);
    await run.send([]);
    await expect
      .poll(async () => (await view()).lastSeen.seconds * 1000)
      .toBe(server.clock.nowMs());
  }
  expect((await view()).state).toBe(State.RUNNING);
});

it('refuses a wrong secret at once, and a deleted run within seconds', async () => {
  const { server, run, queued } = await setUp();
  const wrong = async () => (await run.post([], { secret: Buffer.alloc(36) })).status;
  expect([await wrong(), (await run.post([])).status, await wrong(), queued.length]).toEqual([
    403, 204, 403, 1,
  ]);
  await server.connection.call(METHODS.deletePrefix, { project: 'p', prefix: 'a' });
  server.clock.advance(2000);
  expect((await run.post([])).status).toBe(404);
});

it('answers the last bundle once the run is whole, though that overtook another', async () => {
  const { server, run, queued, ended, deliver, wake } = await setUp();
  await run.send([news({ span: [0, 0] })]);
  const sending = run.send([news({ span: [1, 1], entryCount: 2 })], { status: ended });
  await expect.poll(() => queued).toHaveLength(2);
  await wake(25);
  await deliver(1);
  await wake(50);
  await expect.poll(() => server.clock.sleepsMs).toContain(100);
  await deliver(0);
  await wake(100);
  await sending;
  expect(await run.text({ follow: false })).toBe('0\n1\n');
});

it('answers it after three seconds if no collector has come', async () => {
  const { run, ended, wake, view } = await setUp();
  const sending = run.send([], { status: ended });
  await wake(3000);
  await sending;
  expect((await view()).state).toBe(State.RUNNING);
});
