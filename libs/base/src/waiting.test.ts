import { expect, it } from 'vitest';
import { backoffMs, systemClock, within } from './clock.ts';
import { TestClock } from './test-clock.ts';
import { Wakeup } from './wakeup.ts';

const turn = () => new Promise((resolve) => setImmediate(resolve, 'waiting'));

it('keeps a wake-up that comes before the wait, once', async () => {
  const wakeup = new Wakeup();
  wakeup.raise();
  wakeup.raise();
  await wakeup.wait();
  expect(await Promise.race([wakeup.wait(), turn()])).toBe('waiting');
});

it('leaves no timer behind a wait that was woken', async () => {
  const [clock, wakeup] = [new TestClock(), new Wakeup()];
  const waiting = wakeup.waitAtMost(clock, 1000);
  wakeup.raise();
  await waiting;
  expect(clock.sleepsMs).toEqual([]);
  expect(await Promise.race([wakeup.wait(), turn()])).toBe('waiting');
});

it('says whether work finished in time', async () => {
  const clock = new TestClock();
  expect(await within(clock, 10, Promise.resolve())).toBe(true);
  const late = within(clock, 10, new Promise(() => {}));
  clock.advance(10);
  expect(await late).toBe(false);
});

it('sleeps for longer than a timer can, until aborted', async () => {
  const stop = new AbortController();
  const sleeping = systemClock.sleep(2 ** 40, stop.signal).then(() => 'woke');
  expect(await Promise.race([sleeping, systemClock.sleep(5)])).toBeUndefined();
  stop.abort();
  expect(await sleeping).toBe('woke');
});

it('doubles a backoff up to its limit', () => {
  const delays = [1, 2, 3, 4, 5000].map((n) => backoffMs({ minMs: 10, maxMs: 50 }, n));
  expect(delays).toEqual([10, 20, 40, 50, 50]);
});
