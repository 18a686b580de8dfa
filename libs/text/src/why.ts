// The JSON of `/api/v1/why`, which the viewer, `logdog why` and a failed `logdog run` read.

import { counted } from '@logdog/base/wording';

/** What an answer rests on, and how to say that to a person. */
export const BASES = {
  report: "a tool's report of a failure",
  test: 'a failed test in one of its test reports',
  novelty: 'a line that the last good run did not print',
  wording: 'how the line reads and where it stands',
  ending: 'how the run ended: this is the last thing that it printed',
  guess: 'a guess, as no line tells of a failure',
};
export type Basis = keyof typeof BASES;

/** Returns what to call a cause, which says so if it is less than that. */
export const labelOf = (basis?: Basis) =>
  basis === 'ending' ? 'last output' : basis === 'guess' ? 'best guess' : 'likeliest cause';

export const ENDINGS = [
  'running',
  'succeeded',
  'unknown',
  'exit code',
  'signal',
  'time-out',
  'out of memory',
  'error',
  'lost',
] as const;

export interface Ending {
  kind: (typeof ENDINGS)[number];
  /** The same as the end of a sentence about the run, such as "failed with exit code 2". */
  text: string;
}

export interface WhyLine {
  stream: string;
  line: number;
  text: string;
}

/** Where a failure began. Runs are given as paths, and go by when they started. */
export interface Streak {
  firstRun: string;
  firstCommit?: string;
  /** The last run of the first run's job that succeeded before it. */
  lastGoodRun: string | null;
  lastGoodCommit?: string;
}

/** What is known of a signature in the whole project. */
export interface History extends Streak {
  count: number;
  /** Where it began again, if this run's job has succeeded since the first run. */
  returned?: Streak;
  /** Whether the job of any of these runs also succeeded on that run's commit, and for how many that is so. */
  flaky: boolean;
  flakyCount: number;
  /** Such a run for this one. */
  passedRun?: string;
  /** The commit came from a working folder and not from CI, so files may have been edited between the two runs. */
  mayBeEdited?: boolean;
  branchCount: number;
  /** Up to 20 of the branches, with the commonest first. */
  branches: string[];
  /** The last run with this failure on the default branch, before this run's commit first had it. */
  onDefaultBranch?: {
    branch: string;
    run: string;
    /** A later success there, of that run's job or of this run's. */
    fixedIn?: string;
    /** The failed tests, or the errors, that this run has and that run lacks. */
    newFailures?: string[];
  };
}

/** Answers "is it my change?", if the history can. */
export function verdictOf({
  count,
  flakyCount,
  passedRun,
  mayBeEdited,
  onDefaultBranch,
}: History): string | undefined {
  if (passedRun)
    return `It is flaky${mayBeEdited ? ', unless files were edited' : ''}: the same job passed on the same commit, in ${passedRun}.`;
  if (onDefaultBranch) {
    const { branch, run, fixedIn, newFailures: [added, ...more] = [] } = onDefaultBranch;
    if (fixedIn)
      return `It failed on ${branch} before, in ${run}, but ${branch} has passed since, in ${fixedIn}.`;
    const others = more.length > 0 ? `, and ${more.length} more` : '';
    return added === undefined
      ? `It is not your change: it was already failing on ${branch}, in ${run}.`
      : `It was already failing on ${branch}, in ${run}, but this is new: ${added}${others}.`;
  }
  return flakyCount > 0
    ? `It has been flaky: for ${flakyCount} of its ${counted(count, 'run')}, the same job also passed on the same commit.`
    : undefined;
}

function commitsOf({ firstCommit, lastGoodRun, lastGoodCommit }: Streak): string {
  const short = (commit?: string) => commit?.replace(/^([\da-f]{7})[\da-f]+$/, '$1');
  const good = (firstCommit !== lastGoodCommit && short(lastGoodCommit)) || lastGoodRun;
  const notes = [
    firstCommit && `commit ${short(firstCommit)}`,
    good && `the last good one was ${good}`,
  ];
  return notes.some(Boolean) ? ` (${notes.filter(Boolean).join('; ')})` : '';
}

/** Answers "who else has it?". `run` is the path of the run that is being explained. */
export function sightingsOf(history: History, run: string): string {
  const { count, branchCount, branches, firstRun, returned } = history;
  const brackets = commitsOf(history);
  if (count === 1 && firstRun === run) return `No other run has had this failure${brackets}.`;
  const named = `${branches.slice(0, 3).join(', ')}${branchCount > 3 ? ', …' : ''}`;
  const where =
    branchCount > 1
      ? ` on ${branchCount} branches (${named})`
      : branchCount > 0
        ? ` on ${named}`
        : '';
  const seen = `Seen in ${counted(count, 'run')}${where} since ${firstRun}`;
  return returned
    ? `${seen}. It came back in ${returned.firstRun}${commitsOf(returned)}.`
    : `${seen}${brackets}.`;
}

export interface FailedTest extends Omit<WhyLine, 'text'> {
  name: string;
  message: string;
}

export interface Why<Run = unknown> {
  run: Run;
  ending: Ending;
  /** It is null for a run that succeeded. For a run that printed nothing, it has only a text, which says so. */
  cause: WhyLine | { stream: null; line: null; text: string } | null;
  basis?: Basis;
  /** The tool whose report has the cause. */
  tool?: string;
  /** The inner run that printed the cause. */
  step?: string;
  excerpt: WhyLine[];
  /** The test that the log names above the cause. */
  test?: string;
  /** The first few tests that its reports say have failed, in order of name. */
  failedTests?: FailedTest[];
  /** A short hash, which is the same whenever this failure happens again. */
  signature?: string;
  /** It is only for a caller who may read the whole project. */
  history?: History;
  /** The path of the last good run, if it was compared with this one. */
  base?: string;
  /** Part of the log is missing, so the true cause may be too. */
  isIncomplete?: boolean;
  /** The page of the run, at the cause. */
  url: string;
}
