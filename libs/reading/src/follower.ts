import { type Clock, LogDogError, quote, Wakeup } from '@logdog/base';
import {
  type Caller,
  type Catalog,
  hasFailedSource,
  keyOf,
  maySee,
  mayStillCome,
  noSuchStream,
  provisionalStream,
  type Run,
  silentFromMs,
  type Stream,
  wholenessOf,
} from '@logdog/catalog';
import { formatPath } from '@logdog/names';
import type { Block, EntryRange, StagingStore } from '@logdog/storage';
import type { Gauge, Metrics } from '@logdog/telemetry';
import type { Entry, logpb } from '@logdog/wire';
import type { Audience } from './audience.ts';
import { interleave, type Interleaved } from './interleave.ts';
import { indexAfter, type StreamReader } from './stream-reader.ts';

/** After a server outage every run looks lost, so followers give butlers this long to reconnect. */
const START_UP_GRACE_MS = 5000;

export interface Following {
  /** If true, wait for more until the stream ends or the run is silent. If false, stop at what is there. */
  follow: boolean;
  /** When not following, stop at a gap that may yet be filled. The default is to skip it. */
  stopAtGap?: boolean;
  /** Aborting this makes a wait fail with CANCELLED. */
  signal: AbortSignal;
  caller: Caller;
  /** Called with the run's record each time that it is read. */
  onRun?: (run: Run) => void;
}

/** A stream to read, and the next entry that is wanted of it. */
export interface StreamCursor {
  name: string;
  next: number;
}

/** A run and some of its streams at one moment. */
export interface RunState {
  run: Run;
  /** An item is undefined if that stream has not arrived, and null if the caller may not see it. */
  streams: (Stream | undefined | null)[];
  /** Whether nothing more is expected from the run's butler. */
  isSilent: boolean;
  /** Whether no later state could show more, so that a gap is reported and skipped rather than waited at. */
  isLast: boolean;
}

