// Each kind of parameter, as OpenAPI describes it and as it is read.

import { invalidArgument, MOMENT_FORMS, parseMoment, quote } from '@logdog/base';
import { checkName, compileGlob, parseTags, type Tags } from '@logdog/names';
import { type google, MAX_COUNTER, toTimestamp } from '@logdog/wire';

export interface Parameter<T> {
  in: 'query' | 'header';
  description: string;
  schema: Record<string, unknown>;
  isRequired?: boolean;
  /** Gets every value that was sent for it. */
  read(name: string, values: string[], nowMs: number): T;
}

export type Parameters = Record<string, Parameter<unknown>>;
export type Values<P extends Parameters> = { [Name in keyof P]: ReturnType<P[Name]['read']> };

const NAME = '[A-Za-z0-9][A-Za-z0-9._:-]*';
const GLOB = '[A-Za-z0-9*][A-Za-z0-9._:*-]*';
export const NAME_PATTERN = `^${NAME}(/${NAME})*$`;

/** Gives `undefined` from `parse` the words that every bad value gets. */
function single<T>(
  description: string,
  schema: Parameter<T>['schema'],
  mend: string,
  parse: (text: string, nowMs: number) => T | undefined,
): Parameter<T | undefined> {
  return {
    in: 'query',
    description,
    schema,
    read(name, [text, ...more], nowMs) {
      if (more.length > 0) throw invalidArgument(`${name} is given more than once: keep one.`);
      const value = text === undefined ? undefined : parse(text, nowMs);
      if (text === undefined || value !== undefined) return value;
      throw invalidArgument(`${name} is ${quote(text)}: ${mend}.`);
    },
  };
}

export function text(description: string): Parameter<string | undefined> {
  return single(description, { type: 'string' }, '', (value) => value);
}

export function matching(
  description: string,
  pattern: RegExp,
  mend: string,
): Parameter<string | undefined> {
  return single(description, { type: 'string', pattern: pattern.source }, mend, (value) =>
    pattern.test(value) ? value : undefined,
  );
}

export function count(
  description: string,
  minimum: number,
  maximum = MAX_COUNTER,
): Parameter<number | undefined> {
  const mend = `give a whole number from ${minimum}${maximum < MAX_COUNTER ? ` to ${maximum}` : ''}`;
  return single(description, { type: 'integer', minimum, maximum }, mend, (value) =>
    /^\d+$/.test(value) && Number(value) >= minimum && Number(value) <= maximum
      ? Number(value)
      : undefined,
  );
}

export function choice<const T extends string>(
  description: string,
  choices: readonly T[],
): Parameter<T | undefined> {
  return single(
    description,
    { type: 'string', enum: choices },
    `give one of ${choices.join(', ')}`,
    (value) => choices.find((each) => each === value),
  );
}

export function flag(description: string): Parameter<boolean | undefined> {
  return single(description, { type: 'boolean' }, 'give true or false', (value) =>
    /^(true|false)$/.test(value) ? value === 'true' : undefined,
  );
}

export function moment(description: string): Parameter<google.protobuf.Timestamp | undefined> {
  return single(
    `${description}: ${MOMENT_FORMS}.`,
    { type: 'string' },
    `write ${MOMENT_FORMS}`,
    (value, nowMs) => {
      const ms = parseMoment(value, nowMs);
      return ms === undefined ? undefined : toTimestamp(ms);
    },
  );
}

export function glob(description: string): Parameter<string | undefined> {
  const schema = { type: 'string', pattern: `^${GLOB}(/${GLOB})*$`, maxLength: 4096 };
  return single(
    `${description} \`*\` is part of one segment, and \`**\` any number of them.`,
    schema,
    '',
    (value) => {
      compileGlob(value, 'segments');
      return value;
    },
  );
}

export function prefixName(description: string): Parameter<string | undefined> {
  const schema = { type: 'string', pattern: NAME_PATTERN, maxLength: 4096 };
  return single(description, schema, '', (value) => {
    checkName(value, 'prefix');
    return value;
  });
}

export function tags(description: string): Parameter<Tags> {
  const items = { type: 'string', pattern: `^${NAME}(/${NAME})*(=|$)` };
  return {
    in: 'query',
    description,
    schema: { type: 'array', items },
    read: (_name, values) => parseTags(values),
  };
}

export function repeatable<T>(one: Parameter<T | undefined>): Parameter<T[]> {
  return {
    ...one,
    schema: { type: 'array', items: one.schema },
    read: (name, values, nowMs) => values.flatMap((value) => one.read(name, [value], nowMs) ?? []),
  };
}

export function required<T>(one: Parameter<T | undefined>): Parameter<T> {
  return {
    ...one,
    isRequired: true,
    read(name, values, nowMs) {
      const value = one.read(name, values, nowMs);
      if (value === undefined) throw invalidArgument(`${name} is missing: give it.`);
      return value;
    },
  };
}

export function header(description: string): Parameter<string | undefined> {
  return { ...text(description), in: 'header' };
}

export const PAGING = {
  limit: count('The most results on a page. The default is 100.', 1, 500),
  cursor: text('The `next` of the page before, with the same filters.'),
};
export const USUAL_LIMIT = 100;
