// What the rest of a project knows of a run's failure. Every figure is a stored count, or the first row of a list.

import {
  type Catalog,
  type IndexedRun,
  outcomeOf,
  type Run,
  startOf,
  WHOLE_PROJECT,
} from '@logdog/catalog';
import { formatPath, type Tags } from '@logdog/names';
import { lastGoodRun, sameJobAs } from '@logdog/query';
import type { History } from '@logdog/text';
import { logdog } from '@logdog/wire';
import { DEFAULT_BRANCH } from './scopes.ts';

const MAX_BRANCHES = { read: 200, named: 20 };
/** An answer is not worth a long search for a good run. */
const MAX_RUNS_TRIED = 300;
/** A list is read in pages of this size when only its first run is wanted. */
export const FEW_ROWS = 2;

/** Returns the first run of a list that still exists, and fits. */
export async function firstOf(
  catalog: Catalog,
  project: string,
  list: AsyncIterable<IndexedRun>,
  fits: (run: Run) => boolean = () => true,
): Promise<Run | undefined> {
  let tried = 0;
  for await (const { prefix, id } of list) {
    const run = await catalog.findAgain({ project, prefix, id });
    if (run && fits(run)) return run;
    if (++tried === MAX_RUNS_TRIED) break;
  }
  return undefined;
}

async function onDefaultBranch(
  catalog: Catalog,
  run: Run,
  signature: string,
): Promise<History['onDefaultBranch']> {
  const { project } = run;
  const untilMs = startOf(run) + 1;
  const { commit, repository } = run.status?.tags ?? {};
  const earlier = catalog.sightings.newest(
    { project, signature },
    DEFAULT_BRANCH,
    { untilMs },
    FEW_ROWS,
  );
  const failed = await firstOf(
    catalog,
    project,
    earlier,
    ({ id, status }) =>
      id !== run.id &&
      status?.tags.repository === repository &&
      (!commit || status?.tags.commit !== commit),
  );
  const { branch = '', job } = failed?.status?.tags ?? {};
  if (!failed) return undefined;
  const isSameJob = await sameJobAs(catalog, failed);
  const tags: Tags = job ? { job } : { branch };
  const search = { tags, sinceMs: startOf(failed), untilMs, isByStart: true };
  const fixed = await firstOf(
    catalog,
    project,
    catalog.runs.newest(project, search),
    (other) =>
      outcomeOf(other) === logdog.Run.State.SUCCEEDED &&
      other.status?.tags.branch === branch &&
      isSameJob(other) &&
      startOf(other) >= search.sinceMs &&
      startOf(other) < untilMs,
  );
  return { branch, run: formatPath(failed), fixedIn: fixed && formatPath(fixed) };
}

/** Returns undefined if no run that has ended has the signature. */
export async function historyOf(
  catalog: Catalog,
  run: Run,
  signature: string,
): Promise<History | undefined> {
  const { sightings } = catalog;
  const { project, status } = run;
  const failure = { project, signature };
  const [totals, branches, first, own, onDefault] = await Promise.all([
    sightings.totalsOf(failure),
    sightings.branchesOf(failure, MAX_BRANCHES.read),
    firstOf(catalog, project, sightings.oldest(failure, WHOLE_PROJECT, {}, FEW_ROWS)),
    sightings.find(run.id),
    onDefaultBranch(catalog, run, signature),
  ]);
  if (!first) return undefined;
  const good = await lastGoodRun(catalog, first, MAX_RUNS_TRIED);
  const passedRun = own?.passedPrefix
    ? formatPath({ project, prefix: own.passedPrefix })
    : undefined;
  return {
    count: totals.runs,
    firstRun: formatPath(first),
    firstCommit: first.status?.tags.commit,
    lastGoodRun: good ? formatPath(good) : null,
    lastGoodCommit: good?.status?.tags.commit,
    flaky: totals.flakyRuns > 0,
    flakyCount: totals.flakyRuns,
    passedRun,
    mayBeEdited: passedRun && status?.tags.repository && !status.tags.ci ? true : undefined,
    branchCount: totals.branches,
    branches: branches
      .sort((a, b) => b.runs - a.runs || a.branch.localeCompare(b.branch))
      .slice(0, MAX_BRANCHES.named)
      .map(({ branch }) => branch),
    onDefaultBranch: onDefault,
  };
}
