// What one log can cost the others: logs that are costly to draw, a long live one, large ones, and a burst of small ones.

import { setTimeout as sleep } from 'node:timers/promises';
import { startUp } from '../testing/servers.js';
import { loadLibraries } from '../testing/libraries.js';
import { check, inLanes, median, seconds, untilArchived } from './measure.js';

const times = (count, make) =>
  Buffer.from(Array.from({ length: count }, (_, at) => make(at)).join(''));
const bar = (at, full, empty) => full.repeat(at % 11).padEnd(10, empty);
const ODD_LOGS = {
  'A bar redrawn a million times': () =>
    times(1e6, (at) => `\r[${bar(at, '#', ' ')}] ${at}/1000000`),
  'The same in colour': () =>
    times(1e6, (at) => `\r\x1b[32m${bar(at, '█', '░')}\x1b[0m ${at}\x1b[K`),
  'Tiny lines of controls': () =>
    times(3e6, (at) => ['\x01\x02\n', 'a\b\x07\n', '\x1b[K\n', '\rx\r\n'][at % 4]),
};

const ms = async (work) => 1000 * (await seconds(work));

async function get({ url }, route) {
  const answer = await fetch(url + route);
  check(route, answer.status, 200);
  return answer.text();
}

async function upload({ url }, prefix, body) {
  const answer = await fetch(`${url}/api/v1/raw/default/${prefix}/+/s`, { method: 'PUT', body });
  check('An upload', answer.status, 201);
  await answer.text();
}

async function archived(server, prefix) {
  while (!(await get(server, `/api/v1/streams/default/${prefix}/+/s`)).includes('"archived"'))
    await sleep(5);
}

/** Returns the longest that the server took to answer a probe during the work. */
async function longestStallMs(server, work) {
  let [isOver, longest] = [false, 0];
  const working = work().finally(() => (isOver = true));
  for (; !isOver; await sleep(5))
    longest = Math.max(longest, await ms(() => get(server, '/healthz')));
  await working;
  return longest;
}

async function oddLogs(server, plain, report) {
  const costsOf = async (prefix, bytes) => {
    await upload(server, prefix, bytes);
    await archived(server, prefix);
    const rows = () =>
      ms(() => get(server, `/api/v1/rows/default/${prefix}?share=1000000&before=150`));
    // No filter can rule out a pattern this short, so every block is searched.
    const search = (pattern) => () =>
      ms(() => get(server, `/api/v1/search/default?prefix=${prefix}&pattern=${pattern}`));
    const repeated = async (work) => median([await work(), await work(), await work()]);
    return {
      first: await rows(),
      rows: await repeated(rows),
      search: await repeated(search('zq')),
      drawn: await repeated(search('[0-9a-z]%5Cs%7B99%7D')),
    };
  };
  await costsOf('warming', plain.subarray(0, 5e6));
  for (const [at, [label, make]] of Object.entries(ODD_LOGS).entries()) {
    const bytes = make();
    const [odd, usual] = [
      await costsOf(`odd/${at}`, bytes),
      await costsOf(`plain/${at}`, plain.subarray(0, bytes.length)),
    ];
    const page = () => get(server, `/logs/default/odd/${at}?format=lite&from=0`);
    report(
      label,
      `${(bytes.length / 1e6).toFixed(0)} MB; its light page stalls others for ${(await longestStallMs(server, page)).toFixed(0)} ms`,
    );
    for (const [key, what] of Object.entries({
      first: 'Its rows, at first',
      rows: 'Its rows again',
      search: 'Searching it',
      drawn: 'With no word to seek',
    }))
      report(`  ${what}`, `${odd[key].toFixed(0)} ms; a plain log ${usual[key].toFixed(0)} ms`, [
        odd[key] / usual[key],
        5,
        '×',
      ]);
  }
}

/** Each entry comes in a bundle of its own, as from a build that is watched. */
async function liveTails(server, report) {
  const { Connection, encodeBundle, encodeEntry, METHODS, toTimestamp } = await loadLibraries();
  const connection = new Connection({ host: server.url });
  const desc = { name: 's', contentType: 'text/plain', streamType: 0, timestamp: toTimestamp(0) };
  const counts = [1000, 100_000];
  for (const count of counts) {
    const run = { project: 'default', prefix: `live/${count}` };
    const { secret } = await connection.call(METHODS.registerPrefix, run);
    await inLanes(3, count, async (index) => {
      const data = Buffer.from(`${`line ${index} `.padEnd(91, '.')}\n`);
      const entries = [
        encodeEntry(0, { index, prefixIndex: index, sequence: index, timeOffsetUs: 0, data }),
      ];
      await connection.postBundle(
        await encodeBundle({ ...run, secret, timeMs: 0, streams: [{ desc, entries }] }, false),
      );
    });
  }
  await connection.close();
  const taken = [[], []];
  for (let round = 0; round < 101; round++)
    for (const [at, count] of counts.entries()) {
      const tail = async () =>
        JSON.parse(await get(server, `/api/v1/lines/default/live/${count}/+/s?tail=100`));
      taken[at].push(
        await ms(async () => check('The last line', (await tail()).lines.at(-1).number, count)),
      );
    }
  const [short, long] = taken.map(median);
  report(
    'The tail of 100,000 live entries',
    `${long.toFixed(1)} ms; of 1,000: ${short.toFixed(1)} ms`,
    [long / short, 1.5, '×'],
  );
}

async function archiving(plain, report) {
  const server = await startUp();
  const small = (prefix) =>
    ms(() => upload(server, prefix, 'hi\n').then(() => archived(server, prefix)));
  await small('warming');
  const aloneMs = await small('alone');
  await inLanes(4, 4, (at) => upload(server, `large/${at}`, plain));
  report(
    'Archiving 3 bytes',
    `behind four large logs ${(await small('behind')).toFixed(0)} ms; alone ${aloneMs.toFixed(0)} ms`,
  );
  await untilArchived(server, 7);

  const runs = 4000;
  const tookSeconds = await seconds(() =>
    inLanes(16, runs, (at) =>
      upload(server, `burst/${at}`, plain.subarray(2000 * at, 2000 * (at + 1))),
    ),
  );
  const kept = (await server.metric('logdog_archived_streams_total')) - 7;
  report(
    'A burst of small runs',
    `${(runs / tookSeconds).toFixed(0)} a second came, and ${(kept / tookSeconds).toFixed(0)} were archived`,
  );
}

export async function neighbours({ bytes }, report) {
  const server = await startUp();
  await oddLogs(server, bytes, report);
  await liveTails(server, report);
  await archiving(bytes, report);
}
