import { readFile } from 'node:fs/promises';
import { hasCode, LogDogError, messageOf, printable, quote } from '@logdog/base';
import { checkProject } from '@logdog/names';
import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';

const UNITS: [RegExp, number][] = [
  [/^(s|secs?|seconds?)$/, 1000],
  // Not "m": taking months for minutes would delete logs that were meant to stay.
  [/^(mins?|minutes?)$/, 60_000],
  [/^(h|hours?)$/, 3_600_000],
  [/^(d|days?)$/, 86_400_000],
  [/^(w|weeks?)$/, 7 * 86_400_000],
  [/^(y|years?)$/, 365 * 86_400_000],
];

function parseRetention(value: unknown): number | undefined {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : '';
  if (text === 'forever') return Infinity;
  const [, count, unit = ''] = /^([1-9]\d{0,8})\s*([a-z]+)$/.exec(text) ?? [];
  const unitMs = UNITS.find(([pattern]) => pattern.test(unit))?.[1];
  return unitMs && Number(count) * unitMs;
}

const retention = z
  .unknown()
  .transform((value, context) => {
    const ms = parseRetention(value);
    const message = `is ${quote(String(value))}: write forever, or a whole number of s, min, h, d, w or y, like 30d`;
    if (ms === undefined) context.addIssue({ code: 'custom', message });
    return ms;
  })
  .optional();

const schema = z.strictObject({
  retention,
  projects: z.record(z.string(), z.strictObject({ retention }).nullable()).nullish(),
});

/** Retentions are in milliseconds. */
export type Config = z.output<typeof schema>;

export const DEFAULT_CONFIG: Config = {};

/** How long a project's runs are kept after their last sign of life. */
export function retentionMs({ projects, retention: others }: Config, project: string): number {
  const own = projects && Object.hasOwn(projects, project) ? projects[project] : undefined;
  return own?.retention ?? others ?? Infinity;
}

/** Reads a YAML file. Whatever is wrong with it, the error is one sentence with its line. */
export async function loadConfig(path: string): Promise<Config> {
  const refuse = (problem: string, line?: number) => {
    const place = line ? `, line ${line}` : '';
    return new LogDogError(
      'INVALID_ARGUMENT',
      `The config ${quote(path)}${place}: ${printable(problem)}.`,
    );
  };
  const bytes = await readFile(path).catch((error: unknown) => {
    throw refuse(
      `${hasCode(error, 'ENOENT') ? 'there is no such file' : messageOf(error)}; check the path`,
    );
  });

  const lineCounter = new LineCounter();
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  // Text pasted from a page has no-break spaces, and nothing here can mean one.
  // A project may be called `null` or `true`, and is no less a name for that.
  const document = parseDocument(decode(bytes).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' '), {
    lineCounter,
    prettyErrors: false,
    stringKeys: true,
  });
  const [error] = document.errors;
  if (error) throw refuse(`this is not YAML (${error.message}); mend it`, lineAt(error.pos[0]));

  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch (cause) {
    throw refuse(`this is not YAML (${messageOf(cause)}); mend it`);
  }
  const { data: config, error: invalid } = schema.safeParse(data);
  const [issue] = invalid?.issues ?? [];
  if (issue) {
    const unknown = issue.code === 'unrecognized_keys' ? issue.keys.slice(0, 1) : [];
    const keys = [...issue.path.map(String), ...unknown];
    const known = issue.path.length === 0 ? 'retention or projects' : 'retention';
    const problem =
      unknown.length > 0
        ? `is not a setting: use ${known}`
        : issue.code === 'custom'
          ? issue.message
          : 'is not a mapping: write "key: value" lines under it';
    throw refuse(`${keys.join('.') || 'the file'} ${problem}`, lineAt(offsetOf(document, keys)));
  }
  for (const project of Object.keys((data as Config).projects ?? {})) {
    try {
      checkProject(project);
    } catch (cause) {
      throw refuse(
        messageOf(cause).slice(0, -1),
        lineAt(offsetOf(document, ['projects', project])),
      );
    }
  }
  return config ?? DEFAULT_CONFIG;
}

/** As YAML has it: UTF-16 by its byte-order mark or by a zero in its first character, else UTF-8. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const isBig = (first === 0xfe && second === 0xff) || first === 0;
  const isLittle = (first === 0xff && second === 0xfe) || second === 0;
  return new TextDecoder(isBig ? 'utf-16be' : isLittle ? 'utf-16le' : 'utf-8').decode(bytes);
}

/** Where the last of the keys is written. */
function offsetOf(document: Document, keys: string[]): number | undefined {
  const parent: unknown = document.getIn(keys.slice(0, -1), true);
  const pair =
    isMap(parent) && parent.items.find(({ key }) => isScalar(key) && key.value === keys.at(-1));
  return pair && isNode(pair.key) ? pair.key.range?.[0] : undefined;
}
