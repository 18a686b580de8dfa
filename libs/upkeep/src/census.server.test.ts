// The metrics that say whether LogDog is keeping up.

import { LogDogError } from '@logdog/base';
import { news, testServer } from '@logdog/logdog/testing';
import { logpb, openBundle, toTimestamp } from '@logdog/wire';
import { expect, it, vi } from 'vitest';

const MINUTE_MS = 60_000;
const status = (revision, more) => new logpb.RunStatus({ revision, ...more });
const states = async (server, name, ...labels) => {
  const values = [];
  for (const label of labels) values.push(await server.metric(`${name}{state="${label}"}`));
  return values;
};

it('counts a run as lost for an hour after it falls silent, unless it resumes', async () => {
  const server = await testServer();
  const runs = () => states(server, 'logdog_runs', 'running', 'lost');
  const [ends, resumes] = await Promise.all(
    ['ends', 'resumes', 'dies'].map((prefix) => server.newRun(prefix, { status: status(1) })),
  );
  await server.newRun('of-the-original');
  await ends.send([], { status: status(2, { ended: toTimestamp(server.clock.nowMs()) }) });
  await expect.poll(runs).toEqual([2, 0]);

  server.clock.advance(5 * MINUTE_MS);
  await expect.poll(runs).toEqual([0, 2]);

  server.clock.advance(5 * MINUTE_MS);
  await resumes.send([], { status: status(2) });
  await expect.poll(runs).toEqual([1, 1]);

  server.clock.advance(55 * MINUTE_MS);
  await expect.poll(runs).toEqual([0, 1]);
});

it('counts the streams that wait to be archived', async () => {
  const server = await testServer();
  const backlog = () => states(server, 'logdog_archive_backlog', 'pending', 'failed');
  const run = await server.newRun();
  await run.send([
    news({ name: 'whole', span: [0, 1], entryCount: 2 }),
    news({ name: 'lacks-its-start', span: [1, 1], entryCount: 2 }),
    news({ name: 'open', span: [0, 1] }),
  ]);
  await expect.poll(backlog).toEqual([2, 0]);
  await server.pass(MINUTE_MS);
  await expect.poll(backlog).toEqual([1, 0]);
});

it('reads nothing for a scrape soon after another, and drops a figure that it cannot renew', async () => {
  const server = await testServer();
  const { database, metrics } = server.environment;
  await server.newRun('a', { status: status(1) });
  await expect.poll(() => metrics.metrics()).toMatch(/^logdog_runs\{state="running"\} 1$/m);

  const scan = vi.spyOn(database, 'scan').mockRejectedValue(new Error('It is away.'));
  server.clock.advance(MINUTE_MS - 1);
  expect(await metrics.metrics()).toMatch(/^logdog_runs\{/m);
  expect(scan).not.toHaveBeenCalled();

  server.clock.advance(5 * MINUTE_MS);
  expect(await metrics.metrics()).not.toMatch(/^logdog_(runs|archive_backlog)\{/m);
  expect(server.logs).toContainEqual(
    expect.objectContaining({ metric: 'logdog_runs', reason: 'It is away.' }),
  );
});

it("measures a bundle's lag from when it was queued, at attempts that fail too", async () => {
  const server = await testServer();
  const { transport, staging } = server.environment;
  const deliver = transport.publish.bind(transport);
  const queued = [];
  transport.publish = async ({ message }) => {
    queued.push({ ...(await openBundle(Buffer.from(message))), queuedMs: server.clock.nowMs() });
  };
  await (await server.newRun()).send([news({ span: [0, 0] })]);

  server.clock.advance(20_000);
  vi.spyOn(staging, 'put').mockRejectedValueOnce(new LogDogError('UNAVAILABLE', 'It is away.'));
  await expect(deliver(queued[0])).rejects.toThrow('It is away.');
  expect(await server.metric('logdog_ingest_lag_seconds_sum')).toBe(20);

  server.clock.advance(10_000);
  await deliver(queued[0]);
  expect(await server.metric('logdog_ingest_lag_seconds_sum')).toBe(20 + 30);
  expect(await server.metric('logdog_ingest_lag_seconds_count')).toBe(2);
});
