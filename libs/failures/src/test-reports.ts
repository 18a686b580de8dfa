// Reads a run's test reports, and lets a test that failed explain the run.

import { type Clock, counted, giveWay, quote } from '@logdog/base';
import type { Run, Stream } from '@logdog/catalog';
import { combined, REPORT_LIMITS, ReportReader, type TestResult } from '@logdog/junit';
import { Snapshot, type StreamReader } from '@logdog/reading';
import { isTestReport, StreamType } from '@logdog/wire';
import type { Finding } from './findings.ts';
import { stableAssertion, stableName } from './ranking/stable-text.ts';
import { isRetryOf } from './stream-groups.ts';

const MAX_EXCERPT_TESTS = 20;
/** Parsing holds the thread, so other requests get a turn after each piece of this size. */
const PIECE_BYTES = 128 * 1024;

export type ReportedTest = TestResult & { stream: string };

export interface Reported {
  /** In order of name. */
  tests: ReportedTest[];
  /** Why some reports are not counted. */
  note?: string;
  hasEnded: boolean;
  isIncomplete: boolean;
}

export class TestReports {
  constructor(
    private readonly reader: StreamReader,
    private readonly clock: Clock,
  ) {}

  /** `streams` has the last to be opened first. Returns undefined if none of them is a report. */
  async read(run: Run, streams: Stream[]): Promise<Reported | undefined> {
    const reports = streams.filter(
      ({ desc, purged }) => isTestReport(desc) && desc.streamType === StreamType.TEXT && !purged,
    );
    if (reports.length === 0) return undefined;
    const tests = new Map<string, ReportedTest>();
    const state: Omit<Reported, 'tests'> = { hasEnded: true, isIncomplete: false };
    let runBytes = 0;
    for (const stream of reports.reverse()) {
      const { name } = stream.desc;
      const snapshot = await Snapshot.take(this.reader, run, stream, this.clock.nowMs());
      state.hasEnded &&= snapshot.wholeness.hasEnded;
      state.isIncomplete ||= snapshot.wholeness.isIncomplete;
      const isTooLarge =
        snapshot.size > REPORT_LIMITS.bytes || (runBytes += snapshot.size) > REPORT_LIMITS.runBytes;
      const { results, problem } = isTooLarge
        ? {
            results: [],
            problem: "is past the limits on reports: leave the tests' output out of it",
          }
        : await parse(snapshot);
      if (problem) state.note ??= `The report ${quote(name)} ${problem}.`;
      for (const result of results) {
        const known = tests.get(result.name);
        if (known || tests.size < REPORT_LIMITS.runTests)
          tests.set(result.name, merged(run, known, { ...result, stream: name }));
        else
          state.note ??= `Only ${counted(tests.size, 'test')} are counted, which is the limit: split the run.`;
      }
    }
    return { ...state, tests: [...tests.values()].sort((a, b) => (a.name < b.name ? -1 : 1)) };
  }
}

async function parse(snapshot: Snapshot) {
  const reader = new ReportReader();
  for await (const data of snapshot.read(0))
    for (let at = 0; at < data.length; at += PIECE_BYTES) {
      reader.push(data.subarray(at, at + PIECE_BYTES));
      await giveWay();
    }
  return reader.end();
}

const stepNameOf = (report: string) => /^(.+?)\/junit\//.exec(report)?.[1];

/** Whether one report is of a later attempt at the step that wrote another. */
function isLaterAttempt({ status }: Run, earlier: string, later: string): boolean {
  // Attempts with one prefix write streams of one name, and the butler gives the later ones a number.
  if (stepNameOf(earlier) === stepNameOf(later))
    return /-\d+$/.test(later) && earlier.replace(/-\d+$/, '') === later.replace(/-\d+$/, '');
  const [one, other] = [earlier, later].map((report) =>
    status?.steps.find(({ name }) => name === stepNameOf(report)),
  );
  return other !== undefined && isRetryOf(one, other);
}

function merged(run: Run, earlier: ReportedTest | undefined, later: ReportedTest): ReportedTest {
  return earlier?.outcome === 'failed' &&
    later.outcome === 'passed' &&
    isLaterAttempt(run, earlier.stream, later.stream)
    ? { ...earlier, outcome: 'flaky', durationMs: later.durationMs }
    : combined(earlier, later);
}

/** Whether the log already points at one of the tests, or at some other tool's report. */
function isExplained({ cause, basis, tool, excerpt }: Finding, failed: ReportedTest[]): boolean {
  if (basis !== 'report') return false;
  if (tool && !/\btests?\b/i.test(cause.text)) return true;
  return failed
    .slice(0, 1000)
    .some(
      ({ title, message }) =>
        (message !== '' && cause.text.includes(message)) ||
        excerpt.some(({ text }) => text.includes(title)),
    );
}

/** Returns what explains a run whose log gave `finding`, and in which the tests `failed` did so. */
export function withFailedTests(
  finding: Finding | undefined,
  failed: ReportedTest[],
): Finding | undefined {
  // A Go test fails with its subtest, and then has nothing to say itself.
  const first = failed.find(({ message }) => message) ?? failed[0];
  if (!first || (finding && isExplained(finding, failed))) return finding;
  const lineOf = ({ stream, line, name, message }: ReportedTest) => ({
    stream,
    line,
    text: `${name}${message ? `: ${message}` : ' failed'}`,
  });
  const shown = [first, ...failed.filter((each) => each !== first)].slice(0, MAX_EXCERPT_TESTS);
  return {
    cause: lineOf(first),
    basis: 'test',
    step: stepNameOf(first.stream),
    excerpt: shown.map(lineOf).sort((a, b) => a.stream.localeCompare(b.stream) || a.line - b.line),
    traits: { texts: [stableName(first.name), stableAssertion(first.message)], isVague: false },
    faults: [],
  };
}
