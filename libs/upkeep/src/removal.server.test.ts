import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { browse } from '@logdog/client';
import { collect, news, newsOf, numbered, READER, RULES, testServer } from '@logdog/logdog/testing';
import { hashId } from '@logdog/names';
import { scanAll } from '@logdog/storage';
import { logdog, METHODS } from '@logdog/wire';
import { describe, expect, it, vi } from 'vitest';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const ENDED = { status: { revision: 2, ended: { seconds: 2 } } };

const remove = (server, prefix) =>
  server.connection.call(METHODS.deletePrefix, { project: 'p', prefix });
const pathsIn = async (server, path, options) =>
  (await collect(browse(server.connection, path, options))).flat().map((node) => node.path);

/** All that is stored, but for the name of a project, the state of upgrades and the row that queues ring. */
async function leftOvers({ index, environment: { database, staging, archives } }) {
  await index({ isSweep: true });
  const rows = await collect(scanAll(database, { start: '!', end: '~' }));
  const keys = rows.map(({ key }) => key).filter((key) => !/^(project|walk)\/|\/bell$/.test(key));
  return [...keys, ...(await collect(staging.streams())), ...(await collect(archives.list('')))];
}

describe('DeletePrefix', () => {
  it('removes the catalog, staged blocks, archives and tasks, and ends readers and the butler', async () => {
    const server = await testServer();
    const run = await server.newRun();
    const waiting = news({ name: 'gappy', span: [1, 1], entryCount: 2 });
    await run.send([
      news({ span: [0, 1] }),
      news({ name: 'done', span: [0, 1], entryCount: 2 }),
      waiting,
    ]);
    await run.archived('done');
    const following = run.text().catch((error) => error);
    await expect.poll(() => server.metric('logdog_readers')).toBe(1);

    await remove(server, 'a');
    expect(await following).toMatchObject({
      code: 'NOT_FOUND',
      message: expect.stringContaining('deleted'),
    });
    expect((await run.post([news({ span: [2, 2] })])).status).toBe(404);
    expect((await leftOvers(server)).filter((key) => !key.startsWith('tasks/'))).toEqual([]);
    expect((await server.scheduler.tasks()).map(({ classId }) => classId)).toEqual(['erase-run']);
    await server.scheduler.run();
    expect([await leftOvers(server), await pathsIn(server, '')]).toEqual([[], []]);
  });

  it('frees the name, and its second clean-up spares the new run and the neighbours', async () => {
    const server = await testServer();
    const [old, neighbour] = [await server.newRun('a'), await server.newRun('a/b')];
    for (const run of [old, neighbour]) await run.send([news({ span: [0, 5] })]);
    await remove(server, hashId('a').toUpperCase());
    const fresh = await server.newRun('a');
    await fresh.send([news({ span: [0, 1] })]);
    expect((await old.post([news({ span: [2, 2] })])).status).toBe(403);
    await server.pass(HOUR);
    const texts = [fresh, neighbour].map((run) => run.text({ follow: false }));
    expect(await Promise.all(texts)).toEqual([numbered(0, 1), numbered(0, 5)]);
    await expect(remove(server, 'nothing')).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });

  it('waits for a bundle that is being staged', async () => {
    const server = await testServer();
    const run = await server.newRun();
    const { staging } = server.environment;
    const put = staging.put.bind(staging);
    let removing;
    vi.spyOn(staging, 'put').mockImplementationOnce(async (...args) => {
      removing = remove(server, 'a');
      await expect.poll(() => pathsIn(server, '')).toEqual([]);
      return put(...args);
    });
    await run.post([news({ span: [0, 1] })]);
    await removing;
    expect(await collect(staging.streams())).toEqual([]);
  });

  it('is finished by its task if the server dies after the first commit', async () => {
    const first = await testServer();
    await (await first.newRun()).send([news({ span: [0, 1] })]);
    vi.spyOn(first.environment.tasks, 'cancel').mockRejectedValue(new Error('crash'));
    await expect(remove(first, 'a')).rejects.toThrow();
    const second = await first.restart();
    expect((await second.verify()).map((line) => line.split(' ')[0])).toEqual(['ORPHAN', 'ORPHAN']);
    await second.scheduler.run();
    expect(await leftOvers(second)).toEqual([]);
  });
});

