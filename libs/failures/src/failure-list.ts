// A project's failures by signature, the commonest first.

import { type Clock, commandLine } from '@logdog/base';
import { type Catalog, HOUR_MS, mapAhead, type Run, startOf } from '@logdog/catalog';
import { formatPath, hasTags } from '@logdog/names';
import type { Failure, FailureList } from '@logdog/text';
import { logdog } from '@logdog/wire';
import pMap from 'p-map';
import { FEW_ROWS, firstOf } from './history.ts';
import { type Page, pageOf } from './page.ts';
import { DEFAULT_BRANCH, isWithin, narrowingTags, type RunFilter, scopeOf } from './scopes.ts';

/** Where no stored count fits the filters, at most so many runs are looked at. */
const MAX_RUNS_READ = 20_000;
const LOADS_AT_ONCE = 32;
/** With fewer steps, as in a project's first hour, a chart would be one slab. */
const MIN_TREND_STEPS = 12;
const MAX_TREND_STEPS = 48;
const TREND_STEP_HOURS = [1, 2, 3, 6, 12, 24];

/** The runs that have one signature. */
interface Group {
  signature: string;
  count: number;
  flakyCount: number;
  /** Each part has the numbers of runs in some consecutive hours. */
  parts: { fromMs: number; runs: number[] }[];
  /** These are known only for runs that were read one by one. */
  first?: Run;
  last?: Run;
}

class Groups {
  readonly all = new Map<string, Group>();

  add(signature: string, fromMs: number, runs: number[], flakyCount: number): Group {
    const group = this.all.get(signature) ?? { signature, count: 0, flakyCount: 0, parts: [] };
    group.count += sum(runs);
    group.flakyCount += flakyCount;
    group.parts.push({ fromMs, runs });
    if (group.count > 0) this.all.set(signature, group);
    return group;
  }
}

const sum = (counts: number[]) => counts.reduce((a, b) => a + b, 0);

export type FailuresWanted = RunFilter & Page & { signature?: string };

export class FailureLists {
  constructor(
    private readonly catalog: Catalog,
    private readonly clock: Clock,
  ) {}

  async list(wanted: FailuresWanted): Promise<FailureList> {
    const { project, prefix } = wanted;
    const sinceMs = Math.max(0, wanted.sinceMs ?? 0);
    const filter = { ...wanted, sinceMs };
    const run = await this.catalog.runOrFolderAt({ project, prefix });
    const scope = run ? undefined : scopeOf(wanted);
    const groups = new Groups();
    // Counts are kept by the hour, so the runs in what is left of the first hour are read one by one.
    const countedFromMs = scope === undefined ? Infinity : Math.ceil(sinceMs / HOUR_MS) * HOUR_MS;
    const isPartial = await this.addRuns(groups, filter, countedFromMs, run);
    if (scope !== undefined) await this.addTallies(groups, project, scope, countedFromMs);

    const found = [...groups.all.values()]
      .filter(({ signature }) => signature === (wanted.signature ?? signature))
      .sort((a, b) => b.count - a.count || (a.signature < b.signature ? -1 : 1));
    const { items, next } = pageOf(found, wanted);
    const earliestMs = found.reduce(
      (least, { parts }) => parts.reduce((ms, part) => Math.min(ms, part.fromMs), least),
      this.clock.nowMs(),
    );
    const steps = trendSteps(sinceMs || earliestMs, this.clock.nowMs());
    const failures = await pMap(items, (group) => this.describe(group, filter, scope, steps), {
      concurrency: LOADS_AT_ONCE,
    });
    return {
      failures: failures.filter((each) => each !== undefined),
      total: found.length,
      runs: sum(found.map(({ count }) => count)),
      trendFrom: new Date(steps.fromMs).toISOString(),
      trendStepMs: steps.stepMs,
      isPartial: isPartial || undefined,
      next,
    };
  }

