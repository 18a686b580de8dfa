// Failures across runs: their counts, their history, and who may learn of them.

import { bearer, listed } from '@logdog/logdog/testing';
import { keysUnder } from '@logdog/storage';
import { sightingsOf, verdictOf } from '@logdog/text/why';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BANG, BOOM, HOUR, withRuns } from './test-runs.js';

const on = (branch, commit, log = BOOM, more = {}) => ({
  log,
  tags: { job: 'test', branch, commit, ...more },
});
const remove = (server, prefix) => server.rest(`runs/p/${prefix}`, { method: 'DELETE' });

it('says how often a failure was seen, where, and since which commit', async () => {
  const { addRun, ask } = await withRuns();
  await addRun('1', 0, on('main', 'c1', 'ok\n'));
  await addRun('2', 1, on('main', 'c2'));
  await addRun('3', 1, on('x', 'c3', BANG));
  await addRun('4', 1, on('y', 'c4', BOOM.replace('7', '12')));
  const { signature, history } = await ask('why/p/4');
  expect(history).toEqual({
    ...{ count: 2, firstRun: 'p/2', firstCommit: 'c2', lastGoodRun: 'p/1', lastGoodCommit: 'c1' },
    ...{ flaky: false, flakyCount: 0, branchCount: 2, branches: ['main', 'y'] },
    onDefaultBranch: { branch: 'main', run: 'p/2' },
  });
  expect((await ask('failures/p')).failures).toMatchObject([
    {
      signature,
      count: 2,
      firstRun: 'p/2',
      lastRun: 'p/4',
      defaultBranch: 'main',
      text: 'a.c:12:1: error: boom is undeclared',
    },
    { count: 1, firstRun: 'p/3', flaky: false },
  ]);
  expect((await ask(`runs/p?signature=${signature}`)).runs).toMatchObject([
    { prefix: '4', cause: { line: 1 } },
    { prefix: '2', signature },
  ]);
});

it('blames the default branch only for what failed there first, and says if that was mended', async () => {
  const { addRun, ask } = await withRuns();
  await addRun('pr', 1, on('x', 'c1'));
  await addRun('merged', 1, on('main', 'c2'));
  await addRun('retried', 1, on('main', 'c2'));
  await addRun('other-job', 0, on('main', 'c2', 'ok\n', { job: 'lint' }));
  await addRun('next', 1, on('y', 'c3'));
  await addRun('mended', 0, on('main', 'c4', 'ok\n'));
  await addRun('stale', 1, on('z', 'c5'));
  const found = [];
  for (const prefix of ['pr', 'merged', 'retried', 'next', 'stale'])
    found.push((await ask(`why/p/${prefix}`)).history.onDefaultBranch);
  const run = { branch: 'main', run: 'p/retried' };
  expect(found).toEqual([undefined, undefined, undefined, run, { ...run, fixedIn: 'p/mended' }]);
});

it('does not clear a commit for what failed after it, however often it is run again', async () => {
  const { addRun, ask } = await withRuns();
  await addRun('pr', 1, on('x', 'c1'));
  await addRun('broke', 1, on('main', 'c2'));
  await addRun('next', 1, on('main', 'c3'));
  await addRun('broke-again', 1, on('main', 'c2'));
  await addRun('pr-again', 1, on('x', 'c1'));
  await addRun('next-again', 1, on('main', 'c3'));
  const found = [];
  for (const prefix of ['broke-again', 'pr-again', 'next-again'])
    found.push((await ask(`why/p/${prefix}`)).history.onDefaultBranch?.run);
  expect(found).toEqual([undefined, undefined, 'p/broke']);
});

it("does not clear a run for another job's failure, if its own job has since passed on the default branch", async () => {
  const { addRun, ask } = await withRuns();
  await addRun('nightly', 1, on('main', 'c1', BOOM, { job: 'nightly' }));
  await addRun('green', 0, on('main', 'c2', 'ok\n'));
  await addRun('mine', 1, on('x', 'c3'));
  expect(verdictOf((await ask('why/p/mine')).history)).toBe(
    'It failed on main before, in p/nightly, but main has passed since, in p/green.',
  );
});

const failing = (...names) =>
  `<testsuite>${names.map((name) => `<testcase name="${name}"><failure/></testcase>`).join('')}</testsuite>`;

