// What a search of many runs has found so far.

import type { FoundLine, SearchEnd, SearchEvent } from '@logdog/text';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { ApiError, getLines, type Query, type Run } from '../shell/api.ts';
import { useRedraw } from '../shell/hooks.ts';
import { useKept } from '../shell/kept.ts';

/** The most matching lines that are shown for each stream. A link leads to the rest, in the log itself. */
const SAMPLE = 5;
const WIDTH = 400;
/** After this long the search stops, and the user is asked whether to continue. */
const TIMEOUT_SECONDS = 15;
const DRAW_MS = 100;
export const PAGE_RUNS = 30;

export interface RunMatches {
  run: Run;
  count: number;
  streams: Map<string, { count: number; lines: FoundLine[] }>;
}

export class SearchResults {
  /** `runs` has the runs with matches, and `searchedMs` the start time of every searched run. Both are newest first. */
  readonly runs: RunMatches[] = [];
  readonly searchedMs: number[] = [];
  /** The number of streams that are partly missing, or could not be read. */
  incomplete = 0;
  /** The number of streams that the search went past, because the pattern was too slow on them. */
  skipped = 0;
  /** How many of `runs` the user has asked to see. */
  shownRuns = PAGE_RUNS;
  end: SearchEnd | undefined;
  problem: ApiError | undefined;
  isBusy = false;
  private run: Run | undefined;

  /** Asks `route`, which is that of a search or a diff. If an earlier answer was cut short, it goes on from there. */
  async load(route: string, query: Query, signal: AbortSignal): Promise<void> {
    const cursor = this.end?.next;
    if (this.end?.cutShort === 'pattern') this.skipped++;
    this.end = undefined;
    const asked = { ...query, sample: SAMPLE, width: WIDTH, timeout: TIMEOUT_SECONDS, cursor };
    let hasEnded = false;
    for await (const events of getLines<SearchEvent<Run>>(route, asked, signal)) {
      for (const event of events) this.take(event);
      hasEnded ||= events.some(({ kind }) => kind === 'end');
    }
    if (!hasEnded) throw new ApiError(0, 'The server stopped before the search had ended.');
  }

  private take(event: SearchEvent<Run>): void {
    if (event.kind === 'end') this.end = event;
    else if (event.kind === 'unmatched') this.searchedMs.push(...event.startedMs);
    else if (event.kind === 'run') {
      // When a search continues, the server repeats the run in which it stopped.
      if (event.run.id !== this.run?.id)
        this.searchedMs.push(Date.parse(event.run.serverStarted ?? ''));
      this.run = event.run;
    } else if (event.kind === 'line') {
      const { lines } = this.matchesIn(event.stream).stream;
      if (lines.length < SAMPLE) lines.push(event);
    } else if (event.kind === 'stream') {
      if (event.problem || event.isIncomplete) this.incomplete++;
      for (const each of event.count > 0 ? Object.values(this.matchesIn(event.stream)) : [])
        each.count += event.count;
    }
  }

  private matchesIn(path: string) {
    let run = this.runs.at(-1);
    if (!run || run.run.id !== this.run?.id)
      this.runs.push((run = { run: this.run as Run, count: 0, streams: new Map() }));
    const stream = run.streams.get(path) ?? { count: 0, lines: [] };
    run.streams.set(path, stream);
    return { run, stream };
  }
}

/** Searches anew when the query changes, until unmounted. After Back or Forward it has the results that the user left. */
export function useSearch(project: string, query: Query | undefined, visit: number) {
  const [attempts, setAttempts] = useState(0);
  const [rounds, setRounds] = useState(0);
  const redraw = useRedraw();
  const kept = useKept('search', (): SearchResults | undefined => results.end && results);
  const results = useMemo(
    () => kept ?? new SearchResults(),
    [JSON.stringify(query), attempts, visit],
  );
  useEffect(() => {
    if (!query || (results.end && !results.isBusy)) return undefined;
    const stopping = new AbortController();
    const timer = setInterval(redraw, DRAW_MS);
    results.isBusy = true;
    void results
      .load(`search/${project}`, { ...query, unmatched: 'times' }, stopping.signal)
      .catch((error: unknown) =>
        error instanceof ApiError ? (results.problem = error) : reportError(error),
      )
      .finally(() => {
        results.isBusy = false;
        clearInterval(timer);
        redraw();
      });
    return () => stopping.abort();
  }, [results, rounds]);
  return {
    results,
    again: () => setAttempts(attempts + 1),
    resume: () => {
      results.isBusy = true;
      setRounds(rounds + 1);
    },
  };
}
