// How long each job of a project has taken, run by run.

import { type Catalog, type Run, runView, startOf } from '@logdog/catalog';
import { formatPath, hasTags } from '@logdog/names';
import { jobsOf } from '@logdog/query';
import type { Job } from '@logdog/text';
import { runDurationMs, runStateName } from '@logdog/wire';
import { isWithin, type RunFilter } from './scopes.ts';

const LIMITS = { read: 2000, jobs: 100, runsOfJob: 100 };

/** Returns the jobs of the latest runs, with the one that has run most often first. */
export async function listJobs(
  catalog: Catalog,
  { project, prefix, tags, sinceMs }: RunFilter,
): Promise<Job[]> {
  await catalog.runOrFolderAt({ project, prefix });
  const runs: Run[] = [];
  let read = 0;
  for await (const run of catalog.newestRuns(project, { tags, sinceMs }, isWithin(prefix))) {
    if (run.status?.ended && hasTags(run.status.tags, tags)) runs.push(run);
    if (++read === LIMITS.read) break;
  }
  return jobsOf(runs)
    .sort((a, b) => b.runs.length - a.runs.length)
    .slice(0, LIMITS.jobs)
    .map(({ leg, runs: own }) => ({
      name: own[0].status?.tags.job ?? own[0].prefix.replace(/\/?[^/]*$/, ''),
      command: own[0].status?.command ?? [],
      leg,
      runs: own
        .slice(0, LIMITS.runsOfJob)
        .reverse()
        .map((run) => {
          const view = runView(run, run.lastSeenMs);
          const started = new Date(startOf(run)).toISOString();
          return {
            path: formatPath(run),
            status: runStateName(view),
            started,
            durationMs: Math.max(0, runDurationMs(view) ?? 0),
          };
        }),
    }));
}
