// The direct codec for logpb.Text. Every logged byte passes here twice, and a message per line
// would be about ten times slower, so nothing is allocated per line: the bytes are copied once,
// whole, and then slid into place with `copyWithin`, which unlike `Buffer.copy` makes no view.
// entries.test.ts holds it to protobufjs.

import { varintBytes, writeVarint } from './fields.ts';
import { Reader } from './runtime.ts';
import { countLines, CR, LF } from './scanning.ts';

const LINES_TAG = 0x0a; // Text.lines
const VALUE_TAG = 0x0a; // Text.Line.value
const DELIMITER_TAG = 0x12; // Text.Line.delimiter

/** Where each line ends, kept between the two passes of `encodeText`. */
let lineEnds = new Uint32Array(4096);

function delimiterBytes(data: Buffer, start: number, end: number): number {
  if (end === start || data[end - 1] !== LF) return 0;
  return end - start > 1 && data[end - 2] === CR ? 2 : 1;
}

function lineBytes(value: number, delimiter: number): number {
  return (value && 1 + varintBytes(value) + value) + (delimiter && 2 + delimiter);
}

/**
 * Encodes text as a Text message, after the bytes that `head` gives for its length. Empty text
 * becomes one empty line, as the original refuses a message with none.
 */
export function encodeText(
  data: Buffer,
  head: (textBytes: number) => Buffer,
  allocate: (bytes: number) => Buffer,
): Buffer {
  let count = 0;
  let textBytes = 0;
  let start = 0;
  do {
    const end = data.indexOf(LF, start) + 1 || data.length;
    const delimiter = delimiterBytes(data, start, end);
    const bytes = lineBytes(end - start - delimiter, delimiter);
    textBytes += 1 + varintBytes(bytes) + bytes;
    if (count === lineEnds.length) {
      const grown = new Uint32Array(count * 2);
      grown.set(lineEnds);
      lineEnds = grown;
    }
    lineEnds[count++] = start = end;
  } while (start < data.length);

  // The text goes at the far end. Each line only grows, so writing never overtakes reading.
  const before = head(textBytes);
  const out = allocate(before.length + textBytes);
  const base = out.length - data.length;
  out.set(data, base);
  let at = before.copy(out);
  start = 0;
  for (const end of lineEnds.subarray(0, count)) {
    const delimiter = delimiterBytes(data, start, end);
    const value = end - start - delimiter;
    out[at++] = LINES_TAG;
    at = writeVarint(out, at, lineBytes(value, delimiter));
    if (value > 0) {
      out[at++] = VALUE_TAG;
      at = writeVarint(out, at, value);
      out.copyWithin(at, base + start, base + start + value);
      at += value;
    }
    if (delimiter > 0) {
      out[at++] = DELIMITER_TAG;
      out[at++] = delimiter;
      if (delimiter === 2) out[at++] = CR;
      out[at++] = LF;
    }
    start = end;
  }
  return out;
}

/** The line that was last read. This one object is reused, so that none is allocated per line. */
const line = { valueStart: 0, valueEnd: 0, delimiter: 0, end: 0 };

/** Reads a line of the usual form, a value of under 16 KiB and then a delimiter. Returns false for any other form. */
function readUsualLine(text: Buffer, at: number): boolean {
  if (text[at++] !== LINES_TAG) return false;
  let bytes = text[at++] as number;
  if (bytes > 0x7f) bytes += ((text[at++] as number) << 7) - 0x80;
  const end = at + bytes;
  if (text[at++] !== VALUE_TAG) return false;
  let value = text[at++] as number;
  if (value > 0x7f) value += ((text[at++] as number) << 7) - 0x80;
  const valueEnd = at + value;
  const delimiter = end - valueEnd - 2;
  line.valueStart = at;
  line.valueEnd = valueEnd;
  line.delimiter = delimiter;
  line.end = end;
  return (
    bytes < 1 << 14 &&
    text[valueEnd] === DELIMITER_TAG &&
    text[valueEnd + 1] === delimiter &&
    text[end - 1] === LF &&
    (delimiter === 1 || (delimiter === 2 && text[end - 2] === CR))
  );
}

/** Reads any field of a Text message, and says whether it was a line. */
function readField(reader: Reader, text: Buffer): boolean {
  const outer = reader.tag();
  if (outer !== LINES_TAG) {
    reader.skipField(outer);
    line.end = reader.pos;
    return false;
  }
  line.end = reader.size() + reader.pos;
  line.valueStart = line.valueEnd = line.delimiter = 0;
  while (reader.pos < line.end) {
    const tag = reader.tag();
    if (tag !== VALUE_TAG && tag !== DELIMITER_TAG) {
      reader.skipField(tag);
      continue;
    }
    const length = reader.size();
    const start = reader.pos;
    reader.pos += length;
    if (tag === VALUE_TAG) {
      line.valueStart = start;
      line.valueEnd = reader.pos;
    } else if ((line.delimiter = delimiterBytes(text, start, reader.pos)) !== length) {
      throw new Error('a line has a delimiter other than LF or CRLF');
    }
  }
  if (reader.pos !== line.end || line.end > text.length) throw new Error('a line is cut short');
  return true;
}

/**
 * Writes the bytes that a Text message stands for into `out` from `at`, and returns where they
 * end. It needs `text.length` bytes there to work in.
 */
export function decodeText(text: Buffer, out: Buffer, at: number): number {
  const base = at;
  out.set(text, base);
  let lines = 0;
  let delimiters = 0;
  const reader = new Reader(text);
  for (let next = 0, { length } = text; next < length; next = line.end) {
    if (!readUsualLine(text, next)) {
      reader.pos = next;
      if (!readField(reader, text)) continue;
    }
    const { valueStart, valueEnd, delimiter } = line;
    out.copyWithin(at, base + valueStart, base + valueEnd);
    at += valueEnd - valueStart;
    if (delimiter === 2) out[at++] = CR;
    if (delimiter > 0) out[at++] = LF;
    lines++;
    delimiters += Math.sign(delimiter);
  }
  if (lines === 0) throw new Error('a text entry has no lines');
  // A line with LF inside it would be read back as many lines, and at up to five times the size.
  if (countLines(out.subarray(base, at)) !== delimiters) throw new Error('a line has LF inside it');
  return at;
}
