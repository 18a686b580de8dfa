// Which streams a search goes through, and in which order.

import { giveWay } from '@logdog/base';
import {
  type Catalog,
  justBefore,
  keyOf,
  type ListedRun,
  mapAhead,
  noLines,
  noSuchStream,
  placeOf,
  type Run,
  runView,
  type Stream,
  timeAt,
} from '@logdog/catalog';
import { formatPath, type RunPath } from '@logdog/names';
import type { NeededGrams, RunEntry } from '@logdog/search';
import type { SearchEvent } from '@logdog/text';
import { type logdog, StreamType } from '@logdog/wire';
import { LRUCache } from 'lru-cache';
import { parseCursor, type SearchCursor } from './cursors.ts';
import { type IndexReading, IndexWalk, type RuledOut, type Step } from './index-walk.ts';
import { RunFilter, type Scope } from './run-filter.ts';
import type { Progress } from './stream-scans.ts';
import { isSearched, textStreamsOf } from './text-streams.ts';
import type { Unmatched } from './unmatched.ts';

const LOADS_AT_ONCE = 16;
/** So many records of runs and streams are kept, which is about 15 MB. */
const MAX_KEPT_RECORDS = 10_000;

/** What the index has ruled out, and the events that a search of it would have given. */
export interface Skipped extends Pick<RuledOut, 'runs' | 'streams' | 'blocks'> {
  events: SearchEvent<logdog.Run>[];
}

/** A text stream to search, or the start of a run, or what is skipped. With none of those it is a run outside the scope. */
export interface SearchTarget {
  place: string;
  run?: Run;
  stream?: Stream;
  from?: Progress;
  /** For the start of a run: the run as readers get it, and whether the index knew it. */
  start?: { view: logdog.Run; isIndexed: boolean };
  /** What the index knows of the stream. */
  indexed?: { hasNoWrappers: boolean };
  skipped?: Skipped;
}

/** The records of a run that the index knows. They hold for as long as the index goes by the run's entry. */
interface KeptRun {
  run: Run;
  view: logdog.Run;
  streams?: Stream[];
}

interface Wanted {
  filter: RunFilter;
  cursor: SearchCursor | undefined;
  unmatched: Unmatched;
  nowMs: number;
}

type Streams = AsyncIterable<Stream | undefined> | (Stream | undefined)[];
type Targets = Iterable<SearchTarget> | AsyncIterable<SearchTarget>;

const noMatchIn = (path: RunPath, name: string): SearchEvent<logdog.Run> => ({
  kind: 'stream',
  stream: formatPath({ project: path.project, prefix: path.prefix, name }),
  count: 0,
});

export class Scopes {
  private readonly catalog: Catalog;
  private readonly kept = new LRUCache<RunEntry, KeptRun>({ maxSize: MAX_KEPT_RECORDS });

  constructor(private readonly parts: IndexReading) {
    this.catalog = parts.catalog;
  }

  /**
   * Yields the newest run first, and each run's streams by name. Fails at once if the path names nothing. `needs` are
   * the grams that a stream must have to be worth reading.
   */
  async targetsIn(
    scope: Scope,
    nowMs: number,
    { needs, unmatched = 'all' }: { needs?: NeededGrams; unmatched?: Unmatched } = {},
  ): Promise<AsyncGenerator<SearchTarget>> {
    const { project, prefix = '', name = '**' } = scope;
    const cursor = scope.cursor ? parseCursor(scope.cursor) : undefined;
    const wanted = { filter: new RunFilter(scope, nowMs), cursor, unmatched, nowMs };
    const only = prefix.includes('*')
      ? undefined
      : await onlyRun(this.catalog, { project, prefix }, name);
    return only ? this.inRun(wanted, only) : this.inProject(wanted, needs);
  }

  private async *inRun(wanted: Wanted, run: Run): AsyncGenerator<SearchTarget> {
    yield* await this.ofRun(wanted, placeOf(run, true), run);
  }

  private async *inProject(wanted: Wanted, needs?: NeededGrams): AsyncGenerator<SearchTarget> {
    const { filter, cursor, unmatched } = wanted;
    const load = async (step: Step): Promise<Targets> => {
      if (step.kind === 'ruled out') return [await this.ofRuledOut(wanted, step)];
      if (step.kind === 'indexed') return this.ofIndexed(wanted, step);
      return this.ofListed(wanted, step);
    };
    if (cursor?.name) yield* await this.ofResumed(wanted, cursor.place);
    const walk = { filter, needs, after: cursor?.place, wantsEntries: unmatched !== 'none' };
    for await (const steps of new IndexWalk(this.parts, walk).steps()) {
      for await (const targets of mapAhead(steps, LOADS_AT_ONCE, load)) yield* targets;
      await giveWay();
    }
  }

  /** Gives what is left of the run in which an earlier search stopped. */
  private async ofResumed(wanted: Wanted, place: string): Promise<Targets> {
    const { project } = wanted.filter.scope;
    const period = { after: justBefore(place), through: place, isByStart: true };
    for await (const each of this.catalog.runs.newest(project, period))
      if (each.place === place) return this.ofListed(wanted, each);
    return [];
  }

