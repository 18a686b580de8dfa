// The JSON of `/api/v1/failures`, `/tests` and `/jobs`, which the viewer and the commands read. Runs are given as paths.

export interface Failure {
  signature: string;
  /** The cause, as the last run printed it. */
  text: string;
  /** The test that failed, if the cause does not name it. */
  test?: string;
  /** These are of the runs that pass the filters. */
  count: number;
  firstRun: string;
  firstSeen: string;
  lastRun: string;
  lastSeen: string;
  flaky: boolean;
  flakyCount: number;
  /** The number of runs in each step of the list's period. */
  trend: number[];
  /** These are of the whole project, and of all time. */
  totalCount: number;
  branchCount: number;
  /** The default branch, if it has had the failure within the period. */
  defaultBranch?: string;
  /** The last run's job, or else its command. */
  job: string;
}

export interface FailureList {
  failures: Failure[];
  /** How many failures and failed runs pass the filters, on all pages together. */
  total: number;
  runs: number;
  /** Where each trend starts, and the length of its steps. */
  trendFrom: string;
  trendStepMs: number;
  /** The filters made the server look at runs one by one, and it stopped before the oldest. */
  isPartial?: boolean;
  next?: string;
}

export interface TestHistory {
  name: string;
  /** Numbers of runs. One in which the test passed on a rerun counts as passed. */
  passed: number;
  failed: number;
  skipped: number;
  /** Whether the test has passed on a rerun, or in the same job on a commit on which it failed, and how often. */
  flaky: boolean;
  flakyCount: number;
  /** The median time of its latest passes and, if it has slowed down, that of the earlier ones. */
  durationMs?: number;
  formerDurationMs?: number;
  /** A letter for each of its latest runs, oldest first: `p`assed, `f`ailed, `s`kipped, or passed on a `r`erun. */
  latest: string;
  /** The last run in which it failed or needed a rerun, and what it said there. */
  lastFailedRun?: string;
  message?: string;
}

export interface TestList {
  tests: TestHistory[];
  /** How many tests pass the filters, on all pages together, and how many runs were counted. */
  total: number;
  runs: number;
  /** There are older runs, which were not counted. */
  isPartial?: boolean;
  /** Says of the first few runs why some of their reports are not counted. */
  notes: string[];
  next?: string;
}

export interface Job {
  /** The `job` tag, or else the folder. */
  name: string;
  command: string[];
  /** The tags that tell the job from the rest of its matrix. */
  leg: Record<string, string>;
  /** The latest runs that have ended, oldest first. */
  runs: { path: string; status: string; started: string; durationMs: number }[];
}
