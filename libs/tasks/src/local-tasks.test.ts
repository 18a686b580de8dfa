import { LogDogError } from '@logdog/base';
import { TestClock } from '@logdog/base/testing';
import { openTestPorts } from '@logdog/embedded/testing';
import { logdog } from '@logdog/wire';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { LocalTasks } from './local-tasks.ts';
import { retryOptions } from './retry.ts';
import { LEASE_MS } from './runner.ts';
import { FatalTaskError, IgnoreTask } from './task-class.ts';
import { GREET, LINK } from './test-classes.js';
import { testQueue, TestScheduler } from './test-scheduler.ts';

async function setUp({ handler, limits, ports, clock = new TestClock(), namespace } = {}) {
  ports ??= await openTestPorts();
  const { database } = ports;
  const startMs = clock.nowMs();
  const [ran, outcomes, onError] = [[], [], vi.fn()];
  const queues = [testQueue('main', limits), testQueue('side')];
  const onResult = ({ outcome }) => outcomes.push(outcome);
  const local = new LocalTasks({ database, clock, queues, namespace, onResult, onError });
  onTestFinished(() => local.stop());
  const { dispatcher: tasks } = local;
  tasks.handle(GREET, async ({ name }, info) => {
    ran.push(`${name}@${clock.nowMs() - startMs}`);
    await handler?.(name, info);
  });
  const greet = (name, options) => tasks.submit(GREET, { name }, { title: name, ...options });
  const { queue } = local.runner('main');
  return {
    ports,
    database,
    clock,
    local,
    tasks,
    queue,
    ran,
    outcomes,
    onError,
    greet,
    scheduler: new TestScheduler(local, clock),
  };
}

describe('task classes', () => {
  it('hold each kind to its place', async () => {
    const { database, tasks } = await setUp();
    const outside = {
      id: 'outside',
      payload: logdog.store.HeldName,
      kind: 'non-transactional',
      queue: 'main',
    };
    const add = (...args) => database.transact(async (tx) => tasks.add(tx, ...args));
    await Promise.all([
      add(GREET, {}),
      add(LINK, {}),
      tasks.submit(GREET, {}),
      tasks.submit(outside, {}),
    ]);
    await expect(add(outside, {})).rejects.toThrow('cannot be added in a transaction');
    await expect(tasks.submit(LINK, {})).rejects.toThrow('must be added in a transaction');
    await expect(add(GREET, {}, { deduplicationKey: 'k' })).rejects.toThrow(
      'cannot be deduplicated',
    );
  });

  it('refuse what is a programming error, or what Cloud Tasks would', async () => {
    const { tasks, greet } = await setUp();
    expect(() => tasks.register({ ...LINK, id: 'greet' })).toThrow('id or message of another');
    expect(() => tasks.register({ ...GREET, id: 'other' })).toThrow('id or message of another');
    expect(() => tasks.register({ ...LINK, id: 'a b' })).toThrow('no id');
    expect(() => tasks.register({ ...LINK, target: { route: '/open' } })).toThrow(
      '/internal/tasks/',
    );
    expect(() => tasks.handle(GREET, vi.fn())).toThrow('handler already');
    await expect(greet('a', { delayMs: 1, etaMs: 1 })).rejects.toThrow('not both');
    await expect(greet('a', { delayMs: 31 * 86_400_000 })).rejects.toThrow('30 days');
    await expect(greet('x'.repeat(100_000))).rejects.toThrow('bytes');
  });

  it('can pick a queue by the payload, and tell a handler about its attempt', async () => {
    const { tasks, database, scheduler, clock } = await setUp();
    const picky = { ...LINK, queue: ({ runId }) => runId };
    const handler = vi.fn().mockRejectedValueOnce(new Error('once'));
    tasks.handle(picky, handler);
    const options = { etaMs: clock.nowMs() + 5, traceparent: '00-ab-cd-01' };
    await database.transact(async (tx) => tasks.add(tx, picky, { runId: 'side' }, options));
    await scheduler.run();
    const info = { ...options, queue: 'side', taskId: handler.mock.calls[0][1].taskId };
    expect(handler.mock.calls).toMatchObject(
      [0, 1].map((attempt) => [{ runId: 'side' }, { ...info, attempt }]),
    );
  });

  it('ignore a key that was used in the last hour, in the same namespace', async () => {
    const { ports, clock, greet, scheduler, ran } = await setUp();
    const key = { deduplicationKey: 'k' };
    await Promise.all([greet('first', key), greet('waiting', key)]);
    await scheduler.run({ forMs: 3_599_999 });
    await greet('too soon', key);
    await (await setUp({ ports, clock, namespace: 'other' })).greet('elsewhere', key);
    await scheduler.run({ forMs: 1 });
    await greet('later', key);
    await scheduler.run();
    expect(ran).toEqual(['first@0', 'elsewhere@3599999', 'later@3600000']);
  });

  it('retry an error, keep a fatal task, and forget an ignored one', async () => {
    const errors = {
      fatal: new FatalTaskError('never'),
      ignore: new IgnoreTask(),
      error: new Error('x'),
      transient: new LogDogError('UNAVAILABLE', 'y'),
    };
    const { greet, scheduler, outcomes, queue, tasks, database } = await setUp({
      handler: (name, { attempt }) => attempt === 0 && Promise.reject(errors[name]),
    });
    for (const [delayMs, name] of Object.keys(errors).entries()) await greet(name, { delayMs });
    await database.transact(async (tx) => tasks.add(tx, LINK, {}, { delayMs: 9 }));
    await scheduler.run();
    expect(outcomes).toEqual(['fatal', 'ignore', 'error', 'transient', 'fatal', 'done', 'done']);
    const kept = [];
    for await (const { lastError } of queue.list()) kept.push(lastError);
    expect(kept.sort()).toEqual(['The task class link has no handler here.', 'never']);
  });
});

