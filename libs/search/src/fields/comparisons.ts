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

const NUMBER = /^([+-]?\d{1,15}(?:\.\d{1,20})?(?:e[+-]?\d\d?)?)([nuµm]?s|[mh])?$/;
/** Nobody writes a quantity with a leading zero, so `007` is an id or a code. */
const PADDED = /^[+-]?0\d/;
const VERSION = /^v?\d{1,64}(\.\d{1,64}){0,7}$/;

/** A duration is converted to seconds. An integer that a double would round is not taken as a number. */
function numberOf(value: unknown): number | undefined {
  if (typeof value !== 'string') return typeof value === 'number' ? value : undefined;
  const [, count, unit = 's'] = NUMBER.exec(value) ?? [];
  if (count === undefined) return undefined;
  // The rounding makes 9ms the same as 0.009s.
  return unit === 's'
    ? Number(count)
    : Number((Number(count) * (SECONDS[unit] ?? 1)).toPrecision(15));
}

/**
 * Text equals only the same text, however much it looks like a number: `007`, `1e3` and `1.10` may be an id, a hash and
 * a version. Only a field that holds a number, or a wanted value with a unit, is compared as a quantity.
 */
function isEqual(value: unknown, wanted: string): boolean {
  if (textOf(value) === wanted) return true;
  const [, count, unit] = NUMBER.exec(wanted) ?? [];
  if (count === undefined || PADDED.test(count) || PADDED.test(textOf(value))) return false;
  return (typeof value === 'number' || unit !== undefined) && numberOf(value) === numberOf(wanted);
}

/** Orders versions, and integers of any length, by each of their numbers in turn. */
function compareVersions(one: string, other: string): number {
  const [ones = [], others = []] = [one, other].map((text) => text.match(/\d+/g)?.map(BigInt));
  for (let at = 0; at < Math.max(ones.length, others.length); at++)
    if ((ones[at] ?? 0n) !== (others[at] ?? 0n))
      return Number((ones[at] ?? 0n) - (others[at] ?? 0n));
  return 0;
}

function orderAgainst(wanted: string): Comparator {
  const [target, isVersion] = [numberOf(wanted), VERSION.test(wanted)];
  return (value) => {
    const own = target === undefined ? undefined : numberOf(value);
    if (own !== undefined && target !== undefined) return own - target;
    const text = textOf(value);
    if (isVersion && VERSION.test(text)) return compareVersions(text, wanted);
    return target === undefined ? Number(text > wanted) - Number(text < wanted) : NaN;
  };
}

/** Says how far a value is above the wanted one. An incomparable value gives NaN. */
type Comparator = (value: unknown) => number;

/** Returns a comparator against `wanted`, or a message if `wanted` is bad. Without `isOrder` only its zero has a meaning. */
export function comparatorFor(
  field: string,
  wanted: string,
  { nowMs, isOrder }: { nowMs: number; isOrder: boolean },
): Comparator | string {
  const ours = ourNameFor(field);
  const plain: Comparator = isOrder
    ? orderAgainst(wanted)
    : (value) => (isEqual(value, wanted) ? 0 : NaN);
  if (ours === 'severity') {
    const rank = (value: unknown) => {
      const severity = severityOf(value);
      return severity && SEVERITIES.indexOf(severity);
    };
    const target = rank(wanted);
    if (target !== undefined) return (value) => (rank(value) ?? NaN) - target;
    if (field === 'severity')
      return `that is no severity; use one of ${SEVERITIES.slice(1).join(', ')}`;
  }
  if (ours === 'time') {
    const target = parseMoment(wanted, nowMs) ?? timeMsOf(wanted, nowMs);
    if (target !== undefined)
      return (value) => {
        const ms = timeMsOf(value, nowMs);
        // Such a field may hold a duration, as in `t=250ms`.
        return ms !== undefined ? ms - target : numberOf(wanted) === undefined ? NaN : plain(value);
      };
    if (field === 'time') return `that is no time; write ${MOMENT_FORMS}`;
  }
  return plain;
}
