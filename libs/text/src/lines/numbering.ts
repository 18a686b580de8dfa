// What a line is. It ends at LF or, in UTF-16, at the LF character, and lines are numbered from 1. Every
// reader of a stream takes its line ends and numbers from this file.
//
// An entry's `sequence` counts the LF bytes before it. That is its line's number in every encoding but UTF-16,
// where other characters have that byte too. So UTF-16 can be numbered only by reading it from its start.

import { asBuffer, countLines, type Entry, LF } from '@logdog/wire';

const NOTHING: Buffer = Buffer.alloc(0);
const MARKS = { 'utf-16le': [0xff, 0xfe], 'utf-16be': [0xfe, 0xff], 'utf-8': [0xef, 0xbb, 0xbf] };

export const isWide = (encoding = '') => encoding.startsWith('utf-16');

/** Returns the encoding that a content type names, or else UTF-8. */
export function charsetOf(contentType: string): string {
  try {
    return new TextDecoder(/charset="?([\w:.-]+)/i.exec(contentType)?.[1]).encoding;
  } catch {
    return 'utf-8';
  }
}

/** Returns the offset just after the first line end from `from` on, or 0 if there is none. */
export function endOfLine(data: Buffer, from: number, encoding?: string): number {
  if (!isWide(encoding)) return data.indexOf(LF, from) + 1;
  const lineFeed = encoding === 'utf-16be' ? LF << 8 : LF;
  for (let at = from; at + 2 <= data.length; at += 2)
    if (data.readUInt16LE(at) === lineFeed) return at + 2;
  return 0;
}

export function countLineEnds(data: Buffer, encoding?: string): number {
  if (!isWide(encoding)) return countLines(data);
  let count = 0;
  for (let at = 0; (at = endOfLine(data, at, encoding)) > 0;) count++;
  return count;
}

/** Some bytes of a stream, and the number of the line on which they start. */
export interface Numbered {
  line: number;
  data: Buffer;
}

/** Returns the offset at which a line starts, or the nearer end of the data if the line starts outside it. */
export function startOfLine({ line, data }: Numbered, wanted: number, encoding?: string): number {
  if (wanted === Infinity) return data.length;
  let at = 0;
  for (let skip = wanted - line; skip > 0 && at < data.length; skip--)
    at = endOfLine(data, at, encoding) || data.length;
  return at;
}

/** It is plain data, so that another thread can continue from it. */
export interface NumberingState {
  /** Absent until the first bytes show whether there is a byte-order mark. */
  encoding?: string;
  /** The line that has been reached, as far as lines have been counted. */
  line: number;
  /** The bytes that may be the start of a byte-order mark, or of a character of UTF-16. */
  held: Uint8Array;
}

/** Gives each entry of a text stream its line number. In UTF-16 it also moves the entry's ends to whole characters. */
export class LineNumbering {
  constructor(
    private readonly contentType: string,
    readonly state: NumberingState = { line: 1, held: NOTHING },
  ) {}

  /**
   * `markBytes` is the length of the byte-order mark, if the data starts with one. Lines are counted as well, in case
   * a writer has left `sequence` out, unless the caller `trustsSequence` to save the time.
   */
  push(
    { index, sequence, data: more }: Entry,
    trustsSequence = false,
  ): Numbered & { markBytes: number } {
    const { state } = this;
    let data = state.held.length > 0 ? Buffer.concat([state.held, more]) : more;
    let markBytes = 0;
    if (state.encoding === undefined) {
      // A reader that has not seen the stream's start cannot look for a mark.
      const isAtStart = index === 0 || state.held.length > 0 || (sequence === 0 && index < 3);
      const [marked, mark = []] =
        (isAtStart &&
          Object.entries(MARKS).find(([, bytes]) =>
            bytes.every((byte, at) => byte === (data[at] ?? byte)),
          )) ||
        [];
      if (data.length < mark.length) return { line: 1, data: this.holdFrom(data, 0), markBytes };
      [state.encoding, markBytes] = [marked ?? charsetOf(this.contentType), mark.length];
    }
    if (!isWide(state.encoding)) {
      state.held = NOTHING;
      const line = Math.max(state.line, sequence + 1);
      state.line = trustsSequence ? line : line + countLines(data);
      return { line, data, markBytes };
    }
    let end = data.length - (data.length % 2);
    const highByte = data[end - (state.encoding === 'utf-16be' ? 2 : 1)] ?? 0;
    // The first half of a surrogate pair waits for the second.
    if (highByte >> 2 === 0xd8 >> 2) end -= 2;
    data = this.holdFrom(data, end);
    const { line } = state;
    state.line += countLineEnds(data, state.encoding);
    return { line, data, markBytes };
  }

  /** Returns the bytes that are still held, at the stream's end or just before a part that is missing. */
  end(): Numbered {
    const { state } = this;
    const data = asBuffer(state.held);
    if (data.length > 0) state.encoding ??= charsetOf(this.contentType);
    state.held = NOTHING;
    return { line: state.line, data };
  }

  /** Call this after `end`, for the first entry after a missing part. The lines of that part keep their numbers. */
  skipTo({ sequence }: Entry): void {
    this.state.line = Math.max(this.state.line, sequence + 1);
  }

  /** Keeps a copy of the bytes from `end` on, and returns those before. */
  private holdFrom(data: Buffer, end: number): Buffer {
    this.state.held = new Uint8Array(data.subarray(end));
    return data.subarray(0, end);
  }
}

/** Converts whole characters to UTF-8. */
export function toUtf8(data: Buffer, encoding = 'utf-8'): Buffer {
  if (encoding === 'utf-8') return data;
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  // The data is decoded as a stream, since some versions of Node otherwise read Windows-1252 as Latin-1.
  return Buffer.from(decoder.decode(data, { stream: true }) + decoder.decode());
}
