// Fills a project with a week of CI builds. The failed runs print the real tools' logs in libs/failures/samples.

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pMap from 'p-map';
import { loadLibraries } from './libraries.js';
import { ROOT } from './processes.js';

const WEEK_MS = 7 * 86_400_000;
const SAMPLES = join(ROOT, 'libs/failures/samples');
const JOBS = [
  {
    job: 'lint',
    command: ['npm', 'run', 'lint'],
    seconds: 40,
    tools: /^(eslint|prettier|ruff|tsc|mypy)/,
  },
  {
    job: 'build',
    command: ['make', '-j8'],
    seconds: 300,
    tools: /^(gcc|gxx|clang|make|cmake|cargo|npm|pip)/,
  },
  { job: 'unit', command: ['pytest'], seconds: 200, tools: /^(pytest|python)/, os: 'linux' },
  { job: 'unit', command: ['pytest'], seconds: 260, tools: /^(pytest|python)/, os: 'mac' },
  {
    job: 'e2e',
    command: ['npx', 'playwright', 'test'],
    seconds: 600,
    tools: /^(playwright|jest|vitest|node|curl|mocha)/,
  },
];
const BRANCHES = [
  'fix-cart',
  'new-search',
  'upgrade-node',
  'faster-tax',
  'dark-mode',
  'retry-payments',
];
const TESTS = [
  'adds',
  'totals',
  'applies_coupon',
  'rounds_tax',
  'ships_abroad',
  'refunds',
  'syncs_stock',
];

const hashOf = (...parts) => createHash('sha1').update(parts.join()).digest('hex');
/** Returns a number from 0 up to 1, which is the same for the same parts. */
const chance = (...parts) => parseInt(hashOf(...parts).slice(0, 8), 16) / 2 ** 32;

function reportOf(at, share, hasFailed) {
  const cases = TESTS.map((name, number) => {
    const seconds =
      (0.02 + number / 10) *
      (1 + chance(at, name) / 5) *
      (name === 'ships_abroad' && share > 0.9 ? 6 : 1);
    const failure =
      hasFailed && name === TESTS[Math.floor(3 * chance(at, 'which') ** 2) + 1]
        ? '<failure message="assert 3 == 4"/>'
        : '';
    const rerun =
      name === 'syncs_stock' && chance(at, 'rerun') < 0.15
        ? '<flakyFailure message="TimeoutError: no answer in 5 s"/>'
        : '';
    return `<testcase classname="tests.test_cart" name="test_${name}" time="${seconds}">${failure}${rerun}</testcase>`;
  });
  return `<testsuite>\n${cases.join('\n')}\n</testsuite>\n`;
}

/** Returns the run with this number, and its second attempt if it is flaky. One run in eight fails. */
function attemptsAt(at, count, logs) {
  const [build, share] = [Math.floor(at / JOBS.length), at / count];
  const { job, command, seconds, tools, os } = JOBS[at % JOBS.length];
  const branch =
    chance(build, 'main') < 0.3
      ? 'main'
      : `${BRANCHES[build % BRANCHES.length]}-${Math.floor(build / 40)}`;
  const own = logs.filter(({ name }) => tools.test(name));
  // A few failures are common, and many are rare. One failed run in twenty has a failure that no other run has.
  const known = own[Math.floor(own.length * chance(at, 'kind') ** 3)].log;
  const unique = `Error: Cannot find module './${hashOf(at)
    .replace(/\d/g, (digit) => 'ghijklmnop'[digit])
    .slice(0, 6)}'\n`;
  const log =
    chance(at, 'fails') < 0.125 ? (chance(at, 'unique') < 0.05 ? unique : known) : undefined;
  const attempt = (number, failure) => ({
    prefix: `shop/${build + 1}/${job}${os ? `-${os}` : ''}${number > 1 ? '-retry' : ''}`,
    tags: {
      ci: 'github',
      job,
      branch,
      commit: hashOf(build),
      build: String(build + 1),
      attempt: String(number),
      ...(os && { os }),
    },
    command,
    agoMs: 0.99 * WEEK_MS * (1 - share) + 60_000 - 30_000 * number,
    tookMs:
      1000 *
      seconds *
      (1 + share / 3) *
      (failure ? chance(at, 'time') : 1 + chance(at, 'time') / 5),
    log: failure,
    report: job === 'unit' ? reportOf(at, share, failure) : undefined,
  });
  return log && job === 'e2e' && chance(at, 'flaky') < 0.5
    ? [attempt(1, log), attempt(2)]
    : [attempt(1, log)];
}

/** Resolves once the server has understood every run, and returns the paths of those that failed, oldest first. */
export async function fillProject({ url }, project, count, { hasReports = true } = {}) {
  const wire = await loadLibraries();
  const { METHODS, toTimestamp } = wire;
  const connection = new wire.Connection({ host: url });
  const logs = readdirSync(SAMPLES)
    .filter((name) => name.endsWith('.log'))
    .map((name) => ({ name, log: readFileSync(join(SAMPLES, name)) }));
  const streamOf = (name, text, contentType = 'text/plain') => ({
    desc: { name, contentType, timestamp: toTimestamp(Date.now()) },
    entries: [
      wire.encodeEntry(0, {
        index: 0,
        prefixIndex: 0,
        sequence: 0,
        timeOffsetUs: 0,
        data: Buffer.from(text),
      }),
    ],
    entryCount: 1,
  });
  const startMs = Date.now();
  const failed = [];
  const send = async (at) => {
    for (const { prefix, tags, command, agoMs, tookMs, log, report } of attemptsAt(
      at,
      count,
      logs,
    )) {
      const first = {
        revision: 1,
        command,
        tags,
        outputStreams: ['stdout'],
        started: toTimestamp(startMs - agoMs),
      };
      const { secret } = await connection.call(METHODS.registerPrefix, {
        project,
        prefix,
        status: first,
      });
      // A run that succeeds prints nothing, which halves the time that filling takes.
      const streams = [
        log && streamOf('stdout', log),
        hasReports && report && streamOf('junit/report.xml', report, wire.TEST_REPORT_TYPE),
      ].filter(Boolean);
      const status = {
        ...{
          ...first,
          revision: 2,
          exitCode: log ? 1 : 0,
          ended: toTimestamp(startMs - agoMs + tookMs),
        },
        streams: streams.map(({ desc }) => ({ name: desc.name, terminalIndex: 0 })),
      };
      const body = Buffer.concat(
        await wire.encodeBundle(
          { project, prefix, secret, timeMs: startMs, streams, status },
          false,
        ),
      );
      const answer = await fetch(url + wire.BUNDLE_ROUTE, { method: 'POST', body });
      if (!answer.ok) throw new Error(await answer.text());
      if (log) failed[at] = `${project}/${prefix}`;
    }
  };
  await pMap(Array(count).keys(), send, { concurrency: 16 });
  const paths = failed.filter(Boolean);
  const counted = async () =>
    (await (await fetch(`${url}/api/v1/failures/${project}?limit=1`)).json()).runs;
  while ((await counted()) < paths.length) await sleep(500);
  return paths;
}
