// The kinds of parameter. Each is a zod schema, which both reads a value and describes it for OpenAPI.
// A schema's error is the mend for a bad value.

import { type Clock, invalidArgument, MOMENT_FORMS, parseMoment, quote } from '@logdog/base';
import { checkName, compileGlob, parseTagFilter, parseTags } from '@logdog/names';
import { MAX_COUNTER, toTimestamp } from '@logdog/wire';
import { z } from 'zod';

export type Parameters = Record<string, z.ZodType>;
export type Values<P extends Parameters> = { [Name in keyof P]: z.output<P[Name]> };

const NAME = '[A-Za-z0-9][A-Za-z0-9._:-]*';
const GLOB = '[A-Za-z0-9*][A-Za-z0-9._:*-]*';
export const NAME_SCHEMA = { pattern: `^${NAME}(/${NAME})*$`, maxLength: 4096 };

/** A parameter whose name starts with a capital letter is a header. Any other is in the query. */
export const isHeader = (name: string) => /^[A-Z]/.test(name);

export const text = (description: string) => z.string().optional().describe(description);

export const matching = (description: string, pattern: RegExp, mend: string) =>
  z.string().regex(pattern, mend).optional().describe(description);

export function count(description: string, minimum: number, maximum = MAX_COUNTER) {
  const mend = `give a whole number from ${minimum}${maximum < MAX_COUNTER ? ` to ${maximum}` : ''}`;
  const toNumber = (value: string) => (/^\d+$/.test(value) ? Number(value) : value);
  return z
    .preprocess(toNumber, z.int(mend).min(minimum, mend).max(maximum, mend))
    .optional()
    .describe(description);
}

export const choice = <const T extends string>(description: string, choices: readonly T[]) =>
  z
    .enum(choices, `give one of ${choices.join(', ')}`)
    .optional()
    .describe(description);

export const flag = (description: string) =>
  z
    .stringbool({
      truthy: ['true'],
      falsy: ['false'],
      case: 'sensitive',
      error: 'give true or false',
    })
    .optional()
    .meta({ description, type: 'boolean' });

export const moment = (description: string, clock: Clock) =>
  z
    .string()
    .transform((value) => parseMoment(value, clock.nowMs()))
    .pipe(z.number(`write ${MOMENT_FORMS}`).transform(toTimestamp))
    .optional()
    .describe(`${description}: ${MOMENT_FORMS}.`);

/** `check` throws an error of its own, which says more than a pattern could. */
function checked(check: (value: string) => unknown, about: z.GlobalMeta) {
  return z
    .string()
    .check(({ value }) => void check(value))
    .optional()
    .meta(about);
}

export const glob = (description: string) =>
  checked((value) => compileGlob(value, 'segments'), {
    description: `${description} \`*\` is part of one segment, and \`**\` any number of them.`,
    ...{ ...NAME_SCHEMA, pattern: `^${GLOB}(/${GLOB})*$` },
  });

export const prefixName = (description: string) =>
  checked((value) => checkName(value, 'prefix'), { description, ...NAME_SCHEMA });

const typedTags = z.array(z.string().meta({ pattern: `^${NAME}(/${NAME})*(=|$)` }));

export const tags = (description: string) => typedTags.transform(parseTags).describe(description);

export const runTags = typedTags
  .transform(parseTagFilter)
  .describe(
    'Only runs with this tag: `key=value`, or `key` for any value. Each key must be there, with one of the values given for it. A commit may be cut to 4 digits or more.',
  );

export const repeatable = <T extends z.ZodType>(one: z.ZodOptional<T>) =>
  z.array(one.unwrap()).describe(one.description ?? '');

export const required = <T extends z.ZodType>(one: z.ZodOptional<T>) =>
  one.unwrap().describe(one.description ?? '');

/** A list may be given any number of times, or not at all. */
export const isList = (schema: z.ZodType) =>
  (schema instanceof z.ZodPipe ? schema.in : schema) instanceof z.ZodArray;

/** Reads all the values that were sent for one parameter. */
export function readParameter(name: string, schema: z.ZodType, values: string[]): unknown {
  if (!isList(schema) && values.length > 1)
    throw invalidArgument(`${name} is given more than once: keep one.`);
  const { data, error } = schema.safeParse(isList(schema) ? values : values[0]);
  const [issue] = error?.issues ?? [];
  if (!issue) return data;
  const value = values[Number(issue.path[0] ?? 0)];
  throw invalidArgument(
    value === undefined
      ? `${name} is missing: give it.`
      : `${name} is ${quote(value)}: ${issue.message}.`,
  );
}

export const signature = (description: string) =>
  matching(description, /^[0-9a-f]{12}$/, 'give the 12 digits that logdog failures prints');
