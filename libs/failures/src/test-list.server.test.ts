// Tests across runs, and what a failed one adds to the answer of `why`.

import { randomBytes } from 'node:crypto';
import { expect, it } from 'vitest';
import { withRuns } from './test-runs.js';

/** Each test is given as its seconds, or as the name of the element that it has. */
const reportOf = (tests) =>
  `<testsuite>\n${Object.entries(tests)
    .map(([name, how]) =>
      typeof how === 'number'
        ? `<testcase name="${name}" time="${how}"/>\n`
        : `<testcase name="${name}"><${how} message="${name} is off"/></testcase>\n`,
    )
    .join('')}</testsuite>`;
const on = (commit, tests, more) => ({
  report: reportOf(tests),
  tags: { job: 'test', commit, ...more },
});

it('counts which tests fail, flake and slow down', async () => {
  const { server, addRun, ask } = await withRuns();
  await addRun(
    '1',
    1,
    on('c1', { broken: 0, wobbly: 'failure', rerun: 0, steady: 3, slower: 0.2, later: 'skipped' }),
  );
  await addRun(
    '2',
    0,
    on('c1', { broken: 0, wobbly: 0, rerun: 'flakyFailure', steady: 3, slower: 0.2 }),
  );
  await addRun(
    '3',
    1,
    on('c2', { broken: 'error', wobbly: 0, rerun: 0, steady: 3.2, slower: 0.9 }, { os: 'linux' }),
  );
  await addRun('4', 0, on('c2', { broken: 0, steady: 3.1, slower: 1 }, { os: 'mac' }));
  const rows = async (query = '') =>
    (await ask(`tests/p${query}`)).tests.map((each) => [
      each.name,
      each.passed,
      each.failed,
      each.flaky,
      each.latest,
    ]);
  expect(await rows()).toEqual([
    ['wobbly', 2, 1, true, 'fpp'],
    ['broken', 3, 1, false, 'ppfp'],
    ['rerun', 3, 0, true, 'prp'],
    ['slower', 4, 0, false, 'pppp'],
    ['later', 0, 0, false, 's'],
    ['steady', 4, 0, false, 'pppp'],
  ]);
  expect((await ask('tests/p?slow=true')).tests).toMatchObject([
    { name: 'slower', durationMs: 900, formerDurationMs: 200 },
    { name: 'steady' },
  ]);
  expect((await ask('tests/p/3?name=BROK')).tests).toMatchObject([
    { lastFailedRun: 'p/3', message: 'broken is off' },
  ]);
  await server.rest('runs/p/2', { method: 'DELETE' });
  expect(await rows('?flaky=true')).toEqual([]);
});

it.each([
  ['says nothing', 'Testing\nError: the cache is cold\nDone\n', 'test', 'totals: totals is off'],
  [
    'only says that tests failed',
    "Execution failed for task ':test'.\n> There were failing tests.\n",
    'test',
    'totals: totals is off',
  ],
  ['names the test', '--- FAIL: totals (0.1s)\n', 'report', '--- FAIL: totals (0.1s)'],
  ["has another tool's report", 'a.c:1:1: error: boom\n', 'report', 'a.c:1:1: error: boom'],
])('explains a run with a failed test whose log %s', async (_, log, basis, text) => {
  const { addRun, ask } = await withRuns();
  await addRun('bad', 1, { log, report: reportOf({ adds: 0, totals: 'failure' }) });
  expect(await ask('why/p/bad')).toMatchObject({
    ...{ basis, cause: { text }, run: { tests: { passed: 1, failed: 1 } } },
    failedTests: [{ name: 'totals', stream: 'junit/r.xml', line: 3 }],
  });
});

it('gives two tests that fail in silence two signatures', async () => {
  const { addRun, ask } = await withRuns();
  for (const [at, name] of ['a_1', 'a_2', 'a_1'].entries())
    await addRun(String(at), 1, { report: reportOf({ [name]: 'failure' }) });
  expect((await ask('failures/p')).failures.map(({ count }) => count)).toEqual([2, 1]);
});

it('says why a report is not counted, and keeps the failures of one that does not fit a record', async () => {
  const { addRun, ask } = await withRuns();
  await addRun('cut', 0, { report: reportOf({ a: 0 }).slice(0, -3) });
  const names = Array.from({ length: 5000 }, () => [randomBytes(240).toString('hex'), 0]);
  await addRun('huge', 0, { report: reportOf({ ...Object.fromEntries(names), zzz: 'failure' }) });
  expect(await ask('tests/p?limit=1')).toMatchObject({
    tests: [{ name: 'zzz', failed: 1 }],
    notes: [
      expect.stringMatching(/^p\/huge: Only 2,500 tests/),
      expect.stringMatching(/^p\/cut: The report "junit\/r.xml" is not well-formed/),
    ],
  });
});
