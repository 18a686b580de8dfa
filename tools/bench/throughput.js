import { statSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { run } from '../testing/processes.js';
import { startServer } from '../testing/servers.js';
import { needTool } from '../testing/tools.js';
import {
  bytesUnder,
  checkOutput,
  DISCARD,
  inLanes,
  median,
  seconds,
  succeeded,
} from './measure.js';

const ROUNDS = 5;
const RUNS = 6;

const twoAtATime = (job) => inLanes(2, RUNS, (at) => succeeded(job(at)));

export async function throughput(log, report) {
  const zstd = needTool('zstd');
  const server = await startServer();
  const packed = (at) => `${log.path}.${at}.zst`;
  const times = { write: [], pack: [], read: [], unpack: [] };
  const archiveBytes = [];

  // The two sides take turns, so that a slow spell of the machine falls on both.
  for (let round = 0; round < ROUNDS; round++) {
    const prefix = (at) => `${round}/${at}`;
    const write = (at) =>
      server.logdog(['run', '--quiet', '--prefix', prefix(at), 'cat', log.path]);
    times.write.push(await seconds(() => twoAtATime(write)));
    for (let at = 0; at < RUNS; at++) {
      const [, { archive }] = await server.archived(`default/${prefix(at)}`);
      archiveBytes.push(statSync(fileURLToPath(archive)).size);
    }
    const pack = (at) => run([zstd, '-3', '-qf', log.path, '-o', packed(at)]);
    times.pack.push(await seconds(() => twoAtATime(pack)));

    const cat = ['cat', `default/${prefix(0)}/+/stdout`];
    await checkOutput(server.spawn(cat), log.bytes);
    for (let again = 0; again < 3; again++) {
      times.read.push(await seconds(() => succeeded(server.logdog(cat, DISCARD))));
      times.unpack.push(await seconds(() => succeeded(run([zstd, '-dc', packed(0)], DISCARD))));
    }
  }

  const compare = (label, bytes, ours, theirs, tool, limit) => {
    const [a, b] = [median(ours), median(theirs)];
    const figure = `${a.toFixed(2)} s, ${(bytes / 1e6 / a).toFixed(0)} MB/s; ${tool} ${b.toFixed(2)} s`;
    report(label, figure, [a / b, limit, '×']);
  };
  const { length } = log.bytes;
  compare(
    `Take in ${RUNS} runs, two at a time`,
    RUNS * length,
    times.write,
    times.pack,
    'zstd -3',
    7.5,
  );
  compare('Read one with logdog cat', length, times.read, times.unpack, 'zstd -d', 5);
  const [ours, theirs] = [Math.max(...archiveBytes), statSync(packed(0)).size];
  const sizes = `${(ours / 1e6).toFixed(2)} MB; zstd -3 ${(theirs / 1e6).toFixed(2)} MB`;
  report('Largest archive', sizes, [ours / theirs, 1.15, '×']);
  const [catalog, staging] = [
    statSync(`${server.data}/catalog.mdb`).size,
    bytesUnder(`${server.data}/staging`),
  ].map((each) => (each / 1e6).toFixed(1));
  report(
    `Other files, after ${ROUNDS * RUNS} runs`,
    `the catalog ${catalog} MB, staging ${staging} MB`,
  );
}