it('lets no undecodable, unknown or always-failing task hold up another', async () => {
  const { greet, queue, scheduler, ran, outcomes } = await setUp({
    limits: { concurrency: 1 },
    handler: (name) => name === 'bad' && Promise.reject(new Error('always')),
  });
  const envelope = (fields) => logdog.store.TaskEnvelope.encode(fields).finish();
  const payloads = [
    Buffer.from([0xff]),
    envelope({ classId: 'greet', payload: Buffer.from([0xff]) }),
    envelope({ classId: 'new' }),
  ];
  await queue.add(payloads.map((payload) => ({ payload })));
  await greet('bad');
  await greet('good', { delayMs: 1 });
  await scheduler.run({ forMs: 1 });
  expect([ran, outcomes.sort()]).toEqual([
    ['bad@0', 'good@1'],
    ['done', 'error', 'undecodable', 'undecodable', 'unknown-class'],
  ]);
  await scheduler.run();
  expect(scheduler.failed.map(({ attempts }) => attempts)).toEqual([20, 20, 20, 20]);
  expect(ran.filter((each) => each.startsWith('bad')).slice(0, 4)).toEqual([
    'bad@0',
    'bad@1000',
    'bad@3000',
    'bad@7000',
  ]);
});

describe('the test scheduler', () => {
  const titlesOf = (tasks) => tasks.map(({ title }) => title);

  it('stops before or after a task, or after a time, and lists what is left', async () => {
    const { greet, scheduler, ran } = await setUp();
    for (const [at, name] of ['a', 'b', 'c', 'd'].entries())
      await greet(name, { delayMs: 10 * at });
    await scheduler.run({ stopBefore: GREET });
    expect(titlesOf(await scheduler.tasks())).toEqual(['a', 'b', 'c', 'd']);
    await scheduler.run({ stopBefore: ({ title }) => title === 'b' });
    expect(ran).toEqual(['a@0']);
    await scheduler.run({ stopAfter: GREET });
    await scheduler.run({ forMs: 19 });
    expect([ran, titlesOf(scheduler.succeeded), titlesOf(await scheduler.tasks())]).toEqual([
      ['a@0', 'b@10', 'c@20'],
      ['a', 'b', 'c'],
      ['d'],
    ]);
  });

  it.each([false, true])(
    'runs tasks in parallel only if asked (%s), and returns when they have ended',
    async (parallel) => {
      const finish = {};
      const { greet, scheduler } = await setUp({
        handler: (name) => new Promise((resolve) => (finish[name] = resolve)),
      });
      await greet('early', { delayMs: -2 });
      await greet('late', { delayMs: -1 });
      let hasReturned = false;
      const running = scheduler
        .run({ parallel, stopAfter: GREET })
        .then(() => (hasReturned = true));
      await expect.poll(() => Object.keys(finish)).toHaveLength(parallel ? 2 : 1);
      expect((await scheduler.tasks()).map(({ isRunning }) => isRunning)).toEqual([true, parallel]);
      finish.early();
      if (parallel) {
        await expect.poll(() => scheduler.succeeded).toHaveLength(1);
        expect(hasReturned).toBe(false);
        finish.late();
      }
      await running;
      expect(scheduler.succeeded).toHaveLength(parallel ? 2 : 1);
    },
  );
});

