// Which runs are of the same job: the same step of the same pipeline, with the same matrix values.

import type { Run } from '@logdog/catalog';
import type { Tags } from '@logdog/names';
import { mayBeOfMatrix } from '@logdog/text/matrix';

/** A tag needs a new value in so many builds before it is taken for one that always changes. */
const LEAST_BUILDS = 6;
const MAX_JOBS = 500;
const DEFAULT_BRANCHES = ['main', 'master', 'trunk', 'develop'];

const tagsOf = ({ status }: Run): Tags => status?.tags ?? {};
const folderOf = ({ prefix }: Run) => prefix.replace(/\/?[^/]*$/, '');
const buildOf = (run: Run) => tagsOf(run).build ?? tagsOf(run).commit;

const WORDS = new WeakMap<Run, string[]>();

/** Returns the words of a run's command, with a mark in the place of each commit, id and random temporary name. */
function wordsOf(run: Run): string[] {
  const words =
    WORDS.get(run) ??
    JSON.stringify(run.status?.command ?? [])
      .replace(/\b(?=[a-f]*\d)[\da-f]{7,}(?:-[\da-f]{4,})*\b|\btmp\.?(?=\w*[A-Z\d_])\w{6,}/g, '#')
      .split(/([^\w./-]+)/);
  WORDS.set(run, words);
  return words;
}

/** With no `job` tag, a run's folder stands for its pipeline. */
export function isSamePipeline(run: Run, other: Run): boolean {
  const [own, others] = [tagsOf(run), tagsOf(other)];
  return own.job
    ? own.job === others.job && own.repository === others.repository
    : folderOf(run) === folderOf(other);
}

/** Two commands are the same step if they differ only where each names its own branch or build. */
export function isSameStep(run: Run, other: Run): boolean {
  const [own, others] = [wordsOf(run), wordsOf(other)];
  const isOwnTag = (at: number, key: string) =>
    own[at] === tagsOf(run)[key] && others[at] === tagsOf(other)[key];
  return (
    own.length === others.length &&
    own.every((word, at) => word === others[at] || isOwnTag(at, 'branch') || isOwnTag(at, 'build'))
  );
}

/** Whether some runs of one pipeline show that it has several steps, as one of its builds has run different commands. */
export const hasSeveralSteps = (runs: Run[]) =>
  runs.some(
    (one) =>
      tagsOf(one).build &&
      runs.some((other) => tagsOf(one).build === tagsOf(other).build && !isSameStep(one, other)),
  );

/** Returns the tags that have had a new value in each of several builds, and so are not of a matrix after all. */
export function changingTags(run: Run, earlier: Run[]): string[] {
  return Object.keys(tagsOf(run)).filter((key) => {
    const tagged = [run, ...earlier].filter((each) => Object.hasOwn(tagsOf(each), key));
    const areAllDifferent = (valueOf: (each: Run) => string | undefined) =>
      new Set(tagged.map(valueOf)).size === tagged.length;
    return (
      tagged.length >= LEAST_BUILDS &&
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

/** Returns the default branch of a run's repository: the one that it names, or else the first usual name that its job has. */
export function defaultBranchOf(run: Run, earlier: Run[]): string | undefined {
  const isUsed = (name: string) => [run, ...earlier].some((each) => tagsOf(each).branch === name);
  return tagsOf(run).default_branch ?? DEFAULT_BRANCHES.find(isUsed);
}

/** A run with no branch is taken to be on the default one. If `named` is not known, any usual name will do. */
export function isOnDefaultBranch(run: Run, named: string | undefined): boolean {
  const { branch } = tagsOf(run);
  return !branch || (named ? branch === named : DEFAULT_BRANCHES.includes(branch));
}

/** Puts each run in the first group whose first run it is like. Past `MAX_JOBS` groups, a run that fits none is left out. */
function groupsOf(runs: Run[], isAlike: (first: Run, other: Run) => boolean): [Run, ...Run[]][] {
  const groups: [Run, ...Run[]][] = [];
  for (const run of runs) {
    const group = groups.find(([first]) => isAlike(first, run));
    if (group) group.push(run);
    else if (groups.length < MAX_JOBS) groups.push([run]);
  }
  return groups;
}

/** Sorts runs into their jobs, and keeps their order. `leg` has the tags that tell a job from the rest of its matrix. */
export function jobsOf(runs: Run[]): { leg: Tags; runs: [Run, ...Run[]] }[] {
  const steps = groupsOf(
    runs,
    (first, other) => isSamePipeline(first, other) && isSameStep(first, other),
  );
  return steps.flatMap(([latest, ...earlier]) => {
    const ignored = changingTags(latest, earlier);
    const legs = groupsOf([latest, ...earlier], (first, other) => isSameLeg(first, other, ignored));
    const tellsApart = ([key, value]: [string, string]) =>
      mayBeOfMatrix(key) &&
      !ignored.includes(key) &&
      legs.some(([first]) => tagsOf(first)[key] !== value);
    return legs.map((own) => ({
      leg: Object.fromEntries(Object.entries(tagsOf(own[0])).filter(tellsApart)),
      runs: own,
    }));
  });
}
