import { invalidArgument, LogDogError, quote } from '@logdog/base';
import {
  checkName,
  checkProject,
  checkTags,
  compileGlob,
  hasTags,
  splitPath,
  toStreamPath,
} from '@logdog/names';
import type { Caller } from '@logdog/service';
import { type ArchiveStore, endIndex, type Span } from '@logdog/storage';
import {
  describeGap,
  encode,
  encodeEntry,
  encodeGetResponse,
  type Entry,
  logdog,
  logpb,
  MAX_COUNTER,
  STREAM_TYPE_NAMES,
} from '@logdog/wire';
import { type Catalog, keyOf, maySee, pathOf, type Run, type Stream } from '../catalog/catalog.ts';
import { endForReaders, isGivenUp, stateView } from '../catalog/views.ts';
import type { Call } from '../prpc/prpc-server.ts';
import { badCursor, noSuchStream } from '../refusals.ts';
import { PageRoom } from './paging.ts';
import type { StreamReader } from './stream-reader.ts';

const MAX_GET_BYTES = 16 * 1024 * 1024;
/** JSON and text make an object of every line, and 16 MiB of short ones would stall the server. */
const MAX_TRANSCODED_GET_BYTES = 1024 * 1024;

/** The original's readers give up at once on this code, where NOT_FOUND makes them wait forever. */
const NO_RUN = 'PERMISSION_DENIED';

/** How a stream with no entries is shown, so that the original's readers see it end. */
const EMPTY_ENTRY: Entry = {
  index: 0,
  prefixIndex: 0,
  sequence: 0,
  timeOffsetUs: 0,
  data: Buffer.alloc(0),
};

/** `logdog.Logs`. Get and Tail return their answers encoded, as entries take the direct codec. */
export class LogsService {
  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    private readonly archives: Pick<ArchiveStore, 'url'>,
  ) {}

  async get(request: logdog.GetRequest, { caller, answerAs }: Call): Promise<Buffer> {
    const { index: from, byteCount, logCount, nonContiguous } = request;
    if (from < 0) throw invalidArgument(`The index is ${from}: ask for entry 0 or later.`);
    const { run, stream } = await this.find(request, caller);
    const limit = answerAs === 'binary' ? MAX_GET_BYTES : MAX_TRANSCODED_GET_BYTES;
    const maxBytes = byteCount > 0 ? Math.min(byteCount, limit) : limit;
    // The original's readers would wait at a gap for ever. The state says what is missing.
    const skipGaps = nonContiguous || isGivenUp(run, stream);
    const wanted = logCount >= 0 && from <= MAX_COUNTER;
    const logs = wanted
      ? await this.read(
          run,
          stream,
          { from, skipGaps, skipDamage: nonContiguous },
          logCount,
          maxBytes,
        )
      : [];
    return encodeGetResponse(
      { project: run.project, realm: run.realm, ...this.details(run, stream, request) },
      logs,
    );
  }

  async tail(request: logdog.TailRequest, caller: Caller): Promise<Buffer> {
    const { run, stream } = await this.find(request, caller);
    const last = await this.reader.lastSummary(stream, isGivenUp(run, stream));
    const end = Math.min(last ? endIndex(last) : 0, stream.entryCount ?? Infinity);
    const logs = await this.read(run, stream, { from: Math.max(0, end - 1) }, 1, MAX_GET_BYTES);
    return encodeGetResponse(
      { project: run.project, realm: run.realm, ...this.details(run, stream, request) },
      logs,
    );
  }

  async query(request: logdog.QueryRequest, caller: Caller): Promise<logdog.QueryResponse> {
    const { project, next: cursor } = request;
    const { prefix, name: glob = '' } = splitPath(request.path);
    checkProject(project);
    if (prefix.includes('*')) {
      throw invalidArgument(
        `The prefix ${quote(prefix)} has a wildcard: name one run, and put globs after /+/.`,
      );
    }
    checkName(prefix, 'prefix');
    const matches = filterOf(request, glob || '**', caller);
    if (!/^([0-9a-f]{64})?$/.test(cursor)) throw badCursor(cursor);

    const run = await this.catalog.getRun({ project, prefix }, NO_RUN);
    const response = new logdog.QueryResponse({ project, realm: run.realm });
    const room = new PageRoom(request.maxResults);
    for await (const stream of this.catalog.streamsOf(run, cursor)) {
      if (!matches(stream)) continue;
      const path = `${prefix}/+/${stream.desc.name}`;
      const found = new logdog.QueryResponse.Stream({
        path,
        ...this.details(run, stream, request),
      });
      response.streams.push(found);
      room.use(encode(logdog.QueryResponse.Stream, found));
      if (!room.isFull) continue;
      response.next = stream.id;
      break;
    }
    return response;
  }

  private details(run: Run, stream: Stream, { state }: { state: boolean }) {
    return state ? { state: stateView(run, stream, this.archives), desc: stream.desc } : {};
  }

  private async find(request: { project: string; path: string }, caller: Caller) {
    const path = toStreamPath(request.project, request.path);
    const run = await this.catalog.getRun(path, NO_RUN);
    const stream = await this.catalog.findStream(keyOf(run, path.name));
    if (!stream || !maySee(caller, stream)) throw noSuchStream(run, path.name);
    return { run, stream };
  }

  /** `maxCount` 0 is no limit. */
  private async read(
    run: Run,
    stream: Stream,
    span: Span & { skipDamage?: boolean },
    maxCount: number,
    maxBytes: number,
  ) {
    const { streamType } = stream.desc;
    if (endForReaders(run, stream) === 0)
      return span.from === 0 ? [encodeEntry(streamType, EMPTY_ENTRY)] : [];
    const logs: Buffer[] = [];
    let bytes = 0;
    for await (const entries of this.reader.entries(stream, span)) {
      if (entries instanceof logpb.Gap) {
        if (!entries.damaged || span.skipDamage) continue;
        if (logs.length > 0) break;
        const message = `${describeGap(entries)}: restore ${quote(pathOf(stream))} from a backup, or set non_contiguous to read on.`;
        throw new LogDogError('DATA_LOSS', message);
      }
      for (const entry of entries) {
        const encoded = encodeEntry(streamType, entry);
        if ((bytes += encoded.length) > maxBytes && logs.length > 0) return logs;
        if (logs.push(encoded) === maxCount) return logs;
      }
    }
    return logs;
  }
}

function filterOf(
  request: logdog.QueryRequest,
  glob: string,
  caller: Caller,
): (stream: Stream) => boolean {
  const { contentType, tags } = request;
  const type = request.streamType?.value;
  const matchesName = compileGlob(glob, 'original');
  checkTags(tags);
  if (type !== undefined && !(type in STREAM_TYPE_NAMES)) {
    throw invalidArgument(`The stream type ${type} is unknown: use TEXT, BINARY or DATAGRAM.`);
  }
  const { YES, NO } = logdog.QueryRequest.Trinary;
  if (request.purged === YES && !caller.isAdmin)
    throw invalidArgument('Only an admin may ask for purged streams: leave that out.');
  const unwanted =
    request.purged === YES ? false : request.purged === NO || !caller.isAdmin || undefined;
  return ({ desc, purged }) =>
    purged !== unwanted &&
    (type === undefined || desc.streamType === type) &&
    (contentType === '' || desc.contentType === contentType) &&
    hasTags(desc.tags, tags) &&
    matchesName(desc.name);
}
