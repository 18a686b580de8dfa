import { type Clock, within } from '@logdog/base';
import type { Catalog, Run } from '@logdog/catalog';
import {
  lastGoodRun,
  type MatchLists,
  type ViewedStreams,
  type Viewing,
  type ViewLoader,
} from '@logdog/query';
import { KnownLines } from '@logdog/search';
import type { Novelty } from './reading.ts';

/** An answer is not worth a long search for a run to compare with. */
const MAX_RUNS_TRIED = 1000;
/** Only a stream with at most so many checkpoints, which is about 4 MB, is searched for new lines from its start. */
const MAX_CHECKPOINTS = 32;

/** What the last good run of the same job printed. */
export interface GoodRun {
  run: Run;
  /** Changes whenever what the run printed may. */
  version: string;
  isKnown(text: string): boolean;
  /** Compares one of a failed run's streams with it. */
  noveltyOf(viewed: ViewedStreams, source: number): Novelty;
}

export class GoodRuns {
  constructor(
    private readonly catalog: Catalog,
    private readonly matches: MatchLists,
    private readonly loader: ViewLoader,
    private readonly clock: Clock,
  ) {}

  /** Returns undefined if there is none that can be read. If it is `late`, the reading goes on, for the next time. */
  async before(
    failed: Run,
    { caller, signal }: Viewing,
    waitMs: number,
  ): Promise<GoodRun | 'late' | undefined> {
    const { baselines } = this.matches;
    const run = await lastGoodRun(this.catalog, failed, MAX_RUNS_TRIED);
    if (!run) return undefined;
    const loading = Promise.all([
      baselines.versionOf(run),
      baselines.linesOf(run),
      this.loader.load({ path: run, names: [], caller, signal }),
    ]).catch(() => undefined);
    if (!(await within(this.clock, waitMs, loading))) return 'late';
    const loaded = await loading;
    if (!loaded) return undefined;
    const [version, lines, { sources }] = loaded;
    const texts = sources.flatMap(({ outline }) => outline.errors.map(({ text }) => text));
    const errors = KnownLines.forLines(texts.length);
    for (const text of texts) errors.add(text);
    return {
      run,
      version,
      isKnown: (text) => !lines.isNew(text),
      noveltyOf: (viewed, source) => ({
        isKnownError: (text) => !errors.isNew(text),
        newLines: () => this.newLines(viewed, source, { run, version }),
      }),
    };
  }

  private async newLines(
    { state, sources }: ViewedStreams,
    source: number,
    base: { run: Run; version: string },
  ): Promise<number[]> {
    const [stream, outline] = [state.streams[source], sources[source]?.outline];
    if (!stream || !outline || outline.checkpoints.length > MAX_CHECKPOINTS) return [];
    // Several callers may be waiting for the one answer, so none of them can cancel the search.
    const { signal } = new AbortController();
    return (
      await this.matches.of(
        { ...state, stream, endIndex: outline.endIndex },
        { query: { nowMs: 0 }, base },
        signal,
      )
    ).lines;
  }
}
