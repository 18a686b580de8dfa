import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Catalog } from '@logdog/catalog';
import { collect, newsOf, testServer } from '@logdog/logdog/testing';
import { buildSegments, Segment } from '@logdog/search';
import { Archive, deleteAll, keysUnder } from '@logdog/storage';
import { Metrics } from '@logdog/telemetry';
import { METHODS } from '@logdog/wire';
import { expect, it, vi } from 'vitest';
import { Indexer } from './indexer.ts';
import { addRun, eventsOf, otherIndexer, segmentsOf, totalsOf } from './test-searches.js';

const linesOf = async (server, query) =>
  (await eventsOf(server, query)).filter(({ kind }) => kind === 'line').map(({ stream }) => stream);
const pathOf = (server, name) => fileURLToPath(server.environment.archives.url(name));

/** Of the runs ci/0 and on, only ci/3 has a segmentation fault. */
async function serverWith(count) {
  const server = await testServer();
  const runs = [];
  for (let at = 0; at < count; at++)
    runs.push(await addRun(server, `ci/${at}`, at === 3 ? 'Segmentation fault\n' : `step ${at}\n`));
  return { server, runs };
}

it('opens only the runs that can match, and finds a run before it is indexed', async () => {
  const { server } = await serverWith(6);
  expect(await totalsOf(server, 'pattern=fault')).toMatchObject({
    indexedRuns: 0,
    fetchedBlocks: 6,
  });
  await server.index();
  await addRun(server, 'ci/new', 'a fault\n');
  const read = vi.spyOn(server.environment.archives, 'read');
  expect(await totalsOf(server, 'pattern=fault')).toMatchObject({
    ...{ runs: 7, indexedRuns: 6, streams: 7, matches: 2 },
    ...{ blocks: 7, fetchedBlocks: 2 },
  });
  expect(read.mock.calls.filter(([name]) => name.endsWith('.zst'))).toHaveLength(2);
});

it('says of the runs with no match only what is asked for', async () => {
  const { server } = await serverWith(5);
  await addRun(server, 'ci/warned', 'fine\n', { warning: 'Beware.' });
  await server.index();
  const told = async (unmatched) =>
    (await eventsOf(server, `pattern=fault${unmatched && `&unmatched=${unmatched}`}`))
      .map(({ kind, startedMs }) => startedMs?.length ?? kind[0])
      .join('');
  expect(await Promise.all(['', 'streams', 'times', 'none'].map(told))).toEqual([
    'rsrsrlsrsrsrse',
    'rssrlsssse',
    'r1rls3e',
    'rrlse',
  ]);
});

it("tells of a run before any of its streams, though it holds the run's event back", async () => {
  const { server, runs } = await serverWith(2);
  await runs[1].send([newsOf(['a fault\n'], { name: 'z', entryCount: 1 })]);
  await server.pass(1000);
  await server.index();
  const events = await eventsOf(server, 'pattern=fault&unmatched=streams');
  expect(events.map(({ kind, stream = '' }) => kind[0] + stream.slice(5)).join(' ')).toBe(
    'r s1/+/s l1/+/z s1/+/z s0/+/s e',
  );
});

it('keeps its commits small, however large the records of runs are', async () => {
  const { server } = await serverWith(0);
  for (let at = 0; at < 12; at++)
    await addRun(server, `ci/${at}`, 'fine\n', { command: ['x'.repeat(400_000)] });
  const { database } = server.environment;
  const [transact, sizes] = [database.transact.bind(database), []];
  vi.spyOn(database, 'transact').mockImplementation((work) =>
    transact(async (tx) => {
      const result = await work(tx);
      sizes.push([...tx.writes.values()].reduce((sum, value) => sum + (value?.length ?? 0), 0));
      return result;
    }),
  );
  await server.index();
  expect(Math.max(...sizes)).toBeLessThan(3e6);
  expect((await totalsOf(server, 'pattern=fault&unmatched=none')).indexedRuns).toBe(12);
});

it('goes on with the other projects when one fails', async () => {
  const { server } = await serverWith(1);
  await server.rest('raw/a/1/+/s', { method: 'PUT', body: 'fine\n' });
  await server.pass(1000);
  vi.spyOn(server.environment.archives, 'put').mockRejectedValueOnce(new Error('It has failed.'));
  await server.index();
  expect([server.logs.at(-1).project, (await segmentsOf(server)).length]).toEqual(['p', 1]);
});

it('merges small segments, and splits one that has grown too heavy', async () => {
  const { server } = await serverWith(0);
  const [sweep, counts] = [otherIndexer(server), []];
  for (let at = 0; at < 16; at++) {
    await addRun(server, `ci/${at}`, `step ${at}\n`);
    await sweep();
    counts.push((await segmentsOf(server)).length);
  }
  // Five runs fill a segment.
  expect(Math.max(...counts)).toBeLessThanOrEqual(6);
  await deleteAll(server.environment.database, keysUnder('search/'));
  await sweep();
  expect(await segmentsOf(server)).toHaveLength(3);
  expect(await totalsOf(server, 'pattern=step 7')).toMatchObject({ indexedRuns: 16, matches: 1 });
});

it('misses no change to a run, at whichever step of its indexing that comes', async () => {
  const { server, runs } = await serverWith(1);
  const { database } = server.environment;
  const transact = database.transact.bind(database);
  for (let [step, isLate] = [0, false]; !isLate; step++) {
    await runs[0].send([newsOf(['fine\n'], { name: `before${step}`, entryCount: 1 })]);
    await server.pass(1000);
    let commits = 0;
    const change = async () => {
      await runs[0].send([newsOf(['a fault\n'], { name: `during${step}`, entryCount: 1 })]);
      await server.pass(1000);
    };
    const spy = vi.spyOn(database, 'transact').mockImplementation(async (work) => {
      if (commits++ === step) await change();
      return transact(work);
    });
    await server.index();
    spy.mockRestore();
    if ((isLate = commits <= step)) await change();
    expect(await linesOf(server, 'pattern=fault')).toHaveLength(step + 1);
  }
});

