// Small versions of the benchmark's scale, soak and live. They check each result, and leave the figures to the full ones.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it } from 'vitest';
import { live } from './live.js';
import { scale } from './scale.js';
import { soak } from './soak.js';
import { madeUpLog } from '../testing/corpus.js';
import { scratchFolder, stopAll } from '../testing/processes.js';

afterEach(stopAll);

it('gives everything back at each kind of size', async () => {
  expect(await scale({ bytes: madeUpLog(1e6) }, () => {}, 200)).toEqual({
    'Stream length, MB': { bytes: 10_000_010, found: 1, rows: 10 },
    'Line length, kB': { bytes: 1_000_030, found: 1, rows: 10 },
    'Streams of a run': { listed: 50, found: 50 },
    'Runs of a project': { listed: 30, found: 30 },
    Followers: { followers: 10 },
    'List 40 failed runs': 40,
    'Open a run': 'a line',
  });
});

it('gives each follower its stream while runs come and go', async () => {
  const { runs, lines, followers, followedLines } = await soak(undefined, () => {}, {
    seconds: 3,
    runs: 5,
    runSeconds: 0.5,
    lineEveryMs: 100,
  });
  expect(runs).toBeGreaterThanOrEqual(10);
  expect(lines).toBeGreaterThanOrEqual(10 * runs);
  expect([followers, followedLines]).toEqual([5 * runs, lines / 2]);
});

it('keeps every line of many builds that drip, while some are followed and a log is uploaded', async () => {
  const log = { path: join(scratchFolder(), 'log'), bytes: madeUpLog(5e6) };
  writeFileSync(log.path, log.bytes);
  const size = { writers: 10, crowd: 40, followers: 5, warmingMs: 500, countedMs: 1000 };
  expect(await live(log, () => {}, size)).toBeGreaterThan(40 * 20);
});
