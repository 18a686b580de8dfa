// The routes that say why a run failed. libs/text/src/why.ts defines their JSON.

import { outputStreams } from '@logdog/catalog';
import { pageUrl } from '@logdog/names';
import type { Why } from '@logdog/text';
import { BASES, ENDINGS } from '@logdog/text/why';
import { RUN_SECRET_HEADER } from '@logdog/wire';
import { z } from 'zod';
import type { Methods } from '../methods/methods.ts';
import { text } from './parameters.ts';
import { type Route, route } from './route.ts';
import { named, RunJson, runJson, whole } from './shapes.ts';

const LINE = {
  stream: z.string(),
  line: whole.describe('From 1.'),
  text: z.string().describe('As a terminal would show it, cut at 1,000 characters.'),
};

const STREAK = {
  firstRun: z.string().describe('The first of them to start.'),
  firstCommit: z.string().optional(),
  lastGoodRun: z.string().nullable().describe("The last success of that run's job before it."),
  lastGoodCommit: z.string().optional(),
};

const HistoryJson = named('History', {
  count: whole.describe('The runs that have this signature.'),
  ...STREAK,
  returned: z
    .object(STREAK)
    .optional()
    .describe(
      "Where the failure began again, if this run's job has succeeded since the first run.",
    ),
  flaky: z
    .boolean()
    .describe("For some of the runs, the same job also succeeded on the run's commit."),
  flakyCount: whole,
  passedRun: z.string().optional().describe('Such a success for this run.'),
  mayBeEdited: z
    .boolean()
    .optional()
    .describe('This run was not in CI, so files may have been edited since its commit.'),
  branchCount: whole,
  branches: z.array(z.string()).describe('Up to 20 of them.'),
  onDefaultBranch: z
    .object({
      branch: z.string(),
      run: z.string(),
      fixedIn: z.string().optional(),
      newFailures: z.array(z.string()).optional(),
    })
    .optional()
    .describe(
      'An earlier run of another commit had it on the default branch. `fixedIn` is a later success there. `newFailures` are the failed tests or errors that this run has and that one lacks.',
    ),
});

const WhyJson = named('Why', {
  run: RunJson,
  ending: z.object({
    kind: z.enum(ENDINGS),
    text: z.string().describe('Such as `failed with exit code 2`.'),
  }),
  cause: z
    .object({ ...LINE, stream: LINE.stream.nullable(), line: LINE.line.nullable() })
    .nullable()
    .describe(
      'The one line to read first. It is null for a run that succeeded, and has only a text for one that printed nothing.',
    ),
  basis: z
    .string()
    .meta({ enum: Object.keys(BASES) })
    .optional()
    .describe('What the answer rests on.'),
  tool: z.string().optional().describe('The tool whose report has the cause.'),
  step: z.string().optional().describe('The inner run that printed the cause.'),
  excerpt: z.array(z.object(LINE)).describe("Up to 40 lines, in the log's order."),
  test: z.string().optional().describe('The test that the log names above the cause.'),
  failedTests: z
    .array(
      z.object({ name: z.string(), message: z.string(), stream: LINE.stream, line: LINE.line }),
    )
    .optional()
    .describe('Up to 10 tests that its reports say have failed.'),
  signature: z.string().optional().describe('The same whenever this failure happens again.'),
  history: HistoryJson.optional().describe(
    'It is only for a caller who may read the whole project.',
  ),
  base: z.string().optional().describe('The last good run, if it was compared with this one.'),
  isIncomplete: z.boolean().optional().describe('Part of the log is missing.'),
  url: z.string().describe('The page, at the cause.'),
});

export function whyRoutes(methods: Methods): Route[] {
  return (['run', 'stream'] as const).map((target) =>
    route({
      id: target === 'run' ? 'why' : 'whyStream',
      method: 'GET',
      kind: 'why',
      target,
      group: 'Searching',
      summary:
        target === 'run' ? 'Say why a run failed' : 'Say why a run failed, from one stream alone',
      parameters: {
        [RUN_SECRET_HEADER]: text(
          "The run's secret in base64, in the place of the right to read. The answer then waits for the run's end.",
        ),
      },
      answers: {
        200: { description: 'The cause, an excerpt, and how the run ended.', content: WhyJson },
      },
      async handle({ path: { name, ...path }, given, arrival, baseUrl }): Promise<Why> {
        const [viewed, secret] = [{ path, names: name ? [name] : [] }, given[RUN_SECRET_HEADER]];
        const { run, ...why } = await (secret === undefined
          ? methods.why(viewed, arrival)
          : methods.whyOwnRun({ ...viewed, secret: Buffer.from(secret, 'base64') }, arrival));
        const { stream, line } = why.cause ?? {};
        const place = outputStreams(run).indexOf(stream ?? '');
        const page = pageUrl(baseUrl, { ...path, name: place < 0 && stream ? stream : undefined });
        return {
          ...why,
          run: runJson(run, baseUrl),
          url: line ? `${page}#${place > 0 ? `${stream}:` : ''}L${line}` : page,
        };
      },
    }),
  );
}