/** Reads streams as they are written. It sleeps until a store tells it of a write. */
export class Follower {
  private readonly readers: Gauge;
  private readonly startedMs: number;

  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    private readonly staging: StagingStore,
    private readonly audience: Audience,
    metrics: Metrics,
    private readonly clock: Clock,
  ) {
    this.startedMs = clock.nowMs();
    this.readers = metrics.gauge(
      'logdog_readers',
      'Readers that are in the middle of a log, or waiting for more of it.',
    );
  }

  /** Waits for a stream for as long as it may still arrive. Returns undefined if it does not. */
  async findStream(run: Run, name: string, following: Following): Promise<Stream | undefined> {
    const found = await this.waitForStream(run, name, following);
    return typeof found === 'string' ? undefined : found;
  }

  async getStream(run: Run, name: string, following: Following): Promise<Stream> {
    const found = await this.waitForStream(run, name, following);
    if (typeof found !== 'string') return found;
    if (found === 'never') throw noSuchStream(run, name);
    const message = `The run ${quote(formatPath(run))} has gone silent, and no stream ${quote(name)} has come yet: try again if it resumes.`;
    throw new LogDogError('NOT_FOUND', message);
  }

  private async waitForStream(
    run: Run,
    name: string,
    following: Following,
  ): Promise<Stream | 'never' | 'silent'> {
    for await (const state of this.states(run, [name], following)) {
      const [stream] = state.streams;
      if (stream !== undefined || !mayStillCome(state.run, name)) return stream ?? 'never';
      // The run's last status lists the stream, so it is read as a stream whose entries are all missing.
      if (state.isLast && state.run.status?.ended) return provisionalStream(state.run, name);
      if (state.isSilent) return 'silent';
    }
    return 'never';
  }

  /** Returns the run once it has ended or is lost, or at once if its butler sends no status. */
  async waitForEnd(run: Run, following: Following): Promise<Run> {
    for await (const state of this.states(run, [], following)) {
      run = state.run;
      if (!run.status || run.status.ended) break;
    }
    return run;
  }

  /**
   * Yields one stream's blocks or entries, as `read` yields them, and its gaps. Yields `'waiting'` whenever it
   * has caught up and more may still come.
   */
  async *follow<Item extends Block | Entry[] | logpb.Gap>(
    run: Run,
    { name, next }: StreamCursor,
    following: Following,
    read: (stream: Stream, range: EntryRange) => AsyncIterable<Item>,
  ): AsyncGenerator<Item | logpb.Gap | 'waiting'> {
    for await (const state of this.states(run, [name], following)) {
      const [stream] = state.streams;
      if (stream === null) throw noSuchStream(run, name);
      for await (const item of stream ? read(stream, { from: next, skipGaps: state.isLast }) : []) {
        next = Math.max(next, indexAfter(item));
        yield item;
      }
      const rest = restOf(state, 0, { name, next });
      if (rest === 'none') return;
      yield rest === 'awaited' ? 'waiting' : rest;
    }
  }

  /**
   * Yields the entries of several streams in the order written, and advances the cursors. The order is a best
   * effort: a piece is not held back for an earlier one that has not arrived.
   */
  async *pieces(
    run: Run,
    cursors: StreamCursor[],
    following: Following,
  ): AsyncGenerator<Interleaved> {
    const names = cursors.map(({ name }) => name);
    for await (const state of this.states(run, names, following)) {
      const sources = cursors.map(({ next: from }, at) => {
        const stream = state.streams[at];
        return stream ? this.reader.entries(stream, { from, skipGaps: state.isLast }) : undefined;
      });
      for await (const piece of interleave(sources)) {
        const cursor = cursors[piece.source];
        if (cursor) cursor.next = indexAfter(piece.content);
        yield piece;
      }
      const rests = cursors.map((cursor, at) => restOf(state, at, cursor));
      if (rests.every((rest) => rest === 'none')) return;
      for (const [source, content] of rests.entries())
        if (typeof content !== 'string') yield { source, content };
    }
  }

  /** Yields the run's state now and, if following, again after each write to its records or to staging. */
  async *states(run: Run, names: string[], following: Following): AsyncGenerator<RunState> {
    const { follow, signal, caller } = following;
    const { catalog, staging, clock } = this;
    const keys = names.map((name) => keyOf(run, name));
    const wakeup = new Wakeup();
    const watches = [
      this.audience.join(run),
      catalog.watchRun(run, wakeup.raise),
      ...keys.map((key) => catalog.watchStream(key, wakeup.raise)),
      ...keys.map((key) => staging.watch(key, wakeup.raise)),
    ];
    signal.addEventListener('abort', wakeup.raise);
    this.readers.inc();
    try {
      while (!signal.aborted) {
        // Read the run first: if it has ended, the streams that came with its last status are there too.
        const current = await catalog.findRun(run);
        if (current?.id !== run.id) {
          throw new LogDogError('NOT_FOUND', `The run ${quote(formatPath(run))} has been deleted.`);
        }
        following.onRun?.(current);
        const found = await Promise.all(keys.map((key) => catalog.findStream(key)));
        const streams = found.map((stream) => (stream && !maySee(caller, stream) ? null : stream));
        const silentMs = Math.max(
          silentFromMs(current),
          follow ? this.startedMs + START_UP_GRACE_MS : 0,
        );
        const isSilent = clock.nowMs() >= silentMs;
        const isGivenUp = streams.some((stream) => hasFailedSource(current, stream));
        const isLast = isSilent || isGivenUp || !(follow || following.stopAtGap);
        yield { run: current, streams, isSilent, isLast };
        if (isLast || !follow) return;
        void this.audience.announce(current);
        await wakeup.waitAtMost(clock, silentMs - clock.nowMs());
      }
      throw new LogDogError('CANCELLED', 'The reader has gone.');
    } finally {
      this.readers.dec();
      signal.removeEventListener('abort', wakeup.raise);
      for (const unwatch of watches) unwatch();
    }
  }
}

/** For a cursor that has caught up, returns what remains of its stream: a gap, nothing, or entries to come. */
function restOf(
  state: RunState,
  at: number,
  { name, next }: StreamCursor,
): logpb.Gap | 'none' | 'awaited' {
  const stream = state.streams[at];
  if (stream === null) return 'none';
  const { hasEnded, missingEnd } = wholenessOf(state.run, name, stream, {
    next,
    isSilent: state.isSilent,
  });
  if (hasEnded && !missingEnd) return 'none';
  return state.isLast ? (missingEnd ?? 'none') : 'awaited';
}
