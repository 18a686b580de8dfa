// A progress bar can be redrawn a million times, and only its last drawings show. This leaves out the others before a
// terminal has to draw them. A drawing is what lies between two carriage returns. overdrawn.test.ts holds the result
// to what the terminal shows.

import { CR } from '@logdog/wire';
import { cellsOf } from '../cells.ts';
import { DEL, ESC, isStyle, lastEscape, readEscape, SPACE } from './simple-escapes.ts';

/** Anything wider is no progress bar. */
const MAX_CELLS = 1000;
/** Shorter text is drawn sooner than it is sifted. */
const MIN_BYTES = 256;

/** The drawing that was last measured. This one object is reused, so that none is allocated for each. */
const drawing = {
  end: 0,
  /** How much of the row it determines, which is all of it if it erases. */
  cells: 0,
  /** A hash of its changes of style, which is 0 if it has none. */
  styles: 0,
  endsInReset: false,
  /** A hash of where and how it erases, which is 0 if it does not. */
  erasures: 0,
};

const mixed = (hash: number, byte: number) => Math.imul(hash ^ byte, 0x01000193) | 0x10000000;

/** Returns the character of two to four bytes at `at`, or 0 if the bytes there are not one. */
function wideCodeAt(data: Uint8Array, at: number, bytes: number): number {
  let code = (data[at] as number) & (0x7f >> bytes);
  for (let next = at + 1; next < at + bytes; next++) {
    const byte = data[next] ?? 0;
    if (byte >> 6 !== 2) return 0;
    code = (code << 6) | (byte & 0x3f);
  }
  const least = bytes === 2 ? 0x80 : bytes === 3 ? 0x800 : 0x10000;
  return code < least || code > 0x10ffff || code >> 11 === 0xd800 >> 11 ? 0 : code;
}

/** Measures the drawing after the carriage return at `start`. Returns false unless it is whole, and stays in its row. */
function measure(data: Uint8Array, start: number, maxCells: number): boolean {
  let cells = 0;
  let styles = 0;
  let beforeColour: number | undefined;
  let erasures = 0;
  let at = start + 1;
  while (at < data.length && cells < maxCells) {
    const byte = data[at] as number;
    if (byte >= SPACE && byte < DEL) {
      at++;
      cells++;
    } else if (byte === CR) {
      drawing.end = at;
      drawing.cells = erasures ? Infinity : cells;
      drawing.styles = styles;
      drawing.erasures = erasures;
      return true;
    } else if (byte === ESC) {
      if (!readEscape(data, at)) return false;
      const { kind, end } = lastEscape;
      if (kind === 'return' || kind === 'other row' || kind === 'erase start') return false;
      if (isStyle(kind)) {
        // Of two colours in a row, the first leaves no trace.
        if (kind === 'colour' && beforeColour !== undefined) styles = beforeColour;
        beforeColour = kind === 'colour' ? styles : undefined;
        for (; at < end; at++) styles = mixed(styles, data[at] as number);
        drawing.endsInReset = kind === 'reset';
      } else if (kind !== 'switch')
        erasures = mixed(erasures, kind === 'erase row' ? 1 : cells === 0 ? 2 : 3);
      at = end;
    } else {
      const bytes = Math.clz32(~byte << 24);
      const code = bytes >= 2 && bytes <= 4 ? wideCodeAt(data, at, bytes) : 0;
      const width = code && cellsOf(code, cells);
      if (width === 0) return false;
      at += bytes;
      cells += width;
    }
  }
  return false;
}

/**
 * Returns UTF-8 that leaves a terminal of so many columns showing the same, and in the same style. If nothing can be
 * left out, it returns the same buffer. The data may start and end anywhere.
 */
export function withoutOverdrawn(data: Buffer, columns = MAX_CELLS): Buffer {
  if (data.length < MIN_BYTES) return data;
  const parts: Buffer[] = [];
  let done = 0;
  /** The drawings from `from` on that still show, and could yet be left out. Each is narrower than the one before. */
  const showing: { start: number; end: number; cells: number }[] = [];
  let [from, hasCovered] = [0, false];
  const keepWhatShows = (to: number) => {
    if (hasCovered) {
      parts.push(
        data.subarray(done, from),
        ...showing.map((it) => data.subarray(it.start, it.end)),
      );
      done = to;
    }
    if (showing.length > 0) showing.length = 0;
    hasCovered = false;
  };

  let [styles, isPlain, erasures] = [0, false, 0];
  for (let start = data.indexOf(CR); start >= 0;) {
    if (!measure(data, start, Math.min(columns, MAX_CELLS))) {
      keepWhatShows(start);
      styles = erasures = 0;
      isPlain = false;
      start = data.indexOf(CR, start + 1);
      continue;
    }
    const { end, cells } = drawing;
    if (showing.length === 0) from = start;
    for (; showing.length > 0 && (showing[showing.length - 1]?.cells ?? 0) <= cells; showing.pop())
      hasCovered = true;
    // A drawing can be left out if all that it does besides drawing has been done by those before it.
    const keepsStyle =
      drawing.styles === 0 || drawing.styles === styles || (isPlain && drawing.endsInReset);
    if (keepsStyle && (drawing.erasures === 0 || drawing.erasures === erasures))
      showing.push({ start, end, cells });
    else keepWhatShows(start);
    if (drawing.styles !== 0) ({ styles, endsInReset: isPlain } = drawing);
    erasures = drawing.erasures || erasures;
    start = end;
  }
  return done === 0 ? data : Buffer.concat([...parts, data.subarray(done)]);
}
