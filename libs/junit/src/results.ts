// A test's result, and how its several entries become one.

export interface TestResult {
  /** The test's own name, after that of its class, package or file. */
  name: string;
  /** The test's own name alone. */
  title: string;
  /** A flaky test failed, and then passed on a rerun. */
  outcome: 'passed' | 'failed' | 'skipped' | 'flaky';
  durationMs: number;
  /** The start of what a test that failed said. */
  message: string;
  /** The line of the report that has the test's failure, or else the test, from 1. */
  line: number;
}

const RANKS = { skipped: 0, passed: 1, flaky: 2, failed: 3 };

/** Combines two tests that have one name, of which neither is a rerun of the other. The worse outcome stands. */
export const combined = <T extends TestResult>(one: T | undefined, other: T): T =>
  one && RANKS[one.outcome] >= RANKS[other.outcome] ? one : other;

/** Combines the attempts at one test, which a runner has listed in the order that they ran. */
export function afterReruns(
  attempts: [TestResult, ...TestResult[]],
  listsOnlyLastFailure: boolean,
): TestResult {
  const ran = attempts.filter(({ outcome }) => outcome !== 'skipped');
  const failure = ran.find(({ outcome }) => outcome === 'failed');
  const last = ran.at(-1) ?? attempts[0];
  if (last.outcome === 'failed') return failure ?? last;
  const wasRerun = listsOnlyLastFailure ? ran.length > 1 : failure !== undefined;
  return wasRerun ? { ...(failure ?? last), outcome: 'flaky', durationMs: last.durationMs } : last;
}