describe('retention', () => {
  async function finishedRun(server, prefix) {
    await (await server.newRun(prefix)).send([news({ span: [0, 0], entryCount: 1 })], ENDED);
  }

  it('is for ever by default, and takes no task', async () => {
    const server = await testServer();
    await finishedRun(server, 'a');
    await server.scheduler.run();
    await server.pass(3650 * DAY);
    expect(await pathsIn(server, 'p')).toEqual(['p/a']);
  });

  it("deletes a project's runs that long after their last sign of life, but no living one", async () => {
    const server = await testServer({
      config: { retention: 10 * HOUR, projects: { kept: { retention: Infinity } } },
    });
    await server.connection.call(METHODS.registerPrefix, {
      project: 'kept',
      prefix: 'a',
      ...ENDED,
    });
    const [long] = [
      await server.newRun('long'),
      await server.newRun('quiet'),
      await finishedRun(server, 'short'),
    ];
    await server.pass(9 * HOUR);
    await long.send([], ENDED);
    expect(await pathsIn(server, 'p')).toEqual(['p/long', 'p/quiet', 'p/short']);
    await server.pass(2 * HOUR);
    expect(await pathsIn(server, 'p')).toEqual(['p/long', 'p/quiet']);
    await server.pass(9 * HOUR);
    expect(await pathsIn(server, 'p')).toEqual(['p/quiet']);
    await server.pass(7 * HOUR);
    expect([
      await pathsIn(server, ''),
      await collect(server.environment.archives.list('')),
    ]).toEqual([['kept'], []]);
  });

  it('spares a run whose butler comes back after a long outage of the server', async () => {
    const first = await testServer({ config: { retention: HOUR } });
    const run = await first.newRun('a', { status: { revision: 1 } });
    await run.send([news({ span: [0, 0] })]);
    first.clock.advance(2 * DAY);
    const second = await first.restart();
    await second.pass(HOUR / 2);
    await run.send([news({ span: [1, 1], entryCount: 2 })]);
    expect(await run.text()).toBe(numbered(0, 1));
  });

  it('goes on after a sweep is run early, and after a purge and a restart', async () => {
    let server = await testServer({ config: { retention: HOUR } });
    const call = (method, fields) =>
      server.connection.call(METHODS[method], { queue: 'lifecycle', ...fields });
    for (const upset of [
      async () =>
        call('retryTasks', { names: (await call('listTasks')).tasks.map(({ name }) => name) }),
      async () => (await call('purgeTasks'), (server = await server.restart())),
    ]) {
      await server.pass();
      await upset();
      await finishedRun(server, 'a');
      await server.pass(2 * HOUR);
      expect(await pathsIn(server, '')).toEqual([]);
    }
  });

  it('follows a change of the config for old runs too, in one chain of sweeps', async () => {
    let server = await testServer({ config: { retention: 2 * DAY } });
    await finishedRun(server, 'a');
    await server.pass();
    server = await server.restart();
    await server.pass(HOUR);
    const sweeps = async () =>
      (await server.scheduler.tasks()).filter(({ classId }) => classId === 'apply-retention');
    expect(await sweeps()).toHaveLength(1);

    server = await server.restart({ config: {} });
    await server.pass(5 * DAY);
    expect([await pathsIn(server, 'p'), await sweeps()]).toEqual([['p/a'], []]);
    server = await server.restart({ config: { projects: { p: { retention: 4 * DAY } } } });
    await server.pass();
    expect(await pathsIn(server, '')).toEqual([]);
  });
});

