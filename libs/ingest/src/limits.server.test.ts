// What may be under way at once, and how fast. apps/coordinator has floods and sizes, on a real process.

import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { once } from 'node:events';
import { connect } from 'node:net';
import { Descriptors } from '@logdog/client';
import { news, newsOf, testServer } from '@logdog/logdog/testing';
import { hashId } from '@logdog/names';
import { encode, logdog, MAX_RUN_STREAMS, METHODS } from '@logdog/wire';
import { expect, it, onTestFinished, vi } from 'vitest';

async function refusalOf(answer) {
  return [answer.status, answer.headers.get('retry-after'), await answer.text()];
}
const refusal = (limit) => [429, '1', expect.stringContaining(limit)];

it('gives one project half of the places for followers, another some of the rest, and takes them back', async () => {
  const server = await testServer({ config: { limits: { reads: 8 } } });
  for (const project of ['p', 'q'])
    await server.connection.call(METHODS.registerPrefix, { project, prefix: 'a' });
  const follow = (project) => fetch(`${server.url}/api/v1/events/${project}/a/+/s`);
  const open = [];
  for (const project of 'ppppqq') open.push(await follow(project));
  expect(open.map(({ status }) => status)).toEqual(Array(6).fill(200));
  for (const project of 'pq')
    expect(await refusalOf(await follow(project))).toEqual(refusal('limits.reads, which is 8'));
  expect((await server.rest('runs/third')).status).toBe(200);
  await Promise.all(open.map(({ body }) => body.cancel()));
  await expect.poll(async () => (await server.rest('runs/p')).status).toBe(200);
});

it('has a place for a project that holds none, when others hold them all', async () => {
  const server = await testServer({ config: { limits: { reads: 2 } } });
  const open = [];
  for (const project of 'pqr') {
    await server.connection.call(METHODS.registerPrefix, { project, prefix: 'a' });
    open.push(await fetch(`${server.url}/api/v1/events/${project}/a/+/s`));
  }
  expect(open.map(({ status }) => status)).toEqual([200, 200, 200]);
  expect((await server.rest('runs/r')).status).toBe(429);
});

it.each([
  ['searches', 'archives', 'read', ({ url }) => fetch(`${url}/api/v1/search/p?pattern=a`)],
  [
    'searches',
    'archives',
    'read',
    ({ url }) => fetch(`${url}/api/v1/rows/p/a?stream=s&pattern=a&unlike=old`),
  ],
  [
    'writes',
    'staging',
    'put',
    ({ url }, at) => fetch(`${url}/api/v1/raw/p/b${at}/+/s`, { method: 'PUT', body: 'a' }),
  ],
  [
    'bundleMiB',
    'staging',
    'put',
    (_, at, run) => run.post([newsOf(['x'.repeat(1_100_000)], { name: `s${at}` })]),
  ],
])(
  'refuses what is past limits.%s while a store hangs, and goes on serving the rest',
  async (limit, port, method, ask) => {
    const server = await testServer({ config: { limits: { [limit]: 2 } } });
    const run = await server.newRun();
    await run.send([news({ span: [0, 0], entryCount: 1 })]);
    await run.archived();
    // A page's outline is read once, before any place is taken.
    await server.rest('rows/p/a?stream=s');
    const store = server.environment[port];
    const real = store[method].bind(store);
    let release;
    const hanging = new Promise((resolve) => (release = resolve));
    const spy = vi
      .spyOn(store, method)
      .mockImplementation((...args) => hanging.then(() => real(...args)));
    const first = ask(server, 0, run);
    await vi.waitUntil(() => spy.mock.calls.length > 0, { timeout: 30_000 });
    expect(await refusalOf(await ask(server, 1, run))).toEqual(
      refusal(`limits.${limit}, which is 2`),
    );
    await run.send([]);
    expect((await server.rest('runs/p')).status).toBe(200);
    release();
    await (await first).text();
    await expect.poll(async () => (await ask(server, 2, run)).ok).toBe(true);
  },
);

it('holds a project to its bytes a second, and no other', async () => {
  const server = await testServer({ config: { projects: { p: { quota: { perSecond: 1000 } } } } });
  const run = await server.newRun();
  const post = () => run.post([newsOf(['x'.repeat(2900)])]);
  expect((await post()).status).toBe(204);
  server.clock.advance(1500);
  expect(await refusalOf(await post())).toEqual(refusal('quota.perSecond of 1,000'));
  expect((await server.rest('raw/q/a/+/s', { method: 'PUT', body: 'x'.repeat(9000) })).status).toBe(
    201,
  );
  server.clock.advance(600);
  expect((await post()).status).toBe(204);
});

