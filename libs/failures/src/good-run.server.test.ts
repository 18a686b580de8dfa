// Which earlier run a failed one is compared with, and who may learn of it.

import { bearer, listed } from '@logdog/logdog/testing';
import { Catalog } from '@logdog/catalog';
import { expect, it, vi } from 'vitest';
import { withRuns } from './test-runs.js';

async function setUp(options) {
  const { server, addRun } = await withRuns(options);
  const baseOf = async (prefix) => (await server.rest(`why/p/${prefix}`)).json.base;
  return { server, addRun, baseOf };
}
const ofJob = (tags, command) => ({ tags: { job: 'test', ...tags }, ...(command && { command }) });

it('is of the same step and the same leg of a matrix (G6)', async () => {
  const { addRun, baseOf } = await setUp();
  await addRun('right', 0, ofJob({ os: 'linux', pr: '1', commit: 'a' }, ['deploy', 'app:4f2a91c']));
  await addRun('leg', 0, ofJob({ os: 'mac', pr: '1', commit: 'a' }, ['deploy', 'app:4f2a91c']));
  await addRun('step', 0, ofJob({ os: 'linux', pr: '1', commit: 'a' }, ['lint']));
  await addRun('bad', 1, ofJob({ os: 'linux', pr: '2', commit: 'b' }, ['deploy', 'app:9be03d7']));
  await addRun(
    'new-leg',
    1,
    ofJob({ os: 'windows', pr: '2', commit: 'b' }, ['deploy', 'app:9be03d7']),
  );
  expect([await baseOf('bad'), await baseOf('new-leg')]).toEqual(['p/right', undefined]);
});

it('may have another command only if the job has never had two steps in one build', async () => {
  const { addRun, baseOf } = await setUp();
  await addRun('1', 0, ofJob({ build: '1' }, ['make']));
  await addRun('edited', 1, ofJob({ build: '2' }, ['make', '-j']));
  await addRun('3', 0, ofJob({ build: '3' }, ['make']));
  await addRun('added', 1, ofJob({ build: '3' }, ['lint']));
  expect([await baseOf('edited'), await baseOf('added')]).toEqual(['p/1', undefined]);
});

it('ignores a tag that is new in every build', async () => {
  const { addRun, baseOf } = await setUp();
  for (const build of ['1', '2', '3', '4', '5', '6'])
    await addRun(build, Number(build === '6'), ofJob({ build, ticket: `T-${build}` }));
  expect(await baseOf('6')).toBe('p/5');
});

it('is on the same branch, or else on the default one, and never on another (G6)', async () => {
  const { addRun, baseOf } = await setUp();
  await addRun('lone', 0, ofJob({ branch: 'x' }));
  await addRun('none', 1, ofJob({ branch: 'y' }));
  await addRun('main', 0, ofJob({ branch: 'main' }));
  await addRun('stable', 0, ofJob({ branch: 'stable' }));
  await addRun('x', 1, ofJob({ branch: 'x' }));
  await addRun('y', 1, ofJob({ branch: 'y' }));
  await addRun('named', 1, ofJob({ branch: 'y', default_branch: 'stable' }));
  expect(await Promise.all(['none', 'x', 'y', 'named'].map(baseOf))).toEqual([
    undefined,
    'p/lone',
    'p/main',
    'p/stable',
  ]);
});

it('started before the run, though the run was spooled and came later', async () => {
  const { addRun, baseOf } = await setUp();
  await addRun('1', 0);
  await addRun('3', 0);
  await addRun('2', 1, { agoMs: 1500 });
  expect(await baseOf('2')).toBe('p/1');
});

it('has the hashes of its lines kept once it has served, and is not read again', async () => {
  const first = await setUp();
  const names = Array.from(
    { length: 30_000 },
    (_, at) => `Compiling file_${at.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}\n`,
  );
  for (const prefix of ['unused', 'good']) await first.addRun(prefix, 0, { log: names.join('') });
  await first.addRun('bad', 1, { log: `${names[7]}Something new\n` });
  await first.server.pass(5000);
  expect(await first.baseOf('bad')).toBe('p/good');

  await (await fetch(`${first.server.url}/api/v1/diff/p/bad`)).text();

  const server = await first.server.restart();
  const catalog = new Catalog(server.environment.database);
  const kept = [];
  for await (const { desc, lateSections } of catalog.allStreams())
    if (lateSections) kept.push(desc.prefix);
  expect([kept, await server.verify()]).toEqual([['good'], []]);

  const { stream } = await catalog.getStream({ project: 'p', prefix: 'good', name: 'stdout' }, {});
  const reads = vi.spyOn(server.environment.archives, 'read');
  expect(
    (await (await fetch(`${server.url}/api/v1/diff/p/bad`)).text()).match(
      /(?<="kind":"line".*)"text":"[^"]*"/g,
    ),
  ).toEqual(['"text":"Something new"']);
  expect(reads.mock.calls.map(([name]) => name)).not.toContain(stream.archive.name);
});

it("is not named to one who has only the run's secret, which opens no other run", async () => {
  const config = {
    access: { admins: [listed('admin')], services: [listed('admin')] },
    projects: { p: { readers: [listed('reader')] } },
  };
  const { server, addRun } = await setUp({ config });
  await addRun('good', 0);
  const { secret } = await addRun('bad', 1, { log: 'error: boom\n' });
  const ask = (prefix, more) =>
    fetch(`${server.url}/api/v1/why/p/${prefix}`, {
      headers: { 'logdog-run-secret': Buffer.from(secret).toString('base64'), ...more },
    });
  const own = await (await ask('bad')).json();
  expect([own.cause.text, own.base]).toEqual(['error: boom', undefined]);
  expect((await (await ask('bad', bearer('reader'))).json()).base).toBe('p/good');
  expect([(await ask('good')).status, (await ask('absent')).status]).toEqual([403, 403]);
});
