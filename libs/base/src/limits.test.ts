import { setImmediate } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { Budget } from './budget.ts';
import { ExpiringCache } from './expiring-cache.ts';
import { TestClock } from './test-clock.ts';

describe('a budget', () => {
  it('admits in order what fits, and alone what never would', async () => {
    const budget = new Budget(10);
    const holders = new Map();
    for (const amount of [6, 5, 1, 30]) {
      budget
        .spend(amount, (share) => new Promise((_, fail) => holders.set(amount, { share, fail })))
        .catch(() => holders.delete(amount));
    }
    const admitted = () => setImmediate().then(() => [...holders.keys()]);
    expect(await admitted()).toEqual([6]);
    holders.get(6).share.shrinkTo(4);
    expect(await admitted()).toEqual([6, 5, 1]);
    for (const { fail } of holders.values()) fail();
    expect(await admitted()).toEqual([30]);
  });
});

it('a cache keeps a success until it is old or crowded out, and a failure not at all', async () => {
  const clock = new TestClock();
  const cache = new ExpiringCache(clock, { lifeMs: 10, maxEntries: 2 });
  let loads = 0;
  const load = vi.fn(async () => ++loads).mockRejectedValueOnce(new Error('no'));
  const get = (...keys) => Promise.all(keys.map((key) => cache.get(key, load)));
  await expect(get('a')).rejects.toThrow('no');
  expect(await get('a', 'a', 'b')).toEqual([1, 1, 2]);
  expect(await get('c', 'b', 'a')).toEqual([3, 2, 4]);
  clock.advance(10);
  expect(await get('a')).toEqual([5]);
});
