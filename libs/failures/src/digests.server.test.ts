// When a run's digest is made, kept and made again.

import { Catalog } from '@logdog/catalog';
import { collect, newsOf } from '@logdog/logdog/testing';
import { logpb, METHODS, toTimestamp } from '@logdog/wire';
import { expect, it, vi } from 'vitest';
import { BOOM, HOUR, withRuns } from './test-runs.js';

it('reads no log again that it has understood', async () => {
  const first = await withRuns();
  await first.addRun('good', 0);
  await first.addRun('bad', 1, {
    log: BOOM,
    report: '<testsuite><testcase name="a"/></testsuite>',
  });
  const before = await first.ask('why/p/bad');
  const server = await first.server.restart();
  const { archives, staging } = server.environment;
  const spies = [vi.spyOn(archives, 'read'), vi.spyOn(staging, 'list')];
  expect((await server.rest('why/p/bad')).json).toEqual(before);
  expect([
    (await server.rest('failures/p')).json.total,
    (await server.rest('tests/p')).json.total,
  ]).toEqual([1, 1]);
  expect(spies.flatMap(({ mock }) => mock.calls)).toEqual([]);
});

it('waits for output that the last status has overtaken, and reads again what comes much later', async () => {
  const { server, ask } = await withRuns();
  const status = new logpb.RunStatus({
    ...{ revision: 1, outputStreams: ['stdout'], exitCode: 1, ended: toTimestamp(1000) },
    streams: [{ name: 'stdout', terminalIndex: 1 }],
  });
  const run = await server.newRun('late');
  await run.send([newsOf(['Building\n'], { name: 'stdout' })], { status });
  expect((await ask('failures/p')).failures).toEqual([]);
  await server.pass(HOUR);
  expect((await ask('failures/p')).failures).toMatchObject([{ text: 'Building' }]);
  await run.send([newsOf([BOOM], { name: 'stdout', first: 1, sequence: 1, entryCount: 2 })]);
  expect((await ask('failures/p')).failures).toMatchObject([{ text: BOOM.trim(), count: 1 }]);
});

it('follows the exit code of an upload', async () => {
  const { server, ask } = await withRuns();
  await server.rest('raw/p/up/+/log', { method: 'PUT', body: BOOM });
  const totals = [];
  for (const exitCode of [1, 2, 0]) {
    await server.rest('runs/p/up', { method: 'PATCH', body: JSON.stringify({ exitCode }) });
    totals.push((await ask('failures/p')).runs);
  }
  expect(totals).toEqual([1, 1, 0]);
});

it('brings old digests up to date in the background, and counts no run twice', async () => {
  const { server, addRun, ask } = await withRuns();
  for (const prefix of ['old', 'stripped']) await addRun(prefix, 1, { log: BOOM });
  const [{ signature }] = (await ask('failures/p')).failures;
  const catalog = new Catalog(server.environment.database);
  await catalog.transact(async (tx) => {
    const [old, stripped] = await Promise.all(
      ['old', 'stripped'].map((prefix) => catalog.findRun({ project: 'p', prefix }, tx)),
    );
    const record = Object.assign(await catalog.digests.find(old.id), {
      version: 0,
      json: 'of another form',
    });
    const sighting = Object.assign(await catalog.sightings.find(old.id), {
      signature: '0'.repeat(12),
    });
    await catalog.putDigest(tx, old, {
      record,
      sighting,
      failure: { signature: sighting.signature },
    });
    // A replica of an older release drops the fields that it does not know.
    catalog.putRun(tx, Object.assign(stripped, { failure: null, startedMs: 0 }));
  });
  expect((await ask('failures/p')).total).toBe(2);
  await server.upgrade();
  expect((await ask('failures/p')).failures).toMatchObject([{ signature, count: 2 }]);
  expect(
    (await collect(catalog.newestRuns('p', {}))).map(({ failure }) => failure?.signature),
  ).toEqual([signature, signature]);
});

it('quotes a hidden stream nowhere, from the moment that it is hidden', async () => {
  const { server, addRun, ask } = await withRuns();
  await addRun('bad', 1, { log: BOOM });
  const setPurged = (purged) =>
    server.connection.call(METHODS.setPurged, { project: 'p', path: 'bad/+/stdout', purged });
  const quotes = async () =>
    (
      await Promise.all(['runs/p', 'failures/p', 'why/p/bad'].map((route) => server.rest(route)))
    ).map(({ text }) => text.includes('boom'));
  await server.pass(5000);
  await setPurged(true);
  expect(await quotes()).toEqual([false, false, false]);
  expect((await ask('failures/p')).runs).toBe(1);
  await setPurged(false);
  await server.pass(5000);
  expect(await quotes()).toEqual([true, true, true]);
});