  /** Returns whether there were too many to read. */
  private async addRuns(
    groups: Groups,
    { project, prefix, tags, sinceMs }: Required<RunFilter>,
    untilMs: number,
    only?: Run,
  ): Promise<boolean> {
    const { catalog } = this;
    const search = {
      tags: narrowingTags(tags),
      states: [logdog.Run.State.FAILED],
      sinceMs,
      untilMs,
    };
    const runs = only ? [only] : catalog.newestRuns(project, search, isWithin(prefix));
    const load = async (run: Run) => {
      const fits = run.failure && startOf(run) >= sinceMs && hasTags(run.status?.tags ?? {}, tags);
      return { run, sighting: fits ? await catalog.sightings.find(run.id) : undefined };
    };
    let read = 0;
    for await (const { run, sighting } of mapAhead(runs, LOADS_AT_ONCE, load)) {
      if (++read > MAX_RUNS_READ) return true;
      if (!sighting) continue;
      const group = groups.add(
        sighting.signature,
        sighting.startedMs,
        [1],
        sighting.passedPrefix ? 1 : 0,
      );
      Object.assign(group, { first: run, last: group.last ?? run });
    }
    return false;
  }

  private async addTallies(
    groups: Groups,
    project: string,
    scope: string,
    fromMs: number,
  ): Promise<void> {
    for await (const { signature, dayMs, runs, flakyRuns } of this.catalog.sightings.tallies(
      project,
      scope,
      fromMs,
    )) {
      const skipped = Math.max(0, (fromMs - dayMs) / HOUR_MS);
      const first = runs.findIndex((count, hour) => count > 0 && hour >= skipped);
      if (first >= 0)
        groups.add(
          signature,
          dayMs + first * HOUR_MS,
          runs.slice(first),
          sum(flakyRuns.slice(first)),
        );
    }
  }

  /** Returns undefined if the group's runs have all been deleted meanwhile. */
  private async describe(
    group: Group,
    { project, sinceMs }: Required<RunFilter>,
    scope: string | undefined,
    steps: TrendSteps,
  ): Promise<Failure | undefined> {
    const { catalog } = this;
    const { signature, count, flakyCount } = group;
    const failure = { project, signature };
    const end = (order: 'oldest' | 'newest', of: string) =>
      firstOf(catalog, project, catalog.sightings[order](failure, of, { sinceMs }, FEW_ROWS));
    const [first, last, onDefault, totals] = await Promise.all([
      scope === undefined ? group.first : end('oldest', scope),
      scope === undefined ? group.last : end('newest', scope),
      end('newest', DEFAULT_BRANCH),
      catalog.sightings.totalsOf(failure),
    ]);
    if (!first || !last) return undefined;
    return {
      signature,
      text: last.failure?.text ?? '',
      test: last.failure?.test || undefined,
      count,
      firstRun: formatPath(first),
      lastRun: formatPath(last),
      flaky: flakyCount > 0,
      flakyCount,
      firstSeen: new Date(startOf(first)).toISOString(),
      lastSeen: new Date(startOf(last)).toISOString(),
      trend: trendOf(group, steps),
      totalCount: totals.runs,
      branchCount: totals.branches,
      defaultBranch: onDefault?.status?.tags.branch,
      job: last.status?.tags.job ?? commandLine(last.status?.command ?? []),
    };
  }
}

interface TrendSteps {
  fromMs: number;
  stepMs: number;
  count: number;
}

/** The steps are whole hours or whole days, and the last of them has `toMs`. */
function trendSteps(fromMs: number, toMs: number): TrendSteps {
  const leastHours = (toMs - fromMs) / HOUR_MS / (MAX_TREND_STEPS - 1);
  const stepMs =
    HOUR_MS *
    (TREND_STEP_HOURS.find((hours) => hours >= leastHours) ?? 24 * Math.ceil(leastHours / 24));
  const last = Math.floor(toMs / stepMs);
  const first = Math.min(Math.floor(fromMs / stepMs), last + 1 - MIN_TREND_STEPS);
  return { fromMs: first * stepMs, stepMs, count: last - first + 1 };
}

function trendOf({ parts }: Group, { fromMs, stepMs, count }: TrendSteps): number[] {
  const trend = Array<number>(count).fill(0);
  for (const part of parts)
    part.runs.forEach((runs, hour) => {
      const at = Math.min(count - 1, Math.floor((part.fromMs + hour * HOUR_MS - fromMs) / stepMs));
      trend[at] = (trend[at] ?? 0) + runs;
    });
  return trend;
}
