import { Catalog } from '@logdog/catalog';
import { news, testServer } from '@logdog/logdog/testing';
import { expect, it } from 'vitest';
import { Audience } from './audience.ts';

const ALIVE = { status: { revision: 1 } };

it('asks a butler to gather for under a second, unless somebody is reading its run', async () => {
  const server = await testServer();
  const [run, other] = [await server.newRun('a', ALIVE), await server.newRun('b', ALIVE)];
  const gatherMs = async (each) =>
    Number((await each.post([news({ span: [0, 0] })])).headers.get('logdog-gather-ms'));
  const isGathering = (ms) => ms >= 500 && ms <= 900;
  expect(await gatherMs(run)).toSatisfy(isGathering);

  const leaving = new AbortController();
  await fetch(`${server.url}/logs/p/a/+/s?format=raw`, { signal: leaving.signal });
  await expect.poll(() => server.metric('logdog_readers')).toBe(1);
  server.clock.advance(10_000);
  expect([await gatherMs(run), isGathering(await gatherMs(other))]).toEqual([0, true]);

  leaving.abort();
  await expect.poll(() => server.metric('logdog_readers')).toBe(0);
  expect(await gatherMs(run)).toBe(0);
  server.clock.advance(3000);
  expect(await gatherMs(run)).toSatisfy(isGathering);
});

it('tells other replicas of a follower through the catalog, for a while', async () => {
  const server = await testServer();
  await server.newRun('a', ALIVE);
  const catalog = new Catalog(server.environment.database);
  const [reading, writing] = [0, 1].map(() => new Audience(catalog, true, server.clock));
  const run = () => catalog.getRun({ project: 'p', prefix: 'a' });
  expect(writing.isWatching(await run())).toBe(false);
  for (let heartbeats = 0; heartbeats < 6; heartbeats++) {
    await reading.announce(await run());
    server.clock.advance(20_000);
    expect(writing.isWatching(await run())).toBe(true);
  }
  server.clock.advance(60_000);
  expect(writing.isWatching(await run())).toBe(false);
});
