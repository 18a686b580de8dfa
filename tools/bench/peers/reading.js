// Reading, searching and weighing the same runs, once each side has finished with them.

import { peakResidentBytes, run } from '../../testing/processes.js';
import { needTool } from '../../testing/tools.js';
import { bytesUnder, check, checkOutput, DISCARD, inLanes, succeeded, timed } from '../measure.js';
import { COPIES, curl, cut, jsonLines } from './inputs.js';
import { startLogDog } from './logdog.js';
import { comparer, inTurns, MANY_ROUNDS } from './rounds.js';
import { linesOf } from './victoria-formats.js';
import { bestFormat, PIECES, prepare, startVictoriaLogs } from './victoria-logs.js';

const STREAM = 'default/3/+/stdout';
const IN_ORDER = '{run="3"} | sort by (_time)';
const REGEX = '(FAIL|ERROR)[A-Z-]* [|]';
/** With our parameters, LogsQL, and grep's flag. */
const SEARCHES = [
  ['A substring', { pattern: 'rror', fixed: true }, '~"rror"', '-F'],
  ['A regular expression', { pattern: REGEX }, `~"${REGEX}"`, '-E'],
  ['A rare word', { pattern: 'Traceback', fixed: true, words: true }, 'Traceback', '-Fw'],
];

const discarded = (command) => timed(() => succeeded(run(command, DISCARD)));
const joined = (lines) => lines.join('\n');
const messagesOf = (rows) => joined(rows.map(({ _msg }) => _msg));

async function read(ours, theirs, log, compare) {
  const whole = `${IN_ORDER} | fields _msg`;
  const ourCurl = curl(...ours.curlFlags, `${ours.url}/api/v1/raw/${STREAM}`);
  const kept = linesOf(log.bytes);
  await checkOutput(ours.spawn(['cat', STREAM]), log.bytes);
  check('curl gets the log', (await run(ourCurl)).bytes.equals(log.bytes), true);
  check('VictoriaLogs gives the run', messagesOf(await theirs.query(whole)) === joined(kept), true);
  const [cat, raw, query] = await inTurns(
    [
      timed(() => succeeded(ours.logdog(['cat', STREAM], DISCARD))),
      discarded(ourCurl),
      discarded(curl(theirs.queryUrl(whole))),
    ],
    MANY_ROUNDS,
  );
  compare('A whole run, with logdog cat', 'ms', cat.ms, { VictoriaLogs: query.ms }, 2.5);
  compare('  With curl', 'ms', raw.ms, { VictoriaLogs: query.ms });

  const all = log.bytes.toString().split(/\r?\n/);
  const middle = kept.length >> 1;
  const hundred = (lines) => joined(lines.slice(middle, middle + 100));
  const [page, rows] = await inTurns(
    [
      timed(
        async () => (await ours.get(`api/v1/lines/${STREAM}?from=${middle + 1}&limit=100`)).json(),
        ({ lines }) => check('Our lines', joined(lines.map(({ text }) => text)), hundred(all)),
      ),
      timed(
        () => theirs.query(`${IN_ORDER} offset ${middle} limit 100 | fields _msg`),
        (found) => check('Their lines', messagesOf(found), hundred(kept)),
      ),
    ],
    MANY_ROUNDS,
  );
  compare('100 lines from its middle', 'ms', page.ms, { VictoriaLogs: rows.ms }, 30);
}

async function search(ours, theirs, log, compare) {
  const zstd = needTool('zstd');
  await succeeded(run([zstd, '-3', '-q', log.path]));
  const packed = Array(COPIES).fill(`${log.path}.zst`);
  const script = 'z=$0 f=$1 p=$2; shift 2; "$z" -dc "$@" | LC_ALL=C grep -ac $f -- "$p"';
  for (const [label, parameters, filter, flag] of SEARCHES) {
    const grep = async () =>
      Number((await run(['sh', '-c', script, zstd, flag, parameters.pattern, ...packed])).stdout);
    const route = `api/v1/search/default?${new URLSearchParams({ ...parameters, sample: 0 })}`;
    const count = async () => jsonLines(await (await ours.get(route)).text()).at(-1).totals.matches;
    const expected = await grep();
    const [a, b, c] = await inTurns(
      [count, () => theirs.count(filter), grep].map((work) =>
        timed(work, (found) => check(`Lines with ${parameters.pattern}`, found, expected)),
      ),
    );
    compare(`${label}, in ${expected}`, 'ms', a.ms, { VictoriaLogs: b.ms, grep: c.ms }, 1);
  }
}

export async function reading(log, report) {
  const compare = comparer(report);
  const format = await bestFormat(log, report);
  const { files } = prepare(format, cut(log.bytes, PIECES.ofLog));
  const [ours, theirs] = [await startLogDog(), await startVictoriaLogs()];
  await inLanes(2, COPIES, (at) => ours.butler(String(at), [log.path]));
  await ours.untilIndexed(COPIES);
  for (let at = 0; at < COPIES; at++)
    await theirs.write(
      format,
      files.map((file) => [file, at]),
    );
  await theirs.flush();
  const peakBefore = await theirs.merge();

  await read(ours, theirs, log, compare);
  await search(ours, theirs, log, compare);

  const ourPeak = [peakResidentBytes(ours.process) / 1e6];
  const theirPeak = [Math.max(peakBefore, peakResidentBytes(theirs.process)) / 1e6];
  compare('Peak memory, through all this', 'MB', ourPeak, { VictoriaLogs: theirPeak }, 1);
  const [ourBytes, theirBytes] = [await ours.stopAndWeigh(), await theirs.stopAndWeigh()];
  compare('Disk', 'MB', [ourBytes / 1e6], { VictoriaLogs: [theirBytes / 1e6] }, 1);
  report('  With free pages', `${(bytesUnder(ours.data) / 1e6).toFixed(1)} MB`);
}
