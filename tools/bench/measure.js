import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratchFolder } from '../testing/processes.js';
import { metricOf } from '../testing/servers.js';

export const DISCARD = { stdio: ['ignore', 'ignore', 'pipe'] };

export async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** A side that gives its time in milliseconds, and then has its result checked. */
export const timed =
  (work, verify = () => {}) =>
  async () => {
    let result;
    const ms = 1000 * (await seconds(async () => (result = await work())));
    verify(result);
    return { ms };
  };

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const median = (values) => percentile(values, 0.5);

/** A figure would mean nothing from a program that failed, lost output or left it in the spool. */
export async function succeeded(running, { maySpool = false } = {}) {
  const { code, stderr } = await running;
  const hasSpooled = stderr.includes('Keeping the output');
  if (code !== 0 || stderr.includes('Not delivered') || (hasSpooled && !maySpool))
    throw new Error(`Exit ${code}: ${stderr}`);
}

/** Fails unless a reader prints the bytes, so many times over, and then `ending`. Returns how many it printed. */
export async function checkOutput({ child, done }, bytes, times = 1, ending = '') {
  const [expected, actual] = [createHash('sha1'), createHash('sha1')];
  let printed = 0;
  child.stdout.removeAllListeners('data').on('data', (chunk) => {
    actual.update(chunk);
    printed += chunk.length;
  });
  await succeeded(done);
  for (let count = 0; count < times; count++) expected.update(bytes);
  if (!actual.digest().equals(expected.update(ending).digest()))
    throw new Error('The log came back changed.');
  return printed;
}

/** The environment that has a process record its peaks, and the way to read them after it ends. */
export function memoryProbe() {
  const file = join(scratchFolder(), 'peaks.json');
  const script = new URL('peak-memory.js', import.meta.url);
  return {
    env: { NODE_OPTIONS: `--import ${script}`, PEAK_MEMORY_FILE: file },
    peaks: () => JSON.parse(readFileSync(file, 'utf8')),
  };
}

export function check(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what}: ${actual}, and not ${expected}.`);
}

/** Does the work for each number below `count`, so many at a time. */
export async function inLanes(lanes, count, work) {
  let next = 0;
  const lane = async () => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: lanes }, lane));
}

/** `url` is where its metrics are. */
export async function untilArchived({ url }, streams) {
  while ((await metricOf([{ url }], 'logdog_archived_streams_total')) < streams) await sleep(50);
}

/** `url` is where its metrics are. */
export async function untilIndexed({ url }, runs) {
  while ((await metricOf([{ url }], 'logdog_indexed_runs_total')) < runs) await sleep(50);
}

export function bytesUnder(folder) {
  return readdirSync(folder, { recursive: true })
    .map((name) => statSync(join(folder, name), { throwIfNoEntry: false }))
    .reduce((sum, each) => sum + (each?.isFile() ? each.size : 0), 0);
}
