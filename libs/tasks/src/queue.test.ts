import { TestClock } from '@logdog/base/testing';
import { openTestPorts } from '@logdog/embedded/testing';
import { expect, it, vi } from 'vitest';
import { Queue } from './queue.ts';
import { retryDelayMs, retryOptions } from './retry.ts';

const namesOf = (tasks) => tasks.map(({ name }) => name);
const RETRY = retryOptions({ attemptLimit: 2 });

async function setUp(...tasks) {
  const ports = await openTestPorts();
  const clock = new TestClock();
  const queue = new Queue(ports.database, clock, 'q');
  const add = (...more) =>
    queue.add(
      more.map(({ inMs = 0, ...task }) => ({
        payload: Buffer.from('x'),
        etaMs: clock.nowMs() + inMs,
        ...task,
      })),
    );
  await add(...tasks);
  return { ports, clock, queue, add };
}

it('adds in batches, with a result for each task', async () => {
  const { add } = await setUp({ name: 'a' });
  const results = await add(
    { name: 'a' },
    { name: 'b' },
    { name: 'b' },
    { name: 'no spaces' },
    ...Array(120).fill({}),
  );
  expect(results.slice(0, 4).map(({ code }) => code)).toEqual([
    'ALREADY_EXISTS',
    undefined,
    'ALREADY_EXISTS',
    'INVALID_ARGUMENT',
  ]);
  expect(new Set(namesOf(results.slice(4))).size).toBe(120);
});

it('refuses a name even after its task is done, deleted or purged, until names are forgotten', async () => {
  const { queue, add, clock } = await setUp({ name: 'a' }, { name: 'b' }, { name: 'c' });
  await queue.complete((await queue.lease(1, 10))[0]);
  expect([await queue.delete(['b', 'unknown']), await queue.purge()]).toEqual([1, 1]);
  clock.advance(1e11);
  const again = async () =>
    (await add({ name: 'a' }, { name: 'b' }, { name: 'c' })).map(({ code }) => code);
  expect(await again()).toEqual(Array(3).fill('ALREADY_EXISTS'));
  await queue.forgetNames();
  expect(await again()).toEqual(Array(3).fill(undefined));
});

it('lets go of a name that was held for a while, and keeps no row of it', async () => {
  const { ports, queue, add, clock } = await setUp({ name: 'a', holdNameMs: 100 });
  await queue.purge();
  clock.advance(99);
  expect((await add({ name: 'a', holdNameMs: 100 }))[0].code).toBe('ALREADY_EXISTS');
  clock.advance(1);
  await add({ name: 'b', holdNameMs: 100 });
  const rows = await ports.database.scan({ start: 't', end: 'u' }, 99);
  expect(rows.filter(({ key }) => key.endsWith('/a'))).toEqual([]);
});

it('leases due tasks earliest first, hides them, and offers them again when the lease runs out', async () => {
  const { ports, queue, clock } = await setUp(
    { name: 'b', inMs: -1 },
    { name: 'a' },
    { name: 'later', inMs: 500 },
  );
  expect(namesOf(await queue.lease(9, 100))).toEqual(['b', 'a']);
  clock.advance(99);
  expect(await queue.lease(9, 100)).toEqual([]);
  clock.advance(1);
  const reopened = new Queue((await ports.reopen()).database, clock, 'q');
  expect(await reopened.lease(9, 100)).toMatchObject([{ attempts: 2 }, { attempts: 2 }]);
});

it('gives each task to one of several rivals', async () => {
  const { queue } = await setUp(...Array(20).fill({}));
  const leased = await Promise.all(Array.from({ length: 5 }, () => queue.lease(4, 100)));
  expect(new Set(namesOf(leased.flat())).size).toBe(20);
});

it('leases by a tag, or by that of the earliest task', async () => {
  const { queue } = await setUp(
    { name: 'x1', tag: 'x', inMs: -3 },
    { name: 'y1', tag: 'y', inMs: -2 },
    { name: 'x2', tag: 'x' },
    { name: 'z1', tag: 'z' },
  );
  expect(namesOf(await queue.leaseByTag(9, 100, 'z'))).toEqual(['z1']);
  expect(namesOf(await queue.leaseByTag(9, 100))).toEqual(['x1', 'x2']);
  expect(await queue.purge({ tag: 'x' })).toBe(2);
  expect(namesOf(await queue.lease(9, 100))).toEqual(['y1']);
});

it('extends a lease or gives it back, but only for its holder', async () => {
  const { queue, clock } = await setUp({});
  const [first] = await queue.lease(1, 100);
  expect(await queue.modifyLease(first, 500)).toBe(true);
  clock.advance(499);
  expect(await queue.lease(1, 100)).toEqual([]);
  await queue.modifyLease(first, 0);
  expect(await queue.lease(1, 100)).toHaveLength(1);
  expect([
    await queue.modifyLease(first, 0),
    await queue.fail(first, { error: 'late' }, RETRY),
  ]).toEqual([false, undefined]);
  expect(await queue.lease(1, 100)).toEqual([]);
  await queue.recoverLeases();
  expect(await queue.lease(1, 100)).toHaveLength(1);
});

it('keeps a task that has failed for good, with its last error, until it is retried or purged', async () => {
  const { queue, clock } = await setUp(
    { name: 'a' },
    { name: 'patient', retry: retryOptions() },
    { name: 'fatal' },
  );
  for (const error of ['first', 'last']) {
    for (const task of await queue.lease(9, 100))
      await queue.fail(task, { error, isFatal: task.name === 'fatal' }, RETRY);
    clock.advance(1000);
  }
  expect(await queue.get('a')).toMatchObject({ failed: true, lastError: 'last', attempts: 2 });
  expect(await queue.stats()).toEqual({
    tasks: 1,
    inFlight: 0,
    failed: 2,
    oldestEtaMs: clock.nowMs() + 1000,
  });
  expect(await queue.lease(9, 100)).toEqual([]);
  expect([await queue.retry(['a']), await queue.purge({ onlyFailed: true })]).toEqual([1, 1]);
  expect(await queue.lease(9, 100)).toMatchObject([{ name: 'a', attempts: 1 }]);
  expect(await queue.stats()).toMatchObject({ tasks: 2, inFlight: 1, failed: 0 });
});

it('reads no more rows for a lease when more tasks wait', async () => {
  const { ports, queue } = await setUp(...Array(500).fill({}));
  const scan = vi.spyOn(ports.database, 'scan');
  await queue.lease(2, 100);
  expect((await Promise.all(scan.mock.results.map(({ value }) => value))).flat()).toHaveLength(2);
});

it('doubles a backoff so many times, and then grows it by equal steps up to its limit', () => {
  const options = retryOptions({ minBackoffMs: 10, maxBackoffMs: 300, maxDoublings: 3 });
  expect([1, 2, 3, 4, 5, 6, 7, 9999].map((attempts) => retryDelayMs(options, attempts, 0))).toEqual(
    [10, 20, 40, 80, 160, 240, 300, 300],
  );
});

it('gives up only when every limit that is set has been passed', () => {
  const isOver = (limits, attempts, ageMs) =>
    retryDelayMs(retryOptions(limits), attempts, ageMs) === undefined;
  const both = { attemptLimit: 3, ageLimitMs: 100 };
  expect([isOver(both, 3, 99), isOver(both, 2, 100), isOver(both, 3, 100)]).toEqual([
    false,
    false,
    true,
  ]);
  expect([
    isOver({ ageLimitMs: 100 }, 1, 100),
    isOver({ attemptLimit: 3 }, 3, 0),
    isOver({}, 999, 1e12),
  ]).toEqual([true, true, false]);
});
