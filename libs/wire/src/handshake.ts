// How a stream begins on a butler's local socket: six magic bytes, and a frame of JSON.

import { invalidArgument, quote } from '@logdog/base';
import { nameProblem, type Tags } from '@logdog/names';
import { STREAM_TYPE_NAMES, type StreamTypeName } from './entries.ts';
import { frameHead } from './frames.ts';
import { LAST_MS } from './messages.ts';

export const HANDSHAKE_MAGIC = Buffer.from('BTLR1\x1e');
export const MAX_HANDSHAKE_BYTES = 1024 * 1024;

/** What Go writes for a time that is not set. */
const NO_TIME_MS = Date.parse('0001-01-01T00:00:00Z');

/** What an inner run tells of itself. It is sent with each of its output streams, and once more at its end. */
export interface StepNews {
  /** Tells the inner run from any other, as a second attempt may have the same name. */
  id: string;
  /** The folder of its streams. */
  name: string;
  /** Whether the user chose the name. */
  isNamed?: boolean;
  command: string[];
  startedMs: number;
  timeoutMs?: number;
  end?: { endedMs: number; exitCode: number; signal?: string; error?: string; timedOut?: boolean };
}

export interface Handshake {
  name: string;
  type?: StreamTypeName;
  contentType?: string;
  timestampMs?: number;
  tags?: Tags;
  /** Not in the original. If the name is taken, add a suffix to it instead of refusing the stream. */
  renameIfTaken?: boolean;
  /** Not in the original. The connection opens no stream, and only brings this warning for the run's record. */
  warning?: string;
  /** Not in the original. The inner run whose output this is. If it has an `end`, the connection opens no stream. */
  step?: StepNews;
}

export function encodeHandshake({ timestampMs, ...rest }: Handshake): Buffer {
  const timestamp = timestampMs === undefined ? undefined : new Date(timestampMs).toISOString();
  const json = Buffer.from(JSON.stringify({ ...rest, timestamp }));
  return Buffer.concat([HANDSHAKE_MAGIC, frameHead(json.length), json]);
}

/** Reads the frame's JSON, whose keys may be in any case. Names and tags are left for the caller to check. */
export function decodeHandshake(frame: Buffer): Handshake {
  let json: unknown;
  try {
    json = JSON.parse(frame.toString());
  } catch {
    // It is refused below.
  }
  if (typeof json !== 'object' || !json)
    throw invalidArgument('Its header is not a JSON object: send one, with a name.');
  const fields = new Map<string, unknown>(
    Object.entries(json).map(([key, value]) => [key.toLowerCase(), value]),
  );
  const bad = (key: string, mend: string) =>
    invalidArgument(
      `Its ${key} is ${quote(JSON.stringify(fields.get(key.toLowerCase())))}: ${mend}.`,
    );
  const text = (key: string) => {
    const value = fields.get(key.toLowerCase()) ?? '';
    if (typeof value !== 'string') throw bad(key, 'give a string');
    return value;
  };

  const type = STREAM_TYPE_NAMES.find((each) => each === (text('type') || 'text'));
  if (!type) throw bad('type', 'give text, binary or datagram');
  const timestampMs = text('timestamp')
    ? Date.parse(/^\d{4}-.*T.*(Z|\d\d:\d\d)$/.exec(text('timestamp'))?.[0] ?? '')
    : NO_TIME_MS;
  if (Number.isNaN(timestampMs)) throw bad('timestamp', 'write it as RFC 3339 says');
  const tags = fields.get('tags') ?? {};
  if (
    typeof tags !== 'object' ||
    Array.isArray(tags) ||
    Object.values(tags).some((value) => typeof value !== 'string')
  )
    throw bad('tags', 'give an object of strings');
  return {
    name: text('name'),
    type,
    contentType: text('contentType') || undefined,
    timestampMs: timestampMs === NO_TIME_MS ? undefined : timestampMs,
    tags: tags as Tags,
    renameIfTaken: fields.get('renameiftaken') === true,
    warning: typeof fields.get('warning') === 'string' ? text('warning') : undefined,
    step: stepIn(fields.get('step')),
  };
}

/** Any program can write to the socket, so every value is made to have its type. */
function stepIn(json: unknown): StepNews | undefined {
  const fieldsOf = (value: unknown) =>
    typeof value === 'object' && value ? (value as Record<string, unknown>) : undefined;
  const text = (value: unknown) => (typeof value === 'string' ? value : '');
  const ms = (value: unknown) =>
    typeof value === 'number' && value > 0 && value < LAST_MS ? Math.floor(value) : 0;
  const [step, end] = [fieldsOf(json), fieldsOf(fieldsOf(json)?.end)];
  if (!step || !text(step.id) || nameProblem(text(step.name))) return undefined;
  return {
    id: text(step.id),
    name: text(step.name),
    isNamed: step.isNamed === true,
    command: Array.isArray(step.command) ? step.command.map(text) : [],
    startedMs: ms(step.startedMs),
    timeoutMs: ms(step.timeoutMs),
    end: end && {
      endedMs: ms(end.endedMs),
      exitCode: typeof end.exitCode === 'number' ? end.exitCode | 0 : 1,
      signal: text(end.signal),
      error: text(end.error),
      timedOut: end.timedOut === true,
    },
  };
}

/** Returns the path to connect to or listen on, for an address like `unix:/tmp/socket`. */
export function socketPathOf(address: string): string {
  const [, scheme, rest = ''] = /^(unix|net\.pipe):(.+)$/s.exec(address) ?? [];
  if (!scheme)
    throw invalidArgument(
      `The stream server's address is ${quote(address)}: write unix:<path>, or on Windows net.pipe:<name>.`,
    );
  return scheme === 'unix' ? rest : String.raw`\\.\pipe` + `\\${rest}`;
}
