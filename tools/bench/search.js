import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run } from '../testing/processes.js';
import { startServer } from '../testing/servers.js';
import { needTool } from '../testing/tools.js';
import { median, seconds, untilIndexed } from './measure.js';

const RUNS = 1000;
const RUN_BYTES = 1_000_000;
const ROUNDS = 5;
const RARE = 'frobnicate_widget';
/** No filter can help with these: the first is in nearly every block, and the others have no four letters in a row. */
const SCANS = [
  ['A substring', '-F', 'test'],
  ['A regular expression', '-E', 'err(or)? [0-9]+|ERR[A-Z_]{4,}'],
  ['Letter case ignored', '-iF', 'bad'],
];
const SECTION_MAGIC = Buffer.from('5a2a4d18', 'hex');

/** Each is a stretch of the log, from the start of a line. */
async function storeRuns(server, { bytes }) {
  const lineAt = (offset) => bytes.indexOf('\n', offset) + 1;
  const archives = [];
  for (let at = 0; at < RUNS; at++) {
    const start = lineAt(Math.floor((at * (bytes.length - 2 * RUN_BYTES)) / RUNS));
    const rare = Buffer.from(at % 400 === 7 ? `undefined symbol: ${RARE}\n` : '');
    const body = Buffer.concat([bytes.subarray(start, lineAt(start + RUN_BYTES)), rare]);
    const answer = await fetch(`${server.url}/api/v1/raw/default/${at}/+/s`, {
      method: 'PUT',
      body,
    });
    if (!answer.ok) throw new Error(await answer.text());
  }
  await server.archived(`default/${RUNS - 1}`);
  for (let at = 0; at < RUNS; at++) {
    const { archive } = await (
      await fetch(`${server.url}/api/v1/streams/default/${at}/+/s`)
    ).json();
    archives.push(fileURLToPath(archive ?? (await server.archived(`default/${at}`))[0].archive));
  }
  return archives;
}

export async function search(log, report) {
  const server = await startServer();
  const archives = await storeRuns(server, log);
  await untilIndexed(server, RUNS);
  const total = ({ stdout }) =>
    stdout
      .trim()
      .split('\n')
      .reduce((sum, line) => sum + Number(line.split(':').at(-1)), 0);

  async function compare(label, flags, pattern) {
    const pipeline = [
      'sh',
      '-c',
      'z=$0 f=$1 p=$2; shift 2; "$z" -dc "$@" | LC_ALL=C grep -ac $f -- "$p"',
      needTool('zstd'),
    ];
    const times = [[], []];
    const results = [];
    for (let round = 0; round < ROUNDS; round++) {
      const sides = [
        () => server.logdog(['grep', '-c', '--stats', flags, pattern, 'default']),
        () => run([...pipeline, flags, pattern, ...archives]),
      ];
      for (const [side, work] of sides.entries())
        times[side].push(await seconds(async () => (results[side] = await work())));
    }
    const [ours, theirs] = results.map(total);
    if (ours !== theirs)
      throw new Error(`${ours} lines match ${pattern}, and grep says ${theirs}.`);
    const [a, b] = times.map(median);
    report(label, `${a.toFixed(2)} s; zstd -dc | grep ${b.toFixed(2)} s; ${ours} lines`, [
      a / b,
      1.5,
      '×',
    ]);
    const [, fetched, blocks] = /fetched ([\d,]+) of ([\d,]+)/.exec(
      results[0].stderr.replaceAll(',', ''),
    );
    return { fetched, blocks };
  }
  for (const each of SCANS) await compare(...each);
  const { fetched, blocks } = await compare('A rare word', '-F', RARE);
  report('Blocks fetched for it', `${fetched} of ${blocks}`, [(100 * fetched) / blocks, 10, '%']);

  let [all, filters] = [0, 0];
  for (const path of archives) {
    const bytes = readFileSync(path);
    all += bytes.length;
    // They are the last section.
    filters += 8 + bytes.readUInt32LE(bytes.lastIndexOf(SECTION_MAGIC) + 4);
  }
  const sizes = `${(filters / 1e6).toFixed(2)} MB; the rest ${((all - filters) / 1e6).toFixed(2)} MB`;
  report('Filters add', sizes, [(100 * filters) / (all - filters), 10, '%']);
}
