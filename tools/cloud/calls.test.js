// Counts the calls behind the table in docs/cloud-scale.md, and holds the table to them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, expect, it } from 'vitest';
import pMap from 'p-map';
import { madeUpLog } from '../testing/corpus.js';
import { ROOT, shell, stopAll } from '../testing/processes.js';
import { metricOf } from '../testing/servers.js';
import { readRaw, registerRun, startProxiedServer, wholeStream } from './test-helpers.js';

afterEach(stopAll);

const RUNS = 3;
const BULK_BYTES = 100_000_000;
const LIVE_BYTES = 11_000;
const LIVE_BUNDLES = 1000;
const DRIPPED_LINES = 100;

const rows = ({ request }) => request.entries.length;
const isWrite = ({ method, bytes }) => method !== 'GET' && (bytes > 0 || method === 'DELETE');
/** By a row of the table: its backend, its method, and what a call counts for. */
const COUNTS = {
  'Pub/Sub publishes': ['pubsub', 'Publish'],
  'Datastore entities read': [
    'datastore',
    /Lookup|RunQuery/,
    ({ request }) => request.keys?.length ?? 1,
  ],
  'Datastore commits': ['datastore', 'Commit'],
  'Datastore entities written': ['datastore', 'Commit', ({ request }) => request.mutations.length],
  'Bigtable reads': ['bigtable', 'ReadRows'],
  'Bigtable rows written or deleted': ['bigtable', 'MutateRows', rows],
  'Cloud Storage reads and lists': ['storage', 'GET'],
  'Cloud Storage writes and deletes': ['storage', /./, (call) => Number(isWrite(call))],
  'Cloud Tasks created': ['tasks', 'CreateTask'],
};

it('makes about the calls that the manual says, for a run and for a gigabyte', async () => {
  const server = await startProxiedServer({ tasks: { sweepSeconds: 3600 } });
  const done = (id) => server.metric(`logdog_task_attempts_total{class="${id}",outcome="done"}`);
  const idle = async (id, count) => {
    await expect.poll(() => done(id)).toBeGreaterThanOrEqual(count);
    await sleep(300);
  };
  const indexed = async (runs) => {
    const count = () => server.metric('logdog_indexed_runs_total');
    await expect.poll(count, { timeout: 120_000 }).toBeGreaterThanOrEqual(runs);
    await sleep(1000);
  };
  const { replicas } = server.deployment;
  const cpuSeconds = () =>
    Promise.all(replicas.map((each) => metricOf([each], 'process_cpu_seconds_total')));
  const cpu = [];
  async function count(per, work) {
    for (const { calls } of Object.values(server.proxies)) calls.length = 0;
    const before = await cpuSeconds();
    await work();
    cpu.push((await cpuSeconds()).map((after, at) => ((after - before[at]) / per).toFixed(2)));
    return Object.values(COUNTS).map(([backend, method, weigh = () => 1]) => {
      const calls = server.proxies[backend].calls.filter((call) => call.method.match(method));
      return calls.reduce((sum, call) => sum + weigh(call), 0) / per;
    });
  }
  await idle('sweep-reminders', 16);
  await server.logdog(['stream', '--prefix', 'warm'], { input: 'up' });
  await idle('archive-stream', 1);

  const perRun = await count(RUNS, async () => {
    for (let at = 0; at < RUNS; at++)
      await server.logdog(shell(`r${at}`, 'echo out; echo err >&2'));
    await idle('archive-stream', 1 + 2 * RUNS);
    // Its clean-ups and its expiry, which would come later.
    const later = (await server.tasksOf('lifecycle')).filter(({ title }) =>
      title.startsWith('default/r'),
    );
    await server.logdog(['tasks', 'retry', 'lifecycle', ...later.map(({ task }) => task)]);
    await idle('clean-staging', 2 * RUNS);
    await idle('expire-run', RUNS);
    await indexed(1 + RUNS);
  });
  const input = Buffer.concat(Array(10).fill(madeUpLog(BULK_BYTES / 10)));
  const perGb = await count(input.length / 1e9, async () => {
    await server.logdog(['stream', '--prefix', 'bulk', '--max-wait', '100'], { input });
    await idle('archive-stream', 2 + 2 * RUNS);
    await indexed(2 + RUNS);
  });
  const perRead = await count(input.length / 1e9, async () =>
    expect((await readRaw(server, 'default/bulk/+/stdin')).equals(input)).toBe(true),
  );
  const live = await registerRun(server, 'live');
  const perLive = await count(1, async () => {
    const staged = () => server.metric('logdog_bundles_total{outcome="staged"}');
    const before = await staged();
    const send = async (index) => {
      const news = wholeStream('s', input.subarray(0, LIVE_BYTES), {}, index);
      await live.post(await live.bundle([{ ...news, entryCount: undefined }]));
    };
    await pMap(Array(LIVE_BUNDLES).keys(), send, { concurrency: 8 });
    await expect.poll(staged).toBeGreaterThanOrEqual(before + LIVE_BUNDLES);
  });
  const dripping = server.spawn(['stream', '--prefix', 'drip']);
  async function drip(lines) {
    for (; lines > 0; lines--, await sleep(100)) dripping.child.stdin.write(`line ${lines}\n`);
  }
  await dripping.sees('stderr', /logdog: http/);
  await drip(10);
  const perDrip = await count(1, () => drip(DRIPPED_LINES));
  const follower = server.spawn(['cat', 'default/drip/+/stdin']);
  await follower.sees('stdout', /line/);
  // The coordinator that takes the bundles learns of the follower within three seconds.
  await drip(30);
  const perWatched = await count(1, () => drip(DRIPPED_LINES));
  await Promise.all([follower.kill('SIGKILL'), dripping.kill('SIGKILL')]);
  const perDeletion = await count(RUNS, () =>
    server.logdog(['rm', '-y', ...Array.from({ length: RUNS }, (_, at) => `default/r${at}`)]),
  );

  const doc = readFileSync(join(ROOT, 'docs/cloud-scale.md'), 'utf8');
  const table = Object.keys(COUNTS).map((label, at) => {
    const counted = [perRun, perGb, perRead, perLive, perDrip, perWatched, perDeletion].map(
      (column) => Math.round(column[at]),
    );
    const cells = new RegExp(`^\\| ${label} +\\|(.*)\\|$`, 'm').exec(doc)?.[1].split('|') ?? [];
    return { label, counted, documented: cells.map((cell) => Number(cell.replace(',', ''))) };
  });
  if (process.env.SHOW_CALLS) {
    const seconds = replicas.map(({ name }, at) => [
      `CPU seconds, ${name}`,
      ...cpu.map((column) => column[at]),
    ]);
    console.table([...table.map(({ label, counted }) => [label, ...counted]), ...seconds]);
  }
  // A busy machine makes more: it looks more often while it waits, and its bundles are smaller.
  const isNear = ({ label, counted, documented }) => {
    const factor = /read|publish/.test(label) ? 4 : 2;
    const isWithin = (a, b) => a <= factor * (b + 2);
    return counted.every((n, at) => isWithin(n, documented[at]) && isWithin(documented[at], n));
  };
  expect(table.filter((row) => !isNear(row))).toEqual([]);
});
