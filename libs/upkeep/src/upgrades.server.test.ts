// Migrations and the renewal of sections, on a folder that the last release of format 1 wrote.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { TestClock } from '@logdog/base/testing';
import { Catalog } from '@logdog/catalog';
import { testFolder } from '@logdog/embedded/testing';
import { collect, testServer } from '@logdog/logdog/testing';
import { StoredSections } from '@logdog/sections';
import { DATA_FORMAT } from '@logdog/storage';
import { expect, it, vi } from 'vitest';
import { Upgrades } from './upgrades.ts';

const FROZEN = join(import.meta.dirname, '../../../tools/frozen/format-1-wrapped.tgz');
const DAY = 86_400_000;

async function oldServer(damage) {
  const folder = testFolder();
  execFileSync('tar', ['-xzf', FROZEN, '--no-same-owner', '-C', folder]);
  damage?.(join(folder, 'data'));
  return testServer({ folder: join(folder, 'data'), clock: new TestClock() });
}
const streamsOf = ({ environment }) => collect(new Catalog(environment.database).allStreams());
const usageOf = ({ environment }) => new Catalog(environment.database).usage.of('default');
async function searched(server, pattern) {
  const answer = await fetch(`${server.url}/api/v1/search/default?pattern=${pattern}`);
  return JSON.parse((await answer.text()).trim().split('\n').at(-1)).totals;
}

it('misses no match for an old filter, before renewal or after it', async () => {
  const server = await oldServer();
  expect((await streamsOf(server)).map(({ archive }) => archive.sections.at(-1).version)).toEqual([
    1, 1,
  ]);
  for (const isRenewed of [false, true]) {
    if (isRenewed) await server.upgrade();
    for (const word of ['joinedword', 'escapedword', 'concealedword'])
      expect((await searched(server, word)).matches).toBe(2);
    expect((await searched(server, 'zqxjkv&prefix=old/large')).fetchedBlocks === 0).toBe(isRenewed);
  }
});

it('migrates and renews the other streams when one archive cannot be read', async () => {
  const server = await oldServer((data) => {
    const [smaller] = readdirSync(data, { recursive: true })
      .filter((name) => name.endsWith('.zst'))
      .map((name) => join(data, name))
      .sort((a, b) => statSync(a).size - statSync(b).size);
    // Unlike a lack of permission, a folder in the file's place stops root too.
    rmSync(smaller);
    mkdirSync(smaller);
  });
  await server.upgrade();
  expect((await streamsOf(server)).filter(({ lateSections }) => lateSections)).toHaveLength(1);
});

it('counts late sections against the quota, and verifies them', async () => {
  const server = await oldServer();
  const before = await usageOf(server);
  await server.upgrade();
  // The small stream lacks no section, so it is given one as a reader would, which is small enough for its record.
  const { database, archives } = server.environment;
  const small = (await streamsOf(server)).find(({ lateSections }) => !lateSections);
  const section = { kind: 'some', version: 1, bytes: Buffer.from('bytes') };
  await new StoredSections(archives).addLate(new Catalog(database), small, section);
  const late = (await streamsOf(server)).map(({ lateSections }) => lateSections);
  expect(await usageOf(server)).toBe(before + late[0].storedBytes + late[1].storedBytes);
  expect(await server.verify()).toEqual([]);

  rmSync(fileURLToPath(server.environment.archives.url(late.find(({ name }) => name).name)));
  expect(await server.verify()).toEqual([expect.stringContaining('The log is whole, but slower')]);
  expect((await searched(server, 'joinedword')).matches).toBe(2);
  for (const name of ['small', 'large'])
    await server.rest(`runs/default/old/${name}`, { method: 'DELETE' });
  expect(await usageOf(server)).toBe(0);
});

it('leaves no orphan if it dies between the object and the record, or if the run is deleted there', async () => {
  for (const isDeleted of [false, true]) {
    const first = await oldServer();
    const { archives } = first.environment;
    const put = archives.put.bind(archives);
    const spy = vi.spyOn(archives, 'put').mockImplementation(async (...args) => {
      if (isDeleted) await first.rest('runs/default/old/large', { method: 'DELETE' });
      const size = await put(...args);
      if (!isDeleted) throw new Error('It has died.');
      return size;
    });
    const upgrading = first.upgrade();
    await (isDeleted
      ? upgrading
      : expect.poll(() => spy.mock.settledResults.at(0)?.type).toBe('rejected'));
    const server = await first.restart();
    await server.upgrade();
    expect(await server.verify()).toEqual([]);
    expect(await collect(server.environment.archives.list(''))).toHaveLength(isDeleted ? 1 : 3);
  }
});

it('goes over a shared catalog for a week, for what older replicas write, and only then marks its format', async () => {
  const server = await oldServer();
  const { clock, environment } = server;
  const { database, archives, logger } = environment;
  const catalog = new Catalog(database);
  await database.transact(async (tx) => tx.delete('walk/format-2'));
  const marks = [];
  const shared = {
    formatVersion: async () => marks.at(-1) ?? 1,
    markFormat: async (format) => void marks.push(format),
  };
  const renewal = { label: { name: 'none', title: 'None' }, over: 'runs', visit: async () => {} };
  const sleepers = clock.sleepsMs.length;
  const running = new Upgrades({ catalog, archives }, [renewal], shared, clock, logger).keepUp(
    new AbortController().signal,
  );
  const pass = async (ms) => {
    await expect.poll(() => clock.sleepsMs.length).toBeGreaterThan(sleepers);
    clock.advance(ms);
  };
  await pass(0);
  // An older replica writes a record back, and drops what it does not know.
  for (const stream of await streamsOf(server))
    await catalog.changeStream(stream, ({ archive }) => (archive.sections = []));
  await pass(DAY);
  await pass(DAY);
  await pass(0);
  expect([
    marks,
    (await streamsOf(server)).every(({ archive }) => archive.sections.length > 0),
  ]).toEqual([[], true]);
  await pass(6 * DAY);
  await running;
  expect(marks).toEqual([DATA_FORMAT]);
});
