import { LogDogError, quote } from '@logdog/base';
import { formatPath } from '@logdog/names';
import { type Environment, type Outflow, toErrorMessage } from '@logdog/service';
import {
  encode,
  frameHead,
  joinData,
  KEEP_ALIVE_MS,
  logdog,
  logpb,
  StreamType,
} from '@logdog/wire';
import { isFinal, type Run, type Stream } from '../catalog/catalog.ts';
import { isGivenUp, runView } from '../catalog/views.ts';
import type { Cursor, Follower } from '../reading/follower.ts';
import { incomplete, MAX_GAPS_TOLD, rawHeaders } from '../reading/raw-headers.ts';
import { countStreamLines, seekLine } from '../reading/seek.ts';
import type { StreamReader } from '../reading/stream-reader.ts';
import { noLines } from '../refusals.ts';
import { type LogsRequest, namesWanted } from './logs-request.ts';

const { ReadEvent } = logdog;

/** `/logs/…` for programs. */
export class ByteAnswers {
  constructor(
    private readonly reader: StreamReader,
    private readonly follower: Follower,
    private readonly environment: Pick<Environment, 'logger' | 'clock'>,
  ) {}

  /** The exact bytes of a stream, or of a run's output streams in the order written. */
  async raw(run: Run, request: LogsRequest, out: Outflow): Promise<void> {
    const { path, follow, caller } = request;
    const following = { follow, caller, signal: out.signal };
    const stream = path.name ? await this.follower.getStream(run, path.name, following) : undefined;
    // A store that cannot be read can still be told of with a status.
    if (stream) await this.reader.summaries(stream, { from: 0 }).next();
    const names = namesWanted(request, run);
    const cursors = names.map<Cursor>((name) => ({ name, next: 0 }));
    const known =
      stream && (isFinal(stream) || isGivenUp(run, stream)) ? stream.archive : undefined;
    out.start({
      ...rawHeaders(stream),
      ...incomplete(known?.gaps ?? [], known?.droppedBytes ?? 0),
    });
    out.keepAlive(undefined, KEEP_ALIVE_MS);

    let droppedBytes = 0;
    const gaps: logpb.Gap[] = [];
    for await (const { content } of this.follower.pieces(run, cursors, following)) {
      if (content instanceof logpb.Gap) {
        if (gaps.length < MAX_GAPS_TOLD) gaps.push(content);
        continue;
      }
      for (const { dropped } of content) droppedBytes += dropped?.bytes ?? 0;
      await out.write(joinData(content));
    }
    out.end(incomplete(gaps, droppedBytes));
  }

  /** A stream's blocks as they are stored, in frames of `logdog.ReadEvent`. */
  async blocks(run: Run, request: LogsRequest, out: Outflow): Promise<void> {
    const { path, follow, caller, runId = run.id } = request;
    if (!path.name) {
      throw new LogDogError('INVALID_ARGUMENT', 'Only a stream has blocks: add /+/<name>.');
    }
    if (runId !== run.id) {
      const message = `The run that held ${quote(formatPath(path))} is gone: read the new one from its start.`;
      throw new LogDogError('NOT_FOUND', message);
    }
    const send = (event: logdog.ReadEvent.$Properties) => out.writeFrame(encode(ReadEvent, event));
    out.start({ 'content-type': 'application/vnd.logdog.read-events' });
    out.keepAlive(frameHead(0), KEEP_ALIVE_MS);

    try {
      // At once, so that a reader who must wait for the stream knows that it has reached us.
      await send({});
      let latest = run;
      const following = { follow, caller, signal: out.signal, onRun: (now: Run) => (latest = now) };
      const stream = await this.follower.getStream(run, path.name, following);
      const { index, line } = await this.startOf(stream, request);
      await send({ start: new ReadEvent.Start({ runId, desc: stream.desc, index, line }) });
      const cursor: Cursor = { name: path.name, next: index };
      let hasOpenEnd = false;
      for await (const item of this.follower.blocks(run, cursor, following)) {
        hasOpenEnd = item instanceof logpb.Gap && !item.entryCount;
        await send(item instanceof logpb.Gap ? { gap: item } : { block: item.bytes });
      }
      const now = hasOpenEnd
        ? await this.follower.waitForEnd(run, { ...following, follow: false })
        : undefined;
      const lost =
        now && runView(now, this.environment.clock.nowMs()).state === logdog.Run.State.LOST;
      await send({
        end: new ReadEvent.End({ lost, warning: latest.status?.warning || undefined }),
      });
    } catch (thrown) {
      await send({ error: toErrorMessage(thrown, this.environment.logger) });
    }
    out.end();
  }

  private async startOf(stream: Stream, { from, line, tail }: LogsRequest) {
    if (line === undefined && tail === undefined) return { index: from?.[0] ?? 0, line: 0 };
    if (stream.desc.streamType !== StreamType.TEXT) throw noLines(stream);
    line ??= Math.max(0, (await countStreamLines(this.reader, stream)) - (tail ?? 0));
    return { index: await seekLine(this.reader, stream, line), line };
  }
}
