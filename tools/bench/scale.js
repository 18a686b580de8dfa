// Each size at its usual value and at ten times that, on a new server. `shrink` makes them all smaller, for a test.

import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT, scratchFolder } from '../testing/processes.js';
import { startUp } from '../testing/servers.js';
import {
  check,
  checkOutput,
  inLanes,
  median,
  memoryProbe,
  seconds,
  succeeded,
  untilArchived,
} from './measure.js';

async function api({ url }, path, options) {
  const answer = await fetch(`${url}/api/v1/${path}`, options);
  if (!answer.ok) throw new Error(await answer.text());
  return answer;
}

const linesOf = ({ stdout }) => stdout.split('\n').slice(0, -1);
const numbered = (count, make) => Array.from({ length: count }, (_, at) => make(at));

/** Fails unless the lists hold the same, in any order. Returns how many that is. */
function checkSame(what, actual, expected) {
  check(what, actual.length, expected.length);
  const sorted = expected.toSorted();
  actual.toSorted().forEach((each, at) => check(what, each, sorted[at]));
  return actual.length;
}

/** `paths` are what `ls` must list, and `streams` each hold one line with their own number. */
async function listAndSearch(server, parent, paths, streams) {
  const listed = (await server.ls(parent)).map(({ path }) => path);
  const found = linesOf(await server.logdog(['grep', 'line', 'default']));
  const lines = streams.map((stream, at) => `${stream}:1:line ${at}`);
  return { listed: checkSame('Listed', listed, paths), found: checkSame('Found', found, lines) };
}

/** Only this line matches the search, so the search must read the whole stream to find it. */
const LAST_LINE = 'q-q-q-q-z';

/** Writes, archives, reads, searches and shows one stream, whose `piece` ends with a newline. */
async function oneStream(server, piece, times) {
  const butler = server.spawn(['stream', '--prefix', 'a']);
  for (let at = 0; at < times; at++)
    if (!butler.child.stdin.write(piece)) await once(butler.child.stdin, 'drain');
  butler.child.stdin.end(`${LAST_LINE}\n`);
  await succeeded(butler.done, { maySpool: true });
  await untilArchived(server, 1);
  const path = 'default/a/+/stdin';
  const bytes = await checkOutput(server.spawn(['cat', path]), piece, times, `${LAST_LINE}\n`);

  const lines = piece.toString().split('\n').slice(0, -1);
  const found = linesOf(await server.logdog(['grep', 'q.?q.?q.?q.?z', 'default']));
  checkSame('Found', found, [`${path}:${lines.length * times + 1}:${LAST_LINE}`]);

  const { rows } = await (await api(server, 'rows/default/a?share=500000&before=5&after=5')).json();
  // A real log's colours and redrawing change its rows, so only plain lines are compared.
  for (const { line, spans } of rows) {
    const [plain] = /^[ -~]*(?=\r?$)/.exec(lines[(line - 1) % lines.length]) ?? [];
    const shown = spans.map(({ text }) => text).join('');
    if (plain) check(`Row ${line}`, shown.slice(0, 1000).trimEnd(), plain.slice(0, 1000).trimEnd());
  }
  return { bytes, found: found.length, rows: rows.length };
}

/** The first megabyte of a log, as whole lines. */
const megabyteOf = (log) => Buffer.from(log.subarray(0, 1e6)).fill('\n', 1e6 - 1);

const SIZES = [
  ['Stream length, MB', 100, (server, size, log) => oneStream(server, megabyteOf(log), size)],
  [
    'Line length, kB',
    1000,
    (server, size) => oneStream(server, Buffer.from(`${'some words'.repeat(100 * size)}\n`), 20),
  ],
  [
    'Streams of a run',
    1000,
    async (server, size) => {
      const { openRun } = await import(join(ROOT, 'dist/sdk.js'));
      const run = await openRun({
        host: server.url,
        prefix: 'a',
        join: false,
        spool: { folder: scratchFolder() },
      });
      for (let at = 0; at < size; at++) run.textStream(`s${at}`).end(`line ${at}\n`);
      await run.close();
      await untilArchived(server, size);
      const streams = numbered(size, (at) => `default/a/+/s${at}`);
      return listAndSearch(server, 'default/a', streams, streams);
    },
  ],
  [
    'Runs of a project',
    500,
    async (server, size) => {
      await inLanes(32, size, async (at) =>
        (
          await api(server, `raw/default/${at}/+/s`, { method: 'PUT', body: `line ${at}\n` })
        ).json(),
      );
      await untilArchived(server, size);
      const runs = numbered(size, (at) => `default/${at}`);
      return listAndSearch(
        server,
        'default',
        runs,
        runs.map((run) => `${run}/+/s`),
      );
    },
  ],
  [
    'Followers',
    100,
    async (server, size, log) => {
      const butler = server.spawn(['stream', '--prefix', 'a']);
      await butler.sees('stderr', /logdog: http/);
      const answers = [];
      await inLanes(32, size, async () =>
        answers.push(await fetch(`${server.url}/logs/default/a/+/stdin?format=raw`)),
      );
      const texts = answers.map((answer) => answer.arrayBuffer());
      for (let at = 0; at < 100; at++)
        await sleep(5, butler.child.stdin.write(log.subarray(1000 * at, 1000 * (at + 1))));
      butler.child.stdin.end();
      for (const text of texts)
        check(
          'A follower has it all',
          log.subarray(0, 100_000).equals(Buffer.from(await text)),
          true,
        );
      return { followers: texts.length };
    },
  ],
];

