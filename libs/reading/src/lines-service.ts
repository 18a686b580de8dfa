import { badField, type Clock, giveWay, quote } from '@logdog/base';
import {
  type Caller,
  type Catalog,
  keyOf,
  maySee,
  mayStillCome,
  noLines,
  noSuchStream,
  type Run,
  runView,
  type Stream,
  streamView,
} from '@logdog/catalog';
import { formatPath, toStreamPath } from '@logdog/names';
import type { ArchiveStore } from '@logdog/storage';
import {
  describeDropped,
  describeGap,
  type Entry,
  entryTime,
  isDropNotice,
  logdog,
  logpb,
  MAX_COUNTER,
  StreamType,
  timestampMs,
} from '@logdog/wire';
import type { Follower, Following } from './follower.ts';
import { LineCutter, type Position } from './line-cutter.ts';
import { isWideStream, seekStart } from './seek.ts';
import { indexAfter, type StreamReader } from './stream-reader.ts';
import { withoutUtf16 } from './without-utf16.ts';

const { FollowResponse } = logdog;

const USUAL_LINES = 1000;
const MAX_LINES = 10_000;
/** Characters per answer. With the longest piece and `raw`, that stays under gRPC clients' 4 MiB limit. */
const MAX_TEXT = 384 * 1024;

type Start = Pick<logdog.FollowRequest, 'firstLine' | 'tail' | 'position'>;

interface LineReader {
  caller: Caller;
  signal: AbortSignal;
  /** What the reader's protocol calls a position, for use in error messages. */
  positionField?: string;
}

/** One thing that a reader gets, and the position after it. `waiting` means that it has caught up for now. */
interface Item {
  position: Position;
  line?: logdog.Line;
  chunk?: logdog.FollowResponse.Chunk;
  loss?: logdog.Loss;
  waiting?: true;
}

const runMark = ({ id }: Run) => id.slice(0, 12);

function formatPosition(run: Run, { index, skip, line, offset }: Position): string {
  return [runMark(run), index, skip, line, offset].join('.');
}

/** Checks a request's start, and returns its position if it gives one. Errors call the position `field`. */
function parseStart(
  run: Run,
  { firstLine, tail, position }: Start,
  field = 'position',
): Position | undefined {
  if ([firstLine !== 0, tail != null, position !== ''].filter(Boolean).length > 1)
    throw badField(
      'tail',
      'More than one start is given: keep one of the first line, the tail and the position.',
    );
  for (const [name, value] of Object.entries({ first_line: firstLine, tail: tail ?? 0 }))
    if (value < 0 || value > MAX_COUNTER)
      throw badField(name, `${name} is ${value}: give 0 to 2^52.`);
  if (!position) return undefined;
  const [mark, ...numbers] = position.split('.');
  const [index = 0, skip = 0, line = 0, offset = 0] = numbers.map(Number);
  if (
    !/^[0-9a-f]{12}(\.\d{1,16}){4}$/.test(position) ||
    Math.max(index, skip, line, offset) > MAX_COUNTER
  )
    throw badField(
      field,
      `The ${field} ${quote(position)} is not ours: pass one from an earlier answer.`,
    );
  if (mark === runMark(run)) return { index, skip, line, offset };
  const message = `The ${field} is of another run than the present ${quote(formatPath(run))}: read from the start.`;
  throw badField(field, message);
}

