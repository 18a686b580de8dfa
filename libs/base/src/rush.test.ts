import { expect, it } from 'vitest';
import { Rush } from './rush.ts';
import { TestClock } from './test-clock.ts';

/** Returns how long work waits while so many bytes come every 100 ms, for so long. */
async function waitedMs(bytes, forMs) {
  const clock = new TestClock(0);
  const rush = new Rush(clock);
  rush.note(2 * bytes);
  let endMs;
  void rush.waitOut(new AbortController().signal).then(() => (endMs = clock.nowMs()));
  for (await new Promise(setImmediate); endMs === undefined; await new Promise(setImmediate)) {
    clock.advance(100);
    if (clock.nowMs() <= forMs) rush.note(bytes);
  }
  return endMs;
}

it('holds work back only during a rush, and never for over ten seconds', async () => {
  expect(await waitedMs(100_000, 60_000)).toBe(0);
  expect(await waitedMs(5_000_000, 3000)).toBe(3200);
  expect(await waitedMs(5_000_000, 60_000)).toBe(10_000);
});
