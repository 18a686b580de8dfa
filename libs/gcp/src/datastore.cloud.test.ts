import { STATUS_CODES } from '@logdog/base';
import { keysUnder } from '@logdog/storage';
import { expect, it, vi } from 'vitest';
import { openBackend, openProxied } from './test-cloud.js';

const { ABORTED, NOT_FOUND, UNAVAILABLE } = STATUS_CODES;
const put = (database, rows) =>
  database.transact(async (tx) => rows.forEach(([key, value]) => tx.put(key, Buffer.from(value))));
const numbered = (count) => Array.from({ length: count }, (_, at) => [`k/${at}`, `${at}`]);

it('indexes no value, so that one may pass 1,500 bytes and no index is needed', async () => {
  const { database, requests } = await openProxied('datastore');
  await put(database, [['a', 'é'.repeat(1000)]]);
  const { properties } = requests('Commit')[0].mutations[0].upsert;
  expect(Object.values(properties).map((each) => each.excludeFromIndexes)).toEqual([true]);
});

it('gives each of many readers its own row or none, in lookups of at most 1,000 keys', async () => {
  const { database, requests } = await openProxied('datastore');
  await put(
    database,
    numbered(500).filter((_, at) => at % 2),
  );
  const values = await Promise.all(numbered(2100).map(([key]) => database.get(key)));
  expect(values.map((value) => value?.toString())).toEqual(
    numbered(2100).map(([, value], at) => (at % 2 && at < 500 ? value : undefined)),
  );
  const sizes = requests('Lookup')
    .slice(1)
    .map(({ keys }) => keys.length);
  expect(sizes.sort()).toEqual([100, 1000, 1000]);
});

it('does not take a deferred key for a missing one', async () => {
  const { database, answerNext } = await openProxied('datastore');
  await put(database, [['a', '1']]);
  answerNext('Lookup', ({ keys }) => ({ responses: [{ deferred: keys }] }));
  expect(String(await database.get('a'))).toBe('1');
});

it('scans on after an answer that was cut short, and not after one that only claims more', async () => {
  const { database, answerNext } = await openProxied('datastore');
  await put(database, numbered(3));
  const empty = (moreResults) => ({ responses: [{ batch: { moreResults } }] });
  answerNext('RunQuery', empty('NOT_FINISHED'));
  expect(await database.scan(keysUnder('k/'), 9)).toHaveLength(3);
  answerNext('RunQuery', empty('MORE_RESULTS_AFTER_LIMIT'));
  expect(await database.scan(keysUnder('k/'), 9)).toHaveLength(0);
});

it('refuses a commit past any of its limits, though the emulator would take it', async () => {
  const { database, requests } = await openProxied('datastore');
  const large = (count, bytes) => numbered(count).map(([key]) => [key, 'x'.repeat(bytes)]);
  for (const rows of [numbered(501), large(1, 1_048_000), large(11, 1_000_000)])
    await expect(put(database, rows)).rejects.toThrow('Datastore cannot take');
  expect(requests('Commit')).toEqual([]);
  await put(database, numbered(500));
  await put(database, [['k'.repeat(1500), 'x'.repeat(1_040_000)]]);
  expect(requests('Commit')).toHaveLength(2);
});

it('rolls back and runs the work again after ABORTED, but not when the outcome is unknown', async () => {
  const { database, answerNext, requests } = await openProxied('datastore');
  const work = vi.fn(async (tx) => tx.put('a', Buffer.from(`${await tx.get('a')}!`)));
  answerNext('Commit', { code: ABORTED });
  await database.transact(work);
  expect([work.mock.calls.length, requests('Rollback').length]).toEqual([2, 1]);
  answerNext('Commit', { code: UNAVAILABLE });
  await expect(database.transact(work)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  expect([work.mock.calls.length, requests('Commit').length]).toEqual([3, 3]);
});

it('loses no update between two replicas', async () => {
  const first = await openBackend('datastore');
  const increment = ({ database }) =>
    database.transact(async (tx) =>
      tx.put('n', Buffer.from(`${Number((await tx.get('n')) ?? 0) + 1}`)),
    );
  const second = first.reopen();
  await Promise.all([first, second, first, second].map(increment));
  expect(String(await first.database.get('n'))).toBe('4');
});

it("wakes all of a key's watchers at another replica's write, and their reads share a call", async () => {
  const { database, calls, reopen } = await openBackend('datastore');
  const seen = new Set();
  const leaves = Array.from({ length: 200 }, (_, at) =>
    database.watch('a', async () => (await database.get('a')) && seen.add(at)),
  );
  await put(reopen().database, [['a', '1']]);
  await expect.poll(() => seen.size).toBe(200);
  for (const leave of leaves) leave();
  expect(calls.length).toBeLessThan(100);
});

it('takes neither a missing database nor a namespace that is not set up for an empty catalog', async () => {
  const { database, setUp, answerNext, reopen } = await openProxied('datastore', {
    isSetUp: false,
  });
  const away = (why) => ({ code: 'UNAVAILABLE', message: expect.stringContaining(why) });
  await expect(database.get('a')).rejects.toMatchObject(away('run logdog setup'));
  await setUp();
  expect(await database.get('a')).toBeUndefined();
  answerNext('Lookup', { code: NOT_FOUND, message: 'no such database' });
  await expect(database.get('a')).rejects.toMatchObject(away('no such database'));
  await database.markFormat(99);
  await expect(put(reopen().database, [['a', '1']])).rejects.toMatchObject(away('upgrade LogDog'));
});
