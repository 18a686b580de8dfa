// The wrappers in which container runtimes store each line of a program's output.

import { CR, LF } from '@logdog/wire';
import type { Envelope } from '../passage.ts';

export interface Unwrapped {
  /** The program's own bytes, with no line feed. */
  text: Buffer;
  /** The runtime has split a long line, which goes on in its next record for the same stream. */
  isPartial: boolean;
  envelope: Envelope;
}

interface Wrapper {
  /** Every wrapped line has one of these words. */
  words: string[];
  /** Matches the start of a wrapped line. */
  start: RegExp;
  /** Matches all of a text that is too short for `start`, and could still grow into a wrapped line. */
  shortStart: RegExp;
  /** Takes a line and its match of `start`. Returns undefined if the line is not wrapped after all. */
  unwrap(line: Buffer, start: RegExpExecArray): Unwrapped | undefined;
}

/** Docker's `json-file` driver. A log shipper's record has more keys, and stays a structured line. */
const docker: Wrapper = {
  words: ['{"log":'],
  start: /^\{"log":/,
  shortStart: /^\{(?:"l?o?g?"?)?$/,
  unwrap(line) {
    let record: Record<string, unknown>;
    try {
      record = JSON.parse(line.toString()) as Record<string, unknown>;
    } catch {
      return undefined;
    }
    const { log, stream, time, attrs } = record;
    if (typeof log !== 'string' || typeof stream !== 'string' || typeof time !== 'string')
      return undefined;
    if (Object.keys(record).length > (attrs ? 4 : 3)) return undefined;
    const isPartial = !log.endsWith('\n');
    // A record is one line, whatever it holds.
    const text = Buffer.from((isPartial ? log : log.slice(0, -1)).replaceAll('\n', ' '));
    return { text, isPartial, envelope: { time, stream } };
  },
};

/** The format of the Container Runtime Interface, which containerd, CRI-O and Podman write. */
const cri: Wrapper = {
  words: [' std'],
  start: /^(\d{4}-\d\d-\d\dT[\d:.]{8,18}(?:Z|[+-]\d\d:\d\d)) (stdout|stderr) ([FP])(?: |(?=\r?\n))/,
  shortStart: /^\d{1,4}(?:-[\dT:.Z+-]{0,30}(?: (?:s[a-z]{0,5}(?: [FP]?\r?)?)?)?)?$/,
  unwrap(line, [start, time = '', stream = '', tag]) {
    let end = line.length - Number(line.at(-1) === LF);
    // A file that was saved with CRLF would otherwise have a CR inside each joined line.
    if (end > start.length && line[end - 1] === CR) end--;
    return {
      text: line.subarray(start.length, end),
      isPartial: tag === 'P',
      envelope: { time, stream },
    };
  },
};

const WRAPPERS = [docker, cri];
const START_BYTES = 48;

export const WRAPPER_WORDS = WRAPPERS.flatMap(({ words }) =>
  words.map((word) => Buffer.from(word)),
);

/** Whether the line at an offset is wrapped, or is unfinished and may turn out to be. */
export function mayBeWrapped(data: Buffer, at: number): boolean {
  // Most lines are ruled out by their first byte, which must be a brace or a digit.
  const first = data[at] ?? 0;
  if (first !== 0x7b && (first < 0x30 || first > 0x39)) return false;
  const text = data.toString('latin1', at, at + START_BYTES);
  return WRAPPERS.some(({ start, shortStart }) => start.test(text) || shortStart.test(text));
}

/** Returns undefined if the line has no wrapper. */
export function unwrap(line: Buffer): Unwrapped | undefined {
  const text = line.toString('latin1', 0, START_BYTES);
  for (const wrapper of WRAPPERS) {
    const start = wrapper.start.exec(text);
    if (start) return wrapper.unwrap(line, start);
  }
  return undefined;
}
