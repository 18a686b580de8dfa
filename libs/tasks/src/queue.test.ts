import { TestClock } from '@logdog/base/testing';
import { openTestPorts } from '@logdog/embedded/testing';
import { keysUnder } from '@logdog/storage';
import { logdog } from '@logdog/wire';
import { expect, it, onTestFinished, vi } from 'vitest';
import { TaskQueue } from './queue.ts';

const GREET = {
  id: 'greet',
  payload: logdog.store.NameRecord,
  backoff: { minMs: 1000, maxMs: 3000 },
};

async function setUp(handler = async () => {}, ports = undefined) {
  ports ??= await openTestPorts();
  const { database } = ports;
  const clock = new TestClock();
  const ran = [];
  const onError = vi.fn();
  const queue = new TaskQueue({ database, clock, concurrency: 2, onAttempt() {}, onError });
  queue.handle(GREET, ({ name }, attempt) => {
    ran.push(name);
    return handler(name, attempt);
  });
  queue.start();
  onTestFinished(() => queue.stop());
  return {
    ports,
    database,
    clock,
    queue,
    ran,
    onError,
    add: (name, options, taskClass = GREET) =>
      database.transact(async (tx) => queue.add(tx, taskClass, { name }, options)),
    stored: async () =>
      (await database.scan(keysUnder('task/'), 99)).map(({ value }) =>
        logdog.store.TaskRecord.decode(value),
      ),
    /** Resolves once the queue has nothing to do for this long. */
    idleFor: (ms) => expect.poll(() => clock.sleepsMs).toEqual([ms]),
  };
}

it('runs a task if its transaction commits, and only then', async () => {
  const { database, queue, ran, add, stored } = await setUp();
  const rolledBack = database.transact(async (tx) => {
    queue.add(tx, GREET, { name: 'never' });
    throw new Error('rolled back');
  });
  await expect(rolledBack).rejects.toThrow();
  await add('committed');
  await expect.poll(stored).toEqual([]);
  expect(ran).toEqual(['committed']);
});

it('runs delayed tasks when they are due, earliest first', async () => {
  const { clock, ran, add, idleFor } = await setUp();
  await add('late', { delayMs: 9000 });
  await add('soon', { delayMs: 5000 });
  await idleFor(5000);
  expect(ran).toEqual([]);
  clock.advance(5000);
  await idleFor(4000);
  expect(ran).toEqual(['soon']);
  clock.advance(4000);
  await expect.poll(() => ran).toEqual(['soon', 'late']);
});

it('tries a failing task again after longer and longer, and keeps its error', async () => {
  const { clock, ran, add, stored, idleFor } = await setUp(async (_name, { number }) => {
    if (number < 3) throw new Error(`attempt ${number}`);
  });
  await add('flaky');
  for (const [number, ms] of [1000, 2000, 3000].entries()) {
    await idleFor(ms);
    expect(await stored()).toMatchObject([
      { attempts: number + 1, lastError: `attempt ${number}` },
    ]);
    clock.advance(ms);
  }
  await expect.poll(stored).toEqual([]);
  expect(ran).toHaveLength(4);
});

it('does not look at the database while it is idle', async () => {
  const { database, clock, idleFor } = await setUp();
  await idleFor(Infinity);
  const scan = vi.spyOn(database, 'scan');
  clock.advance(86_400_000);
  await new Promise(setImmediate);
  expect(scan).not.toHaveBeenCalled();
});

it('runs only so many at once, and each once', async () => {
  const running = [];
  const { ran, add, idleFor, stored } = await setUp(
    () => new Promise((resolve) => running.push(resolve)),
  );
  await Promise.all(['a', 'b', 'c'].map((name) => add(name)));
  await expect.poll(() => ran).toHaveLength(2);
  await idleFor(Infinity);
  expect(ran).toHaveLength(2);
  running[0]();
  await expect.poll(() => ran).toHaveLength(3);
  for (const finish of running) finish();
  await expect.poll(stored).toEqual([]);
  expect(ran.toSorted()).toEqual(['a', 'b', 'c']);
});

it('runs a task that was cut off again after a restart, at once', async () => {
  const hang = (_name, { signal }) => new Promise((_, reject) => (signal.onabort = reject));
  const first = await setUp(hang);
  await first.add('cut off');
  await expect.poll(() => first.ran).toEqual(['cut off']);
  await first.queue.stop();
  const second = await setUp(undefined, await first.ports.reopen());
  await expect.poll(() => second.ran).toEqual(['cut off']);
});

it('keeps a task that it has no handler for, and runs the others', async () => {
  const { ran, add, stored } = await setUp();
  await add('stranger', {}, { ...GREET, id: 'unknown' });
  await add('known');
  await expect.poll(stored).toMatchObject([{ classId: 'unknown', attempts: 1 }]);
  expect(ran).toEqual(['known']);
});

it('waits out a database that fails', async () => {
  const { database, clock, ran, add, idleFor, onError } = await setUp();
  await idleFor(Infinity);
  vi.spyOn(database, 'scan').mockRejectedValueOnce(new Error('disk'));
  await add('patient');
  await idleFor(1000);
  clock.advance(1000);
  await expect.poll(() => ran).toEqual(['patient']);
  expect(onError).toHaveBeenCalledOnce();
});
