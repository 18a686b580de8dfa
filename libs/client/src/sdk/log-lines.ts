// An entry as one line of JSON, with the keys that Cloud Logging reads.

import { randomBytes } from 'node:crypto';
import { invalidArgument, messageOf, quote, SEVERITIES } from '@logdog/base';
import type * as Api from './api.d.ts';

const SPELLINGS: Record<string, Api.Severity> = {
  TRACE: 'DEBUG',
  FINE: 'DEBUG',
  D: 'DEBUG',
  I: 'INFO',
  N: 'NOTICE',
  W: 'WARNING',
  WARN: 'WARNING',
  E: 'ERROR',
  ERR: 'ERROR',
  SEVERE: 'ERROR',
  C: 'CRITICAL',
  CRIT: 'CRITICAL',
  F: 'CRITICAL',
  FATAL: 'CRITICAL',
  A: 'ALERT',
  EMERG: 'EMERGENCY',
};

const GOOGLE = 'logging.googleapis.com/';
const ID_START = randomBytes(6).toString('hex');
let lastId = 0;

export function severityNamed(text: string): Api.Severity {
  const name = text.toUpperCase();
  const severity = SEVERITIES.find((each) => each === name) ?? SPELLINGS[name];
  if (severity) return severity;
  throw invalidArgument(
    `The severity ${quote(text)} is unknown: use one of ${SEVERITIES.join(', ')}.`,
  );
}

function isProto(payload: object): payload is Api.ProtoPayload {
  return (
    'typeUrl' in payload &&
    typeof payload.typeUrl === 'string' &&
    'value' in payload &&
    payload.value instanceof Uint8Array
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** A JSON replacer. An Error has no enumerable keys of its own, and JSON has no big integers. */
function replacer(_key: string, value: unknown): unknown {
  if (value instanceof Error)
    return Object.assign({ message: value.stack ?? String(value) }, value, { cause: value.cause });
  return typeof value === 'bigint' ? String(value) : value;
}

/** Returns a payload as a JSON object: its text without the braces, and its parsed keys. */
function payloadOf(
  payload: unknown,
  takesProto: boolean,
): { json: string; keys: Record<string, unknown> } {
  let text: string;
  let keys: unknown;
  if (typeof payload === 'string') payload = { message: payload };
  else if (isObject(payload) && isProto(payload)) {
    if (!takesProto)
      throw invalidArgument('A redirected logger takes no protobuf payload: log an object.');
    payload = {
      protoPayload: {
        '@type': payload.typeUrl,
        value: Buffer.from(payload.value).toString('base64'),
      },
    };
  }
  try {
    // Raw bytes keep their own text, so that large numbers stay exact. A line break in JSON is only a space.
    text =
      payload instanceof Uint8Array
        ? new TextDecoder('utf-8', { fatal: true }).decode(payload).trim()
        : JSON.stringify(payload, replacer);
    keys = JSON.parse(text);
  } catch (error) {
    throw invalidArgument(
      `The payload is not JSON (${messageOf(error).split('\n')[0] ?? ''}): log a string or a plain object.`,
    );
  }
  if (!text || !isObject(keys))
    throw invalidArgument('The payload is neither a string nor an object: wrap it in one.');
  return {
    json: text
      .slice(1, -1)
      .replace(/[\r\n]/g, ' ')
      .trim(),
    keys,
  };
}

/** Formats an entry. A field of the entry wins over the payload's key of that name, which wins over a default. */
export function lineOf(
  entry: Api.LogEntry,
  { nowMs, takesProto }: { nowMs: number; takesProto: boolean },
): Buffer {
  const {
    payload,
    severity,
    time,
    labels = {},
    insertId,
    httpRequest,
    operation,
    sourceLocation,
    trace,
    spanId,
    traceSampled,
    // Extra fields, as in `log.info('signed in', { user })`, which the types refuse but JavaScript allows.
    ...others
  } = entry;
  const { json, keys } = payloadOf(payload, takesProto);
  const unless = <T>(key: string, usual: () => T) => (key in keys ? undefined : usual());
  const ownLabels = keys[`${GOOGLE}labels`];
  const google = {
    insertId:
      insertId ??
      unless(`${GOOGLE}insertId`, () => `${ID_START}-${(++lastId).toString(36).padStart(8, '0')}`),
    labels:
      Object.keys(labels).length > 0
        ? { ...(isObject(ownLabels) && ownLabels), ...labels }
        : undefined,
    ...{ operation, sourceLocation, trace, spanId, trace_sampled: traceSampled },
  };
  const fields = Object.entries({
    severity: severity && severityNamed(severity),
    time: time?.toISOString() ?? unless('time', () => new Date(nowMs).toISOString()),
    httpRequest,
    ...(Object.keys(others).length > 0 && payloadOf(others, false).keys),
    ...Object.fromEntries(Object.entries(google).map(([key, value]) => [GOOGLE + key, value])),
  }).filter(([, value]) => value !== undefined);

  if (fields.some(([key]) => key in keys))
    return Buffer.from(`${JSON.stringify({ ...keys, ...Object.fromEntries(fields) })}\n`);
  const inside = (some: typeof fields) => JSON.stringify(Object.fromEntries(some)).slice(1, -1);
  // The severity, the time and the message come first, for people who read the raw line.
  const parts = [
    inside(fields.filter(([key]) => !key.startsWith(GOOGLE))),
    json,
    inside(fields.filter(([key]) => key.startsWith(GOOGLE))),
  ];
  return Buffer.from(`{${parts.filter(Boolean).join()}}\n`);
}