  /** A run that has been deleted is listed with no prefix. */
  private async ofListed(
    wanted: Wanted,
    listed: Pick<ListedRun, 'place' | 'prefix'>,
  ): Promise<Targets> {
    const { filter } = wanted;
    const isInScope = listed.prefix !== '' && filter.matchesPrefix(listed.prefix);
    const run = isInScope
      ? await this.catalog.findListed(filter.scope.project, listed, true)
      : undefined;
    return this.ofRun(wanted, listed.place, run);
  }

  private async ofRun(wanted: Wanted, place: string, run: Run | undefined): Promise<Targets> {
    const { filter, cursor } = wanted;
    if (place === cursor?.place && !cursor.name) return [];
    if (!run || !filter.passes(run)) return [{ place }];
    return this.ofStreams(wanted, place, run, await this.streamsOf(run, filter.scope.name ?? '**'));
  }

  private async *ofStreams(
    { filter, cursor, nowMs }: Wanted,
    place: string,
    run: Run,
    streams: Streams,
  ): AsyncGenerator<SearchTarget> {
    const resumed = place === cursor?.place ? cursor : undefined;
    yield { place, run, start: { view: runView(run, nowMs), isIndexed: false } };
    for await (const stream of streams) {
      if (!stream || !isSearched(stream)) continue;
      const own = stream.desc.name;
      const from = own === resumed?.name ? resumed.progress : undefined;
      if (filter.matchesName(own) && (from || own > (resumed?.name ?? '')))
        yield { place, run, stream, from };
    }
  }

  private async ofIndexed(wanted: Wanted, step: Step & { kind: 'indexed' }): Promise<Targets> {
    const { place, entry, mayMatch } = step;
    const kept = this.kept.get(entry) ?? (await this.keep(wanted, entry));
    if (!kept) return [{ place }];
    const { run, view } = kept;
    const streams = (kept.streams ??= await textStreamsOf(this.catalog, run));
    // The streams differ from the entry's only if the run has changed since this search began.
    if (!streams?.every(({ desc }, at) => desc.name === entry.streams[at]?.name))
      return this.ofRun(wanted, place, run);
    const targets: SearchTarget[] = [{ place, run, start: { view, isIndexed: true } }];
    for (const [at, stream] of streams.entries()) {
      const { name } = stream.desc;
      const indexed = entry.streams[at];
      const blocks = indexed?.blocks ?? 0;
      if (!wanted.filter.matchesName(name)) continue;
      if (mayMatch[at]) targets.push({ place, run, stream, indexed });
      else {
        const events = [noMatchIn(run, name)];
        targets.push({ place, stream, skipped: { runs: 0, streams: 1, blocks, events } });
      }
    }
    return targets;
  }

  private async ofRuledOut(wanted: Wanted, ruledOut: RuledOut): Promise<SearchTarget> {
    const { place, runs, streams, blocks, entries } = ruledOut;
    const events = await this.eventsOf(wanted, entries);
    return { place, skipped: { runs, streams, blocks, events } };
  }

  /** Returns what a search says of some runs that cannot match. */
  private async eventsOf(wanted: Wanted, entries: RunEntry[]): Promise<Skipped['events']> {
    const { filter, unmatched } = wanted;
    if (unmatched === 'times')
      return [{ kind: 'unmatched', startedMs: entries.map(({ place }) => timeAt(place)) }];
    const ofStreams = ({ prefix, streams }: RunEntry) =>
      streams
        .filter(({ name }) => filter.matchesName(name))
        .map(({ name }) => noMatchIn({ project: filter.scope.project, prefix }, name));
    if (unmatched !== 'all') return entries.flatMap(ofStreams);

    const views = new Map(entries.map((entry) => [entry, this.kept.get(entry)?.view]));
    const lacking = entries.filter((entry) => !views.get(entry));
    const load = async (entry: RunEntry) => [entry, await this.keep(wanted, entry)] as const;
    for await (const [entry, kept] of mapAhead(lacking, LOADS_AT_ONCE, load))
      views.set(entry, kept?.view);
    return [...views].flatMap(([entry, run]) =>
      run ? [{ kind: 'run' as const, run }, ...ofStreams(entry)] : [],
    );
  }

  /** Returns undefined if the run has been deleted since this search began. */
  private async keep({ filter, nowMs }: Wanted, entry: RunEntry): Promise<KeptRun | undefined> {
    const run = await this.catalog.findListed(filter.scope.project, entry, true);
    if (!run) return undefined;
    const kept = { run, view: runView(run, nowMs) };
    const size = 1 + entry.streams.length + (run.status?.steps.length ?? 0);
    this.kept.set(entry, kept, { size });
    return kept;
  }

  private async streamsOf(run: Run, name: string): Promise<Streams> {
    const { catalog } = this;
    const find = (each: string) => catalog.findStream(keyOf(run, each));
    if (!name.includes('*')) return [await find(name)];
    return (
      (await textStreamsOf(catalog, run)) ??
      mapAhead(catalog.streamNames(run.id).startingWith('', ''), LOADS_AT_ONCE, find)
    );
  }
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
