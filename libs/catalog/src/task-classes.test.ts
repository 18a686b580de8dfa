import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { takingTurns } from './task-classes.ts';

it('runs a backlog a few at a time, and leaves out a task whose push has been given up', async () => {
  const inTurn = takingTurns();
  const pushes = Array.from({ length: 100 }, () => new AbortController());
  const counts = { running: 0, most: 0, done: 0 };
  const results = pushes.map(({ signal }) =>
    inTurn(signal, async () => {
      counts.most = Math.max(counts.most, ++counts.running);
      await setImmediate();
      counts.running--;
      counts.done++;
    }),
  );
  pushes[50].abort();
  expect((await Promise.allSettled(results))[50].status).toBe('rejected');
  expect(counts).toEqual({ running: 0, most: 8, done: 99 });
});
