import { type Catalog, mapAhead, outcomeOf, type Run } from '@logdog/catalog';
import type { Tags } from '@logdog/names';
import { logdog, timestampMs } from '@logdog/wire';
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

/** A run that waited in a spool arrives after it started. None can start after it arrives, whatever its clock says. */
const startOf = ({ status, createdMs }: Run) =>
  Math.min(createdMs, status?.started ? timestampMs(status.started) : Infinity);

/** Yields the runs of the same pipeline that started before `run`, the newest first. The index narrows them to `tags`. */
async function* earlierRuns(
  catalog: Catalog,
  run: Run,
  tags: Tags,
  maxTried = MAX_RUNS_TRIED,
): AsyncGenerator<Run> {
  const { project, createdMs } = run;
  const listed = catalog.runs.newest(project, {
    tags,
    states: [SUCCEEDED],
    untilMs: createdMs + 1,
  });
  let tried = 0;
  for await (const other of mapAhead(listed, 16, ({ prefix }) =>
    catalog.findRun({ project, prefix }),
  )) {
    if (++tried > maxTried) return;
    if (
      other &&
      other.id !== run.id &&
      startOf(other) <= startOf(run) &&
      isSamePipeline(run, other)
    )
      yield other;
  }
}

/** Returns the same job's latest earlier run that succeeded: on the run's own branch, or else on the default branch. */
export async function lastGoodRun(
  catalog: Catalog,
  run: Run,
  maxTried?: number,
): Promise<Run | undefined> {
  const { job, branch } = run.status?.tags ?? {};
  const ofJob: Tags = job ? { job } : {};
  const sample: Run[] = [];
  for await (const other of earlierRuns(catalog, run, ofJob, SAMPLED_RUNS)) sample.push(other);
  const ignored = changingTags(
    run,
    sample.filter((other) => isSameStep(run, other)),
  );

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