/** Returns, by label, how much came back at the larger size. A wrong answer is an error. */
export async function scale({ bytes }, report, shrink = 1) {
  const cameBack = {};
  for (const [label, full, work] of SIZES) {
    const usual = Math.ceil(full / shrink);
    const [small, large] = [[], []];
    for (const [size, figures] of [
      [usual, small],
      [10 * usual, large],
    ].slice(shrink === 1 ? 0 : 1)) {
      const { env, peaks } = memoryProbe();
      const server = await startUp({ env });
      figures.push(await seconds(async () => (cameBack[label] = await work(server, size, bytes))));
      await succeeded(server.process.kill('SIGTERM'));
      figures.push(peaks().heapAndBuffers / 1e6, peaks().resident / 1e6);
    }
    report(
      `${label}: ${usual}, ${10 * usual}`,
      `${small[0]?.toFixed(1)} s, ${large[0].toFixed(1)} s`,
      [large[0] / small[0], 12, '×'],
    );
    report('  Heap and buffers', `${small[1]?.toFixed(0)} MB, ${large[1].toFixed(0)} MB`, [
      large[1] / small[1],
      2,
      '×',
    ]);
    report('  Resident', `${small[2]?.toFixed(0)} MB, ${large[2].toFixed(0)} MB`);
  }
  return {
    ...cameBack,
    ...(await manyRuns(report, [100, Math.ceil(100_000 / shrink)], Math.ceil(300 / shrink))),
  };
}

async function manyRuns(report, counts, rounds) {
  const servers = await Promise.all(counts.map(() => startUp()));
  for (const [at, server] of servers.entries()) {
    await inLanes(32, counts[at] - 1, async (run) => {
      const status = {
        revision: 1,
        ended: '2030-01-01T00:00:00Z',
        exitCode: run % 2,
        tags: { branch: 'main' },
      };
      const body = JSON.stringify({ project: 'default', prefix: `ci/${run}`, status });
      const answer = await fetch(`${server.url}/prpc/logdog.Registration/RegisterPrefix`, {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json' },
      });
      check(await answer.text(), answer.status, 200);
    });
    await api(server, 'raw/default/ci/last/+/s', { method: 'PUT', body: 'a line\n' });
    await untilArchived(server, 1);
  }
  // The runs with odd numbers are those that failed.
  const failedRuns = ({ runs }) =>
    new Set(runs.map(({ prefix }) => prefix).filter((prefix) => /[13579]$/.test(prefix))).size;
  const textOf = ({ rows }) => rows.flatMap(({ spans }) => spans.map(({ text }) => text)).join();
  const asked = [
    ['List 40 failed runs', 'runs/default?status=failed&tag=branch=main&limit=40', failedRuns, 40],
    ['Open a run', 'rows/default/ci/last?after=100', textOf, 'a line'],
  ];
  const cameBack = {};
  for (const [label, path, read, expected] of asked) {
    for (const server of servers) {
      cameBack[label] = read(await (await api(server, path)).json());
      check(label, cameBack[label], expected);
    }
    const times = servers.map(() => []);
    for (let round = 0; round < rounds; round++)
      for (const [at, server] of servers.entries())
        times[at].push(1000 * (await seconds(async () => (await api(server, path)).json())));
    const [few, many] = times.map(median);
    report(label, `of ${counts[0]}: ${few.toFixed(2)} ms; of ${counts[1]}: ${many.toFixed(2)} ms`, [
      many / few,
      1.25,
      '×',
    ]);
  }
  return cameBack;
}
