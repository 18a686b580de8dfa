// How text fills the cells of a terminal. East Asian letters and emoji take two cells, and combining marks none.

import { eastAsianWidth } from 'get-east-asian-width';
import type { Span } from './spans.ts';

const [TAB, TAB_STOP] = [9, 8];
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const UNEVEN = /[^ -\u02ff]/;

/** Whether each code unit of the text takes one cell, so that offsets are columns. */
export const isEven = (text: string) => !UNEVEN.test(text);

/** One more than the cells of each character that has been met. Binary junk has a rare character every few bytes. */
const KNOWN = new Uint8Array(0x110000);

export function cellsOf(code: number, column: number): number {
  if (code === TAB) return TAB_STOP - (column % TAB_STOP);
  if (code < 0x300) return 1;
  return (
    (KNOWN[code] ||= ZERO_WIDTH.test(String.fromCodePoint(code)) ? 1 : 1 + eastAsianWidth(code)) - 1
  );
}

const unitsOf = (code: number) => (code > 0xffff ? 2 : 1);

/** Returns the column that follows text which starts at `column`. */
export function columnAfter(text: string, column: number): number {
  for (let at = 0, code; (code = text.codePointAt(at)) !== undefined; at += unitsOf(code))
    column += cellsOf(code, column);
  return column;
}

/** Returns how many code units of the text fit on a row of `columns` cells, from `column` on. */
export function fittingLength(text: string, column: number, columns: number): number {
  let length = 0;
  for (let code; (code = text.codePointAt(length)) !== undefined; length += unitsOf(code)) {
    // A tab stops at the edge, and never wraps.
    const next = column + cellsOf(code, column);
    if (next > columns && code !== TAB) break;
    column = Math.min(next, columns);
  }
  return length;
}

/** Returns the cells of a row from `start` up to but without `end`. What is left of a cut character is spaces. */
export function sliceCells(spans: Span[], start: number, end = Infinity): Span[] {
  const kept: Span[] = [];
  let column = 0;
  for (const { text, style } of spans) {
    // The whole characters run from `from` to `to`, between the spaces that are left of cut ones.
    let [from, to, before, after] = [0, 0, 0, 0];
    for (let at = 0, code; column <= end && (code = text.codePointAt(at)) !== undefined;) {
      const next = column + cellsOf(code, column);
      const left = Math.max(0, Math.min(next, end) - Math.max(column, start));
      at += unitsOf(code);
      // A combining mark goes with the character before it.
      if (column < start || next <= start) [from, to, before] = [at, at, before + left];
      else if (next <= end) to = at;
      else after += left;
      column = next;
    }
    const own = ' '.repeat(before) + text.slice(from, to) + ' '.repeat(after);
    if (own) kept.push({ text: own, style });
  }
  return kept;
}
