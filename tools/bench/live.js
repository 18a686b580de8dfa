// Many live builds that drip, and what they cost a server. OTHER_LOGDOG names another build's dist/logdog.cjs to go beside.

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { atStop, ROOT, run, scratchFolder } from '../testing/processes.js';
import { startUp } from '../testing/servers.js';
import { check, DISCARD, inLanes, median, percentile, seconds, succeeded } from './measure.js';

const OURS = join(ROOT, 'dist/logdog.cjs');
const LINE_BYTES = 92;
const FULL_SIZE = {
  writers: 200,
  crowd: 1000,
  followers: 50,
  warmingMs: 10_000,
  countedMs: 30_000,
};

const startBuild = (program) => startUp({ program: [process.execPath, program] });

/** Starts runs that drip. `stop` ends them, and fails unless the server has every line. */
async function drip({ url: host }, program, folder, count) {
  const order = {
    sdk: join(dirname(program), 'sdk.js'),
    host,
    spool: scratchFolder(),
    folder,
    count,
  };
  const child = fork(join(import.meta.dirname, 'drippers.js'), [JSON.stringify(order)]);
  atStop(() => child.kill('SIGKILL'));
  await once(child, 'message');
  async function paused(work) {
    child.kill('SIGSTOP');
    return sleep(200)
      .then(work)
      .finally(() => child.kill('SIGCONT'));
  }
  async function stop() {
    child.send('stop');
    const [{ lines, isDelivered }] = await once(child, 'message');
    check('Delivered', isDelivered, true);
    let bytes = 0;
    await inLanes(4, count, async (at) => {
      const log = await (await fetch(`${host}/api/v1/raw/default/${folder}/${at}/+/s`)).text();
      bytes += log.length;
    });
    check('The bytes stored', bytes, lines * LINE_BYTES);
    return lines;
  }
  return { paused, stop };
}

/** Returns the share of a core that a server uses during the work, and the bytes a second that it sends to the disk. */
async function costOf({ process: { child } }, work) {
  const usage = () => {
    const stat = readFileSync(`/proc/${child.pid}/stat`, 'utf8').split(') ')[1].split(' ');
    const io = readFileSync(`/proc/${child.pid}/io`, 'utf8');
    return [
      (Number(stat[11]) + Number(stat[12])) / 100,
      Number(/^write_bytes: (\d+)/m.exec(io)[1]),
    ];
  };
  const before = usage();
  const took = await seconds(work);
  const [cores, bytes] = usage().map((after, at) => (after - before[at]) / took);
  return { cores, bytes };
}

/** Returns the median time that the viewer's first request takes, for live logs that nobody has opened yet. */
async function openingMs({ url }, folder, first, count) {
  const times = [];
  for (let at = first; at < first + count; at++) {
    const route = `${url}/api/v1/rows/default/${folder}/${at}?share=1000000&before=150`;
    const open = async () =>
      check('Rows', (await (await fetch(route)).json()).rows.length > 0, true);
    times.push(1000 * (await seconds(open)));
    await sleep(50);
  }
  return median(times);
}

/** Follows some runs. Returns a function that gives the delays of the lines that are written during some work. */
function follow({ url }, folder, count) {
  let [delaysMs, fromNs] = [[], Infinity];
  for (let at = 0; at < count; at++)
    get(`${url}/logs/default/${folder}/${at}/+/s?format=raw`, (answer) =>
      createInterface(answer)
        .on('error', () => {})
        .on('line', (line) => {
          const writtenNs = BigInt(line.split(' ')[0]);
          if (writtenNs > fromNs) delaysMs.push(Number(process.hrtime.bigint() - writtenNs) / 1e6);
        }),
    ).on('error', () => {});
  return async (work) => {
    [delaysMs, fromNs] = [[], process.hrtime.bigint()];
    await work();
    return { median: median(delaysMs), p99: percentile(delaysMs, 0.99) };
  };
}

