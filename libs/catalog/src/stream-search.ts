import { invalidArgument } from '@logdog/base';
import {
  checkName,
  checkProject,
  checkTags,
  compileGlob,
  globHead,
  hasTags,
  nameProblem,
  type Tags,
} from '@logdog/names';
import { type google, STREAM_TYPE_NAMES, type StreamType, timestampMs } from '@logdog/wire';
import type { Catalog } from './catalog.ts';
import { mapAhead, type Step } from './paging.ts';
import { keyOf, type Run, type Stream } from './records.ts';
import { badCursor } from './refusals.ts';

const LOADS_AT_ONCE = 16;

export interface Period {
  since?: google.protobuf.Timestamp | null;
  until?: google.protobuf.Timestamp | null;
}

export function periodMs({ since, until }: Period): { sinceMs: number; untilMs: number } {
  return {
    sinceMs: since ? timestampMs(since) : 0,
    untilMs: until ? timestampMs(until) : Infinity,
  };
}

export interface StreamSearch extends Period {
  project: string;
  /** `prefix` and `name` are globs. */
  prefix: string;
  name: string;
  tags: Tags;
  type: StreamType | undefined;
  contentType: string;
  /** Whether to find only purged streams, or none of them. The default is both. */
  purged: boolean | undefined;
  next: string;
  /** Behave as the original LogDog's Query: hash order, a looser `**`, and PERMISSION_DENIED for no run. */
  asOriginal: boolean;
}

/** Serves `logdog.Logs/Query` and `logdog.Runs/ListStreams`. A cursor is `<prefix>~<last name or hash>`. */
export async function* searchStreams<T>(
  catalog: Catalog,
  search: StreamSearch,
  view: (run: Run, stream: Stream) => T,
): AsyncGenerator<Step<T>> {
  const { next, asOriginal } = search;
  checkProject(search.project);
  const passes = filterOf(search);
  // A cursor with nothing after the tilde means that its run has been searched to the end.
  const [, lastPrefix = '', lastKey = ''] = /^([^~]+)~([^~]*)$/.exec(next) ?? [];
  if (
    next &&
    (nameProblem(lastPrefix) ||
      (lastKey && (asOriginal ? !/^[0-9a-f]{64}$/.test(lastKey) : nameProblem(lastKey))))
  )
    throw badCursor(next);

  for await (const [prefix, run] of runsOf(catalog, search, lastPrefix, lastKey !== '')) {
    const after = prefix === lastPrefix ? lastKey : '';
    let isEmpty = true;
    for await (const stream of run ? streamsOf(catalog, run, search, after) : []) {
      if (!run || !stream) continue;
      isEmpty = false;
      const cursor = `${prefix}~${asOriginal ? stream.id : stream.desc.name}`;
      yield { cursor, found: passes(stream) ? view(run, stream) : undefined };
    }
    if (isEmpty && !after) yield { cursor: `${prefix}~` };
  }
}

/** Yields each prefix that is examined, with its run if that could hold a matching stream. */
async function* runsOf(
  catalog: Catalog,
  search: StreamSearch,
  lastPrefix: string,
  isUnfinished: boolean,
): AsyncGenerator<[string, Run | undefined]> {
  const { project, prefix: glob } = search;
  if (!glob.includes('*')) {
    checkName(glob, 'prefix');
    const noRun = search.asOriginal ? 'PERMISSION_DENIED' : 'NOT_FOUND';
    yield [glob, await catalog.getRun({ project, prefix: glob }, noRun)];
    return;
  }
  const matches = compileGlob(glob, 'segments');
  const { untilMs } = periodMs(search);
  const load = async (prefix: string): Promise<[string, Run | undefined]> => {
    const run = matches(prefix) ? await catalog.findRun({ project, prefix }) : undefined;
    // An imported stream can be older than its run.
    return [prefix, run && (run.createdMs < untilMs || run.uploads?.imported) ? run : undefined];
  };
  if (isUnfinished) yield await load(lastPrefix);
  yield* mapAhead(
    catalog.prefixes(project).startingWith(globHead(glob), lastPrefix),
    LOADS_AT_ONCE,
    load,
  );
}

function streamsOf(
  catalog: Catalog,
  run: Run,
  { name, asOriginal }: StreamSearch,
  after: string,
): AsyncIterable<Stream | undefined> {
  if (asOriginal) return catalog.streamsOf(run, after);
  const names = catalog.streamNames(run.id).startingWith(globHead(name), after);
  return mapAhead(names, LOADS_AT_ONCE, (each) => catalog.findStream(keyOf(run, each)));
}

function filterOf(search: StreamSearch): (stream: Stream) => boolean {
  const { contentType, tags, type } = search;
  const matchesName = compileGlob(search.name, search.asOriginal ? 'original' : 'segments');
  const { sinceMs, untilMs } = periodMs(search);
  checkTags(tags);
  if (type !== undefined && !(type in STREAM_TYPE_NAMES)) {
    throw invalidArgument(`The stream type ${type} is unknown: use TEXT, BINARY or DATAGRAM.`);
  }
  return ({ desc, purged, createdMs }) =>
    purged === (search.purged ?? purged) &&
    createdMs >= sinceMs &&
    createdMs < untilMs &&
    (type === undefined || desc.streamType === type) &&
    (contentType === '' || desc.contentType === contentType) &&
    hasTags(desc.tags, tags, { isExact: search.asOriginal }) &&
    matchesName(desc.name);
}
