// The JSON that REST answers with: each shape's schema, and the function that makes one.

import { formatPath, pageUrl } from '@logdog/names';
import {
  asBuffer,
  gapRange,
  isoTime,
  type logdog,
  runFacts,
  STREAM_TYPE_NAMES,
  streamFacts,
} from '@logdog/wire';
import { z } from 'zod';

export const RUN_STATUSES = ['running', 'succeeded', 'failed', 'lost', 'expired', 'ended'] as const;

/** The shapes that have a name in the OpenAPI document. */
export const NAMED = z.registry<{ id: string }>();

export const time = z.string().meta({ format: 'date-time' });
const base64 = z.string().meta({ contentEncoding: 'base64' });
export const whole = z.number().meta({ type: 'integer' });
const tags = z.record(z.string(), z.string());
export const next = z
  .string()
  .optional()
  .describe(
    'Pass it as `cursor` for the next page. Only its absence ends the list: a page can be short, or empty.',
  );

export function named<Shape extends z.ZodRawShape>(id: string, shape: Shape) {
  const schema = z.object(shape);
  NAMED.add(schema, { id });
  return schema;
}

export const Problem = named('Problem', {
  type: z.string(),
  title: z.string(),
  status: whole,
  detail: z.string().describe('The cause, and the mend.'),
  code: z.string().describe("gRPC's name for it, such as NOT_FOUND."),
  field: z
    .string()
    .optional()
    .describe('The parameter, header or part of the body that is at fault.'),
});

const StepJson = named('Step', {
  name: z.string().describe('The folder of its streams.'),
  command: z.array(z.string()),
  attempt: whole.describe('From 1. It is higher for a step that repeats an earlier one.'),
  streams: z.array(z.string()).describe('Its output.'),
  status: z.string().meta({ enum: ['running', 'succeeded', 'failed', 'lost'] }),
  exitCode: whole.nullable(),
  signal: z.string().optional(),
  error: z.string().optional(),
  timeoutMs: whole.optional(),
  timedOut: z.boolean().optional(),
  started: time.optional(),
  ended: time.optional(),
  durationMs: z.number().optional(),
});

export const RunJson = named('Run', {
  id: z.string().describe('Tells it from any other run that has had, or will have, its prefix.'),
  project: z.string(),
  prefix: z.string(),
  path: z.string().describe('`project/prefix`, as other routes and the commands take it.'),
  url: z.string().describe('Its page.'),
  created: time.optional(),
  realm: z.string(),
  status: z.string().meta({ enum: RUN_STATUSES }),
  command: z.array(z.string()),
  exitCode: whole.nullable(),
  signal: z.string().optional(),
  error: z.string().optional(),
  warning: z.string().optional(),
  host: z.string().optional(),
  tags,
  started: time.optional(),
  ended: time.optional(),
  lastSeen: time.optional(),
  durationMs: z.number().optional(),
  serverStarted: time.optional().describe("When it started, by the server's clock."),
  signature: z.string().optional().describe('Of its failure. It is set soon after the run ends.'),
  cause: z
    .object({ stream: z.string().nullable(), line: whole.nullable(), text: z.string() })
    .optional(),
  tests: z
    .object({ passed: whole, failed: whole, skipped: whole, flaky: whole })
    .optional()
    .describe('What its test reports say.'),
  steps: z.array(StepJson).optional().describe('Its inner runs, in the order that they started.'),
  omittedSteps: whole.optional().describe('How many more there were than are listed.'),
});

export function runJson(run: logdog.Run, baseUrl: string): z.input<typeof RunJson> {
  const { id, project, prefix } = run;
  const place = { project, prefix };
  return {
    id,
    ...place,
    path: formatPath(place),
    url: pageUrl(baseUrl, place),
    created: isoTime(run.created),
    serverStarted: isoTime(run.serverStarted),
    ...runFacts(run),
  };
}

