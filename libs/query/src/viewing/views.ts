import type { FairLimit } from '@logdog/access';
import { asField, badField, type Clock, hasCode } from '@logdog/base';
import {
  type Caller,
  type Catalog,
  mayStillCome,
  noSuchStream,
  outputStreams,
  type Run,
  runView,
  silentFromMs,
  type Stream,
  versionOf,
  wholenessOf,
} from '@logdog/catalog';
import { checkName, hashId, type RunPath } from '@logdog/names';
import { type Follower, type RunState, Snapshot, type StreamReader } from '@logdog/reading';
import { patternOf, type Query } from '@logdog/search';
import type { ArchiveStore } from '@logdog/storage';
import { type ErrorList, likeliestCause, type View, type ViewStream } from '@logdog/text';
import type { Renderer } from '@logdog/text/lines';
import { type logdog, MAX_OUTPUT_STREAMS, STREAM_TYPE_NAMES, StreamType } from '@logdog/wire';
import { type MatchOptions, queryOf } from '../searching/searches.ts';
import { type Folding, Folds } from './folds.ts';
import { hasAge, type Matches, type MatchLists } from './matches.ts';
import { datagramRows, hexRows } from './other-rows.ts';
import { Outlines } from './outlines.ts';
import { addFields } from './row-fields.ts';
import { bareOutline, type RowSource } from './row-source.ts';
import { RowWalker } from './row-walker.ts';
import { type Anchor, linesBefore, rowWindow } from './row-window.ts';
import { flagSlowMarks } from './slow-marks.ts';
import { rendererAt, textRows } from './text-rows.ts';

/** A request waits at most this long for a change, which is well under any proxy's timeout. */
const MAX_WAIT_MS = 20_000;

export interface Viewed {
  path: RunPath;
  /** The streams to show. If it is empty, the run's output streams are shown. */
  names: string[];
}

interface Viewing extends Viewed {
  caller: Caller;
  signal: AbortSignal;
}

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

/** Some streams of a run at one moment. */
interface ViewedStreams {
  run: logdog.Run;
  streams: ViewStream[];
  sources: RowSource[];
  state: RunState;
  version: string;
}

const isText = (stream?: Stream | null): stream is Stream =>
  stream?.desc.streamType === StreamType.TEXT;

/** Answers the viewer's requests: for the rows around a place, and for a run's errors. */
export class Views {
  private readonly outlines: Outlines;

  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    private readonly follower: Follower,
    private readonly matches: MatchLists,
    private readonly searches: FairLimit,
    archives: ArchiveStore,
    private readonly clock: Clock,
  ) {
    this.outlines = new Outlines(reader, archives);
  }

  async rows(viewing: Viewing, wanted: RowsWanted): Promise<View<logdog.Run>> {
    const { anchor } = wanted;
    const finding = wanted.finding && {
      ...wanted.finding,
      query: queryOf(wanted.finding, this.clock.nowMs()),
    };
    const { sources, state, ...viewed } = await this.load(viewing, wanted.unlike);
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

  async errors(viewing: Viewing): Promise<ErrorList> {
    const outlines = (await this.load(viewing)).sources.map(({ outline }) => outline);
    const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
    const errors = outlines
      .flatMap((own, source) =>
        own.errors.map(({ line, order, weight, text }) => ({ source, line, order, weight, text })),
      )
      .sort((a, b) => a.order - b.order || a.source - b.source || a.line - b.line)
      .map(({ order, ...error }) => ({
        ...error,
        position: sum(
          outlines.map((each, at) => (at === error.source ? error.line : linesBefore(each, order))),
        ),
      }));
    const cause = likeliestCause(errors, sum(outlines.map(({ lines }) => lines)));
    return {
      errors,
      count: sum(outlines.map(({ errorCount }) => errorCount)),
      cause: cause && errors.indexOf(cause),
    };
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

  private async load(
    { path, names: given, caller, signal }: Viewing,
    unlike?: string,
  ): Promise<ViewedStreams> {
    if (given.length > MAX_OUTPUT_STREAMS)
      throw badField(
        'stream',
        `Over ${MAX_OUTPUT_STREAMS} streams are named: show fewer together.`,
      );
    for (const name of given) asField('stream', () => checkName(name, 'stream name'));
    const run = await this.catalog.getRun(path);
    const names = given.length > 0 ? given : outputStreams(run);
    const follow = unlike !== undefined;
    const waiting = new AbortController();
    const stop = () => waiting.abort();
    if (follow) void this.clock.sleep(MAX_WAIT_MS, waiting.signal).then(stop);
    signal.throwIfAborted();
    signal.addEventListener('abort', stop);
    let viewed: ViewedStreams | undefined;
    try {
      for await (const state of this.follower.states(run, names, {
        follow,
        caller,
        signal: waiting.signal,
      })) {
        const absent = given.find(
          (name, at) =>
            state.streams[at] === null || (!state.streams[at] && !mayStillCome(state.run, name)),
        );
        if (absent) throw noSuchStream(run, absent);
        viewed = await this.streamsAt(state, names, signal);
        if (viewed.version !== unlike) break;
      }
    } catch (error) {
      if (!viewed || !hasCode(error, 'CANCELLED')) throw error;
    } finally {
      stop();
    }
    // `states` always yields at least once.
    return viewed as ViewedStreams;
  }

  private async streamsAt(
    state: RunState,
    names: string[],
    signal: AbortSignal,
  ): Promise<ViewedStreams> {
    const parts = await Promise.all(
      names.map(async (name, at) => {
        const stream = state.streams[at];
        const source = stream
          ? await this.sourceOf(state, stream, signal)
          : absentRows(state, name, stream === null);
        const { outline, hasEnded, isIncomplete } = source;
        const type = stream ? STREAM_TYPE_NAMES[stream.desc.streamType] : undefined;
        return { source, stream: { name, type, lines: outline.lines, hasEnded, isIncomplete } };
      }),
    );
    const run = runView(state.run, this.clock.nowMs());
    const marks = parts.map(
      ({ source }) => `${source.outline.endIndex}${source.hasEnded ? 'e' : ''}`,
    );
    return {
      run,
      streams: parts.map(({ stream }) => stream),
      sources: parts.map(({ source }) => source),
      state,
      version: [
        run.state,
        ...marks,
        hashId(state.streams.map((each) => each && versionOf(each)).join()).slice(0, 8),
      ].join('.'),
    };
  }

  private async sourceOf(
    { run, isSilent }: RunState,
    stream: Stream,
    signal: AbortSignal,
  ): Promise<RowSource> {
    const { reader } = this;
    const type = stream.desc.streamType;
    if (type === StreamType.TEXT)
      return textRows(reader, stream, await this.outlines.of(run, stream, isSilent, signal));
    const snapshot = await Snapshot.take(reader, run, stream, this.clock.nowMs());
    return type === StreamType.BINARY ? hexRows(snapshot) : datagramRows(reader, stream, snapshot);
  }
}

function absentRows({ run, isSilent }: RunState, name: string, isHidden: boolean): RowSource {
  const { hasEnded, missingEnd } = wholenessOf(run, name, undefined, { next: 0, isSilent });
  return {
    outline: bareOutline(0, 0),
    hasEnded: hasEnded || isHidden,
    // Nothing shows that a stream which never arrived had any output, unless its butler has said so.
    isIncomplete: hasEnded && !isHidden && Boolean(missingEnd?.entryCount),
    rangeAt: async () => ({ first: 1, next: 1, rows: [] }),
  };
}
