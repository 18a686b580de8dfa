// What the rest of a project knows of a run's failure. Every figure is a stored count, or the first row of a list.

import {
  type Catalog,
  type ListedRun,
  outcomeOf,
  type Run,
  startOf,
  WHOLE_PROJECT,
} from '@logdog/catalog';
import { formatPath, type Tags } from '@logdog/names';
import { lastGoodRun, sameJobAs } from '@logdog/query';
import type { History, Streak } from '@logdog/text';
import { logdog } from '@logdog/wire';
import { storedDiagnosis } from './digests.ts';
import type { Diagnosis } from './examiner.ts';
import { onSameCommit } from './flakes.ts';
import { MAX_FAULTS } from './ranking/traits.ts';
import { DEFAULT_BRANCH } from './scopes.ts';

const { FAILED, SUCCEEDED } = logdog.Run.State;

type Failure = Pick<Diagnosis, 'signature' | 'faults'>;

const MAX_BRANCHES = { read: 200, named: 20 };
/** An answer is not worth a long search for a good run. */
const MAX_RUNS_TRIED = 300;
/** A list is read in pages of this size when only its first run is wanted. */
export const FEW_ROWS = 2;

/** Returns the first run of a list that still exists, and fits. */
export async function firstOf(
  catalog: Catalog,
  project: string,
  list: AsyncIterable<ListedRun>,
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

/** Returns the last run of `of`'s job that succeeded on a branch within a period. */
async function passedOn(
  catalog: Catalog,
  of: Run,
  branch: string,
  period: { sinceMs: number; untilMs: number },
): Promise<Run | undefined> {
  const isSameJob = await sameJobAs(catalog, of);
  const job = of.status?.tags.job;
  const tags: Tags = job ? { job } : { branch };
  return firstOf(
    catalog,
    of.project,
    catalog.runs.newest(of.project, { tags, ...period, isByStart: true }),
    (other) =>
      outcomeOf(other) === SUCCEEDED &&
      other.status?.tags.branch === branch &&
      isSameJob(other) &&
      startOf(other) >= period.sinceMs &&
      startOf(other) < period.untilMs,
  );
}

/** Returns the labels of what went wrong in a run but not in another. Lists that are cut short, or of different kinds, tell nothing. */
function faultsLacking(own: Diagnosis['faults'], others: Diagnosis['faults'] = {}): string[] {
  const ids = Object.keys(others);
  if (ids.length >= MAX_FAULTS || !ids.some((id) => id in own)) return [];
  return Object.entries(own).flatMap(([id, label]) => (id in others ? [] : label));
}

async function onDefaultBranch(
  catalog: Catalog,
  run: Run,
  { signature, faults }: Failure,
): Promise<History['onDefaultBranch']> {
  const { project } = run;
  const { commit, repository } = run.status?.tags ?? {};
  // What failed after this commit had first failed may be its doing, so a rerun is judged as of that first time.
  const attempts = (await onSameCommit(catalog, run, FAILED)).filter(
    ({ failure }) => failure?.signature === signature,
  );
  const before = { untilMs: Math.min(...[run, ...attempts].map(startOf)) + 1 };
  const failed = await firstOf(
    catalog,
    project,
    catalog.sightings.newest({ project, signature }, DEFAULT_BRANCH, before, FEW_ROWS),
    ({ id, status }) =>
      id !== run.id &&
      status?.tags.repository === repository &&
      (!commit || status?.tags.commit !== commit),
  );
  if (!failed) return undefined;
  const branch = failed.status?.tags.branch ?? '';
  const since = { sinceMs: startOf(failed), untilMs: startOf(run) + 1 };
  const [ownPass, otherPass, diagnosis] = await Promise.all([
    passedOn(catalog, run, branch, since),
    passedOn(catalog, failed, branch, since),
    storedDiagnosis(catalog, failed),
  ]);
  const fixed = ownPass ?? otherPass;
  const added = faultsLacking(faults, diagnosis?.faults);
  return {
    branch,
    run: formatPath(failed),
    fixedIn: fixed && formatPath(fixed),
    newFailures: added.length > 0 ? added : undefined,
  };
}

/** Returns where a failure came back, if the run's job has succeeded since the failure's `first` run. */
async function returnOf(
  catalog: Catalog,
  run: Run,
  signature: string,
  first: Run,
): Promise<History['returned']> {
  const { project } = run;
  const good = first.id === run.id ? undefined : await lastGoodRun(catalog, run, MAX_RUNS_TRIED);
  if (!good || startOf(good) < startOf(first)) return undefined;
  const isSameJob = await sameJobAs(catalog, run);
  const branches = [run, good].map(({ status }) => status?.tags.branch);
  const since = { sinceMs: startOf(good) };
  const back = await firstOf(
    catalog,
    project,
    catalog.sightings.oldest({ project, signature }, WHOLE_PROJECT, since, FEW_ROWS),
    (other) => branches.includes(other.status?.tags.branch) && isSameJob(other),
  );
  return back && startOfStreak(back, good);
}

const startOfStreak = (first: Run, good: Run | undefined): Streak => ({
  firstRun: formatPath(first),
  firstCommit: first.status?.tags.commit,
  lastGoodRun: good ? formatPath(good) : null,
  lastGoodCommit: good?.status?.tags.commit,
});

/** Returns undefined if no run that has ended has the signature. */
export async function historyOf(
  catalog: Catalog,
  run: Run,
  diagnosed: Failure,
): Promise<History | undefined> {
  const { sightings } = catalog;
  const { signature } = diagnosed;
  const { project, status } = run;
  const failure = { project, signature };
  const [totals, branches, first, own, onDefault] = await Promise.all([
    sightings.totalsOf(failure),
    sightings.branchesOf(failure, MAX_BRANCHES.read),
    firstOf(catalog, project, sightings.oldest(failure, WHOLE_PROJECT, {}, FEW_ROWS)),
    sightings.find(run.id),
    onDefaultBranch(catalog, run, diagnosed),
  ]);
  if (!first) return undefined;
  const [good, returned] = await Promise.all([
    lastGoodRun(catalog, first, MAX_RUNS_TRIED),
    own?.passedPrefix ? undefined : returnOf(catalog, run, signature, first),
  ]);
  const passedRun = own?.passedPrefix
    ? formatPath({ project, prefix: own.passedPrefix })
    : undefined;
  return {
    count: totals.runs,
    ...startOfStreak(first, good),
    returned,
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
