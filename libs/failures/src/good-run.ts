import { type Clock, within } from '@logdog/base';
import type { Catalog, Run } from '@logdog/catalog';
import { type Baselines, lastGoodRun, type Viewing, type ViewLoader } from '@logdog/query';
import { KnownLines } from '@logdog/search';

/** An answer is not worth a long search for a run to compare with. */
const MAX_RUNS_TRIED = 1000;

/** What the last good run of the same job printed. */
export interface GoodRun {
  run: Run;
  /** Changes whenever the other two may. */
  version: string;
  lines: KnownLines;
  /** Its error lines, as an outline has them. */
  errors: KnownLines;
}

export class GoodRuns {
  constructor(
    private readonly catalog: Catalog,
    private readonly baselines: Baselines,
    private readonly loader: ViewLoader,
    private readonly clock: Clock,
  ) {}

  /** Returns undefined if there is none, or if it cannot be read within `waitMs`. The reading then goes on, for the next time. */
  async before(
    failed: Run,
    { caller, signal }: Viewing,
    waitMs: number,
  ): Promise<GoodRun | undefined> {
    // The last good run tells of another run, which a caller who may read only this one must not learn of.
    const run =
      caller.mayRead(failed.project) && (await lastGoodRun(this.catalog, failed, MAX_RUNS_TRIED));
    if (!run) return undefined;
    const loading = Promise.all([
      this.baselines.versionOf(run),
      this.baselines.linesOf(run),
      this.loader.load({ path: run, names: [], caller, signal }),
    ]).catch(() => undefined);
    const loaded = (await within(this.clock, waitMs, loading)) && (await loading);
    if (!loaded) return undefined;
    const [version, lines, { sources }] = loaded;
    const texts = sources.flatMap(({ outline }) => outline.errors.map(({ text }) => text));
    const errors = KnownLines.forLines(texts.length);
    for (const text of texts) errors.add(text);
    return { run, version, lines, errors };
  }
}
