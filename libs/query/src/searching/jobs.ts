// Which runs are of the same job: the same step of the same pipeline, with the same matrix values.

import type { Run } from '@logdog/catalog';
import type { Tags } from '@logdog/names';

/** The tags that say which build a run is of. Any other tag may be a value of a matrix. */
const OF_ONE_BUILD =
  /^logdog\.|^(?:ci|branch|default_branch|attempt|ref|tag|host|runner|agent|author|actor|user|event|trigger)$|(?:^|[-_.])(?:commit|sha|rev|revision|build|run|pipeline|pr|mr|change|id|number|url|time|date)$/i;
const DEFAULT_BRANCHES = ['main', 'master', 'trunk', 'develop'];

const tagsOf = ({ status }: Run): Tags => status?.tags ?? {};
const folderOf = ({ prefix }: Run) => prefix.replace(/\/?[^/]*$/, '');
const buildOf = (run: Run) => tagsOf(run).build ?? tagsOf(run).commit;

/** Returns a run's command, without the words that name its build, its commit or a temporary file. */
function stepOf(run: Run): string {
  const { build, branch } = tagsOf(run);
  const words = JSON.stringify(run.status?.command ?? [])
    .replace(/\b(?=[a-f]*\d)[\da-f]{7,}(?:-[\da-f]{4,})*\b|\/(?:tmp|_temp)\/[^/"\s]+/g, '#')
    .split(/([^\w./-]+)/);
  // A small number is more often a shard than a build.
  const isOfBuild = (word: string) => word === branch || (word === build && word.length > 2);
  return words.map((word) => (isOfBuild(word) ? '#' : word)).join('');
}

/** With no `job` tag, a run's folder stands for its pipeline. */
export function isSamePipeline(run: Run, other: Run): boolean {
  const [own, others] = [tagsOf(run), tagsOf(other)];
  return own.job
    ? own.job === others.job && own.repository === others.repository
    : folderOf(run) === folderOf(other);
}

export function isSameStep(run: Run, other: Run): boolean {
  const commandOf = ({ status }: Run) => status?.command.join('\0');
  return commandOf(run) === commandOf(other) || stepOf(run) === stepOf(other);
}

/** Whether some runs of one pipeline show that it has several steps, as one of its builds has run different commands. */
export const hasSeveralSteps = (runs: Run[]) =>
  runs.some(
    (one) =>
      tagsOf(one).build &&
      runs.some((other) => tagsOf(one).build === tagsOf(other).build && !isSameStep(one, other)),
  );

const mayBeOfMatrix = (key: string) =>
  !OF_ONE_BUILD.test(key) && key !== 'job' && key !== 'repository';

/** Returns the tags that have had a new value in each of several builds, and so are not of a matrix after all. */
export function changingTags(run: Run, earlier: Run[]): string[] {
  return Object.keys(tagsOf(run)).filter((key) => {
    const tagged = [run, ...earlier].filter((each) => Object.hasOwn(tagsOf(each), key));
    const areAllDifferent = (valueOf: (each: Run) => string | undefined) =>
      new Set(tagged.map(valueOf)).size === tagged.length;
    return (
      tagged.length > 2 &&
      areAllDifferent((each) => tagsOf(each)[key]) &&
      areAllDifferent((each) => buildOf(each) ?? each.id)
    );
  });
}

/** A tag that only one of the runs has does not count, so that adding a tag does not start a new job. */
export function isSameLeg(run: Run, other: Run, ignored: string[]): boolean {
  const others = tagsOf(other);
  return Object.entries(tagsOf(run)).every(
    ([key, value]) =>
      !mayBeOfMatrix(key) ||
      ignored.includes(key) ||
      !Object.hasOwn(others, key) ||
      others[key] === value,
  );
}

/** Whether `other` is on the default branch of the run's repository. A run with no branch is taken to be. */
export function isOnDefaultBranch(other: Run, run = other): boolean {
  const [{ branch }, { default_branch: named }] = [tagsOf(other), tagsOf(run)];
  return !branch || (named ? branch === named : DEFAULT_BRANCHES.includes(branch));
}