it('hides a purged stream from all but admins, keeps what comes for it, and shows it again', async () => {
  const server = await testServer({ config: RULES });
  const run = await server.newRun('a', { status: { outputStreams: ['s', 'other'] } });
  await run.send([news({ span: [0, 0] }), news({ name: 'other', span: [0, 0], entryCount: 1 })]);
  const purge = (purged) => server.connection.call(METHODS.setPurged, { ...run.at('s'), purged });
  const fetched = (route) => fetch(`${server.url}/logs/p/a${route}`, { headers: READER });
  async function asReader(method, fields) {
    const headers = { ...READER, 'content-type': 'application/json', accept: 'application/json' };
    const answer = await fetch(`${server.url}/prpc/${method.name}`, {
      method: 'POST',
      headers,
      body: JSON.stringify(fields),
    });
    return answer.ok ? answer.text() : answer.status;
  }
  await purge(true);
  await run.send([news({ span: [1, 1], entryCount: 2 })]);
  await run.archived();

  expect([
    await asReader(METHODS.get, run.at('s')),
    await asReader(METHODS.tail, run.at('s')),
  ]).toEqual([404, 404]);
  expect(await asReader(METHODS.query, { project: 'p', path: 'a' })).not.toContain('a/+/s');
  expect(await asReader(METHODS.query, { project: 'p', path: 'a', purged: 'YES' })).toBe(400);
  expect(await asReader(METHODS.browse, { path: 'p/a' })).not.toContain('a/+/s');
  for (const route of ['/+/s', '/+/s?format=raw']) expect((await fetched(route)).status).toBe(404);
  expect(await (await fetched('/+/s?format=blocks')).text()).toContain('has no stream');
  expect(await (await fetched('?format=raw')).text()).toBe('0\n');
  for (const kind of ['rows', 'errors']) {
    const viewed = (name) =>
      fetch(`${server.url}/api/v1/${kind}/p/a?stream=${name}`, { headers: READER });
    expect([(await viewed('s')).status, (await viewed('other')).status]).toEqual([404, 200]);
  }
  for (const name of [
    'setPurged',
    'deletePrefix',
    'listQueues',
    'listTasks',
    'retryTasks',
    'purgeTasks',
    'browse',
  ]) {
    expect(await asReader(METHODS[name], { project: 'p', path: 'p', includePurged: true })).toBe(
      403,
    );
  }
  expect((await fetch(`${server.url}/api/v1/verify`, { headers: READER })).status).toBe(403);

  const query = async (purged) =>
    (await server.connection.call(METHODS.query, { project: 'p', path: 'a', purged })).streams
      .length;
  const { BOTH, YES, NO } = logdog.QueryRequest.Trinary;
  expect([await query(BOTH), await query(YES), await query(NO)]).toEqual([2, 1, 1]);
  expect([await run.text(), (await run.stateOf()).purged]).toEqual([numbered(0, 1), true]);
  expect([
    await pathsIn(server, 'p/a'),
    (await pathsIn(server, 'p/a', { includePurged: true })).length,
  ]).toEqual([['p/a/+/other'], 2]);

  await purge(false);
  expect(await (await fetched('/+/s?format=raw')).text()).toBe(numbered(0, 1));
});

it('deletes the archives though there is no room to scrub staging', async () => {
  const server = await testServer();
  const { staging, archives } = server.environment;
  const run = await server.newRun();
  await run.send([news({ span: [0, 0], entryCount: 1 })]);
  await run.archived();
  vi.spyOn(staging, 'scrub').mockRejectedValueOnce(new Error('ENOSPC'));
  expect((await server.rest('runs/p/a', { method: 'DELETE' })).text).toContain('erased later');
  expect(await collect(archives.list(''))).toEqual([]);
});

it("leaves none of a deleted run's log in any file, whether it was live or archived", async () => {
  const server = await testServer();
  const [live, ended, kept] = await Promise.all(['a', 'b', 'c'].map((each) => server.newRun(each)));
  await live.send([newsOf(['hunter2\n'])]);
  await ended.send([newsOf(['swordfish\n'], { entryCount: 1 })]);
  await kept.send([newsOf(['harmless\n'])]);
  await ended.archived();
  const onDisk = () =>
    readdirSync(server.folder, { recursive: true, withFileTypes: true })
      .filter((each) => each.isFile() && !each.name.includes('lock'))
      .flatMap(
        (each) =>
          readFileSync(join(each.parentPath, each.name), 'latin1').match(
            /hunter2|swordfish|harmless/g,
          ) ?? [],
      );
  expect(new Set(onDisk()).size).toBe(3);
  await server.rest('runs/p/b', { method: 'DELETE' });
  expect(onDisk()).toEqual(['hunter2', 'harmless']);
  await server.rest('runs/p/a', { method: 'DELETE' });
  expect(onDisk()).toEqual(['harmless']);
});
