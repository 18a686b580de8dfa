// What a search of many runs has found so far.

import type { FoundLine, SearchEnd, SearchEvent } from '@logdog/text';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { ApiError, getLines, type Query, type Run } from './api.ts';

/** The most matching lines that are shown for each stream. A link leads to the rest, in the log itself. */
const SAMPLE = 5;
const WIDTH = 400;
/** After this long the search stops, and the user is asked whether to continue. */
const TIMEOUT_SECONDS = 15;
const DRAW_MS = 100;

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
  end: SearchEnd | undefined;
  problem: ApiError | undefined;
  isBusy = false;
  private run: Run | undefined;

  take(event: SearchEvent<Run>): void {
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

/** Searches anew when the query changes, until unmounted. Returns the results, and a function to continue. */
export function useSearch(project: string, query: Query | undefined): [SearchResults, () => void] {
  const results = useMemo(() => new SearchResults(), [JSON.stringify(query)]);
  const [rounds, setRounds] = useState(0);
  const [, setDraws] = useState(0);
  useEffect(() => {
    if (!query) return undefined;
    const stopping = new AbortController();
    const draw = () => setDraws((count) => count + 1);
    const timer = setInterval(draw, DRAW_MS);
    const search = async () => {
      const asked = {
        ...query,
        sample: SAMPLE,
        width: WIDTH,
        unmatched: 'times',
        timeout: TIMEOUT_SECONDS,
        cursor: results.end?.next,
      };
      Object.assign(results, { isBusy: true, end: undefined });
      for await (const events of getLines<SearchEvent<Run>>(
        `search/${project}`,
        asked,
        stopping.signal,
      ))
        for (const event of events) results.take(event);
      if (!results.end) throw new ApiError(0, 'The server stopped before the search had ended.');
    };
    void search()
      .catch((error: unknown) =>
        error instanceof ApiError ? (results.problem = error) : reportError(error),
      )
      .finally(() => {
        results.isBusy = false;
        clearInterval(timer);
        draw();
      });
    return () => stopping.abort();
  }, [results, rounds]);
  return [results, () => setRounds(rounds + 1)];
}
