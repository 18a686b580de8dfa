import type { FairLimit } from '@logdog/access';
import type { Clock } from '@logdog/base';
import { type Run, silentFromMs, type Stream } from '@logdog/catalog';
import type { RunState, StreamReader } from '@logdog/reading';
import { patternOf, type Query } from '@logdog/search';
import type { View } from '@logdog/text';
import type { Renderer } from '@logdog/text/lines';
import { type logdog, StreamType } from '@logdog/wire';
import { type MatchOptions, queryOf } from '../searching/searches.ts';
import { type Folding, Folds } from './folds.ts';
import { hasAge, type Matches, type MatchLists } from './matches.ts';
import type { Outlines } from './outlines.ts';
import { addFields } from './row-fields.ts';
import type { RowSource } from './row-source.ts';
import { RowWalker } from './row-walker.ts';
import { type Anchor, rowWindow } from './row-window.ts';
import { flagSlowMarks } from './slow-marks.ts';
import { rendererAt } from './text-rows.ts';
import type { Viewing, ViewLoader } from './viewed-streams.ts';

export interface RowsWanted {
  anchor: Anchor;
  before: number;
  after: number;
  width: number;
  foldingOf: (source: number) => Folding;
  /** A version that the reader already has. The answer waits, up to a limit, for the view to differ from it. */
  unlike?: string;
  /** The lines to mark, or with `isOnly` to show alone. With `isDiff`, only lines that the base run lacks count. */
  finding?: MatchOptions & { isOnly: boolean; isDiff: boolean; base?: string };
}

const isText = (stream?: Stream | null): stream is Stream =>
  stream?.desc.streamType === StreamType.TEXT;

/** Answers the viewer's requests for the rows around a place. */
export class Views {
  constructor(
    private readonly loader: ViewLoader,
    private readonly outlines: Outlines,
    private readonly reader: StreamReader,
    private readonly matches: MatchLists,
    private readonly searches: FairLimit,
    private readonly clock: Clock,
  ) {}

  async rows(viewing: Viewing, wanted: RowsWanted): Promise<View<logdog.Run>> {
    const { anchor } = wanted;
    const finding = wanted.finding && {
      ...wanted.finding,
      query: queryOf(wanted.finding, this.clock.nowMs()),
    };
    const { sources, state, ...viewed } = await this.loader.load(viewing, wanted.unlike);
    // Take a search slot only now, so that a request does not hold one while it waits for a change.
    const release = finding && this.searches.take(viewing.path.project);
    const found =
      finding && (await this.find(finding, state, sources, viewing.signal).finally(release));
    const walkers = sources.map((rows, at) => {
      const shown = 'line' in anchor && anchor.source === at ? anchor.line : 0;
      const otherErrors = sources
        .flatMap((other) => (other === rows ? [] : other.outline.errors.map(({ order }) => order)))
        .sort((a, b) => a - b);
      return new RowWalker(
        at,
        rows,
        new Folds(rows.outline, wanted.foldingOf(at), { shown, otherErrors }),
        wanted.width,
        finding && { lines: found?.lists[at]?.lines ?? [], isOnly: finding.isOnly },
      );
    });
    const opened = walkers.flatMap(({ source, folds }) =>
      folds.opened.map((line) => `${source}:${line}`),
    );
    const hasGroups = sources.some(({ outline }) => outline.groups.length > 0);
    const window = await rowWindow(walkers, anchor, wanted);
    for (const [at, stream] of state.streams.entries())
      if (isText(stream))
        addFields(
          window.rows.filter(({ source }) => source === at),
          stream,
        );
    if (found?.matches?.marks) flagSlowMarks(window.rows, found.matches.marks);
    return { ...viewed, opened, hasGroups, matches: found?.matches, ...window };
  }

  /** Returns a renderer for a light page that starts in the middle of a text stream. */
  async rendererAt(
    run: Run,
    stream: Stream,
    index: number,
    signal: AbortSignal,
  ): Promise<Renderer> {
    const isSilent = this.clock.nowMs() >= silentFromMs(run);
    const { outline } = await this.outlines.of(run, stream, isSilent, signal);
    return rendererAt(this.reader, stream, outline, index);
  }

  private async find(
    { query, isDiff, base: prefix }: { query: Query; isDiff: boolean; base?: string },
    { run, streams, isSilent }: RunState,
    sources: RowSource[],
    signal: AbortSignal,
  ): Promise<{ lists: (Matches | undefined)[]; matches: View['matches'] }> {
    const { baselines } = this.matches;
    const baseRun = isDiff ? await baselines.baseOf(run, prefix) : undefined;
    const base = baseRun && { run: baseRun, version: await baselines.versionOf(baseRun) };
    const lists = await Promise.all(
      streams.map(async (stream, at) => {
        const endIndex = sources[at]?.outline.endIndex ?? 0;
        return isText(stream)
          ? this.matches.of({ run, stream, isSilent, endIndex }, { query, base }, signal)
          : undefined;
      }),
    );
    const marks = patternOf(query)?.marks;
    const count = lists.reduce((sum, each) => sum + (each?.count ?? 0), 0);
    return {
      lists,
      matches: {
        count,
        marks: marks && [marks.source, marks.flags],
        base: baseRun?.prefix,
        movesWithClock: hasAge(query) || undefined,
      },
    };
  }
}
