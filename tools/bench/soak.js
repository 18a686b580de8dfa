// Runs start and end, and followers come and go, at a steady load. Whatever the server holds must level off.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT, scratchFolder } from '../testing/processes.js';
import { startUp } from '../testing/servers.js';
import { bytesUnder, median } from './measure.js';

const STREAMS_PER_RUN = 10;
const SAMPLES = 120;
const FULL = { seconds: 1200, runs: 100, runSeconds: 60, lineEveryMs: 2000 };

/** Half of the streams have a follower. However slow the machine is, each lane has two runs, and each stream a line. */
export async function soak(_log, report, { seconds, runs, runSeconds, lineEveryMs } = FULL) {
  const server = await startUp();
  const { openRun } = await import(join(ROOT, 'dist/sdk.js'));
  const [endMs, folder] = [performance.now() + 1000 * seconds, scratchFolder()];
  const totals = { runs: 0, lines: 0, followers: 0, followedLines: 0, slowestStartMs: 0 };

  async function oneRun(lifeMs) {
    const prefix = `r${totals.runs++}`;
    const startMs = performance.now();
    const run = await openRun({
      host: server.url,
      prefix,
      join: false,
      maxWaitMs: 60_000,
      spool: { folder },
    });
    // `openRun` waits only two seconds for a busy server, and a run that is not there yet cannot be followed.
    while (!(await fetch(`${server.url}/api/v1/runs/default/${prefix}`, { method: 'HEAD' })).ok) {
      if (performance.now() - startMs > 60_000) throw new Error(`${prefix} was never registered.`);
      await sleep(100);
    }
    totals.slowestStartMs = Math.max(totals.slowestStartMs, performance.now() - startMs);
    const streams = Array.from({ length: STREAMS_PER_RUN }, (_, at) => ({
      out: run.textStream(`s${at}`),
      text: '',
    }));
    const followed = streams.slice(0, STREAMS_PER_RUN / 2).map(async (stream, at) => {
      const answer = await fetch(`${server.url}/logs/default/${prefix}/+/s${at}?format=raw`);
      const text = await answer.text();
      if (text !== stream.text)
        throw new Error(
          `A follower of ${prefix} got ${answer.status} and ${text.length} of ${stream.text.length} bytes, ending: ${text.slice(-200)}`,
        );
      totals.followers++;
      totals.followedLines += text.split('\n').length - 1;
    });
    const untilMs = Math.min(endMs, performance.now() + lifeMs);
    do {
      for (const stream of streams) {
        const line = `${totals.lines++} ${'compiling something '.repeat(4)}\n`;
        stream.text += line;
        stream.out.write(line);
      }
      await sleep(lineEveryMs);
    } while (performance.now() < untilMs);
    await Promise.all([run.close(), ...followed]);
  }
  async function keepRunning(lane) {
    // So that they neither write nor end all at once.
    await sleep((lineEveryMs * lane) / runs);
    await oneRun((1000 * runSeconds * (lane + 1)) / runs);
    do await oneRun(1000 * runSeconds);
    while (performance.now() < endMs);
  }

  const self = `/proc/${server.process.child.pid}`;
  const gauges = {
    'Memory, MB': () =>
      Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`${self}/status`, 'utf8'))[1]) / 1000,
    'File descriptors': () => readdirSync(`${self}/fd`).length,
    'Staging, MB': () => bytesUnder(join(server.data, 'staging')) / 1e6,
  };
  const samples = [];
  async function keepSampling() {
    for (; performance.now() < endMs; await sleep((1000 * seconds) / SAMPLES))
      samples.push(Object.values(gauges).map((read) => read()));
  }
  await Promise.all([
    keepSampling(),
    ...Array.from({ length: runs }, (_, lane) => keepRunning(lane)),
  ]);

  report(
    `${runs * STREAMS_PER_RUN} streams for ${seconds} s`,
    `${totals.runs} runs, ${totals.lines} lines; the slowest start took ${totals.slowestStartMs.toFixed(0)} ms`,
  );
  for (const [at, label] of Object.keys(gauges).entries()) {
    const quarters = [0, 1, 2, 3].map((nth) =>
      median(
        samples
          .slice((nth * samples.length) / 4, ((nth + 1) * samples.length) / 4)
          .map((each) => each[at]),
      ),
    );
    report(label, `by quarter: ${quarters.map((each) => each.toFixed(0)).join(', ')}`, [
      quarters[3] / quarters[1],
      1.1,
      '×',
    ]);
  }
  return totals;
}
