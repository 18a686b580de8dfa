import { type Clock, invalidArgument, LogDogError, quote } from '@logdog/base';
import {
  type Caller,
  type Catalog,
  endForReaders,
  fillPage,
  isGivenUp,
  pathOf,
  type Run,
  searchStreams,
  stateView,
  type Stream,
} from '@logdog/catalog';
import { splitPath, toStreamPath } from '@logdog/names';
import { type ArchiveStore, endIndex, type EntryRange } from '@logdog/storage';
import {
  describeGap,
  EMPTY_ENTRY,
  encode,
  encodeEntry,
  encodeGetResponse,
  logdog,
  logpb,
  MAX_COUNTER,
} from '@logdog/wire';
import { signUrls } from './signed-urls.ts';
import type { StreamReader } from './stream-reader.ts';

/** The bytes of entries in one answer to `Get`: the default, and the most that a request may ask for. */
export interface GetSizes {
  usualBytes: number;
  maxBytes: number;
}

/** The original LogDog's readers give up at once on this code, whereas NOT_FOUND makes them wait for ever. */
const NO_RUN = 'PERMISSION_DENIED';

/** Serves `logdog.Logs`. Get and Tail return encoded answers, as entries are encoded by our own codec. */
export class LogsService {
  constructor(
    private readonly catalog: Catalog,
    private readonly reader: StreamReader,
    private readonly archives: ArchiveStore,
    private readonly clock: Clock,
  ) {}

  async get(
    request: logdog.GetRequest,
    { caller, baseUrl }: { caller: Caller; baseUrl: string },
    sizes: GetSizes,
  ): Promise<Buffer> {
    const { index: from, byteCount, logCount, nonContiguous } = request;
    if (from < 0) throw invalidArgument(`The index is ${from}: ask for entry 0 or later.`);
    const { run, stream } = await this.find(request, caller);
    const maxBytes = byteCount > 0 ? Math.min(byteCount, sizes.maxBytes) : sizes.usualBytes;
    const signedUrls = signUrls(run, stream, request.getSignedUrls, baseUrl, this.clock.nowMs());
    // The original LogDog's readers would wait at a gap for ever. The stream's state says what is missing.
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
      { project: run.project, realm: run.realm, signedUrls, ...this.details(run, stream, request) },
      logs,
    );
  }

  async tail(request: logdog.TailRequest, caller: Caller): Promise<Buffer> {
    const { run, stream } = await this.find(request, caller);
    const last = await this.reader.lastSummary(stream, isGivenUp(run, stream));
    const end = Math.min(last ? endIndex(last) : 0, stream.entryCount ?? Infinity);
    const logs = await this.read(run, stream, { from: Math.max(0, end - 1) }, 1, Infinity);
    return encodeGetResponse(
      { project: run.project, realm: run.realm, ...this.details(run, stream, request) },
      logs,
    );
  }

  async query(request: logdog.QueryRequest, caller: Caller): Promise<logdog.QueryResponse> {
    const { project, since, until, tags, contentType, next: cursor } = request;
    const { prefix, name } = splitPath(request.path);
    const { YES, NO } = logdog.QueryRequest.Trinary;
    if (request.purged === YES && !caller.isAdmin)
      throw invalidArgument('Only an admin may ask for purged streams: leave that out.');
    const isHidden = request.purged === NO || !caller.isAdmin;
    const search = {
      ...{ project, prefix, name: name || '**', since, until, tags, contentType },
      type: request.streamType?.value,
      purged: isHidden ? false : request.purged === YES || undefined,
      next: cursor,
      asOriginal: true,
    };
    const { Stream: Found } = logdog.QueryResponse;
    const view = (run: Run, stream: Stream) =>
      new Found({
        path: `${run.prefix}/+/${stream.desc.name}`,
        ...this.details(run, stream, request),
      });
    const steps = searchStreams(this.catalog, search, view);
    const { items: streams, next } = await fillPage(steps, request.maxResults, (each) =>
      encode(Found, each),
    );
    const run = prefix.includes('*') ? undefined : await this.catalog.findRun({ project, prefix });
    return new logdog.QueryResponse({ project, realm: run?.realm, streams, next });
  }

  private details(run: Run, stream: Stream, { state }: { state: boolean }) {
    return state ? { state: stateView(run, stream, this.archives), desc: stream.desc } : {};
  }

  private find({ project, path }: { project: string; path: string }, caller: Caller) {
    return this.catalog.getStream(toStreamPath(project, path), caller, NO_RUN);
  }

  /** A `maxCount` of 0 means no limit. */
  private async read(
    run: Run,
    stream: Stream,
    range: EntryRange & { skipDamage?: boolean },
    maxCount: number,
    maxBytes: number,
  ) {
    const { streamType } = stream.desc;
    if (endForReaders(run, stream) === 0)
      return range.from === 0 ? [encodeEntry(streamType, EMPTY_ENTRY)] : [];
    const logs: Buffer[] = [];
    let bytes = 0;
    for await (const entries of this.reader.entries(stream, range)) {
      if (entries instanceof logpb.Gap) {
        if (!entries.damaged || range.skipDamage) continue;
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
