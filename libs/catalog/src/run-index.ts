import { hashId, isShortCommit, type TagFilter } from '@logdog/names';
import { type Database, type KeyRange, scanAll, type Transaction } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import { type Period, placeOf, rangeOf, startOf } from './places.ts';
import type { Run } from './records.ts';

const { NameRecord } = logdog.store;
const { State } = logdog.Run;

/** Time-ordered keys are spread over a few ranges, as Datastore throttles writes to a single one. */
export const SHARDS = [0, 1, 2, 3];
export const shardOf = (runId: string) => parseInt(runId.charAt(0), 16) % SHARDS.length;
const PAGE_ROWS = 64;
/** A commit's size is limited, so a run with more tags goes in one list that every search by tag reads. */
const MAX_INDEXED_TAGS = 32;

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

const tagFacet = (key: string, value: string) => `tag ${key}=${value}`;

/** Names the runs of one pipeline on one commit that are in a state. With no `job` tag, a run's folder stands for its pipeline. */
function commitFacet({ prefix, status }: Run, state?: logdog.Run.State): string[] {
  const { commit, job, repository } = status?.tags ?? {};
  const pipeline = job ? [job, repository] : prefix.replace(/\/?[^/]*$/, '');
  return commit && (state === State.FAILED || state === State.SUCCEEDED)
    ? [`${stateFacet(state)} on ${JSON.stringify([commit, pipeline])}`]
    : [];
}

/** Returns the names of the index's lists that a run belongs in. */
function facetsOf(run: Run): string[] {
  const tags = Object.entries(run.status?.tags ?? {}).filter(([, value]) => value !== '');
  const byTag =
    tags.length > MAX_INDEXED_TAGS ? ['many-tags'] : tags.map((tag) => tagFacet(...tag));
  const outcome = outcomeOf(run);
  return [
    'all',
    stateFacet(outcome),
    ...commitFacet(run, outcome),
    ...(run.tests ? ['tested'] : []),
    ...byTag,
  ];
}

/** Returns the lists to search. They share no run, and together hold every run that could match. */
function facetsFor({ tags = {}, states = [], sameCommitAs, hasTests }: RunSearch): string[] {
  if (sameCommitAs) return states.flatMap((state) => commitFacet(sameCommitAs, state));
  const tag = Object.entries(tags).find(([, value]) => value !== '');
  if (tag) return [...[tag[1]].flat().map((value) => tagFacet(tag[0], value)), 'many-tags'];
  if (hasTests) return ['tested'];
  return states.length > 0 ? [...new Set(states.map(stateFacet))] : ['all'];
}

const listKey = (project: string, facet: string, shard: number) =>
  `newest/${hashId(`${project} ${facet}`)}/${shard}/`;
/** These lists are by start. They hold only the few runs that started well before they were created. */
const lateListKey = (project: string, facet: string) => `late/${hashId(`${project} ${facet}`)}/`;

function keysOf(run: Run): string[] {
  const shard = shardOf(run.id);
  return facetsOf(run).flatMap((facet) => [
    listKey(run.project, facet, shard) + placeOf(run),
    ...(startOf(run) < run.createdMs ? [lateListKey(run.project, facet) + placeOf(run, true)] : []),
  ]);
}

export interface RunSearch extends Period {
  tags?: TagFilter;
  states?: logdog.Run.State[];
  /** The order and the period go by when a run started, and not by when it was created. */
  isByStart?: boolean;
  /** Only runs of this run's pipeline and commit are found. `states` must then be given. */
  sameCommitAs?: Run;
  hasTests?: boolean;
}

export interface ListedRun {
  place: string;
  id: string;
  prefix: string;
}

/** Yields the runs of a list whose keys end in a time and a run's ID. */
export async function* listedRuns(
  database: Database,
  range: KeyRange,
  pageRows = PAGE_ROWS,
): AsyncGenerator<ListedRun, void> {
  if (range.start >= range.end) return;
  for await (const { key, value } of scanAll(database, range, pageRows)) {
    const [time, id = ''] = key.split('/').slice(-2);
    yield { place: `${time}/${id}`, id, prefix: NameRecord.decode(value).name };
  }
}

/** Yields the runs of several lists in the order of their places. */
export async function* mergedLists(
  lists: AsyncGenerator<ListedRun, void>[],
): AsyncGenerator<ListedRun> {
  const advance = async (list: AsyncGenerator<ListedRun, void>) => {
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

  /**
   * May yield runs with the wrong tags or state, so the caller must check those. By start, it also yields a late run
   * at the place of its creation, which `Catalog.findListed` then leaves out.
   */
  async *newest(project: string, search: RunSearch): AsyncGenerator<ListedRun> {
    const { commit = [], ...others } = search.tags ?? {};
    // A short commit has a list of its own only if runs are tagged with just those digits.
    let { tags } = search;
    for (const short of [commit].flat().filter((value) => isShortCommit('commit', value)))
      if ((await this.inFacets(project, [tagFacet('commit', short)], {}).next()).done)
        tags = others;
    yield* this.inFacets(project, facetsFor({ ...search, tags }), search);
  }

  private inFacets(project: string, facets: string[], search: RunSearch) {
    const lists = facets
      .flatMap((facet) => [
        ...SHARDS.map((shard) => listKey(project, facet, shard)),
        ...(search.isByStart ? [lateListKey(project, facet)] : []),
      ])
      .map((key) => listedRuns(this.database, rangeOf(key, search)));
    return mergedLists(lists);
  }
}
