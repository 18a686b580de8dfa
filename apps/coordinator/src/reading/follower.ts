import { LogDogError, quote, Wakeup } from '@logdog/base';
import { formatPath } from '@logdog/names';
import type { Environment } from '@logdog/service';
import { type Block, endIndex } from '@logdog/storage';
import { Gauge } from 'prom-client';
import { type Catalog, keyOf, type Run, type Stream } from '../catalog/catalog.ts';
import { mayStillCome, promisedEntries } from '../catalog/runs.ts';
import { interleave, type Piece } from './interleave.ts';
import type { StreamReader } from './stream-reader.ts';

export interface Following {
  /** Wait for more until the end has come, or else stop at what is there now. */
  follow: boolean;
  /** Makes a wait fail with CANCELLED. */
  signal: AbortSignal;
}

/** A stream to read, and the next entry that is wanted of it. */
export interface Cursor {
  name: string;
  next: number;
  /** Set when reading stops without following: entry `next` is overdue, and is not there. */
  missing?: boolean;
}

export function noSuchStream({ project, prefix }: Run, name: string): LogDogError {
  const run = formatPath({ project, prefix });
  const message = `The run ${quote(run)} has no stream ${quote(name)}: list its streams with logdog ls.`;
  return new LogDogError('NOT_FOUND', message);
}

/** Reads streams as they are written. It sleeps until a store tells it of a write. */
export class Follower {
  private readonly readers: Gauge;

  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    private readonly environment: Pick<Environment, 'staging' | 'metrics'>,
  ) {
    this.readers = new Gauge({
      name: 'logdog_readers',
      help: 'Readers that are in the middle of a log, or waiting for more of it.',
      registers: [environment.metrics],
    });
  }

  /** Waits for a stream while it may still come, and no longer. */
  async findStream(run: Run, name: string, following: Following): Promise<Stream | undefined> {
    for await (const now of this.changes(run, [name], following)) {
      if (now.streams[0] || !mayStillCome(now.run, name)) return now.streams[0];
    }
    return undefined;
  }

  async getStream(run: Run, name: string, following: Following): Promise<Stream> {
    const stream = await this.findStream(run, name, following);
    if (!stream) throw noSuchStream(run, name);
    return stream;
  }

  /** The run once it has ended; or at once, if its butler is one that never says so. */
  async waitForEnd(run: Run, following: Following): Promise<Run> {
    for await (const now of this.changes(run, [], following)) {
      run = now.run;
      if (!run.status || run.status.ended) break;
    }
    return run;
  }

  /** One stream's blocks, as `StreamReader` gives them. It moves the cursor along. */
  async *blocks(run: Run, cursor: Cursor, following: Following): AsyncGenerator<Block> {
    for await (const [stream] of this.rounds(run, [cursor], following)) {
      if (!stream) continue;
      for await (const block of this.reader.blocks(stream, { from: cursor.next })) {
        cursor.next = endIndex(block.summary);
        yield block;
      }
    }
  }

  /**
   * Several streams in the order written, as far as that is known when each piece is due: a piece
   * is not held back for an earlier one that has not arrived. It moves the cursors along.
   */
  async *pieces(run: Run, cursors: Cursor[], following: Following): AsyncGenerator<Piece> {
    for await (const streams of this.rounds(run, cursors, following)) {
      const sources = cursors.map(({ next: from }, at) => {
        const stream = streams[at];
        return stream && this.reader.entries(stream, { from });
      });
      for await (const piece of interleave(sources)) {
        const [cursor, last] = [cursors[piece.source], piece.entries.at(-1)];
        if (cursor && last) cursor.next = last.index + 1;
        yield piece;
      }
    }
  }

  /** Gives the streams to be read, and again after each change, until the cursors are at the end. */
  private async *rounds(run: Run, cursors: Cursor[], following: Following) {
    const names = cursors.map(({ name }) => name);
    for await (const now of this.changes(run, names, following)) {
      yield now.streams;
      let finished = true;
      for (const [at, cursor] of cursors.entries()) {
        const stream = now.streams[at];
        const entryCount = stream?.entryCount ?? promisedEntries(now.run, cursor.name);
        const neverComes = !stream && !mayStillCome(now.run, cursor.name);
        if (neverComes || cursor.next >= (entryCount ?? Infinity)) continue;
        finished = false;
        if (following.follow) continue;
        cursor.missing = entryCount !== undefined || (await this.isAtGap(stream, cursor));
      }
      if (finished) return;
    }
  }

  private async isAtGap(stream: Stream | undefined, { next }: Cursor): Promise<boolean> {
    if (!stream) return false;
    const following = await this.reader.summaries(stream, { from: next, skipGaps: true }).next();
    return !following.done && following.value.firstIndex > next;
  }

  /** The records as they are, and if following, again after each write to them or to staging. */
  private async *changes(run: Run, names: string[], { follow, signal }: Following) {
    const { catalog } = this;
    const keys = names.map((name) => keyOf(run, name));
    const wakeup = new Wakeup();
    const watches = [
      catalog.watchRun(run, wakeup.raise),
      ...keys.map((key) => catalog.watchStream(key, wakeup.raise)),
      ...keys.map((key) => this.environment.staging.watch(key, wakeup.raise)),
    ];
    signal.addEventListener('abort', wakeup.raise);
    this.readers.inc();
    try {
      while (!signal.aborted) {
        // The run first: if it has ended, the streams that came with that news are there too.
        const current = await catalog.getRun(run);
        const streams = await Promise.all(keys.map((key) => catalog.findStream(key)));
        yield { run: current, streams };
        if (!follow) return;
        await wakeup.wait();
      }
      throw new LogDogError('CANCELLED', 'The reader has gone.');
    } finally {
      this.readers.dec();
      signal.removeEventListener('abort', wakeup.raise);
      for (const unwatch of watches) unwatch();
    }
  }
}
