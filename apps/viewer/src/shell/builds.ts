import { mayBeOfMatrix } from '@logdog/text/matrix';
import type { Run } from './api.ts';

/** The tags that the runs of one CI build share. Two pipelines may give their builds the same number. */
export const BUILD_TAGS = ['build', 'repository', 'commit'];

/** Returns the filters that find the runs of a run's build. There are none if it is not of one. */
export const buildTagsOf = ({ tags }: Run) =>
  tags.build ? BUILD_TAGS.flatMap((key) => (tags[key] ? `${key}=${tags[key]}` : [])) : [];

/** Puts the runs of each build together, in the place of its first. The runs between two builds form a group too. */
export function byBuild(runs: Run[]): { isBuild: boolean; runs: [Run, ...Run[]] }[] {
  const builds = new Map<string, [Run, ...Run[]]>();
  for (const run of runs) {
    const key = buildTagsOf(run).join('\n') || run.id;
    if (!builds.get(key)?.push(run)) builds.set(key, [run]);
  }
  const groups: ReturnType<typeof byBuild> = [];
  for (const own of builds.values()) {
    const last = groups.at(-1);
    if (own.length === 1 && last?.isBuild === false) last.runs.push(...own);
    else groups.push({ isBuild: own.length > 1, runs: own });
  }
  return groups;
}

/** Returns the values of the tags that tell a run from the other runs of its job in a build, such as those of a matrix. */
export const legOf = ({ tags }: Run, build: Run[]) =>
  Object.entries(tags).flatMap(([key, value]) =>
    mayBeOfMatrix(key) &&
    build.some((other) => other.tags.job === tags.job && other.tags[key] !== value)
      ? value
      : [],
  );
