import type { Clock } from '@logdog/base';
import {
  checkName,
  checkProject,
  checkTags,
  compileGlob,
  hasTags,
  toStreamPath,
} from '@logdog/names';
import type { ArchiveStore } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Catalog } from './catalog.ts';
import { fillPage, mapAhead } from './paging.ts';
import { type Caller, requireAdmin } from './records.ts';
import { badCursor } from './refusals.ts';
import { type IndexedRun, isPlace } from './run-index.ts';
import { periodMs, searchStreams } from './stream-search.ts';
import { runView, streamView } from './views.ts';

const LOADS_AT_ONCE = 32;

/** The methods of `logdog.Runs` that find runs and streams. */
export class RunsService {
  constructor(
    private readonly catalog: Catalog,
    private readonly clock: Clock,
    private readonly archives: ArchiveStore,
  ) {}

  async listRuns(request: logdog.ListRunsRequest): Promise<logdog.ListRunsResponse> {
    const { project, tags, states, next: after } = request;
    checkProject(project);
    checkTags(tags);
    if (after && !isPlace(after)) throw badCursor(after);
    const matches = compileGlob(request.prefix || '**', 'segments');
    const nowMs = this.clock.nowMs();

    const loadStep = async ({ place: cursor, id, prefix }: IndexedRun) => {
      const record = matches(prefix) ? await this.catalog.findRun({ project, prefix }) : undefined;
      const run = record?.id === id ? runView(record, nowMs) : undefined;
      const passes =
        run &&
        hasTags(run.status?.tags ?? {}, tags) &&
        (states.length === 0 || states.includes(run.state));
      return { cursor, found: passes ? run : undefined };
    };
    const newest = this.catalog.runs.newest(project, { tags, states, after, ...periodMs(request) });
    const steps = mapAhead(newest, LOADS_AT_ONCE, loadStep);
    const { items: runs, next } = await fillPage(steps, request.maxResults, (run) =>
      encode(logdog.Run, run),
    );
    return new logdog.ListRunsResponse({ runs, next });
  }

  async getRun({ project, prefix }: logdog.GetRunRequest): Promise<logdog.Run> {
    checkProject(project);
    checkName(prefix, 'prefix');
    return runView(await this.catalog.getRun({ project, prefix }), this.clock.nowMs());
  }

  async listStreams(
    request: logdog.ListStreamsRequest,
    caller: Caller,
  ): Promise<logdog.ListStreamsResponse> {
    const { project, tags, contentType, since, until, includePurged } = request;
    if (includePurged) requireAdmin(caller);
    const search = {
      ...{ project, tags, contentType, since, until },
      prefix: request.prefix || '**',
      name: request.name || '**',
      type: request.streamType ?? undefined,
      purged: includePurged ? undefined : false,
      next: request.next,
      asOriginal: false,
    };
    const steps = searchStreams(this.catalog, search, (run, stream) =>
      streamView(run, stream, this.archives),
    );
    const { items: streams, next } = await fillPage(steps, request.maxResults, (each) =>
      encode(logdog.Stream, each),
    );
    return new logdog.ListStreamsResponse({ streams, next });
  }

  async getStream(
    { project, path }: logdog.GetStreamRequest,
    caller: Caller,
  ): Promise<logdog.Stream> {
    const { run, stream } = await this.catalog.getStream(toStreamPath(project, path), caller);
    return streamView(run, stream, this.archives);
  }
}
