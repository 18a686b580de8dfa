// Data of format 1 is migrated and gets today's sections, however often its server is killed.
//
// The last release of format 1 made format-1-wrapped.tgz. Its runs, under default/old, have lines whose text has
// changed since, so their stored filters would miss matches.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, it } from 'vitest';
import { LOGDOG, run, scratchFolder, start, stopAll } from '../testing/processes.js';
import { startUp } from '../testing/servers.js';

afterEach(stopAll);

async function thawed(name) {
  const folder = scratchFolder();
  await run(['tar', '-xzf', join(import.meta.dirname, name), '--no-same-owner', '-C', folder]);
  return join(folder, 'data');
}
const sectionFiles = (data) =>
  readdirSync(join(data, 'archives'), { recursive: true }).filter((name) =>
    name.endsWith('.sections'),
  );
const fetched = async (server, path) =>
  /fetched (\d+) of/.exec((await server.logdog(['grep', '--stats', 'zqxjkv', path])).stderr)[1];

it.each(['format-1.tar.gz', 'format-1-wrapped.tgz'])(
  'upgrades %s though its server is killed at every step',
  async (name) => {
    const data = await thawed(name);
    for (const step of [/Migrating to format 2/, /Renewing|Serving/]) {
      const server = start([...LOGDOG, 'up', '--port', '0', '--data', data]);
      await server.sees('stderr', step);
      await server.kill('SIGKILL');
    }
    const server = await startUp({ data });
    const large = name.endsWith('.tgz') ? 'default/old/large' : 'default/built';
    await expect.poll(() => fetched(server, large)).toBe('0');
    expect(readFileSync(join(data, 'logdog-format'), 'utf8')).toBe('4\n');
    const { stdout } = await server.logdog(['verify']);
    expect(stdout).not.toMatch(/damage|orphan/i);
  },
);

it.each(['format-1.tar.gz', 'format-3.tar.gz', 'format-4.tar.gz'])(
  'has the runs of %s in its search index',
  async (name) => {
    const server = await startUp({ data: await thawed(name) });
    const grep = () => server.logdog(['grep', '--stats', 'zqxjkv', 'default']);
    await expect.poll(async () => (await grep()).stderr).toMatch(/The index covered [23] runs/);
  },
);

it('says why a run of format 1 failed, and counts its failure', async () => {
  const server = await startUp({ data: await thawed('format-1.tar.gz') });
  const jsonOf = async (...args) =>
    JSON.parse((await server.logdog([...args, '--json'])).stdout || '{}');
  // The list is asked for first, as `why` would store the digest itself.
  await expect
    .poll(() => jsonOf('failures', 'default'))
    .toMatchObject({ count: 1, firstRun: 'default/built' });
  expect(await jsonOf('why', 'default/built')).toMatchObject({
    ending: { text: 'failed with exit code 2' },
    cause: { stream: 'stdout', line: expect.any(Number) },
    history: { count: 1 },
  });
});

it('finds the lines that old filters lack, and keeps late sections in objects that rm removes', async () => {
  const data = await thawed('format-1-wrapped.tgz');
  const server = await startUp({ data });
  const found = async () =>
    (await server.logdog(['grep', 'joinedword|escapedword|concealedword', 'default/old'])).stdout
      .trim()
      .split('\n');
  expect(await found()).toHaveLength(6);
  await expect.poll(() => fetched(server, 'default/old/large')).toBe('0');
  expect(await found()).toHaveLength(6);
  expect(sectionFiles(data)).toHaveLength(1);
  await server.logdog(['rm', '--yes', 'default/old/large']);
  expect(sectionFiles(data)).toEqual([]);
});
