// The parts of a project that have counts of their own, and the filters that choose runs.

import { type Run, type Sighting, startOf, WHOLE_PROJECT } from '@logdog/catalog';
import type { TagFilter } from '@logdog/names';
import { isOnDefaultBranch } from '@logdog/query';
import { logdog } from '@logdog/wire';

export const DEFAULT_BRANCH = 'default branch';
const COUNTED_TAGS = ['branch', 'job'];
/** This is deep enough for a repository's `owner/name`. */
const COUNTED_FOLDER_DEPTH = 2;

export interface RunFilter {
  project: string;
  /** A folder of runs, or one run. It is empty for the whole project. */
  prefix: string;
  tags: TagFilter;
  sinceMs?: number;
}

export const isWithin = (folder: string) => (prefix: string) =>
  !folder || `${prefix}/`.startsWith(`${folder}/`);

export function sightingOf(run: Run, signature: string): Sighting {
  const { project, prefix, id: runId, status } = run;
  const tags = status?.tags ?? {};
  const folders = prefix.split('/').slice(0, -1).slice(0, COUNTED_FOLDER_DEPTH);
  const scopes = [
    WHOLE_PROJECT,
    ...folders.map((_, at) => `folder ${folders.slice(0, at + 1).join('/')}`),
    ...COUNTED_TAGS.flatMap((key) => (tags[key] ? `tag ${key}=${tags[key]}` : [])),
    ...(tags.branch && isOnDefaultBranch(run, tags.default_branch) ? [DEFAULT_BRANCH] : []),
  ];
  return new logdog.store.Sighting({
    project,
    prefix,
    runId,
    signature,
    scopes,
    startedMs: startOf(run),
    branch: tags.branch,
  });
}

/** Returns the scope that has just the runs of a folder or a tag, if there is one. */
export function scopeOf({ prefix, tags }: RunFilter): string | undefined {
  const [tag, ...more] = Object.entries(tags);
  if (!tag)
    return !prefix
      ? WHOLE_PROJECT
      : prefix.split('/').length <= COUNTED_FOLDER_DEPTH
        ? `folder ${prefix}`
        : undefined;
  const [key, value] = tag;
  const isOneValue = more.length === 0 && typeof value === 'string' && value !== '';
  return !prefix && isOneValue && COUNTED_TAGS.includes(key) ? `tag ${key}=${value}` : undefined;
}

/** Returns the tags by which the run index should list runs. Most runs share a branch or a job, so those narrow little. */
export const narrowingTags = (tags: TagFilter): TagFilter =>
  Object.fromEntries(Object.entries(tags).filter(([key]) => !COUNTED_TAGS.includes(key)));
