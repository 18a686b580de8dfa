import { type Clock, invalidArgument, LogDogError, quote } from '@logdog/base';
import {
  type Caller,
  type Catalog,
  noLines,
  type Run,
  runView,
  type Stream,
} from '@logdog/catalog';
import { formatPath, type StreamPath } from '@logdog/names';
import { logdog, logpb, StreamType } from '@logdog/wire';
import type { Follower, Following } from './follower.ts';
import { seekStart } from './seek.ts';
import type { StreamReader } from './stream-reader.ts';

const { ReadEvent } = logdog;

export interface BlocksWanted {
  path: StreamPath;
  follow: boolean;
  /** Holds one item, the index of the first entry to read. `line` and `tail` take precedence. */
  from?: number[];
  /** The first line to read, counted from 0. */
  line?: number;
  tail?: number;
  /** A reader who resumes names the run that it was reading, as a new run may have taken the prefix. */
  runId?: string;
}

/** Serves a stream's blocks as they are stored, for `logdog cat` and the SDK to decompress. */
export class BlockReader {
  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    private readonly follower: Follower,
    private readonly clock: Clock,
  ) {}

  /** Resolves once the run is known to exist, which may be long before the stream does. */
  async read(wanted: BlocksWanted, caller: Caller, signal: AbortSignal) {
    const { path, follow, runId } = wanted;
    const run = await this.catalog.getRun(path);
    if (!path.name) throw invalidArgument('Only a stream has blocks: add /+/<name>.');
    if ((runId ?? run.id) !== run.id) {
      const message = `The run that held ${quote(formatPath(path))} is gone: read the new one from its start.`;
      throw new LogDogError('NOT_FOUND', message);
    }
    return this.events(run, wanted, { follow, caller, signal });
  }

  private async *events(
    run: Run,
    wanted: BlocksWanted,
    asked: Following,
  ): AsyncGenerator<logdog.ReadEvent.$Properties> {
    const { name } = wanted.path;
    // Send an empty event at once, so that a reader who must wait for the stream knows it has reached the server.
    yield {};
    let latest = run;
    const following = { ...asked, onRun: (current: Run) => (latest = current) };
    const stream = await this.follower.getStream(run, name, following);
    const { index, line } = await this.startOf(stream, wanted);
    yield { start: new ReadEvent.Start({ runId: run.id, desc: stream.desc, index, line }) };
    let hasOpenEnd = false;
    const read = this.reader.blocks.bind(this.reader);
    for await (const item of this.follower.follow(run, { name, next: index }, following, read)) {
      if (item === 'waiting') continue;
      hasOpenEnd = item instanceof logpb.Gap && !item.entryCount;
      yield item instanceof logpb.Gap ? { gap: item } : { block: item.bytes };
    }
    const atEnd = hasOpenEnd
      ? await this.follower.waitForEnd(run, { ...following, follow: false })
      : undefined;
    const lost = atEnd && runView(atEnd, this.clock.nowMs()).state === logdog.Run.State.LOST;
    yield { end: new ReadEvent.End({ lost, warning: latest.status?.warning || undefined }) };
  }

  private async startOf(stream: Stream, { from, line, tail }: BlocksWanted) {
    if (line === undefined && tail === undefined) return { index: from?.[0] ?? 0, line: 0 };
    if (stream.desc.streamType !== StreamType.TEXT) throw noLines(stream);
    return seekStart(this.reader, stream, line === undefined ? { tail } : { line });
  }
}
