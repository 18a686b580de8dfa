import type { FairLimit } from '@logdog/access';
import type { Clock } from '@logdog/base';
import { type Run, silentFromMs, type Stream } from '@logdog/catalog';
import type { RunState, StreamReader } from '@logdog/reading';
import { patternOf, type Query } from '@logdog/search';
import type { Stretch, View } from '@logdog/text';
import type { Renderer } from '@logdog/text/lines';
import { type logdog, StreamType } from '@logdog/wire';
import { type MatchOptions, queryOf } from '../searching/searches.ts';
import { checkStoredSize, copiedText, MAX_COPIED } from './copied-text.ts';
import { type Folding, Folds, NO_FOLDING } from './folds.ts';
import { hasAge, type MatchLists } from './matches.ts';
import type { Outlines } from './outlines.ts';
import { addDetails } from './row-details.ts';
import { sampleFields } from './row-fields.ts';
import type { RowSource } from './row-source.ts';
import { RowWalker } from './row-walker.ts';
import { type Anchor, type LineAt, rowWindow, stretchOf } from './row-window.ts';
import { rendererAt } from './text-rows.ts';
import type { ViewedStreams, Viewing, ViewLoader } from './viewed-streams.ts';

/** The lines to mark, or with `isOnly` to show alone. With `isDiff`, only lines that the base run lacks count. */
type Finding = MatchOptions & { isOnly: boolean; isDiff: boolean; base?: string };

export interface RowsWanted {
  anchor: Anchor;
  before: number;
  after: number;
  width: number;
  foldingOf: (source: number) => Folding;
  /** A version that the reader already has. The answer waits, up to a limit, for the view to differ from it. */
  unlike?: string;
  finding?: Finding;
  samplesFields?: boolean;
}

export interface TextWanted {
  /** The two ends of a range of lines. Without them, the whole log is wanted. */
  ends?: LineAt[];
  finding?: Finding;
}

const isText = (stream?: Stream | null): stream is Stream =>
  stream?.desc.streamType === StreamType.TEXT;

const textStreamsIn = ({ streams }: RunState, sources: RowSource[]) =>
  sources.flatMap((rows, at) => {
    const stream = streams[at];
    return isText(stream) ? [{ at, rows, stream }] : [];
  });

const unfolded = (sources: RowSource[], width: number, shown?: RowWalker['matches'][]) =>
  sources.map(
    (rows, at) => new RowWalker(at, rows, new Folds(rows.outline, NO_FOLDING), width, shown?.[at]),
  );

/** Returns the lines of one stream that no group may hide. */
function linesToShow(source: number, anchor: Anchor, range?: Stretch) {
  if (range) return { first: range.first[source] ?? 1, last: (range.next[source] ?? 1) - 1 };
  const isAnchored = 'line' in anchor && anchor.source === source;
  return isAnchored ? { first: anchor.line, last: anchor.line } : undefined;
}

/** Answers the viewer's requests for the rows around a place, and for text to copy. */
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
    const { anchor, width } = wanted;
    const { sources, state, found, ...viewed } = await this.load(viewing, wanted);
    const range =
      'line' in anchor && anchor.through
        ? await stretchOf(unfolded(sources, width), [anchor, anchor.through])
        : undefined;
    const walkers = sources.map((rows, at) => {
      const shown = linesToShow(at, anchor, range);
      const otherErrors = sources
        .flatMap((other) => (other === rows ? [] : other.outline.errors.map(({ order }) => order)))
        .sort((a, b) => a - b);
      const folds = new Folds(rows.outline, wanted.foldingOf(at), { shown, otherErrors });
      return new RowWalker(at, rows, folds, width, found?.lists[at]);
    });
    const opened = walkers.flatMap(({ source, folds }) =>
      folds.opened.map((line) => `${source}:${line}`),
    );
    const hasGroups = sources.some(({ outline }) => outline.groups.length > 0);
    const window = await rowWindow(walkers, anchor, wanted);
    const texts = textStreamsIn(state, sources);
    // A caller who wants no text, but only where a row is, has no use for its details.
    for (const { at, rows, stream } of width > 1 ? texts : []) {
      const own = window.rows.filter(({ source }) => source === at);
      await addDetails(own, rows, stream, found?.matches?.marks);
    }
    const fieldSamples = wanted.samplesFields
      ? await Promise.all(texts.map(({ rows, stream }) => sampleFields(rows, stream)))
      : undefined;
    return {
      ...viewed,
      range,
      opened,
      hasGroups,
      fieldSamples,
      matches: found?.matches,
      ...window,
    };
  }

  async text(viewing: Viewing, wanted: TextWanted): Promise<{ text: string }> {
    const { state, sources, found } = await this.load(viewing, wanted);
    if (!wanted.ends && !wanted.finding?.isOnly) checkStoredSize(state.streams.filter(isText));
    const { characters } = MAX_COPIED;
    const whole = { first: sources.map(() => 1), next: sources.map(() => Infinity) };
    const range = wanted.ends ? await stretchOf(unfolded(sources, 1), wanted.ends) : whole;
    return { text: await copiedText(unfolded(sources, characters, found?.lists), range) };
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

  private async load(
    viewing: Viewing,
    { finding, unlike }: Pick<RowsWanted, 'finding' | 'unlike'>,
  ) {
    const sought = finding && { ...finding, query: queryOf(finding, this.clock.nowMs()) };
    const viewed = await this.loader.load(viewing, unlike);
    // Take a search slot only now, so that a request does not hold one while it waits for a change.
    const release = sought && this.searches.take(viewing.path.project);
    const found = sought && (await this.find(sought, viewed, viewing.signal).finally(release));
    return { ...viewed, found };
  }

  private async find(
    { query, isOnly, isDiff, base: prefix }: Finding & { query: Query },
    { state: { run, streams, isSilent }, sources }: ViewedStreams,
    signal: AbortSignal,
  ): Promise<{ lists: RowWalker['matches'][]; matches: View['matches'] }> {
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
    const marks = patternOf(query)?.marks.general;
    const count = lists.reduce((sum, each) => sum + (each?.count ?? 0), 0);
    return {
      lists: lists.map((each) => ({ lines: each?.lines ?? [], isOnly })),
      matches: {
        count,
        marks: marks && [marks.source, marks.flags],
        base: baseRun?.prefix,
        movesWithClock: hasAge(query) || undefined,
      },
    };
  }
}
