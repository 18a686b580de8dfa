// The REST routes that find projects, runs and streams.

import type { Clock } from '@logdog/base';
import { inProject, pageUrl } from '@logdog/names';
import { logdog, STREAM_TYPE_NAMES, streamTypeNamed } from '@logdog/wire';
import type { z } from 'zod';
import type { Methods } from '../methods/methods.ts';
import {
  choice,
  count,
  flag,
  glob,
  moment,
  repeatable,
  runTags,
  signature,
  tags,
  text,
  type Values,
} from './parameters.ts';
import { type Exchange, type Route, route } from './route.ts';
import {
  ProjectPage,
  RUN_STATUSES,
  runJson,
  RunJson,
  RunPage,
  streamJson,
  StreamJson,
  StreamPage,
} from './shapes.ts';

const group = 'Finding';

export const PAGING = {
  limit: count('The most results on a page. The default is 100.', 1, 500),
  cursor: text('The `next` of the page before, with the same filters.'),
};
export const USUAL_LIMIT = 100;

const filters = (clock: Clock) => ({
  tag: tags('Only those with this tag: `key=value`, or `key` for any value. All must hold.'),
  since: moment('Only those created then or later', clock),
  until: moment('Only those created before then', clock),
});

export const runFilters = (clock: Clock) => ({
  status: repeatable(choice('Only runs with one of these statuses.', RUN_STATUSES)),
  ...filters(clock),
  tag: runTags,
});

export const statesOf = (statuses: (typeof RUN_STATUSES)[number][]) =>
  statuses.map((each) => logdog.Run.State[each.toUpperCase() as Uppercase<typeof each>]);

export function catalogRoutes(methods: Methods, clock: Clock): Route[] {
  const streamFilters = {
    name: glob('Only streams whose name matches.'),
    type: choice('Only streams of this type.', STREAM_TYPE_NAMES),
    contentType: text('Only streams with just this media type.'),
    ...filters(clock),
    purged: flag('Include the streams that are hidden. For admins.'),
    ...PAGING,
  };

  async function listStreams(
    { path: { project }, given, arrival, baseUrl }: Exchange<Values<typeof streamFilters>>,
    prefix: string | undefined,
  ): Promise<z.input<typeof StreamPage>> {
    const { name, type, contentType, since, until } = given;
    const request = new logdog.ListStreamsRequest({
      ...{ project, prefix, name, contentType, since, until },
      tags: given.tag,
      streamType: type && streamTypeNamed(type),
      includePurged: given.purged,
      maxResults: given.limit ?? USUAL_LIMIT,
      next: given.cursor,
    });
    const { streams, next, note } = await methods.listStreams(request, arrival);
    return {
      streams: streams.map((each) => streamJson(each, baseUrl)),
      next: next || undefined,
      note: note || undefined,
    };
  }

  return [
    route({
      id: 'listProjects',
      method: 'GET',
      kind: 'projects',
      target: 'nothing',
      group,
      summary: 'List the projects that have a run, and that you may read',
      parameters: PAGING,
      answers: { 200: { description: 'In order of name.', content: ProjectPage } },
      async handle({ given, arrival, baseUrl }): Promise<z.input<typeof ProjectPage>> {
        const { limit = USUAL_LIMIT, cursor = '' } = given;
        const { items, next } = await methods.listProjects({ cursor, limit }, arrival);
        return {
          projects: items.map((name) => ({ name, url: pageUrl(baseUrl, { project: name }) })),
          next: next || undefined,
        };
      },
    }),
    route({
      id: 'listRuns',
      method: 'GET',
      kind: 'runs',
      target: 'project',
      group,
      summary: "List a project's runs, newest first",
      parameters: {
        prefix: glob('Only runs whose prefix matches.'),
        ...runFilters(clock),
        order: choice(
          'Whether the order, `since` and `until` go by `created`, which is the default, or by `serverStarted`.',
          ['created', 'started'],
        ),
        signature: signature('Only runs with this failure, in the order `started`.'),
        ...PAGING,
      },
      answers: { 200: { description: 'Newest first.', content: RunPage } },
      async handle({ path, given, arrival, baseUrl }): Promise<z.input<typeof RunPage>> {
        const { prefix, status, tag, since, until, limit = USUAL_LIMIT, cursor } = given;
        const request = new logdog.ListRunsRequest({
          ...{ project: path.project, prefix, since, until },
          states: statesOf(status),
          byStart: given.order === 'started',
          signature: given.signature,
          typedTags: Object.entries(tag).flatMap(([key, values]) =>
            [values].flat().map((value) => `${key}=${value}`),
          ),
          maxResults: limit,
          next: cursor,
        });
        const page = await methods.listRuns(request, arrival);
        return {
          runs: page.runs.map((run) => runJson(run, baseUrl)),
          next: page.next || undefined,
          note: page.note || undefined,
        };
      },
    }),
    route({
      id: 'getRun',
      method: 'GET',
      kind: 'runs',
      target: 'run',
      group,
      summary: 'Get a run',
      parameters: {},
      answers: { 200: { description: 'The run.', content: RunJson } },
      handle: async ({ path, arrival, baseUrl }) =>
        runJson(await methods.getRun(new logdog.GetRunRequest(path), arrival), baseUrl),
    }),
    route({
      id: 'searchStreams',
      method: 'GET',
      kind: 'streams',
      target: 'project',
      group,
      summary: "Find streams across a project's runs",
      parameters: { prefix: glob('Only in runs whose prefix matches.'), ...streamFilters },
      answers: {
        200: { description: 'In order of prefix, and then of name.', content: StreamPage },
      },
      handle: (exchange) => listStreams(exchange, exchange.given.prefix),
    }),
    route({
      id: 'listStreams',
      method: 'GET',
      kind: 'streams',
      target: 'run',
      group,
      summary: "List a run's streams",
      parameters: streamFilters,
      answers: { 200: { description: 'In order of name.', content: StreamPage } },
      handle: (exchange) => listStreams(exchange, exchange.path.prefix),
    }),
    route({
      id: 'getStream',
      method: 'GET',
      kind: 'streams',
      target: 'stream',
      group,
      summary: 'Get what is known of a stream',
      parameters: {},
      answers: { 200: { description: 'The stream.', content: StreamJson } },
      handle: async ({ path, arrival, baseUrl }) =>
        streamJson(
          await methods.getStream(new logdog.GetStreamRequest(inProject(path)), arrival),
          baseUrl,
        ),
    }),
  ];
}
