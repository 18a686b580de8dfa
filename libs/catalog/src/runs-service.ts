import type { Clock } from '@logdog/base';
import {
  checkName,
  checkProject,
  checkTags,
  compileGlob,
  hasTags,
  parseTagFilter,
  toStreamPath,
} from '@logdog/names';
import type { ArchiveStore } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Catalog } from './catalog.ts';
import { whyEmpty } from './empty-lists.ts';
import { fillPage, mapAhead } from './paging.ts';
import { isPlace } from './places.ts';
import { type Caller, requireAdmin } from './records.ts';
import { badCursor } from './refusals.ts';
import type { ListedRun } from './run-index.ts';
import { WHOLE_PROJECT } from './sightings.ts';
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
    const { project, prefix, states, signature, next: after } = request;
    const isByStart = request.byStart || Boolean(signature);
    checkProject(project);
    checkTags(request.tags);
    const tags = { ...request.tags, ...parseTagFilter(request.typedTags) };
    if (after && !isPlace(after)) throw badCursor(after);
    const matches = compileGlob(prefix || '**', 'segments');
    const nowMs = this.clock.nowMs();

    const loadStep = async (listed: ListedRun) => {
      const record = matches(listed.prefix)
        ? await this.catalog.findListed(project, listed, isByStart)
        : undefined;
      const run = record && runView(record, nowMs);
      const passes =
        run &&
        hasTags(run.status?.tags ?? {}, tags) &&
        (states.length === 0 || states.includes(run.state));
      return { cursor: listed.place, found: passes ? run : undefined };
    };
    const period = { after, ...periodMs(request) };
    const newest = signature
      ? this.catalog.sightings.newest({ project, signature }, WHOLE_PROJECT, period)
      : this.catalog.runs.newest(project, { tags, states, isByStart, ...period });
    const steps = mapAhead(newest, LOADS_AT_ONCE, loadStep);
    const { items: runs, next } = await fillPage(steps, request.maxResults, (run) =>
      encode(logdog.Run, run),
    );
    const isEmpty = runs.length === 0 && !next && !after;
    const note = isEmpty ? await whyEmpty(this.catalog, { project, prefix, tags }) : undefined;
    return new logdog.ListRunsResponse({ runs, next, note });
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
    // A caller who may read only some runs is told nothing of the others.
    const isEmpty = streams.length === 0 && !next && !request.next && caller.mayRead(project);
    const note = isEmpty ? await whyEmpty(this.catalog, request) : undefined;
    return new logdog.ListStreamsResponse({ streams, next, note });
  }

  async getStream(
    { project, path }: logdog.GetStreamRequest,
    caller: Caller,
  ): Promise<logdog.Stream> {
    const { run, stream } = await this.catalog.getStream(toStreamPath(project, path), caller);
    return streamView(run, stream, this.archives);
  }
}
