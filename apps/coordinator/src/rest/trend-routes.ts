// The routes that look across runs, at their failures, tests and jobs. libs/text/src/trends.ts defines their JSON.

import type { Clock } from '@logdog/base';
import type { RunFilter } from '@logdog/failures';
import type { FailureList, Job, TestList } from '@logdog/text';
import { timestampMs } from '@logdog/wire';
import { z } from 'zod';
import type { Methods } from '../methods/methods.ts';
import { PAGING, USUAL_LIMIT } from './catalog-routes.ts';
import { flag, moment, runTags, signature, text, type Values } from './parameters.ts';
import { type Exchange, type Route, route } from './route.ts';
import { named, next, time, whole } from './shapes.ts';

const isPartial = z
  .boolean()
  .optional()
  .describe('There were more runs than the server reads, and the oldest are not counted.');

const FailurePage = named('FailurePage', {
  failures: z.array(
    named('Failure', {
      signature: z.string(),
      text: z.string().describe('The cause, as the last run printed it.'),
      test: z.string().optional().describe('The test that failed, if the cause does not name it.'),
      count: whole.describe('The runs that have it, and pass the filters.'),
      firstRun: z.string(),
      firstSeen: time,
      lastRun: z.string(),
      lastSeen: time,
      flaky: z
        .boolean()
        .describe("For some of the runs, the same job also succeeded on the run's commit."),
      flakyCount: whole,
      trend: z.array(whole).describe('The number of runs in each step of the period.'),
      totalCount: whole.describe('The runs that have it, whatever the filters.'),
      branchCount: whole.describe('The branches of those.'),
      defaultBranch: z
        .string()
        .optional()
        .describe('It is set if that branch has had it in the period.'),
      job: z.string().describe("The last run's job, or else its command."),
    }),
  ),
  total: whole.describe('The failures on all pages.'),
  runs: whole.describe('Their runs.'),
  trendFrom: time,
  trendStepMs: whole,
  isPartial,
  next,
}) satisfies z.ZodType<FailureList>;

const TestPage = named('TestPage', {
  tests: z.array(
    named('Test', {
      name: z.string(),
      passed: whole.describe('A run in which it passed on a rerun counts too.'),
      failed: whole,
      skipped: whole,
      flaky: z
        .boolean()
        .describe('It has passed on a rerun, or in the same job on a commit on which it failed.'),
      flakyCount: whole,
      durationMs: whole.optional().describe('The median of its latest passes.'),
      formerDurationMs: whole
        .optional()
        .describe('That of the earlier ones, if it has slowed down.'),
      latest: z
        .string()
        .describe(
          'A letter for each of up to 30 runs, oldest first: `p`assed, `f`ailed, `s`kipped, or passed on a `r`erun.',
        ),
      lastFailedRun: z.string().optional(),
      message: z.string().optional().describe('What it said in that run.'),
    }),
  ),
  total: whole.describe('The tests on all pages.'),
  runs: whole.describe('The runs that were counted.'),
  notes: z.array(z.string()).describe('Why some reports are not counted.'),
  isPartial,
  next,
}) satisfies z.ZodType<TestList>;

const JobList = named('JobList', {
  jobs: z.array(
    named('Job', {
      name: z.string().describe('Its `job` tag, or else its folder.'),
      command: z.array(z.string()),
      leg: z
        .record(z.string(), z.string())
        .describe('The tags that tell it from the rest of its matrix.'),
      runs: z
        .array(
          z.object({ path: z.string(), status: z.string(), started: time, durationMs: z.number() }),
        )
        .describe('Up to 100 that have ended, oldest first.'),
    }),
  ),
}) satisfies z.ZodType<{ jobs: Job[] }>;

export function trendRoutes(methods: Methods, clock: Clock): Route[] {
  const filters = {
    tag: runTags,
    since: moment('Only runs that started then or later', clock),
  };
  const filterOf = ({ path, given }: Exchange<Values<typeof filters>>): RunFilter => ({
    ...{ project: path.project, prefix: path.prefix, tags: given.tag },
    sinceMs: given.since && timestampMs(given.since),
  });
  const pageIn = ({ limit = USUAL_LIMIT, cursor }: Values<typeof PAGING>) => ({ limit, cursor });

  return (['project', 'run'] as const).flatMap((target) => {
    const common = { method: 'GET', target, group: 'Across runs' } as const;
    const [suffix, whose] = target === 'run' ? ['Under', 'a folder or a run'] : ['', 'a project'];
    return [
      route({
        ...common,
        id: `listFailures${suffix}`,
        kind: 'failures',
        summary: `List the failures of ${whose} by signature`,
        parameters: { ...filters, signature: signature('Only this failure.'), ...PAGING },
        answers: { 200: { description: 'The commonest first.', content: FailurePage } },
        handle(exchange) {
          const { given, arrival } = exchange;
          return methods.listFailures(
            { ...filterOf(exchange), ...pageIn(given), signature: given.signature },
            arrival,
          );
        },
      }),
      route({
        ...common,
        id: `listTests${suffix}`,
        kind: 'tests',
        summary: `List the tests of ${whose}, across its latest runs`,
        parameters: {
          ...filters,
          name: text('Only tests whose name has this text, in either case.'),
          flaky: flag('Only flaky tests, the flakiest first.'),
          slow: flag(
            'Only tests that have slowed down, and after them those that take 0.1 seconds or more.',
          ),
          ...PAGING,
        },
        answers: { 200: { description: 'Those that fail most come first.', content: TestPage } },
        handle(exchange) {
          const { name, flaky, slow } = exchange.given;
          return methods.listTests(
            { ...filterOf(exchange), ...pageIn(exchange.given), name, flaky, slow },
            exchange.arrival,
          );
        },
      }),
      route({
        ...common,
        id: `listJobs${suffix}`,
        kind: 'jobs',
        summary: `List the jobs of ${whose}, with the durations of their runs`,
        description: 'It reads the latest 2,000 runs, and gives up to 100 jobs.',
        parameters: filters,
        answers: {
          200: { description: 'The job that has run most often comes first.', content: JobList },
        },
        handle: async (exchange) => ({
          jobs: await methods.listJobs(filterOf(exchange), exchange.arrival),
        }),
      }),
    ];
  });
}
