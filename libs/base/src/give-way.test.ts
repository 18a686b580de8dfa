import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, expect, it, vi } from 'vitest';
import { steadyClock } from './clock.ts';
import { giveWay } from './give-way.ts';

afterEach(() => vi.restoreAllMocks());

/** Runs jobs of steps that each take so long. Returns the steps that ran in each turn of the event loop. */
async function turnsOf(jobs) {
  await nextTurn();
  let nowMs = 0;
  vi.spyOn(steadyClock, 'nowMs').mockImplementation(() => nowMs);
  const turns = [''];
  let isOver = false;
  const working = Promise.all(
    jobs.map(async ({ name, steps, stepMs }) => {
      for (let step = 0; step < steps; step++) {
        await giveWay();
        nowMs += stepMs;
        turns[turns.length - 1] += name;
      }
    }),
  ).then(() => (isOver = true));
  while (!isOver) turns.push(await nextTurn(''));
  await working;
  return turns.filter(Boolean);
}

it('does not pause short work, however many steps it has', async () => {
  expect(await turnsOf([{ name: 'a', steps: 1000, stepMs: 0.001 }])).toHaveLength(1);
});

it('lets the loop turn every few milliseconds, however much work waits', async () => {
  const jobs = [...'abcdefghij'].map((name) => ({ name, steps: 30, stepMs: 1 }));
  const [, ...turns] = await turnsOf(jobs);
  expect(Math.max(...turns.map(({ length }) => length))).toBeLessThanOrEqual(8);
  expect(turns.length).toBeLessThanOrEqual(100);
});

it('gives work with cheap steps as much time as work with costly ones', async () => {
  const order = await turnsOf([
    { name: 'D', steps: 20, stepMs: 3 },
    { name: 'c', steps: 300, stepMs: 0.1 },
  ]);
  expect(order.join('')).toMatch(/cD{5,}$/);
});
