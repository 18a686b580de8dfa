import { hashId, type Tags } from '@logdog/names';
import { type Database, keyAfter, scanAll, sortable, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Run } from './records.ts';

const { NameRecord } = logdog.store;
const { State } = logdog.Run;

/** Time-ordered keys are spread over a few ranges, as Datastore throttles writes to a single one. */
const SHARDS = [0, 1, 2, 3];
const PAGE_ROWS = 64;
/** A commit's size is limited, so a run with more tags goes in one list that every search by tag reads. */
const MAX_INDEXED_TAGS = 32;
const LATEST_MS = 2 ** 52;

/** Returns how a run ended, or undefined if it has not. Whether such a run is lost depends on the time. */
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

/** Returns the names of the index's lists that a run belongs in. */
function facetsOf(run: Run): string[] {
  const tags = Object.entries(run.status?.tags ?? {}).filter(([, value]) => value !== '');
  const byTag = tags.length > MAX_INDEXED_TAGS ? ['many-tags'] : tags.map(tagFacet);
  return ['all', stateFacet(outcomeOf(run)), ...byTag];
}

/** Returns the lists to search. They share no run, and together hold every run that could match. */
function facetsFor({ tags = {}, states = [] }: RunSearch): string[] {
  const tag = Object.entries(tags).find(([, value]) => value !== '');
  if (tag) return [tagFacet(tag), 'many-tags'];
  return states.length > 0 ? [...new Set(states.map(stateFacet))] : ['all'];
}

const listKey = (project: string, facet: string, shard: number) =>
  `newest/${hashId(`${project} ${facet}`)}/${shard}/`;

/** Encodes a time so that later times sort first, as the Database scans only forwards. */
const countdown = (ms: number) => sortable(LATEST_MS - Math.min(LATEST_MS, Math.max(-1, ms)));

/** A run's place is its sort key in the index. A newer run's place sorts before an older run's. */
export const placeOf = ({ createdMs, id }: Run) => `${countdown(createdMs)}/${id}`;

function keysOf(run: Run): string[] {
  const shard = parseInt(run.id.charAt(0), 16) % SHARDS.length;
  return facetsOf(run).map((facet) => listKey(run.project, facet, shard) + placeOf(run));
}

export interface RunSearch {
  tags?: Tags;
  states?: logdog.Run.State[];
  /** Only runs created at this time or later are found. */
  sinceMs?: number;
  /** Only runs created before this time are found. */
  untilMs?: number;
  /** The search resumes after this place (see `placeOf`). */
  after?: string;
}

export interface IndexedRun {
  place: string;
  id: string;
  prefix: string;
}

export const isPlace = (text: string) => /^[0-9a-f]{14}\/[0-9a-f]{32}$/.test(text);

/** Lists a project's runs, newest first: all of them, those in a state, or those with a tag. */
export class RunIndex {
  constructor(private readonly database: Database) {}

  /** `before` is undefined for a new run, and `after` for a run that is being removed. */
  update(tx: Transaction, before: Run | undefined, after: Run | undefined): void {
    const [oldKeys, newKeys] = [before ? keysOf(before) : [], after ? keysOf(after) : []];
    for (const key of oldKeys) if (!newKeys.includes(key)) tx.delete(key);
    for (const key of newKeys)
      if (!oldKeys.includes(key)) tx.put(key, encode(NameRecord, { name: after?.prefix }));
  }

  /** Filters exactly by time, but may yield runs with the wrong tags or state, so the caller must check those. */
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
      // A run that ends while we read can appear in two lists.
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