it.each([
  ['its log', { log: BOOM }, { log: BOOM + BANG }, BANG.trim()],
  ['its report', { report: failing('a') }, { report: failing('a', 'b', 'c') }, 'b, and 1 more'],
])(
  'names what a run adds to the failure on the default branch, from %s',
  async (_, old, more, added) => {
    const { addRun, ask } = await withRuns();
    await addRun('main', 1, { ...on('main', 'c1', 'ok\n'), ...old });
    await addRun('same', 1, { ...on('x', 'c2', 'ok\n'), ...old });
    await addRun('more', 1, { ...on('y', 'c3', 'ok\n'), ...more });
    expect([
      verdictOf((await ask('why/p/same')).history),
      verdictOf((await ask('why/p/more')).history),
    ]).toEqual([
      'It is not your change: it was already failing on main, in p/main.',
      `It was already failing on main, in p/main, but this is new: ${added}.`,
    ]);
  },
);

it('gives the commits between which a mended failure came back', async () => {
  const { addRun, ask } = await withRuns();
  for (const [at, exitCode] of [0, 1, 0, 0, 1, 1].entries())
    await addRun(String(at), exitCode, on('main', `c${at}`, exitCode ? BOOM : 'ok\n'));
  const told = async (path) => sightingsOf((await ask(`why/${path}`)).history, path);
  expect([await told('p/1'), await told('p/5')]).toEqual([
    'Seen in 3 runs on main since p/1 (commit c1; the last good one was c0).',
    'Seen in 3 runs on main since p/1. It came back in p/4 (commit c4; the last good one was c3).',
  ]);
});

it('calls a failure flaky only while its own job has a success on its commit, whichever came first', async () => {
  const { server, addRun, ask } = await withRuns();
  const flaky = async () =>
    (await ask('failures/p')).failures.map((each) => [each.text[0], each.flaky]).sort();
  await addRun('passed-first', 0, on('main', 'c0', 'ok\n'));
  await addRun('bang', 1, on('main', 'c0', BANG));
  await addRun('boom', 1, on('main', 'c1', BOOM, { os: 'linux' }));
  await addRun('leg', 0, on('main', 'c1', 'ok\n', { os: 'mac' }));
  await addRun('step', 0, { ...on('main', 'c1', 'ok\n', { os: 'linux' }), command: ['lint'] });
  await addRun('commit', 0, on('main', 'c2', 'ok\n', { os: 'linux' }));
  expect(await flaky()).toEqual([
    ['a', false],
    ['b', true],
  ]);
  await addRun('retry', 0, on('main', 'c1', 'ok\n', { os: 'linux', attempt: '2' }));
  expect((await ask('why/p/boom')).history).toMatchObject({ flaky: true, passedRun: 'p/retry' });
  await remove(server, 'retry');
  expect(await flaky()).toEqual([
    ['a', false],
    ['b', true],
  ]);
});

