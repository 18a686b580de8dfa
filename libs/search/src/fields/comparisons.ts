// One term of a filter, such as `severity>=ERROR`.

import { MOMENT_FORMS, parseMoment, SEVERITIES } from '@logdog/base';
import { type Fields, isObject, ourNameFor, severityOf, timeMsOf } from '@logdog/text';

export type Test = (fields: Fields) => boolean;

/** A key can have dots of its own, as `service.name` has, and may be in any letter case. */
function valuesAt(value: unknown, path: string): unknown[] {
  if (Array.isArray(value)) return value.flatMap((each) => valuesAt(each, path));
  if (!isObject(value)) return [];
  return Object.keys(value).flatMap((own) => {
    const key = own.toLowerCase();
    if (key === path) return value[own] ?? [];
    return path.startsWith(`${key}.`) ? valuesAt(value[own], path.slice(key.length + 1)) : [];
  });
}

/** Returns a test of whether any value of a field passes. A field that is absent has no values. */
export function anyValue(field: string, passes: (value: unknown) => boolean): Test {
  const [path, ours] = [field.toLowerCase(), ourNameFor(field)?.toLowerCase()];
  return (fields) => {
    const values = valuesAt(fields, path);
    return (values.length === 0 && ours ? valuesAt(fields, ours) : values).some(passes);
  };
}

export const textOf = (value: unknown) =>
  typeof value === 'string' ? value : JSON.stringify(value);

const SECONDS: Record<string, number> = {
  ns: 1e-9,
  us: 1e-6,
  µs: 1e-6,
  ms: 1e-3,
  s: 1,
  m: 60,
  h: 3600,
};

/** A duration is converted to seconds. An integer that a double would round is not taken as a number. */
function numberOf(value: unknown): number | undefined {
  if (typeof value !== 'string') return typeof value === 'number' ? value : undefined;
  const [, count, unit = 's'] =
    /^([+-]?\d{1,15}(?:\.\d{1,20})?(?:e[+-]?\d\d?)?)([nuµm]?s|[mh])?$/.exec(value) ?? [];
  return count === undefined ? undefined : Number(count) * (SECONDS[unit] ?? 1);
}

/** Returns a comparator against `wanted`, or a message if `wanted` is bad. An incomparable value gives NaN. */
export function comparatorFor(
  field: string,
  wanted: string,
  nowMs: number,
): ((value: unknown) => number) | string {
  const ours = ourNameFor(field);
  const by = (rank: (value: unknown) => number | undefined, target: number) => (value: unknown) =>
    (rank(value) ?? NaN) - target;
  if (ours === 'severity') {
    const rank = (value: unknown) => {
      const severity = severityOf(value);
      return severity && SEVERITIES.indexOf(severity);
    };
    const target = rank(wanted);
    if (target !== undefined) return by(rank, target);
    if (field === 'severity')
      return `that is no severity; use one of ${SEVERITIES.slice(1).join(', ')}`;
  }
  if (ours === 'time') {
    const target = parseMoment(wanted, nowMs) ?? timeMsOf(wanted, nowMs);
    if (target !== undefined) return by((value) => timeMsOf(value, nowMs), target);
    if (field === 'time') return `that is no time; write ${MOMENT_FORMS}`;
  }
  const target = numberOf(wanted);
  if (target !== undefined) return by(numberOf, target);
  return (value) => Number(textOf(value) > wanted) - Number(textOf(value) < wanted);
}
