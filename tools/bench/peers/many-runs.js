// Taking in, searching and weighing many different runs, beside VictoriaLogs and ClickHouse.

import { peakResidentBytes } from '../../testing/processes.js';
import { check, seconds, timed } from '../measure.js';
import { ABSENT_WORD, ciLogs, RARE_WORD, smallLogs } from '../workloads.js';
import { startClickHouse } from './clickhouse.js';
import { jsonLines, save } from './inputs.js';
import { startLogDog } from './logdog.js';
import { comparer, FEW_ROUNDS, inTurns, MANY_ROUNDS } from './rounds.js';
import { FORMATS } from './victoria-formats.js';
import { prepare, startVictoriaLogs } from './victoria-logs.js';

const AT_ONCE = 8;
const SMALL_RUNS = 20_000;
const REGEX = 'lib[a-z]+[.]so[.][0-9]';
/** VictoriaLogs takes this format soonest. */
const FORMAT = FORMATS.find(({ name }) => name === 'OTLP');

const wordSearch = (label, word) => ({
  label,
  ours: { pattern: word, fixed: true, words: true },
  logsQl: word,
  sql: `hasToken(line, '${word}')`,
  target: 0.5,
});
const searchesFor = (rareWord) => [
  {
    label: 'A substring',
    ours: { pattern: 'ownloading', fixed: true },
    logsQl: '~"ownloading"',
    sql: "line LIKE '%ownloading%'",
    target: 1,
  },
  {
    label: 'A regular expression',
    ours: { pattern: REGEX },
    logsQl: `~"${REGEX}"`,
    sql: `match(line, '${REGEX}')`,
    target: 1,
  },
  wordSearch('A rare word', rareWord),
  wordSearch('A word that is nowhere', ABSENT_WORD),
];

/** Each round has new servers. The servers of the last round are returned, with all that they hold ready to search. */
async function takeIn(logs, compare, { rounds, target }) {
  const files = save(logs);
  const requests = prepare(FORMAT, logs).files.map((file, run) => [file, run]);
  const servers = {};
  const side = (name, startServer, write, settle) => async () => {
    await servers[name]?.process.kill('SIGKILL');
    const server = (servers[name] = await startServer());
    const took = await seconds(() => write(server));
    return { took, ready: took + (await seconds(() => settle(server))) };
  };
  const [ours, victoria, click] = await inTurns(
    [
      side(
        'ours',
        startLogDog,
        (server) => server.upload(files, AT_ONCE),
        (server) => server.untilIndexed(logs.length),
      ),
      side(
        'victoria',
        startVictoriaLogs,
        (server) => server.write(FORMAT, requests, AT_ONCE),
        (server) => server.flush(),
      ),
      side(
        'click',
        startClickHouse,
        (server) => server.write(files),
        (server) => server.merge(),
      ),
    ],
    rounds,
  );
  compare('Taking in', 's', ours.took, [victoria.took, click.took], target);
  compare('  Until indexed', 's', ours.ready, [victoria.ready, click.ready]);
  return servers;
}

async function search({ ours, victoria, click }, { label, target, logsQl, sql, ...rest }, compare) {
  const count = (more) => async () => {
    const parameters = new URLSearchParams({ ...rest.ours, sample: 0, ...more });
    const text = await (await ours.get(`api/v1/search/default?${parameters}`)).text();
    return jsonLines(text.slice(text.lastIndexOf('\n', text.length - 2) + 1))[0].totals.matches;
  };
  const brief = count({ unmatched: 'none' });
  let [ourCount, rawCount] = [];
  const firstMs = [
    1000 * (await seconds(async () => (ourCount = await brief()))),
    1000 * (await seconds(async () => (rawCount = await victoria.count(logsQl)))),
    1000 * (await seconds(() => click.count(sql))),
  ];
  // The peers also count the lines in which a progress bar has drawn over the match.
  if (ourCount > rawCount + 5 || ourCount < 0.9 * rawCount)
    throw new Error(`${label}: we count ${ourCount} lines, and VictoriaLogs ${rawCount}.`);
  const counted = (work, expected) => timed(work, (found) => check(label, found, expected));
  const sides = [
    counted(brief, ourCount),
    counted(() => victoria.count(logsQl), rawCount),
    counted(() => click.count(sql), rawCount),
  ];
  // The first rounds only warm the servers.
  await inTurns(sides, MANY_ROUNDS);
  const [a, b, c] = await inTurns(sides, MANY_ROUNDS);
  compare(`${label}, in ${ourCount}`, 'ms', a.ms, [b.ms, c.ms], target);
  compare('  The first time', 'ms', [firstMs[0]], [[firstMs[1]], [firstMs[2]]]);
  const [full] = await inTurns([counted(count(), ourCount)], MANY_ROUNDS);
  compare('  With an event for each run', 'ms', full.ms, [b.ms, c.ms]);
}

async function measure(logs, report, { rareWord, rounds, hasTargets }) {
  const megabytes = logs.reduce((sum, { length }) => sum + length, 0) / 1e6;
  report('The runs', `${logs.length}, with ${megabytes.toFixed(0)} MB`);
  const compareWith = comparer(report);
  const compare = (label, unit, ours, [victoria, click], target) => {
    compareWith(label, unit, ours, { VictoriaLogs: victoria }, hasTargets ? target : undefined);
    if (click) compareWith('', unit, ours, { ClickHouse: click });
  };
  const servers = await takeIn(logs, compare, { rounds, target: 1.25 });
  const { ours, victoria, click } = servers;
  const theirPeak = await victoria.merge();
  for (const each of searchesFor(rareWord)) await search(servers, each, compare);

  const peaks = [ours, victoria, click].map(({ process }) => peakResidentBytes(process));
  peaks[1] = Math.max(peaks[1], theirPeak);
  const sizes = [await ours.stopAndWeigh(), await victoria.stopAndWeigh(), await click.bytes()];
  const inMegabytes = (all) => all.map((bytes) => [bytes / 1e6]);
  const [[ourPeak, ...peers], [ourSize, ...others]] = [peaks, sizes].map(inMegabytes);
  compare('Peak memory', 'MB', ourPeak, peers);
  compare('Disk', 'MB', ourSize, others, 1);
}

export const builds = (_log, report) =>
  measure(ciLogs(), report, { rareWord: 'Segmentation', rounds: FEW_ROUNDS, hasTargets: true });

export const small = (_log, report) =>
  measure(smallLogs(ciLogs(), SMALL_RUNS), report, { rareWord: RARE_WORD, rounds: 1 });
