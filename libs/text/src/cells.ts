// How text fills the cells of a terminal. East Asian letters and emoji take two cells, and combining marks none.

import { eastAsianWidth } from 'get-east-asian-width';
import type { Span } from './spans.ts';

const TAB_STOP = 8;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const UNEVEN = /[^ -\u02ff]/;

/** Whether each code unit of the text takes one cell, so that offsets are columns. */
export const isEven = (text: string) => !UNEVEN.test(text);

function cellsOf(character: string, column: number): number {
  const code = character.codePointAt(0) ?? 0;
  if (character === '\t') return TAB_STOP - (column % TAB_STOP);
  return code < 0x300 ? 1 : ZERO_WIDTH.test(character) ? 0 : eastAsianWidth(code);
}

/** Returns the column that follows text which starts at `column`. */
export function columnAfter(text: string, column: number): number {
  for (const character of text) column += cellsOf(character, column);
  return column;
}

/** Returns how many code units of the text fit on a row of `columns` cells, from `column` on. */
export function fittingLength(text: string, column: number, columns: number): number {
  let length = 0;
  for (const character of text) {
    // A tab stops at the edge, and never wraps.
    const next = column + cellsOf(character, column);
    if (next > columns && character !== '\t') break;
    [column, length] = [Math.min(next, columns), length + character.length];
  }
  return length;
}

/** Returns the cells of a row from `start` up to but without `end`. What is left of a cut character is spaces. */
export function sliceCells(spans: Span[], start: number, end = Infinity): Span[] {
  let column = 0;
  return spans.flatMap(({ text, style }) => {
    let kept = '';
    for (const character of text) {
      const next = column + cellsOf(character, column);
      // A combining mark goes with the character before it.
      if (next > start && column >= start && next <= end) kept += character;
      else kept += ' '.repeat(Math.max(0, Math.min(next, end) - Math.max(column, start)));
      column = next;
    }
    return kept ? { text: kept, style } : [];
  });
}
