// Shows a structured line: the summary in its row, and the list of its fields when expanded.

import { DIM, messageIn, recordIn, type Span, stampLength } from '@logdog/text';
import { urlWith } from '../shell/address.ts';
import { localClock } from './clock.ts';

type Fields = Record<string, unknown>;

const MAX_LISTED = 500;
/** The fields that link the lines of one request. */
const CORRELATION_FIELDS = ['trace', 'operation.id'];

/** Flattens nested objects into pairs of a dotted path and a value. An array counts as one value. */
function leavesOf(fields: Fields, prefix = ''): [path: string, value: string][] {
  return Object.entries(fields).flatMap(([key, value]): [string, string][] =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? leavesOf(value as Fields, `${prefix}${key}.`)
      : [[prefix + key, typeof value === 'string' ? value : JSON.stringify(value)]],
  );
}

const quoted = (text: string) =>
  /^\w[\w./@-]*$/.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
const urlOfLinesWith = (path: string, value: string) =>
  urlWith({ where: `${quoted(path)}=${quoted(value)}`, severity: '', find: '', only: '' }, '');

const TONES: Record<string, string> = {
  DEBUG: 'quiet',
  WARNING: 'warn',
  ERROR: 'bad',
  CRITICAL: 'bad',
  ALERT: 'bad',
  EMERGENCY: 'bad',
};

export const toneOf = ({ severity }: Fields) =>
  typeof severity === 'string' && Object.hasOwn(TONES, severity)
    ? `tone-${TONES[severity] ?? ''}`
    : undefined;

/** Returns a record's time on the user's clock. One that was written with no zone is left as it is. */
function clockOf(time: unknown, text: string): string | undefined {
  const [, seconds, fraction] = /T(\d\d:\d\d:\d\d)(\.\d{3})Z$/.exec(String(time)) ?? [];
  if (!seconds) return undefined;
  const isBare = new RegExp(String.raw`${seconds}(?![.,]?\d*\s?(Z|UTC|GMT|[+-]\d))`, 'i').test(
    text,
  );
  return isBare ? seconds + (fraction ?? '') : localClock(Date.parse(String(time)));
}

/** Summarises a JSON or logfmt line with its message first, for legibility. Returns undefined for other formats. */
export function summaryOf(
  fields: Fields,
  text: string,
): { label: string; spans: Span[] } | undefined {
  const { time, severity, message: own, ...rest } = fields;
  const message = messageIn({ ...rest, message: own });
  if (message === undefined || recordIn(text) === undefined) return undefined;
  const dim = (part: string) => ({ text: part, style: { flags: DIM } });
  const others = leavesOf(rest).filter(([path]) => !CORRELATION_FIELDS.includes(path));
  const clock = clockOf(time, text) ?? text.slice(0, stampLength(text)).trim();
  return {
    label: `${clock && `${clock} `}${(typeof severity === 'string' ? severity : '').slice(0, 9).padEnd(7)} `,
    spans: [
      { text: message.trimEnd() },
      dim(others.map(([path, value]) => `  ${path}=${value.replace(/\s+/g, ' ')}`).join('')),
    ],
  };
}

export function CorrelationLinks({ fields }: { fields: Fields }) {
  return leavesOf({ trace: fields.trace ?? {}, operation: fields.operation ?? {} })
    .filter(([path]) => CORRELATION_FIELDS.includes(path))
    .map(([path, value]) => (
      <a
        key={path}
        class="thread"
        href={urlOfLinesWith(path, value)}
        title={`Show the lines with this ${path}: ${value}`}
      >
        {path.replace('.id', '')} {value.replace(/.*\//, '').slice(0, 8)}
      </a>
    ));
}

export function FieldList({ fields }: { fields: Fields }) {
  return (
    <dl class="fields">
      {leavesOf(fields)
        .slice(0, MAX_LISTED)
        .map(([path, value]) => (
          <div key={path}>
            <dt>{path}</dt>
            <dd>
              {value.length > 200 || /^(\[|null$)/.test(value) || !value ? (
                value
              ) : (
                <a href={urlOfLinesWith(path, value)} title="Show the lines with this value">
                  {value}
                </a>
              )}
            </dd>
          </div>
        ))}
    </dl>
  );
}
