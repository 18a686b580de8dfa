// `npm run faults` tries 10,000 seeds. FAULT_SEEDS=n, or a-b, tries those, and one alone also prints its story.

import { decodeBlock } from '@logdog/storage';
import {
  archiveStoreContract,
  blockOf,
  databaseContract,
  stagingStoreContract,
} from '@logdog/storage/contracts';
import { beforeAll, describe, expect, it } from 'vitest';
import { simulate } from './test-scenario.js';
import { emptyDisk, storesOn } from './test-stores.js';

const [first, last = first] = (process.env.FAULT_SEEDS ?? '1-200').split('-').map(Number);
const BATCH = 100;

// The decompressor loads in real time, once.
beforeAll(async () => decodeBlock((await blockOf(0, 0)).bytes));

describe('the stores of a simulation', () => {
  const open = async (disk = emptyDisk()) => ({ ...storesOn(disk), reopen: () => open(disk) });
  describe('Database', () => databaseContract(() => open()));
  describe('StagingStore', () => stagingStoreContract(() => open()));
  describe('ArchiveStore', () => archiveStoreContract(() => open()));
});

const batches = Array.from({ length: Math.ceil((last + 1 - first) / BATCH) }, (_, at) => [
  first + at * BATCH,
  Math.min(last, first + (at + 1) * BATCH - 1),
]);

it.each(batches)(
  'loses nothing that it acknowledged, and leaves nothing behind: seeds %i to %i',
  { timeout: 600_000 },
  async (from, to) => {
    const failures = [];
    for (let seed = from; seed <= to; seed++) {
      const { failure, story } = await simulate(seed);
      if (first === last) console.log(story.join('\n'), failure);
      if (failure) failures.push(`FAULT_SEEDS=${seed}: ${failure.message}`);
    }
    expect(failures).toEqual([]);
  },
);

it('does not let a follower resume in a run that has taken the name of its own', async () => {
  const { failure, story } = await simulate(6615);
  expect([failure, story.join()]).toEqual([undefined, expect.stringContaining('DeletePrefix')]);
});

it('removes a staging file in the end, though the disk fails to twice', async () => {
  const { failure, troubles } = await simulate(6305);
  expect([failure, troubles['disk error'] >= 2]).toEqual([undefined, true]);
});

it('replays a seed exactly, and meets every kind of trouble', async () => {
  const troubles = new Set();
  for (let seed = 1; seed <= 20; seed++) {
    const [once, again] = [await simulate(seed), await simulate(seed)];
    expect(again.story).toEqual(once.story);
    for (const trouble of Object.keys(once.troubles)) troubles.add(trouble);
  }
  expect([...troubles].sort()).toEqual([
    'backlog',
    'crash',
    'disk error',
    'fail',
    'fail after',
    'land late',
    'repeat',
    'stall',
    'torn write',
    'weekend',
  ]);
});

it.each([
  [
    'forgets a block that it has acknowledged',
    'blocks',
    (set) => (key, value) => value.summary.firstIndex === 1 || set(key, value),
    'set',
  ],
  ['leaves a block in staging', 'blocks', () => () => {}, 'delete'],
])('notices a store that %s', async (_what, part, broken, method) => {
  const tamper = ({ disk }) => (disk[part][method] = broken(disk[part][method].bind(disk[part])));
  expect((await simulate(5, tamper)).failure).toBeDefined();
});

it('notices a disk that forgets to remove a file', async () => {
  const tamper = ({ disk }) => (disk.files.delete = () => {});
  expect((await simulate(3, tamper)).failure).toBeDefined();
});
