// Tests across runs: which fail, which flake, and which have slowed down.

import { giveWay } from '@logdog/base';
import { type Catalog, mapAhead, type Run, startOf } from '@logdog/catalog';
import { formatPath, hasTags } from '@logdog/names';
import { jobsOf } from '@logdog/query';
import type { TestHistory, TestList } from '@logdog/text';
import { asBuffer, logdog } from '@logdog/wire';
import { type Page, pageOf } from './page.ts';
import { isWithin, narrowingTags, type RunFilter } from './scopes.ts';
import { namesIn } from './test-results.ts';

const { PASSED, FAILED, SKIPPED, FLAKY } = logdog.store.TestResults.Outcome;
const LETTERS = { [PASSED]: 'p', [FAILED]: 'f', [SKIPPED]: 's', [FLAKY]: 'r' };

/** The latest runs are counted, up to the first of these limits. `read` includes those that do not pass the filters. */
const LIMITS = { runs: 500, results: 2_000_000, tests: 200_000, read: 20_000 };
const LATEST_RUNS = 30;
const MAX_NOTES = 5;
/** A test has slowed down if its latest passes take this many times as long as its earlier ones, and this much longer. */
const SLOWING = { passes: 5, factor: 1.5, leastMs: 100 };
const SLOW_MS = 100;

export type TestsWanted = RunFilter & Page & { flaky?: boolean; slow?: boolean; name?: string };

/** One test's results, with the newest first. */
interface Track {
  name: string;
  runs: Run[];
  outcomes: logdog.store.TestResults.Outcome[];
  passesMs: number[];
  message?: string;
}

export async function listTests(catalog: Catalog, wanted: TestsWanted): Promise<TestList> {
  const { tracks, runs, isPartial } = await trackTests(catalog, wanted);
  const attempts = attemptKeys(runs);
  const part = wanted.name?.toLowerCase() ?? '';
  const isSlow = (test: TestHistory) =>
    test.formerDurationMs !== undefined || (test.durationMs ?? 0) >= SLOW_MS;
  const found = tracks
    .filter(({ name }) => name.toLowerCase().includes(part))
    .map((track) => historyOf(track, attempts))
    .filter((test) => (!wanted.flaky || test.flaky) && (!wanted.slow || isSlow(test)));
  const lostMs = ({ durationMs = 0, formerDurationMs = durationMs }: TestHistory) =>
    durationMs - formerDurationMs;
  const failing = (a: TestHistory, b: TestHistory) => b.failed - a.failed;
  const flaking = (a: TestHistory, b: TestHistory) => b.flakyCount - a.flakyCount;
  const slowing = (a: TestHistory, b: TestHistory) => lostMs(b) - lostMs(a);
  found.sort(
    (a, b) =>
      (wanted.slow && (slowing(a, b) || (b.durationMs ?? 0) - (a.durationMs ?? 0))) ||
      (wanted.flaky && flaking(a, b)) ||
      failing(a, b) ||
      flaking(a, b) ||
      slowing(a, b) ||
      (a.name < b.name ? -1 : 1),
  );
  const { items: tests, next } = pageOf(found, wanted);
  const notes = runs.flatMap((run) =>
    run.tests?.note ? `${formatPath(run)}: ${run.tests.note}` : [],
  );
  return {
    tests,
    total: found.length,
    runs: runs.length,
    isPartial,
    notes: notes.slice(0, MAX_NOTES),
    next,
  };
}

