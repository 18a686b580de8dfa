// What a line says, whatever its format. docs/search.md lists the keys that have a meaning.

import { timeMsOf } from '@logdog/base/times';
import { DIALECTS } from './dialects.ts';
import { severityOf } from './severity.ts';

export type Fields = Record<string, unknown>;

/** A longer line is treated as plain text. */
export const MAX_PARSED_CHARACTERS = 1024 * 1024;

const GOOGLE = 'logging.googleapis.com/';

/** Each of our keys, and what loggers call it, in lower case. The first name with a usable value is taken. */
const NAMES = {
  severity: ['severity', 'level', 'lvl', 'levelname', 'loglevel', 'log.level'],
  time: ['time', 'timestamp', 'ts', '@timestamp', 'asctime', 't'],
  message: ['message', 'msg', 'log'],
  trace: [`${GOOGLE}trace`, 'trace', 'trace_id', 'traceid', 'trace.id'],
  spanId: [`${GOOGLE}spanid`, 'spanid', 'span_id', 'span.id'],
  traceSampled: [`${GOOGLE}trace_sampled`],
  operation: [`${GOOGLE}operation`],
  labels: [`${GOOGLE}labels`],
  sourceLocation: [`${GOOGLE}sourcelocation`],
  insertId: [`${GOOGLE}insertid`],
  httpRequest: ['httprequest'],
};
const OURS = new Map(
  Object.entries(NAMES).flatMap(([ours, names]) => names.map((name) => [name, ours])),
);

/** Returns our name for a logger's key, such as `severity` for `level`. */
export const ourNameFor = (key: string) => OURS.get(key.toLowerCase());

export const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function timeOf(value: unknown, nearMs: number): string | undefined {
  const given = isObject(value)
    ? Number(value.seconds) * 1000 + Math.floor(Number(value.nanos ?? 0) / 1e6)
    : value;
  const ms = timeMsOf(given, nearMs);
  return ms === undefined ? undefined : new Date(Math.floor(ms + 1e-3)).toJSON();
}

function convert(ours: string, value: unknown, nearMs: number): unknown {
  if (ours === 'severity') return severityOf(value);
  if (ours === 'time') return timeOf(value, nearMs);
  if (!['message', 'trace', 'spanId'].includes(ours)) return value;
  return typeof value === 'string' ? value : undefined;
}

/** Converts well-known keys to our names and forms, and puts them first. A value that makes no sense stays as it is. */
export function normalised(given: Fields, nearMs: number): Fields {
  const rest = new Map(Object.entries(given));
  const keys = new Map([...rest.keys()].map((key) => [key.toLowerCase(), key]));
  const known = new Map<string, unknown>();
  let own: Fields | false = false;
  for (const dialect of DIALECTS) if ((own = dialect(given))) break;
  for (const [ours, names] of Object.entries(NAMES)) {
    const found = own && own[ours] !== undefined ? convert(ours, own[ours], nearMs) : undefined;
    if (found !== undefined) known.set(ours, found);
    for (const name of names) {
      const key = keys.get(name);
      const value = key === undefined ? undefined : convert(ours, given[key], nearMs);
      if (key === undefined || value === undefined) continue;
      known.set(ours, found ?? value);
      rest.delete(key);
      break;
    }
  }
  const { timestampSeconds: seconds, timestampNanos: nanos } = given;
  const time =
    seconds === undefined || known.has('time') ? undefined : timeOf({ seconds, nanos }, nearMs);
  if (time) {
    known.set('time', time);
    for (const key of ['timestampSeconds', 'timestampNanos']) rest.delete(key);
  }
  // Unlike assignment, this takes `__proto__` for a key like any other.
  return Object.fromEntries([
    ...known,
    ...[...rest].map(([key, value]) => [known.has(key) ? `_${key}` : key, value] as const),
  ]);
}
