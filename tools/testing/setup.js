// Vitest runs this before each test file.

import { relative } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeEach, expect } from 'vitest';
import { note } from './journal.js';
import { cpuSeconds } from './process-table.js';
import { killOrphans, ROOT, stopAll } from './processes.js';

// The same cases every time, so that a failure is the change's doing. SEED=n tries others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) });

// Google's clients must never look for a metadata server, whatever a test forgets to tell them.
process.env.METADATA_SERVER_DETECTION = 'none';

const file = relative(ROOT, expect.getState().testPath);
note(`file: ${file}`);
// The worker writes this itself. A reporter would hear too late of a test that never yields.
beforeEach(({ task }) => note(`test: ${file} > ${task.name.slice(0, 200)}`));

// No process outlives its test file, even if the file forgets it or the worker is killed.
killOrphans();
afterAll(async () => {
  await stopAll();
  const seconds = (performance.now() / 1000).toFixed(1);
  note(`done: ${file} in ${seconds} s, with ${cpuSeconds().toFixed(1)} s of CPU`);
});