describe('a runner', () => {
  it('keeps to its rate after a burst', async () => {
    const { greet, scheduler, ran, local } = await setUp({
      limits: { ratePerSecond: 4, burst: 2 },
    });
    for (let count = 0; count < 5; count++) await greet('');
    await scheduler.run();
    expect(ran).toEqual(['@0', '@0', '@250', '@500', '@750']);
    expect(await local.runner('main').stats()).toMatchObject({
      runLastMinute: 5,
      ratePerSecond: 4,
    });
    await scheduler.run({ forMs: 60_000 });
    expect((await local.runner('main').stats()).runLastMinute).toBe(0);
  });

  it('runs only so many at once, and nothing while it is paused', async () => {
    const running = [];
    const { greet, local, clock } = await setUp({
      limits: { concurrency: 2, paused: true },
      handler: () => new Promise((resolve) => running.push(resolve)),
    });
    const runner = local.runner('main');
    runner.start();
    for (const name of ['a', 'b', 'c']) await greet(name);
    expect(await runner.next()).toBeUndefined();
    await runner.configure(testQueue('main', { concurrency: 2 }));
    await expect.poll(() => clock.sleepsMs).toEqual([LEASE_MS / 3, LEASE_MS / 3, Infinity]);
    expect(running).toHaveLength(2);
    running[0]();
    await expect.poll(() => running).toHaveLength(3);
    for (const finish of running) finish();
  });

  it('sleeps until its next task, and does not look at the database meanwhile', async () => {
    const { greet, local, clock, database, ran } = await setUp();
    local.runner('main').start();
    await greet('a', { delayMs: 5000 });
    await expect.poll(() => clock.sleepsMs).toEqual([5000]);
    const [scan, get] = [vi.spyOn(database, 'scan'), vi.spyOn(database, 'get')];
    clock.advance(4999);
    await new Promise(setImmediate);
    expect([scan.mock.calls, get.mock.calls]).toEqual([[], []]);
    clock.advance(1);
    await expect.poll(() => [ran, clock.sleepsMs]).toEqual([['a@5000'], [Infinity]]);
  });

  it('keeps a long task from others, and gives it back at once when it stops', async () => {
    const hang = (_name, { signal }) => new Promise((_, reject) => (signal.onabort = reject));
    const { greet, local, clock, queue } = await setUp({
      handler: hang,
      limits: { retry: retryOptions({ attemptLimit: 1 }) },
    });
    await greet('long');
    const [{ task }] = await local.runner('main').startDue();
    for (let count = 0; count < 5; count++) {
      await expect.poll(() => clock.sleepsMs).toEqual([LEASE_MS / 3]);
      clock.advance(LEASE_MS / 3);
    }
    await expect.poll(() => clock.sleepsMs).toEqual([LEASE_MS / 3]);
    expect(await queue.lease(1, 10)).toEqual([]);
    await local.stop();
    expect(await queue.lease(1, 10)).toMatchObject([{ name: task.name }]);
  });

  it('waits out a database that fails', async () => {
    const { database, local, clock, ran, greet, onError } = await setUp();
    await greet('patient');
    vi.spyOn(database, 'scan').mockRejectedValueOnce(new Error('disk'));
    local.runner('main').start();
    await expect.poll(() => clock.sleepsMs).toEqual([1000]);
    clock.advance(1000);
    await expect.poll(() => ran).toEqual(['patient@1000']);
    expect(onError).toHaveBeenCalledOnce();
  });
});