it('lets go of a deleted run, and of a hidden stream', async () => {
  const { server, runs } = await serverWith(4);
  await server.index();
  await server.rest('runs/p/ci/3', { method: 'DELETE' });
  await server.connection.call(METHODS.setPurged, { ...runs[1].at('s'), purged: true });
  expect(await linesOf(server, 'pattern=fault|step')).toEqual(['p/ci/2/+/s', 'p/ci/0/+/s']);
  await server.pass(1000);
  await server.index();
  const [name, other] = await segmentsOf(server);
  const segment = await Segment.open(Archive.of(readFileSync(pathOf(server, name))));
  const kept = (await segment.unpack()).map(({ entry, slots }) => [entry.prefix, slots.length - 1]);
  expect([other, kept]).toEqual([
    undefined,
    [
      ['ci/2', 1],
      ['ci/1', 0],
      ['ci/0', 1],
    ],
  ]);
});

it("follows a stream whose stored bytes are replaced, and keeps none of the old ones' grams", async () => {
  const { server } = await serverWith(4);
  await server.index();
  const catalog = new Catalog(server.environment.database);
  const [replaced, donor] = await Promise.all(
    ['ci/3', 'ci/1'].map((prefix) => catalog.getStream({ project: 'p', prefix, name: 's' }, {})),
  );
  await catalog.changeStream(replaced.stream, (stream) => {
    stream.archive = Object.assign(donor.stream.archive, { generation: 2 });
  });
  for (const indexedRuns of [3, 4]) {
    expect(await linesOf(server, 'pattern=fault|step 1')).toEqual(['p/ci/3/+/s', 'p/ci/1/+/s']);
    const totals = { indexedRuns, matches: 0, fetchedBlocks: 4 - indexedRuns };
    expect(await totalsOf(server, 'pattern=fault')).toMatchObject(totals);
    await server.index({ isSweep: true });
  }
});

it.each([
  ['its first page of grams', () => 20],
  ['its last byte', ({ length }) => length - 1],
  ['its page of runs', (bytes) => bytes.indexOf(Buffer.from('5a2a4d18', 'hex'), 1) + 20],
])('does without a segment that is damaged in %s, and builds it anew', async (_, offsetIn) => {
  const { server } = await serverWith(4);
  await server.index();
  const path = pathOf(server, (await segmentsOf(server))[0]);
  const bytes = readFileSync(path);
  bytes[offsetIn(bytes)] ^= 1;
  writeFileSync(path, bytes);
  expect(await totalsOf(server, 'pattern=fault')).toMatchObject({ indexedRuns: 0, matches: 1 });
  await server.index();
  expect(await totalsOf(server, 'pattern=fault')).toMatchObject({ indexedRuns: 4, matches: 1 });
  expect(server.logs.filter(({ segments }) => segments === 1)).toHaveLength(1);
  expect([await server.verify(), (await segmentsOf(server)).length]).toEqual([[], 1]);
});

it('adds the runs of an older release, which are in no list of unindexed runs', async () => {
  const { server } = await serverWith(4);
  const open = await server.newRun('ci/open');
  await deleteAll(server.environment.database, keysUnder('unindexed/'));
  await server.index({ isSweep: true });
  await open.send([newsOf(['a fault\n'])]);
  expect(await totalsOf(server, 'pattern=fault')).toMatchObject({ indexedRuns: 4, matches: 2 });
});

it('waits until no older server shares the catalog, and leaves a project to the server that is at work on it', async () => {
  const { server } = await serverWith(4);
  await otherIndexer(server, { areAllCurrent: async () => false })();
  expect(await segmentsOf(server)).toEqual([]);

  const shared = { areAllCurrent: async () => true };
  const builds = [];
  const rival = otherIndexer(server, {
    ...shared,
    builder: { buildSegments: (order) => (builds.push(order), buildSegments(order)) },
  });
  const slow = async (order) => {
    await rival();
    expect(builds).toEqual([]);
    // The lease lapses, and the rival takes over.
    server.clock.advance(600_000);
    await rival();
    return buildSegments(order);
  };
  await otherIndexer(server, { ...shared, builder: { buildSegments: slow } })();
  expect(server.logs.at(-1).reason).toContain('taken over');
  await rival();
  expect(await segmentsOf(server)).toHaveLength(1);
  expect(await totalsOf(server, 'pattern=fault')).toMatchObject({ indexedRuns: 4, matches: 1 });
});

it('works by itself, and tries again after a failure', async () => {
  const { server } = await serverWith(4);
  const { clock, environment } = server;
  const catalog = new Catalog(environment.database);
  const stopping = new AbortController();
  vi.spyOn(environment.archives, 'put').mockRejectedValueOnce(new Error('The disk is full.'));
  const parts = {
    ...environment,
    catalog,
    clock,
    metrics: new Metrics(),
    builder: { buildSegments },
  };
  const working = new Indexer(parts).keepUp(stopping.signal);
  const ranges = () => (clock.advance(1000), collect(catalog.indexRanges.of('p')));
  await expect.poll(ranges, { interval: 10, timeout: 10_000 }).toHaveLength(1);
  stopping.abort();
  await working;
  expect(server.logs.filter(({ reason }) => reason === 'The disk is full.')).toHaveLength(1);
});
