// Draws the commonest lines with controls from bytes to bytes, a hundred times as fast as the terminal can. shown.test.ts
// holds the two to each other.

import { CR, LF } from '@logdog/wire';
import {
  BACKSPACE,
  DEL,
  ESC,
  isStyle,
  lastEscape,
  readEscape,
  SPACE,
  TAB,
} from './simple-escapes.ts';

/** A longer line is left to the terminal, as drawing it here needs room for three times its size. */
export const MAX_QUICK_BYTES = 256 * 1024;
/** So is a line with a wider row, which the terminal may cut into several. */
const MAX_ROW_BYTES = 20_000;
/** While a line is drawn, this one byte stands for the three of U+FFFD. */
const UNSHOWABLE = 0;
/** The bell, a form feed and the two that switch fonts show nothing. */
const INVISIBLE = (1 << 0x07) | (1 << 0x0c) | (1 << 0x0e) | (1 << 0x0f);
const MAX_ENDING_RETURNS = 9;

/** Puts U+FFFD in the place of each stand-in from `start` to `end`. Returns the new end. */
function expand(out: Uint8Array, start: number, end: number): number {
  let grownEnd = end;
  for (let at = start; at < end; at++) if (out[at] === UNSHOWABLE) grownEnd += 2;
  for (let to = grownEnd; to > end;) {
    const byte = out[--end] as number;
    if (byte !== UNSHOWABLE) out[--to] = byte;
    else {
      out[--to] = 0xbd;
      out[--to] = 0xbf;
      out[--to] = 0xef;
    }
  }
  return grownEnd;
}

/**
 * Writes what people see of the line from `start` to `end` into `out`, from `first` on, which needs room for three times
 * the line. Returns where that ends, or -1 if the line is not simple enough. A line that has only colours keeps its
 * trailing spaces and its CR.
 */
export function drawQuickly(
  data: Uint8Array,
  start: number,
  end: number,
  out: Uint8Array,
  first: number,
  columns: number,
): number {
  let base = first;
  let cursor = base;
  let rowEnd = base;
  let widest = 0;
  let hasControls = false;
  let firstReturn = -1;
  let isUneven = false;
  let hasStandIns = false;
  for (let at = start; at < end;) {
    let byte = data[at++] as number;
    if (byte < SPACE || byte >= DEL) {
      if (byte === CR) {
        if (firstReturn < 0) firstReturn = at - 1;
        cursor = base;
        continue;
      }
      if (byte === ESC) {
        if (!readEscape(data, at - 1)) return -1;
        const { kind } = lastEscape;
        at = lastEscape.end;
        hasControls ||= !isStyle(kind);
        if (kind === 'return') cursor = base;
        if (isStyle(kind) || kind === 'return' || kind === 'switch') continue;
        widest = Math.max(widest, rowEnd - base);
        if (kind === 'erase rest') rowEnd = Math.min(rowEnd, cursor);
        else if (kind === 'erase start' && cursor < rowEnd) out.fill(SPACE, base, cursor + 1);
        else if (kind !== 'other row') rowEnd = base;
        else {
          // The rows that a line draws on are joined with spaces.
          while (rowEnd > base && out[rowEnd - 1] === SPACE) rowEnd--;
          if (rowEnd > base) out[rowEnd++] = SPACE;
          base = cursor = rowEnd;
        }
        continue;
      }
      if (byte > DEL || byte === TAB) isUneven = true;
      else {
        hasControls = true;
        if (byte === BACKSPACE && cursor > base) cursor--;
        if (byte === BACKSPACE || (byte < SPACE && (INVISIBLE >> byte) & 1)) continue;
        byte = UNSHOWABLE;
        hasStandIns = true;
      }
    }
    if (firstReturn >= 0) hasControls = true;
    while (rowEnd < cursor) out[rowEnd++] = SPACE;
    out[cursor++] = byte;
    if (cursor > rowEnd) rowEnd = cursor;
  }

  if (hasControls) {
    if (isUneven || Math.max(widest, rowEnd - base) > Math.min(columns, MAX_ROW_BYTES)) return -1;
    while (rowEnd > first && out[rowEnd - 1] === SPACE) rowEnd--;
    return hasStandIns ? expand(out, first, rowEnd) : rowEnd;
  }
  if (firstReturn < 0) return rowEnd;
  if (data[end] !== LF || end - firstReturn > MAX_ENDING_RETURNS) return -1;
  for (let at = firstReturn; at < end; at++) if (data[at] !== CR) return -1;
  out[rowEnd] = CR;
  return rowEnd + 1;
}