it('does not take a run that it is holding back for lost', async () => {
  const server = await testServer({ config: { projects: { p: { quota: { perSecond: 1 } } } } });
  const run = await server.newRun('a', { status: { revision: 1 } });
  const post = () => run.post([newsOf(['x'.repeat(1000)])]);
  await post();
  for (let tries = 0; tries < 10; tries++) {
    server.clock.advance(30_000);
    expect((await post()).status).toBe(429);
  }
  expect((await server.rest('runs/p/a')).json).toMatchObject({ status: 'running' });
});

it('slows an upload to its quota, though that takes minutes', async () => {
  const server = await testServer({ config: { projects: { p: { quota: { perSecond: 1000 } } } } });
  await (await server.newRun()).post([newsOf(['x'.repeat(200_000)])]);
  const startMs = server.clock.nowMs();
  const ticking = setInterval(() => server.clock.advance(2000), 5);
  const answer = await server
    .rest('raw/p/b/+/s', { method: 'PUT', body: 'patient' })
    .finally(() => clearInterval(ticking));
  expect([answer.status, server.clock.nowMs() - startMs > 190_000]).toEqual([201, true]);
  expect((await server.rest('raw/p/b/+/s')).text).toBe('patient');
});

it("stops a run's streams at their limit, in the butler and in the server", async () => {
  const descriptors = new Descriptors();
  for (let at = 0; at < MAX_RUN_STREAMS; at++) descriptors.add({ name: `s${at}` }, 0);
  expect(() => descriptors.add({ name: 'more' }, 0)).toThrow('100000 streams, which is the limit');

  const server = await testServer();
  const run = await server.newRun();
  await run.send([news({ name: 'old' })]);
  const { RunRecord } = logdog.store;
  const key = `run/${hashId('p')}/${hashId('a')}`;
  await server.environment.database.transact(async (tx) =>
    tx.put(
      key,
      encode(
        RunRecord,
        Object.assign(RunRecord.decode(await tx.get(key)), { streamEstimate: 124_999 }),
      ),
    ),
  );
  // The chance that none of these is sampled is one in nine million.
  const many = await run.post(Array.from({ length: 4096 }, (_, at) => news({ name: `s${at}` })));
  expect([many.status, await many.text()]).toEqual([
    400,
    expect.stringContaining('limit of 100000 streams'),
  ]);
  await run.send([news({ name: 'old', span: [0, 0] })]);
});

it('gives up on a body that does not come', async () => {
  const server = await testServer();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const socket = connect(new URL(server.url).port, '127.0.0.1');
  socket.write(
    'POST /api/v1/bundles HTTP/1.1\r\nHost: localhost\r\nContent-Length: 100\r\n\r\nsome',
  );
  const timer = setInterval(() => vi.advanceTimersByTime(30_000), 10);
  const [answer] = await once(socket, 'data').finally(() => clearInterval(timer));
  expect(String(answer)).toMatch(/^HTTP\/1.1 408[^]*limit of 120 seconds/);
  await once(socket.resume(), 'close');
});

it('gives up on headers that do not come', async () => {
  const server = await testServer();
  // Node times them itself, on no clock that a test can move.
  const limits = [];
  const hurry = ({ socket }) => {
    limits.push(socket.server.headersTimeout);
    socket.server.headersTimeout = 1;
  };
  subscribe('net.server.socket', hurry);
  onTestFinished(() => unsubscribe('net.server.socket', hurry));
  const socket = connect(new URL(server.url).port, '127.0.0.1');
  socket.write('GET / HTTP/1.1\r\nHost: local');
  expect(String(await once(socket, 'data'))).toMatch(/^HTTP\/1.1 408[^]*limit of 60 seconds/);
  expect(limits).toEqual([60_000]);
});

it('says in Retry-After when a quota will let a project send again', async () => {
  const server = await testServer({ config: { projects: { p: { quota: { perSecond: 1000 } } } } });
  const run = await server.newRun();
  await run.post([newsOf(['x'.repeat(30_500)])]);
  const retryAfter = async () => (await run.post([newsOf(['x'])])).headers.get('retry-after');
  expect(await retryAfter()).toBe('30');
  server.clock.advance(25_000);
  expect(await retryAfter()).toBe('5');
});