export const StreamJson = named('Stream', {
  project: z.string(),
  prefix: z.string(),
  name: z.string(),
  path: z.string().describe('`project/prefix/+/name`, as other routes and the commands take it.'),
  url: z.string().describe('Its page.'),
  state: z.string().meta({ enum: ['open', 'ended', 'archived'] }),
  type: z.enum(STREAM_TYPE_NAMES),
  contentType: z.string().optional(),
  tags,
  created: time.optional(),
  entries: whole.optional().describe('Known once it has ended.'),
  complete: z.boolean().optional().describe('Known once it is archived: nothing is missing.'),
  gaps: z
    .array(z.string())
    .optional()
    .describe('The entries that its archive lacks, as `4`, `4-7` or `4-`.'),
  droppedBytes: whole.optional(),
  purged: z.boolean().optional(),
  archive: z.string().optional().describe('Where an operator can find it.'),
  bytes: whole.optional().describe('Known once it is archived.'),
});

export function streamJson(stream: logdog.Stream, baseUrl: string): z.input<typeof StreamJson> {
  const place = {
    project: stream.project,
    prefix: stream.desc?.prefix ?? '',
    name: stream.desc?.name ?? '',
  };
  return {
    ...place,
    path: formatPath(place),
    url: pageUrl(baseUrl, place),
    ...streamFacts(stream),
  };
}

export const Line = named('Line', {
  number: whole.describe('From 1.'),
  offset: whole
    .optional()
    .describe(
      'For a later piece of a line that was unfinished, or is over 256 KiB: the bytes before it.',
    ),
  text: z.string().describe('Read as UTF-8, without the ending.'),
  ending: z
    .string()
    .meta({ enum: ['\n', '\r\n', ''] })
    .describe('Empty if the line goes on, or the stream stops inside it.'),
  raw: base64.optional().describe('The bytes that `text` stands for, if they are not valid UTF-8.'),
  time: time.optional(),
});

export function lineJson({
  number,
  offset,
  text,
  ending,
  raw,
  time: at,
}: logdog.Line): z.input<typeof Line> {
  const exact = raw.length > 0 ? asBuffer(raw).toString('base64') : undefined;
  return { number, offset: offset || undefined, text, ending, raw: exact, time: isoTime(at) };
}

export const Loss = named('Loss', {
  message: z.string(),
  entries: z
    .string()
    .optional()
    .describe('Those that never came, or are damaged, as `4`, `4-7` or `4-`.'),
  damaged: z.boolean().optional(),
  droppedBytes: whole.optional().describe('That the butler had to drop.'),
  droppedLines: whole.optional(),
  beforeLine: whole.optional(),
});

export function lossJson({ message, gap, dropped, beforeLine }: logdog.Loss): z.input<typeof Loss> {
  return {
    message,
    entries: gap ? gapRange(gap) : undefined,
    damaged: gap?.damaged || undefined,
    droppedBytes: dropped?.bytes,
    droppedLines: dropped?.lines,
    beforeLine: beforeLine || undefined,
  };
}

export const Chunk = named('Chunk', {
  sequence: whole.describe("Its offset in bytes, or its datagram's number from 0."),
  data: base64,
  partial: z.boolean().describe('The datagram goes on in the next chunk.'),
  time: time.optional(),
});

export function chunkJson({
  sequence,
  data,
  partial,
  time: at,
}: logdog.FollowResponse.Chunk): z.input<typeof Chunk> {
  return { sequence, data: asBuffer(data).toString('base64'), partial, time: isoTime(at) };
}

export const ProjectPage = named('ProjectPage', {
  projects: z.array(z.object({ name: z.string(), url: z.string() })),
  next,
});
const note = z
  .string()
  .optional()
  .describe('If the list is empty: how a filter may have been misread.');
export const RunPage = named('RunPage', { runs: z.array(RunJson), next, note });
export const StreamPage = named('StreamPage', { streams: z.array(StreamJson), next, note });
export const LinePage = named('LinePage', {
  lines: z.array(Line),
  losses: z.array(Loss).describe('What the log lacks among these lines.'),
  next: z.string().optional().describe('The page is full: pass this as `cursor`.'),
  position: z
    .string()
    .describe('Just after these lines. Pass it as `cursor` later, here or to `/events`.'),
  ended: z
    .boolean()
    .describe('Nothing is expected after these lines: the stream has ended, or its run is silent.'),
});

export const RunChange = z.strictObject({ exitCode: z.int().min(0).max(255) });
NAMED.add(RunChange, { id: 'RunChange' });
