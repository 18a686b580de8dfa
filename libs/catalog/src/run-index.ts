import { hashId, type Tags } from '@logdog/names';
import { type Database, keyAfter, scanAll, sortable, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Run } from './records.ts';

const { NameRecord } = logdog.store;
const { State } = logdog.Run;

/** Keys in order of time are spread over a few ranges, as Datastore throttles a single one. */
const SHARDS = [0, 1, 2, 3];
const PAGE_ROWS = 64;
/** A commit can hold only so many rows. A run with more tags is looked at by every search for one. */
const MAX_INDEXED_TAGS = 32;
const LATEST_MS = 2 ** 52;

/** How a run has ended, as far as its record says. Whether an open one is lost depends on the time. */
export function outcomeOf({ status }: Run): logdog.Run.State | undefined {
  if (!status?.ended) return undefined;
  if (status.exitCode || status.error) return State.FAILED;
  return status.exitUnknown ? State.ENDED : State.SUCCEEDED;
}

function stateFacet(state?: logdog.Run.State): string {
  const hasEnded = state === State.FAILED || state === State.SUCCEEDED || state === State.ENDED;
  return hasEnded ? State[state].toLowerCase() : 'open';
}

const tagFacet = ([key, value]: [string, string]) => `tag ${key}=${value}`;

/** The lists that a run is in. */
function facetsOf(run: Run): string[] {
  const tags = Object.entries(run.status?.tags ?? {}).filter(([, value]) => value !== '');
  const byTag = tags.length > MAX_INDEXED_TAGS ? ['many-tags'] : tags.map(tagFacet);
  return ['all', stateFacet(outcomeOf(run)), ...byTag];
}

/** Lists that share no run, and between them hold each that could pass. */
function facetsFor({ tags = {}, states = [] }: RunSearch): string[] {
  const tag = Object.entries(tags).find(([, value]) => value !== '');
  if (tag) return [tagFacet(tag), 'many-tags'];
  return states.length > 0 ? [...new Set(states.map(stateFacet))] : ['all'];
}

const listKey = (project: string, facet: string, shard: number) =>
  `newest/${hashId(`${project} ${facet}`)}/${shard}/`;

/** The Database scans only forwards. */
const countdown = (ms: number) => sortable(LATEST_MS - Math.min(LATEST_MS, Math.max(-1, ms)));

/** Sorts before that of any older run. */
export const placeOf = ({ createdMs, id }: Run) => `${countdown(createdMs)}/${id}`;

function keysOf(run: Run): string[] {
  const shard = parseInt(run.id.charAt(0), 16) % SHARDS.length;
  return facetsOf(run).map((facet) => listKey(run.project, facet, shard) + placeOf(run));
}

export interface RunSearch {
  tags?: Tags;
  states?: logdog.Run.State[];
  /** Created then or later. */
  sinceMs?: number;
  /** Created before then. */
  untilMs?: number;
  /** The place of the last run that has been seen. */
  after?: string;
}

export interface IndexedRun {
  place: string;
  id: string;
  prefix: string;
}

export const isPlace = (text: string) => /^[0-9a-f]{14}\/[0-9a-f]{32}$/.test(text);

/** A project's runs from the newest on: all of them, those in a state, or those with a tag. */
export class RunIndex {
  constructor(private readonly database: Database) {}

  /** Either may be absent, for a run that comes or goes. */
  update(tx: Transaction, before: Run | undefined, after: Run | undefined): void {
    const [old, now] = [before ? keysOf(before) : [], after ? keysOf(after) : []];
    for (const key of old) if (!now.includes(key)) tx.delete(key);
    for (const key of now)
      if (!old.includes(key)) tx.put(key, encode(NameRecord, { name: after?.prefix }));
  }

  /** Exact as to time. For tags and states it gives too many, so check each run. */
  async *newest(project: string, search: RunSearch): AsyncGenerator<IndexedRun> {
    const lists = facetsFor(search).flatMap((facet) =>
      SHARDS.map((shard) => this.list(listKey(project, facet, shard), search)),
    );
    const advance = async (list: AsyncGenerator<IndexedRun, void>) => {
      const { value: run } = await list.next();
      return run ? [{ list, run }] : [];
    };
    const heads = (await Promise.all(lists.map(advance))).flat();
    for (let last = ''; ;) {
      const head = heads.sort((a, b) => (a.run.place < b.run.place ? -1 : 1)).shift();
      if (!head) return;
      // A run that ends while we read can be met in two lists.
      if (head.run.place !== last) yield head.run;
      last = head.run.place;
      heads.push(...(await advance(head.list)));
    }
  }

  private async *list(
    key: string,
    { sinceMs = 0, untilMs = Infinity, after = '' }: RunSearch,
  ): AsyncGenerator<IndexedRun, void> {
    const newest = countdown(Math.ceil(untilMs) - 1);
    const start = key + (after > newest ? keyAfter(after) : newest);
    const end = key + countdown(Math.ceil(sinceMs) - 1);
    if (start >= end) return;
    for await (const row of scanAll(this.database, { start, end }, PAGE_ROWS)) {
      const place = row.key.slice(key.length);
      yield {
        place,
        id: place.slice(place.indexOf('/') + 1),
        prefix: NameRecord.decode(row.value).name,
      };
    }
  }
}