async function trackTests(catalog: Catalog, { project, prefix, tags, sinceMs = 0 }: RunFilter) {
  const only = await catalog.runOrFolderAt({ project, prefix });
  const listed = only
    ? [only]
    : catalog.newestRuns(
        project,
        { tags: narrowingTags(tags), hasTests: true, sinceMs },
        isWithin(prefix),
      );
  const load = async (run: Run) => {
    const fits = run.tests && startOf(run) >= sinceMs && hasTags(run.status?.tags ?? {}, tags);
    return { run, results: fits ? await catalog.digests.findResults(run.id) : undefined };
  };
  const tracks = new Map<string, Track>();
  const trackOf = (name: string) => {
    const track = tracks.get(name) ?? { name, runs: [], outcomes: [], passesMs: [] };
    tracks.set(name, track);
    return track;
  };
  // Most runs of a job have the same tests, so each list of names is unpacked only once.
  const lists = new Map<string, Track[]>();
  const runs: Run[] = [];
  let [read, resultCount, isPartial] = [0, 0, undefined as true | undefined];
  for await (const { run, results } of mapAhead(listed, 16, load)) {
    if (
      ++read > LIMITS.read ||
      runs.length === LIMITS.runs ||
      resultCount > LIMITS.results ||
      tracks.size > LIMITS.tests
    ) {
      isPartial = true;
      break;
    }
    if (!results) continue;
    const key = asBuffer(results.names).toString('latin1');
    const list = lists.get(key) ?? (await namesIn(results)).map(trackOf);
    lists.set(key, list);
    list.forEach((track, at) => {
      const outcome = results.outcomes[at] ?? SKIPPED;
      track.runs.push(run);
      track.outcomes.push(outcome);
      if (outcome === PASSED) track.passesMs.push(results.durationsMs[at] ?? 0);
      else if (outcome !== SKIPPED) track.message ??= results.messages[at] ?? '';
    });
    runs.push(run);
    resultCount += list.length;
    await giveWay();
  }
  return { tracks: [...tracks.values()], runs, isPartial };
}

/** Gives the runs of one job on one commit one key. A run with no commit gets none. */
function attemptKeys(runs: Run[]): Map<Run, string> {
  return new Map(
    jobsOf(runs).flatMap((job, number) =>
      job.runs.flatMap((run) =>
        run.status?.tags.commit ? [[run, `${number} ${run.status.tags.commit}`] as const] : [],
      ),
    ),
  );
}

const median = (values: number[]) => values.sort((a, b) => a - b)[(values.length - 1) >> 1];

function historyOf(
  { name, runs, outcomes, passesMs, message }: Track,
  attempts: Map<Run, string>,
): TestHistory {
  const runsWith = (...wanted: typeof outcomes) =>
    runs.filter((_, at) => wanted.includes(outcomes[at] ?? SKIPPED));
  const [failed, rerun, skipped] = [runsWith(FAILED), runsWith(FLAKY), runsWith(SKIPPED)];
  const passedOn = new Set(
    failed.length > 0 ? runsWith(PASSED, FLAKY).map((run) => attempts.get(run)) : [],
  );
  const flakyCount =
    rerun.length +
    failed.filter((run) => attempts.has(run) && passedOn.has(attempts.get(run))).length;
  const recent = Math.min(SLOWING.passes, Math.max(1, passesMs.length >> 1));
  const [durationMs, formerMs] = [
    median(passesMs.slice(0, recent)),
    median(passesMs.slice(recent)),
  ];
  const hasSlowed =
    durationMs !== undefined &&
    formerMs !== undefined &&
    durationMs >= Math.max(SLOWING.factor * formerMs, formerMs + SLOWING.leastMs);
  const lastFailed = runs[outcomes.findIndex((outcome) => outcome === FAILED || outcome === FLAKY)];
  return {
    name,
    passed: runs.length - failed.length - skipped.length,
    failed: failed.length,
    flaky: flakyCount > 0,
    flakyCount,
    skipped: skipped.length,
    durationMs,
    formerDurationMs: hasSlowed ? formerMs : undefined,
    latest: outcomes
      .slice(0, LATEST_RUNS)
      .reverse()
      .map((outcome) => LETTERS[outcome])
      .join(''),
    lastFailedRun: lastFailed && formatPath(lastFailed),
    message: message || undefined,
  };
}
