import { asField, badField, type Clock, hasCode } from '@logdog/base';
import {
  type Caller,
  type Catalog,
  mayStillCome,
  noSuchStream,
  outputStreams,
  runView,
  type Stream,
  versionOf,
  wholenessOf,
} from '@logdog/catalog';
import { checkName, hashId, type RunPath } from '@logdog/names';
import { type Follower, type RunState, Snapshot, type StreamReader } from '@logdog/reading';
import type { ViewStream } from '@logdog/text';
import { type logdog, MAX_OUTPUT_STREAMS, STREAM_TYPE_NAMES, StreamType } from '@logdog/wire';
import { CostlyRanges } from './costly-ranges.ts';
import { datagramRows, hexRows } from './other-rows.ts';
import type { Outlines } from './outlines.ts';
import { bareOutline, type RowSource } from './row-source.ts';
import { textRows } from './text-rows.ts';

/** A request waits at most this long for a change, which is well under any proxy's timeout. */
const MAX_WAIT_MS = 20_000;

export interface Viewed {
  path: RunPath;
  /** The streams to show. If it is empty, the run's output streams are shown. */
  names: string[];
}

export interface Viewing extends Viewed {
  caller: Caller;
  signal: AbortSignal;
}

/** Some streams of a run at one moment. */
export interface ViewedStreams {
  run: logdog.Run;
  streams: ViewStream[];
  sources: RowSource[];
  state: RunState;
  version: string;
}

/** Opens some streams of a run as rows, for the viewer and for whatever else reads a log at any place. */
export class ViewLoader {
  private readonly costly = new CostlyRanges();

  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    private readonly follower: Follower,
    private readonly outlines: Outlines,
    private readonly clock: Clock,
  ) {}

  /** With `unlike`, it waits for a while if the streams still have that version. */
  async load(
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
      return textRows(
        reader,
        this.costly,
        stream,
        await this.outlines.of(run, stream, isSilent, signal),
      );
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
