// Measures LogDog beside other programs, in one run on one machine. docs/performance.md explains each figure.
// Name parts to run only those. The parts scale, soak, history, year and live take up to half an hour, and run only when they are named, as does beside.
// With --peers the parts are those of peers/.

import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { corpusFiles, madeUpLog } from '../testing/corpus.js';
import { againInOwnNetwork, isInOwnNetwork } from '../testing/namespace.js';
import { killOrphans, scratchFolder, stopAll } from '../testing/processes.js';
import { beside } from './beside.js';
import { butler } from './butler.js';
import { history } from './history.js';
import { latency } from './latency.js';
import { leases } from './leases.js';
import { live } from './live.js';
import { memory } from './memory.js';
import { neighbours } from './neighbours.js';
import { installPeers, PEER_PARTS } from './peers/parts.js';
import { scale } from './scale.js';
import { search } from './search.js';
import { soak } from './soak.js';
import { throughput } from './throughput.js';
import { viewer } from './viewer.js';
import { why } from './why.js';
import { year } from './year.js';

const named = process.argv.slice(2).filter((each) => each !== '--peers');
const withPeers = process.argv.includes('--peers');
const USUAL = withPeers
  ? PEER_PARTS
  : { throughput, latency, memory, butler, viewer, search, why, leases, neighbours };
const PARTS = withPeers ? USUAL : { ...USUAL, scale, soak, history, year, beside, live };

const wanted = named.length > 0 ? named : Object.keys(USUAL);
if (!wanted.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`The parts are: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
try {
  if (withPeers && !isInOwnNetwork()) {
    installPeers(wanted);
    process.exit(await againInOwnNetwork());
  }
} catch (error) {
  console.error(error.message.replace(/^/gm, 'logdog: '));
  process.exit(1);
}
killOrphans();
process.on('SIGINT', () => stopAll().then(() => process.exit(130)));

const builds = corpusFiles().filter(
  ({ name, isUnpacked }) => isUnpacked && name.startsWith('builds'),
);
const bytes =
  builds.length > 0 ? Buffer.concat(builds.map(({ read }) => read())) : madeUpLog(108e6);
const source =
  builds.length > 0 ? `${builds.length} build logs joined` : 'A made-up log (no corpus found)';
console.log(`${source}: ${(bytes.length / 1e6).toFixed(0)} MB`);
console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`,
);

/** Prints a row. A target is `[value, limit, unit]`, and missing one fails the run. The limit is the most, unless `at least` follows. */
function report(label, figure, [value, limit, unit, bound = 'limit'] = []) {
  const isMet = limit === undefined || (bound === 'at least' ? value >= limit : value <= limit);
  const result = value === undefined ? '' : `${value.toFixed(unit === '×' ? 2 : 1)}${unit}`;
  const verdict =
    limit === undefined
      ? result
      : `${result} (${bound} ${limit}${unit}) ${isMet ? 'ok' : 'MISSED'}`;
  console.log(`  ${label.padEnd(33)} ${figure.padEnd(withPeers ? 71 : 51)} ${verdict}`.trimEnd());
  if (!isMet) process.exitCode = 1;
}

for (const name of wanted) {
  console.log(`\n${name}`);
  try {
    const log = { path: join(scratchFolder(), 'build.log'), bytes };
    // Synced now, or the server's own syncs would wait for it.
    writeFileSync(log.path, bytes, { flush: true });
    await PARTS[name](log, report);
  } finally {
    await stopAll();
  }
}
