import { type Catalog, outcomeOf, type Run, startOf } from '@logdog/catalog';
import type { Tags } from '@logdog/names';
import { logdog } from '@logdog/wire';
import {
  changingTags,
  defaultBranchOf,
  hasSeveralSteps,
  isOnDefaultBranch,
  isSameLeg,
  isSamePipeline,
  isSameStep,
} from './jobs.ts';

const { SUCCEEDED } = logdog.Run.State;
const MAX_RUNS_TRIED = 10_000;
/** So many of a job's earlier runs show which of its tags change with every build, and whether it has several steps. */
const SAMPLED_RUNS = 50;

/** Yields the runs of the same pipeline that started before `run`, the newest first. The index narrows them to `tags`. */
async function* earlierRuns(
  catalog: Catalog,
  run: Run,
  tags: Tags,
  maxTried = MAX_RUNS_TRIED,
): AsyncGenerator<Run> {
  let tried = 0;
  for await (const other of catalog.newestRuns(run.project, {
    tags,
    states: [SUCCEEDED],
    untilMs: startOf(run) + 1,
  })) {
    if (++tried > maxTried) return;
    if (other.id !== run.id && isSamePipeline(run, other)) yield other;
  }
}

/** Returns the latest earlier runs of a run's pipeline, and the tags that they show to be of no matrix. */
async function sampleOf(catalog: Catalog, run: Run) {
  const { job } = run.status?.tags ?? {};
  const ofJob: Tags = job ? { job } : {};
  const sample: Run[] = [];
  for await (const other of earlierRuns(catalog, run, ofJob, SAMPLED_RUNS)) sample.push(other);
  const ignored = changingTags(
    run,
    sample.filter((other) => isSameStep(run, other)),
  );
  return { ofJob, sample, ignored };
}

/** Returns a test of whether another run is of the same job as `run`. */
export async function sameJobAs(catalog: Catalog, run: Run): Promise<(other: Run) => boolean> {
  const { ignored } = await sampleOf(catalog, run);
  return (other) =>
    isSamePipeline(run, other) && isSameStep(run, other) && isSameLeg(run, other, ignored);
}

/** Returns the same job's latest earlier run that succeeded: on the run's own branch, or else on the default branch. */
export async function lastGoodRun(
  catalog: Catalog,
  run: Run,
  maxTried?: number,
): Promise<Run | undefined> {
  const { job, branch } = run.status?.tags ?? {};
  const { ofJob, sample, ignored } = await sampleOf(catalog, run);
  const defaultBranch = defaultBranchOf(run, sample);

  async function firstOf(listTags: Tags, fits: (other: Run) => boolean) {
    for await (const other of earlierRuns(catalog, run, listTags, maxTried))
      if (outcomeOf(other) === SUCCEEDED && fits(other) && isSameLeg(run, other, ignored))
        return other;
    return undefined;
  }
  async function onBranches(fits: (other: Run) => boolean) {
    if (!branch) return firstOf(ofJob, fits);
    // The index lists runs by one tag. A branch other than the default one has fewer runs than the job has.
    const own = await firstOf(
      isOnDefaultBranch(run, defaultBranch) ? ofJob : { branch },
      (other) => other.status?.tags.branch === branch && fits(other),
    );
    return own ?? firstOf(ofJob, (other) => isOnDefaultBranch(other, defaultBranch) && fits(other));
  }
  const ofStep = await onBranches((other) => isSameStep(run, other));
  // A job with one step is still the same job after its command has been edited.
  return ofStep ?? (job && !hasSeveralSteps([run, ...sample]) ? onBranches(() => true) : undefined);
}