it('goes by when runs started, whatever their clocks say and whenever they arrive (G9)', async () => {
  const { server, addRun, ask } = await withRuns();
  await server.pass(HOUR);
  await addRun('3', 0, on('main', 'c3', 'ok\n'));
  await addRun('4', 1, { ...on('main', 'c4'), skewMs: 400 * HOUR });
  await addRun('5', 1, { ...on('main', 'c5'), skewMs: -0.5 * HOUR });
  await addRun('2', 1, { ...on('main', 'c2'), agoMs: 60_000, skewMs: 9 * HOUR });
  await addRun('1', 0, { ...on('main', 'c1', 'ok\n'), agoMs: 120_000 });
  expect(await ask('why/p/2')).toMatchObject({
    history: { count: 3, firstRun: 'p/2', lastGoodRun: 'p/1' },
  });
  expect(await (await fetch(`${server.url}/api/v1/diff/p/2`)).text()).toMatch(
    /^[^\n]*"base".*"path":"p\/1"/,
  );
  expect((await ask('why/p/5')).base).toBe('p/3');
  const order = async (query) =>
    (await server.restList(`runs/p?limit=2${query}`, 'runs')).map(({ prefix }) => prefix).join('');
  expect([await order('&order=started'), await order('')]).toEqual(['54321', '12543']);
  const found = await (await fetch(`${server.url}/api/v1/search/p?pattern=boom`)).text();
  expect(found.match(/(?<="kind":"line","stream":"p\/)\d/g)).toEqual(['5', '4', '2']);
});

it('counts just the runs that pass the filters, and none that was deleted', async () => {
  const { server, addRun, ask } = await withRuns();
  await server.pass(100 * HOUR);
  const made = fc.sample(
    fc.record({
      folder: fc.constantFrom('a', 'a/b', 'a/b/c', 'ab'),
      branch: fc.constantFrom('main', 'x'),
      os: fc.constantFrom('linux', 'mac'),
      log: fc.constantFrom(BOOM, BANG),
      minutes: fc.integer({ min: 1, max: 3000 }),
      isDeleted: fc.constantFrom(false, false, true),
    }),
    { numRuns: 50, seed: 1, unbiased: true },
  );
  for (const [at, each] of made.entries()) {
    await addRun(`${each.folder}/${at}`, 1, {
      ...on(each.branch, `c${at}`, each.log, { os: each.os }),
      agoMs: 60_000 * each.minutes,
    });
    Object.assign(each, {
      path: `p/${each.folder}/${at}`,
      startMs: server.clock.nowMs() - 60_000 * each.minutes,
    });
  }
  await server.pass(5000);
  for (const { path, isDeleted } of made) if (isDeleted) await remove(server, path.slice(2));

  const starts = made.map(({ startMs }) => startMs);
  for (const folder of ['', '/a', '/a/b', '/a/b/c'])
    for (const [key, value] of [[], ['branch', 'x'], ['os', 'mac']])
      for (const sinceMs of [undefined, starts[0], starts[1] + 1]) {
        const fitting = made
          .filter(
            (each) =>
              !each.isDeleted &&
              each.path.startsWith(`p${folder}/`) &&
              each[key] === value &&
              each.startMs >= (sinceMs ?? 0),
          )
          .sort((a, b) => a.startMs - b.startMs);
        const query = [
          key && `tag=${key}=${value}`,
          sinceMs && `since=${new Date(sinceMs).toJSON()}`,
        ]
          .filter(Boolean)
          .join('&');
        const { failures } = (await server.rest(`failures/p${folder}?${query}`)).json;
        const expected = [BOOM, BANG].flatMap((log) => {
          const own = fitting.filter((each) => each.log === log);
          return own.length > 0
            ? [[log.trim(), own.length, own.length, own[0].path, own.at(-1).path]]
            : [];
        });
        const rows = failures.map((each) => [
          each.text,
          each.count,
          each.trend.reduce((a, b) => a + b),
          each.firstRun,
          each.lastRun,
        ]);
        expect(rows.sort(), `${folder} ${query}`).toEqual(expected);
      }

  for (const { path, isDeleted } of made) if (!isDeleted) await remove(server, path.slice(2));
  for (const kind of ['digest', 'sighting', 'failure', 'tally', 'seen', 'late'])
    expect(await server.environment.database.scan(keysUnder(`${kind}/`), 1), kind).toEqual([]);
  expect((await ask('failures/p')).code).toBe('NOT_FOUND');
});

it('tells nothing of other runs to one who may read only some', async () => {
  const config = {
    access: { admins: [listed('admin')], services: [listed('admin')] },
    projects: { p: { realms: { open: { readers: [listed('guest')] } } } },
  };
  const { server, addRun, ask } = await withRuns({ config });
  await addRun('secret/1', 1, on('main', 'c1'));
  await addRun('secret/2', 0, on('x', 'c2', 'ok\n'));
  const { secret } = await addRun('open', 1, { ...on('x', 'c2'), realm: 'open' });
  expect((await ask('why/p/open')).history).toMatchObject({ count: 2, flaky: true });
  const asOwner = {
    authorization: '',
    'logdog-run-secret': Buffer.from(secret).toString('base64'),
  };
  for (const [route, headers] of [
    ['why', bearer('guest')],
    ['why', asOwner],
    ['runs', bearer('guest')],
    ['tests', bearer('guest')],
  ]) {
    const { status, text } = await server.rest(`${route}/p/open`, { headers });
    expect([status, /secret\/|history|"flaky":true/.test(text)], route).toEqual([200, false]);
  }
  for (const route of ['failures/p', 'failures/p/open', 'tests/p', 'tests/p/secret', 'jobs/p'])
    expect((await server.rest(route, { headers: bearer('guest') })).status, route).toBe(403);
});

it('tells runs that printed nothing apart by their commands and endings', async () => {
  const { addRun, ask } = await withRuns();
  for (const [at, [exitCode, command]] of [
    [1, 'a'],
    [1, 'a'],
    [1, 'b'],
    [2, 'a'],
  ].entries())
    await addRun(String(at), exitCode, { log: '\n', command: [command] });
  expect((await ask('failures/p')).failures.map(({ count }) => count)).toEqual([2, 1, 1]);
});

it('lists the durations of each job, with each step and leg apart', async () => {
  const { addRun, ask } = await withRuns();
  for (const [at, os] of ['linux', 'mac', 'linux'].entries())
    await addRun(String(at), at, {
      ...on('main', `c${at}`, BOOM, { os, node: '20' }),
      tookMs: 100 * at,
    });
  await addRun('lint', 0, { ...on('main', 'c0'), command: ['lint'] });
  expect(
    (await ask('jobs/p')).jobs.map(({ command, leg, runs }) => [
      command[0],
      leg,
      runs.map(({ durationMs }) => durationMs),
    ]),
  ).toEqual([
    ['make', { os: 'linux' }, [0, 200]],
    ['lint', {}, [0]],
    ['make', { os: 'mac' }, [100]],
  ]);
});
