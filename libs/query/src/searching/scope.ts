// Which streams a search goes through, in which order, and how a cursor names a place among them.

import {
  badCursor,
  type Catalog,
  isPlace,
  keyOf,
  mapAhead,
  noLines,
  noSuchStream,
  placeOf,
  type Run,
  runView,
  startOf,
  type Stream,
} from '@logdog/catalog';
import { compileGlob, hasTags, nameProblem, type RunPath, type Tags } from '@logdog/names';
import { type logdog, StreamType } from '@logdog/wire';
import type { Progress } from './stream-scans.ts';

const LOADS_AT_ONCE = 16;
/** If a run has more streams than this, they are loaded as they are needed. */
const MAX_LOADED_STREAMS = 256;

export interface Scope {
  project: string;
  /** The prefix of one run or of a folder of runs, or a glob of prefixes. */
  prefix?: string;
  /** A glob of stream names. */
  name?: string;
  tags?: Tags;
  states?: logdog.Run.State[];
  sinceMs?: number;
  untilMs?: number;
  /** The `next` of a search that was cut short. */
  cursor?: string;
}

/** How far a search got: through the run at `place`, or only through its stream `name`, or to a line of that. */
export interface SearchCursor {
  place: string;
  name?: string;
  progress?: Progress;
}

export const formatCursor = ({ place, name, progress }: SearchCursor) =>
  [place, name, progress?.doneLine, progress?.encoding].join('~').replace(/~+$/, '');

function parseCursor(text: string): SearchCursor {
  const [, place = '', name, line, encoding] =
    /^([^~]+)(?:~([^~]+)(?:~(\d{1,15})(?:~([\w-]+))?)?)?$/.exec(text) ?? [];
  if (!isPlace(place) || (name && nameProblem(name))) throw badCursor(text);
  try {
    new TextDecoder(encoding);
  } catch {
    throw badCursor(text);
  }
  return { place, name, progress: line ? { doneLine: Number(line), encoding } : undefined };
}

/** A text stream to search. With no `stream` it marks a run's start, and with no `run` a run that was skipped. */
export interface SearchTarget {
  place: string;
  run?: Run;
  stream?: Stream;
  from?: Progress;
}

/** Yields the newest run first, and each run's streams by name. Fails at once if the path names nothing. */
export async function targetsIn(
  catalog: Catalog,
  scope: Scope,
  nowMs: number,
): Promise<AsyncGenerator<SearchTarget>> {
  const {
    project,
    prefix = '',
    name = '**',
    tags = {},
    states = [],
    sinceMs = 0,
    untilMs = Infinity,
  } = scope;
  const cursor = scope.cursor ? parseCursor(scope.cursor) : undefined;
  const only = prefix.includes('*') ? undefined : await onlyRun(catalog, { project, prefix }, name);
  const matchesPrefix = compileGlob(
    prefix.includes('*') ? prefix : prefix ? `${prefix}/**` : '**',
    'segments',
  );
  const matchesName = compileGlob(name, 'segments');
  const passes = (run: Run) =>
    startOf(run) >= sinceMs &&
    startOf(run) < untilMs &&
    hasTags(run.status?.tags ?? {}, tags) &&
    (states.length === 0 || states.includes(runView(run, nowMs).state));

  async function load(place: string, found: Run | undefined) {
    const run = found && passes(found) ? found : undefined;
    return { place, run, streams: run ? await streamsOf(catalog, run, name) : [] };
  }
  // Start just before the cursor's place, so that the cursor's own run is included.
  const newest = catalog.runs.newest(project, {
    tags,
    states,
    sinceMs,
    untilMs,
    isByStart: true,
    after: cursor?.place.slice(0, -1),
  });
  const runs = only
    ? [await load(placeOf(only, true), only)]
    : mapAhead(newest, LOADS_AT_ONCE, async (each) => {
        const run = matchesPrefix(each.prefix)
          ? await catalog.findListed(project, each, true)
          : undefined;
        return load(each.place, run);
      });

  return (async function* () {
    for await (const { place, run, streams } of runs) {
      const resumed = place === cursor?.place ? cursor : undefined;
      if (resumed && !resumed.name) continue;
      yield { place, run };
      for await (const stream of streams) {
        if (!stream || stream.purged || stream.desc.streamType !== StreamType.TEXT) continue;
        const own = stream.desc.name;
        const from = own === resumed?.name ? resumed.progress : undefined;
        if (matchesName(own) && (from || own > (resumed?.name ?? '')))
          yield { place, run, stream, from };
      }
    }
  })();
}

/** Returns the run at the path, or undefined if the path is a project or a folder. */
async function onlyRun(catalog: Catalog, path: RunPath, name: string): Promise<Run | undefined> {
  const run = await catalog.runOrFolderAt(path);
  if (run && !name.includes('*')) {
    const stream = await catalog.findStream(keyOf(run, name));
    if (!stream || stream.purged) throw noSuchStream(run, name);
    if (stream.desc.streamType !== StreamType.TEXT) throw noLines(stream);
  }
  return run;
}

async function streamsOf(
  catalog: Catalog,
  run: Run,
  name: string,
): Promise<AsyncIterable<Stream | undefined> | (Stream | undefined)[]> {
  const find = (each: string) => catalog.findStream(keyOf(run, each));
  if (!name.includes('*')) return [await find(name)];
  const streams: Stream[] = [];
  for await (const stream of catalog.streamsOf(run))
    if (streams.push(stream) > MAX_LOADED_STREAMS)
      return mapAhead(catalog.streamNames(run.id).startingWith('', ''), LOADS_AT_ONCE, find);
  return streams.sort((a, b) => (a.desc.name < b.desc.name ? -1 : 1));
}
