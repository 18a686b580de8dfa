// Finds the match that was written first. It need not be in the run that started first, as runs overlap.

import type { View } from '@logdog/text';
import { get, type Run } from '../shell/api.ts';
import { nameIn } from './found-lines.tsx';
import type { RunMatches } from './search-results.ts';

/** The most lines whose times are asked for. */
const MAX_LINES = 40;

interface Sighting {
  run: Run;
  /** The path of the stream. */
  path: string;
  line: number;
  /** When the line was written, by the server's clock. */
  timeMs: number;
}

async function sightingAt(run: Run, path: string, line: number, signal: AbortSignal) {
  const query = { stream: nameIn(path), line, after: 1, width: 1, fold: 'none' };
  const [row] = (await get<View>(`rows/${run.path}`, query, signal)).rows;
  const startedMs = Date.parse(run.serverStarted ?? '');
  const skewMs = startedMs - Date.parse(run.started ?? '') || 0;
  return { run, path, line, timeMs: row?.timeMs ? row.timeMs + skewMs : startedMs };
}

/** `runs` has the newest first. `isSure` is false if there were too many lines to look at. */
export async function firstSighting(runs: RunMatches[], signal: AbortSignal) {
  let first: Sighting | undefined;
  let room = MAX_LINES;
  for (const { run, streams } of runs.toReversed()) {
    if (first && Date.parse(run.serverStarted ?? '') >= first.timeMs) break;
    for (const [path, { lines }] of streams) {
      if (room-- === 0) return { first, isSure: false };
      const each = await sightingAt(run, path, lines[0]?.line ?? 1, signal);
      if (each.timeMs < (first?.timeMs ?? Infinity)) first = each;
    }
  }
  return { first, isSure: true };
}
