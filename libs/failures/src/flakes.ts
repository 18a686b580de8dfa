// A failure is flaky if the same job also succeeded on the same commit. Either run may come first, or be deleted.

import { type Catalog, outcomeOf, type Run, type Sighting } from '@logdog/catalog';
import { sameJobAs } from '@logdog/query';
import { logdog } from '@logdog/wire';

const { FAILED, SUCCEEDED } = logdog.Run.State;
/** Of one pipeline's runs on one commit, only so many of the latest that failed, and that succeeded, are compared. */
const MAX_RUNS = 200;

/** Returns the runs of a run's pipeline and commit that ended in one way, with the latest first. */
export async function onSameCommit(
  catalog: Catalog,
  run: Run,
  state: logdog.Run.State,
): Promise<Run[]> {
  const runs: Run[] = [];
  for await (const other of catalog.newestRuns(run.project, { sameCommitAs: run, states: [state] }))
    if (outcomeOf(other) === state && runs.push(other) === MAX_RUNS) break;
  return runs;
}

/** Brings up to date whether the failures of a run's job and commit are flaky, once that run has ended or been deleted. */
export async function reviewFlakes(catalog: Catalog, run: Run): Promise<void> {
  const failed = await onSameCommit(catalog, run, FAILED);
  if (failed.length === 0) return;
  const isSameJob = await sameJobAs(catalog, run);
  // The sightings are read before the successes, so a review that saw less cannot undo one that saw more.
  const sightings = await Promise.all(
    failed.filter(isSameJob).map(({ id }) => catalog.sightings.find(id)),
  );
  const passed = (await onSameCommit(catalog, run, SUCCEEDED)).filter(isSameJob);
  for (const sighting of sightings) {
    if (!sighting || passed.some(({ prefix }) => prefix === sighting.passedPrefix)) continue;
    const twin = passed.at(-1);
    if (twin ?? sighting.passedPrefix) await setPassed(catalog, sighting, twin);
  }
}

function setPassed(catalog: Catalog, seen: Sighting, passed: Run | undefined): Promise<void> {
  return catalog.transact(async (tx) => {
    const sighting = await catalog.sightings.find(seen.runId, tx);
    if (
      sighting?.passedPrefix !== seen.passedPrefix ||
      (passed && !(await catalog.findAgain(passed, tx)))
    )
      return;
    await catalog.sightings.replace(
      tx,
      seen.runId,
      Object.assign(sighting, { passedPrefix: passed?.prefix ?? '' }),
    );
  });
}
