// The peer's side.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { optimisedGoTool } from '../../testing/pinned.js';
import { freePort, peakResidentBytes, scratchFolder, start } from '../../testing/processes.js';
import { bytesUnder, check, median, seconds } from '../measure.js';
import { ask, cut, jsonLines, save, send } from './inputs.js';
import { inTurns } from './rounds.js';
import { FORMATS, linesOf } from './victoria-formats.js';

export const VICTORIA_LOGS = optimisedGoTool(
  join(import.meta.dirname, 'victoria-logs'),
  'github.com/VictoriaMetrics/VictoriaLogs/app/victoria-logs',
);

/** It parses each request on one core, so one stream too is sent in pieces, several at once. */
export const PIECES = { ofLog: 32, atOnce: 4 };

export async function startVictoriaLogs() {
  const [data, port] = [scratchFolder(), await freePort()];
  const process = start([
    VICTORIA_LOGS.path('victoria-logs'),
    `-httpListenAddr=127.0.0.1:${port}`,
    `-storageDataPath=${data}`,
    '-insert.maxLineSizeBytes=2MB',
  ]);
  await process.sees('stderr', /started server at/);
  const url = `http://127.0.0.1:${port}`;
  const queryUrl = (query) => `${url}/select/logsql/query?query=${encodeURIComponent(query)}`;
  const query = async (text) => jsonLines(await (await ask(queryUrl(text))).text());
  const insertUrl = (format, run) =>
    `${url}/insert/${format.route}?_stream_fields=run&extra_fields=run=${run}&disable_message_parsing=1`;
  return {
    url,
    data,
    process,
    queryUrl,
    insertUrl,
    query,
    count: async (filter) => Number((await query(`${filter} | count() n`))[0].n),
    /** Each request is `[file, run]`. */
    write: (format, requests, atOnce = PIECES.atOnce) =>
      send(
        requests.map(([file, run]) => [file, insertUrl(format, run)]),
        atOnce,
        ['-X', 'POST', '-H', `Content-Type: ${format.type}`],
      ),
    flush: () => ask(`${url}/internal/force_flush`, { method: 'POST' }),
    /** Only the benchmark asks for a merge, so its memory is not counted: this gives the peak before it, and starts a new one. */
    async merge() {
      const peakBefore = peakResidentBytes(process);
      await ask(`${url}/internal/force_merge`, { method: 'POST' });
      await process.sees('stderr', /force(d)? merge .*finished/);
      await sleep(1000);
      writeFileSync(`/proc/${process.child.pid}/clear_refs`, '5');
      return peakBefore;
    },
    async stopAndWeigh() {
      await process.kill('SIGTERM');
      return bytesUnder(data);
    },
  };
}

/** Files in a format, whose lines are a microsecond apart, from an hour ago. */
export function prepare(format, pieces) {
  const firstUs = 1000 * (Date.now() - 3_600_000);
  let lineCount = 0;
  const files = pieces.flatMap((piece) => {
    const lines = linesOf(piece);
    return save([format.encode(lines, firstUs + (lineCount += lines.length) - lines.length)]);
  });
  return { files, lineCount };
}

let best;

/** Of the formats that it takes in about the soonest, the one for which it needs the least memory. */
export async function bestFormat(log, report) {
  if (best) return best;
  const sides = FORMATS.map((format) => {
    const { files, lineCount } = prepare(format, cut(log.bytes, PIECES.ofLog));
    const requests = [0, 1].flatMap((run) => files.map((file) => [file, run]));
    return async () => {
      const server = await startVictoriaLogs();
      const took = await seconds(() => server.write(format, requests, requests.length));
      await server.flush();
      check(`Lines taken as ${format.name}`, await server.count('*'), 2 * lineCount);
      const peak = peakResidentBytes(server.process) / 1e6;
      await server.process.kill('SIGKILL');
      return { took, peak };
    };
  });
  const trials = (await inTurns(sides, 3)).map(({ took, peak }, at) => ({
    format: FORMATS[at],
    took: median(took),
    peak: median(peak),
  }));
  const limit = 1.1 * Math.min(...trials.map(({ took }) => took));
  best = trials.filter(({ took }) => took <= limit).sort((a, b) => a.peak - b.peak)[0].format;
  const all = trials.map(
    ({ format, took, peak }) => `${format.name} ${took.toFixed(2)} s, ${peak.toFixed(0)} MB`,
  );
  report(`VictoriaLogs gets ${best.name}`, all.join('; '));
  return best;
}
