import fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_BLOCK_ENTRIES } from './blocks.ts';
import { stagedSummaries } from './staged.ts';
import { storedSummaries } from './stored.ts';
import { collect, spanOf } from './test-entries.js';

/** All of a staging store that the choice of blocks depends on. */
function listing(spans) {
  const store = {
    listed: 0,
    async *list(_stream, from) {
      for (const [first, last] of spans.toSorted((a, b) => a[1] - b[1])) {
        if (last < from) continue;
        store.listed++;
        yield { firstIndex: first, entryCount: last - first + 1 };
      }
    },
  };
  return store;
}

it('reaches just the entries that are there, whatever the overlaps and gaps', async () => {
  const spans = fc.array(
    fc.tuple(fc.nat(20), fc.nat(6)).map(([first, more]) => [first, first + more]),
  );
  await fc.assert(
    fc.asyncProperty(
      spans,
      fc.nat(10),
      fc.nat(30),
      fc.boolean(),
      async (staged, from, to, skipGaps) => {
        const has = (blocks, index) =>
          blocks.some(([first, last]) => first <= index && index <= last);
        const wanted = Array.from({ length: Math.max(0, to - from) }, (_, at) => from + at);
        const gap = wanted.find((index) => !has(staged, index)) ?? Infinity;
        const obvious = wanted.filter((index) => (skipGaps ? has(staged, index) : index < gap));

        const chosen = (
          await collect(stagedSummaries(listing(staged), {}, { from, to, skipGaps }))
        ).map(spanOf);
        expect(wanted.filter((index) => has(chosen, index))).toEqual(obvious);
        expect(chosen.every(([, last], at) => at === 0 || last > chosen[at - 1][1])).toBe(true);
      },
    ),
    { numRuns: 2000 },
  );
});

it('reads an archive with gaps and what was staged later as one', async () => {
  const spans = fc.array(
    fc.tuple(fc.nat(20), fc.nat(4)).map(([first, more]) => [first, first + more]),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.subarray([
        [0, 2],
        [3, 3],
        [4, 9],
        [10, 12],
        [13, 20],
      ]),
      spans,
      fc.nat(10),
      fc.boolean(),
      async (archived, staged, from, skipGaps) => {
        const has = (blocks, index) =>
          blocks.some(([first, last]) => first <= index && index <= last);
        const wanted = Array.from({ length: 30 - from }, (_, at) => from + at);
        const isStored = (index) => has([...archived, ...staged], index);
        const gap = wanted.find((index) => !isStored(index));
        const summaries = () =>
          archived
            .filter(([, last]) => last >= from)
            .map(([first, last]) => ({ firstIndex: first, entryCount: last - first + 1 }));

        const stored = { staging: listing(staged), archive: { summaries } };
        const chosen = (await collect(storedSummaries(stored, { from, skipGaps }))).map(spanOf);
        expect(wanted.filter((index) => has(chosen, index))).toEqual(
          wanted.filter((index) => (skipGaps ? isStored(index) : index < gap)),
        );
        expect(chosen.every(([, last], at) => at === 0 || last > chosen[at - 1][1])).toBe(true);
      },
    ),
    { numRuns: 2000 },
  );
});

it('looks past a gap only as far as a block could reach back', async () => {
  const store = listing(
    Array.from({ length: 50 }, (_, at) => [
      1 + at * MAX_BLOCK_ENTRIES,
      (at + 1) * MAX_BLOCK_ENTRIES,
    ]),
  );
  expect(await collect(stagedSummaries(store, {}, { from: 0 }))).toEqual([]);
  expect(store.listed).toBe(1);
});