/** `logdog.Runs/ReadLines` and `Follow`. */
export class LinesService {
  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    private readonly follower: Follower,
    private readonly clock: Clock,
    private readonly archives: ArchiveStore,
  ) {}

  async readLines(
    request: logdog.ReadLinesRequest,
    { caller, signal, positionField }: LineReader,
  ): Promise<logdog.ReadLinesResponse> {
    const { run, stream } = await this.catalog.getStream(
      toStreamPath(request.project, request.path),
      caller,
    );
    const given = parseStart(run, request, positionField);
    if (stream.desc.streamType !== StreamType.TEXT) throw noLines(stream);
    if (request.lastLine < 0)
      throw badField('last_line', `last_line is ${request.lastLine}: give 0 or more.`);
    const lastLine = request.lastLine || Infinity;
    const maxLines = request.maxResults > 0 ? Math.min(request.maxResults, MAX_LINES) : USUAL_LINES;

    const page = new logdog.ReadLinesResponse({ ended: true });
    let position = given ?? (await this.seek(stream, request));
    let text = 0;
    for await (const item of this.items(run, stream, position, {
      follow: false,
      stopAtGap: true,
      caller,
      signal,
    })) {
      const hasContent = Boolean(item.line ?? item.loss);
      const isPast = hasContent && Math.max(position.line + 1, item.line?.number ?? 0) > lastLine;
      // A position cannot lie between a drop notice and its entry, so no page may end there.
      const isFull =
        page.lines.length >= maxLines ||
        text >= MAX_TEXT ||
        (Boolean(item.loss) && page.losses.length >= USUAL_LINES);
      page.more = hasContent && !isPast && isFull;
      if (isPast || page.more || item.waiting) page.ended = false;
      if (isPast || page.more) break;
      if (item.line) page.lines.push(item.line);
      if (item.loss) page.losses.push(item.loss);
      text += item.line?.text.length ?? 0;
      ({ position } = item);
    }
    page.position = formatPosition(run, position);
    return page;
  }

  /** Resolves once the request is known to be valid, which may be long before the stream exists. */
  async follow(
    request: logdog.FollowRequest,
    { caller, signal, positionField }: LineReader,
  ): Promise<AsyncGenerator<logdog.FollowResponse>> {
    const path = toStreamPath(request.project, request.path);
    const run = await this.catalog.getRun(path);
    const given = parseStart(run, request, positionField);
    const stream = await this.catalog.findStream(keyOf(run, path.name));
    if (stream ? !maySee(caller, stream) : !mayStillCome(run, path.name))
      throw noSuchStream(run, path.name);
    if (stream) checkHasLines(stream, request);
    return this.events(run, path.name, given ?? request, { follow: true, caller, signal });
  }

  private async *events(
    run: Run,
    name: string,
    from: Position | Start,
    following: Following,
  ): AsyncGenerator<logdog.FollowResponse> {
    const { archives, clock } = this;
    const stream = await this.follower.getStream(run, name, following);
    let position = 'index' in from ? from : await this.seek(stream, from);
    const event = (fields: logdog.FollowResponse.$Properties) =>
      new FollowResponse({ ...fields, position: formatPosition(run, position) });
    yield event({ start: streamView(run, stream, archives) });

    let lines: logdog.Line[] = [];
    let text = 0;
    function* sendLines() {
      if (lines.length > 0) yield event({ lines: new FollowResponse.Lines({ lines }) });
      [lines, text] = [[], 0];
    }
    let hasOpenEnd = false;
    for await (const { line, chunk, loss, ...item } of this.items(
      run,
      stream,
      position,
      following,
    )) {
      const isFull = lines.length === USUAL_LINES || text >= MAX_TEXT;
      if (!line || isFull) yield* sendLines();
      if (isFull) await giveWay();
      ({ position } = item);
      if (line) lines.push(line);
      text += line?.text.length ?? 0;
      if (chunk ?? loss) yield event({ chunk, loss });
      if (loss?.gap && !loss.gap.entryCount) hasOpenEnd = true;
    }
    const latest = hasOpenEnd && (await this.catalog.findRunOf(stream));
    const lost = latest && runView(latest, clock.nowMs()).state === logdog.Run.State.LOST;
    yield event({ end: new FollowResponse.End({ lost }) });
  }

  private async seek(stream: Stream, start: Start): Promise<Position> {
    const { firstLine, tail } = start;
    checkHasLines(stream, start);
    return {
      ...(await seekStart(this.reader, stream, { line: firstLine - 1, tail })),
      skip: 0,
      offset: 0,
    };
  }

  /** Yields a stream's lines or chunks, and its losses, from `start` on. The last item never holds a line. */
  private async *items(
    run: Run,
    stream: Stream,
    start: Position,
    following: Following,
  ): AsyncGenerator<Item> {
    const { desc } = stream;
    const originMs = desc.timestamp ? timestampMs(desc.timestamp) : 0;
    const isText = desc.streamType === StreamType.TEXT;
    const cutter = new LineCutter(start, originMs);
    const here = (item: Omit<Item, 'position'>): Item => ({ ...item, position: cutter.position });
    function* lineItems(lines: Iterable<logdog.Line>) {
      for (const line of lines) yield here({ line });
    }

    // A byte-order mark has up to three bytes, so the first three entries may each hold a part of it.
    const isFromStart = isText && (start.index < 3 || (await isWideStream(this.reader, stream)));
    const cursor = { name: desc.name, next: isFromStart ? 0 : start.index };
    const read = this.reader.entries.bind(this.reader);
    const stored = this.follower.follow(run, cursor, following, read);
    for await (const item of isFromStart
      ? withoutUtf16(stored, desc.contentType, start.index)
      : stored) {
      if (item === 'waiting') {
        yield* lineItems(cutter.flush(false));
        yield here({ waiting: true });
        if (!following.follow) return;
      } else if (item instanceof logpb.Gap) {
        yield* lineItems(cutter.flush(true));
        cutter.passTo(indexAfter(item));
        yield here({ loss: new logdog.Loss({ gap: item, message: `${describeGap(item)}.` }) });
      } else {
        for (const entry of item) {
          // Skip a drop if the reader resumes inside its entry (so has seen it), or starts at a later line.
          const isNew =
            !(entry.index === start.index && start.skip > 0) &&
            (!isText || entry.sequence >= start.line);
          if (entry.dropped && isNew) {
            yield* lineItems(cutter.flush(true));
            if (isDropNotice(entry)) cutter.passTo(entry.index + 1);
            yield here({ loss: dropOf(entry.dropped, isText ? entry.sequence + 1 : 0) });
          }
          if (isText) for (const line of cutter.push(entry)) yield here({ line });
          else {
            cutter.passTo(entry.index + 1);
            if (!isDropNotice(entry)) yield here({ chunk: chunkOf(entry, originMs) });
          }
        }
      }
    }
    yield* lineItems(cutter.flush(true));
    yield here({});
  }
}

function checkHasLines(stream: Stream, { firstLine, tail }: Start): void {
  if (stream.desc.streamType !== StreamType.TEXT && (firstLine !== 0 || tail != null))
    throw noLines(stream);
}

function dropOf(dropped: NonNullable<Entry['dropped']>, beforeLine: number): logdog.Loss {
  return new logdog.Loss({
    dropped: new logpb.Dropped(dropped),
    message: `${describeDropped(dropped)}.`,
    beforeLine,
  });
}

function chunkOf(entry: Entry, originMs: number): logdog.FollowResponse.Chunk {
  const { sequence, data, fragment } = entry;
  return new FollowResponse.Chunk({
    sequence,
    data,
    partial: fragment?.last === false,
    time: entryTime(originMs, entry),
  });
}
