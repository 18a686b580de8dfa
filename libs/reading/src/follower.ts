import { type Clock, LogDogError, quote, Wakeup } from '@logdog/base';
import {
  type Caller,
  type Catalog,
  keyOf,
  maySee,
  mayStillCome,
  noSuchStream,
  promisedEntries,
  provisionalStream,
  type Run,
  silentFromMs,
  type Stream,
} from '@logdog/catalog';
import { formatPath } from '@logdog/names';
import { type Block, type EntryRange, gapBetween, type StagingStore } from '@logdog/storage';
import type { Gauge, Metrics } from '@logdog/telemetry';
import type { Entry, logpb } from '@logdog/wire';
import { interleave, type Interleaved } from './interleave.ts';
import { indexAfter, type StreamReader } from './stream-reader.ts';

/** After an outage of ours every run looks lost, until its butler has had time to come back. */
const START_UP_GRACE_MS = 5000;

export interface Following {
  /** Wait for more until the end has come or the run is silent, or else stop at what is there. */
  follow: boolean;
  /** Though not following, stop at a gap that may yet be filled, where the default is to pass it. */
  stopAtGap?: boolean;
  /** Makes a wait fail with CANCELLED. */
  signal: AbortSignal;
  caller: Caller;
  /** Gets the run's record at each look. */
  onRun?: (run: Run) => void;
}

/** A stream to read, and the next entry that is wanted of it. */
export interface StreamCursor {
  name: string;
  next: number;
}

/** How things stand at one moment. */
export interface RunState {
  run: Run;
  /** Absent if it has not come, and null if the caller may not see it. */
  streams: (Stream | undefined | null)[];
  /** Nothing more is expected of its butler. */
  isSilent: boolean;
  /** No later look could show more, so a gap is passed and reported, and not waited at. */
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
    metrics: Metrics,
    private readonly clock: Clock,
  ) {
    this.startedMs = clock.nowMs();
    this.readers = metrics.gauge(
      'logdog_readers',
      'Readers that are in the middle of a log, or waiting for more of it.',
    );
  }

  /** Waits for a stream while it may still come, and no longer. */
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
    for await (const now of this.looks(run, [name], following)) {
      const [stream] = now.streams;
      if (stream !== undefined || !mayStillCome(now.run, name)) return stream ?? 'never';
      // It was written, so it is read as one whose entries are all missing.
      if (now.isLast && now.run.status?.ended) return provisionalStream(now.run, name);
      if (now.isSilent) return 'silent';
    }
    return 'never';
  }

  /** The run once it has ended or is lost; or at once, if its butler is one that never says. */
  async waitForEnd(run: Run, following: Following): Promise<Run> {
    for await (const now of this.looks(run, [], following)) {
      run = now.run;
      if (!run.status || run.status.ended) break;
    }
    return run;
  }

  /**
   * Gives one stream's blocks or entries, as `read` gives them, and its gaps. It gives `'waiting'` whenever
   * that is all for now, but not for good.
   */
  async *follow<Item extends Block | Entry[] | logpb.Gap>(
    run: Run,
    { name, next }: StreamCursor,
    following: Following,
    read: (stream: Stream, range: EntryRange) => AsyncIterable<Item>,
  ): AsyncGenerator<Item | logpb.Gap | 'waiting'> {
    for await (const now of this.looks(run, [name], following)) {
      const [stream] = now.streams;
      if (stream === null) throw noSuchStream(run, name);
      for await (const item of stream ? read(stream, { from: next, skipGaps: now.isLast }) : []) {
        next = Math.max(next, indexAfter(item));
        yield item;
      }
      const rest = restOf(now, 0, { name, next });
      if (rest === 'none') return;
      yield rest === 'awaited' ? 'waiting' : rest;
    }
  }

  /**
   * Several streams in the order written, as far as that is known when each piece is due: a piece
   * is not held back for an earlier one that has not arrived. It moves the cursors along.
   */
  async *pieces(
    run: Run,
    cursors: StreamCursor[],
    following: Following,
  ): AsyncGenerator<Interleaved> {
    const names = cursors.map(({ name }) => name);
    for await (const now of this.looks(run, names, following)) {
      const sources = cursors.map(({ next: from }, at) => {
        const stream = now.streams[at];
        return stream ? this.reader.entries(stream, { from, skipGaps: now.isLast }) : undefined;
      });
      for await (const piece of interleave(sources)) {
        const cursor = cursors[piece.source];
        if (cursor) cursor.next = indexAfter(piece.content);
        yield piece;
      }
      const rests = cursors.map((cursor, at) => restOf(now, at, cursor));
      if (rests.every((rest) => rest === 'none')) return;
      for (const [source, content] of rests.entries())
        if (typeof content !== 'string') yield { source, content };
    }
  }

  /** A look now, and if following, another after each write to the records or to staging. */
  async *looks(run: Run, names: string[], following: Following): AsyncGenerator<RunState> {
    const { follow, signal, caller } = following;
    const { catalog, staging, clock } = this;
    const keys = names.map((name) => keyOf(run, name));
    const wakeup = new Wakeup();
    const watches = [
      catalog.watchRun(run, wakeup.raise),
      ...keys.map((key) => catalog.watchStream(key, wakeup.raise)),
      ...keys.map((key) => staging.watch(key, wakeup.raise)),
    ];
    signal.addEventListener('abort', wakeup.raise);
    this.readers.inc();
    try {
      while (!signal.aborted) {
        // The run first: if it has ended, the streams that came with that news are there too.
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
        const isLast = isSilent || !(follow || following.stopAtGap);
        yield { run: current, streams, isSilent, isLast };
        if (isLast || !follow) return;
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

/** What a stream has beyond a cursor that has read all that is there. */
function restOf(
  now: RunState,
  at: number,
  { name, next }: StreamCursor,
): logpb.Gap | 'none' | 'awaited' {
  const stream = now.streams[at];
  if (stream === null || (!stream && !mayStillCome(now.run, name))) return 'none';
  const entryCount = stream?.entryCount ?? promisedEntries(now.run, name);
  if (next >= (entryCount ?? Infinity)) return 'none';
  if (!now.isLast) return 'awaited';
  if (entryCount !== undefined) return gapBetween(next, entryCount);
  // The original's butler never mentions a stream that stays empty.
  return now.isSilent && (stream || now.run.status) ? gapBetween(next, undefined) : 'none';
}