async function afternoon(program, writersProgram, { writers, warmingMs, countedMs }) {
  const server = await startBuild(program);
  const { paused, stop } = await drip(server, writersProgram, 'busy', writers);
  await sleep(warmingMs);
  const cost = await costOf(server, () => sleep(countedMs));
  const opened = Math.ceil(writers / 20);
  const busyMs = await openingMs(server, 'busy', 0, opened);
  // With its writers paused the server is idle, and its logs are as long and as live as they were.
  const idleMs = await paused(() => openingMs(server, 'busy', opened, opened));
  await stop();
  await server.process.kill('SIGKILL');
  return { ...cost, busyMs, idleMs };
}

async function manyWriters(report, size) {
  const other = process.env.OTHER_LOGDOG;
  const ours = await afternoon(OURS, OURS, size);
  const theirs = other && (await afternoon(other, other, size));
  const mixed = other && (await afternoon(OURS, other, size));
  const logBytes = 10 * LINE_BYTES * size.writers;
  const beside = (label, key, format, limit) =>
    report(
      label,
      format(ours[key]) + (other ? `; the other ${format(theirs[key])}` : ''),
      other && [ours[key] / theirs[key], limit, '×'],
    );
  const [asCores, asWrites] = [
    (cores) => `${(100 * cores).toFixed(0)}% of a core`,
    (bytes) => `${(bytes / logBytes).toFixed(1)} times the log`,
  ];
  beside(`CPU, with ${size.writers} writers`, 'cores', asCores, 0.25);
  beside('Written to disk', 'bytes', asWrites, 0.2);
  const opening = ({ busyMs, idleMs }) => `${busyMs.toFixed(1)} ms; idle ${idleMs.toFixed(1)} ms`;
  report('Opening a live log', opening(ours), [ours.busyMs / ours.idleMs, 3, '×']);
  if (!other) return;
  report('  On the other', opening(theirs));
  report("With the other's writers", `${asCores(mixed.cores)}, ${asWrites(mixed.bytes)}`);
}

async function crowd(log, report, { crowd: count, followers, warmingMs, countedMs }) {
  const server = await startBuild(OURS);
  const lone = await drip(server, OURS, 'lone', Math.ceil(followers / 10));
  const loneDelays = follow(server, 'lone', Math.ceil(followers / 10));
  await sleep(warmingMs / 2);
  const idle = await loneDelays(() => sleep(countedMs));
  await lone.stop();

  // The watched runs have a process of their own, so that their lines do not wait for the other writers' turns.
  const writers = [
    await drip(server, OURS, 'crowd', count - followers),
    await drip(server, OURS, 'watched', followers),
  ];
  const delays = follow(server, 'watched', followers);
  await sleep(warmingMs);
  const shown = (each) =>
    `median ${each.median.toFixed(1)} ms, 99th percentile ${each.p99.toFixed(1)} ms`;
  const compare = (label, each) => report(label, shown(each), [each.p99 / idle.p99, 10, '×']);
  report('Write to reader, idle', shown(idle));
  let cost;
  compare(
    `With ${count} writers`,
    await delays(async () => (cost = await costOf(server, () => sleep(countedMs)))),
  );
  let uploads = 0;
  async function keepUploading() {
    for (const endMs = performance.now() + countedMs; performance.now() < endMs; uploads++)
      await succeeded(
        run(
          ['curl', '-fsST', log.path, `${server.url}/api/v1/raw/default/bulk/${uploads}/+/s`],
          DISCARD,
        ),
      );
  }
  let took;
  compare('And a bulk upload', await delays(async () => (took = await seconds(keepUploading))));
  report('  That upload', `${((uploads * log.bytes.length) / 1e6 / took).toFixed(0)} MB/s`);
  report('  CPU without it', `${(100 * cost.cores).toFixed(0)}% of a core`);
  const lines = await Promise.all(writers.map(({ stop }) => stop()));
  await server.process.kill('SIGKILL');
  return lines[0] + lines[1];
}

/** Returns how many lines the crowd wrote, all of which have been read back. */
export async function live(log, report, size = FULL_SIZE) {
  await manyWriters(report, size);
  return crowd(log, report, size);
}
