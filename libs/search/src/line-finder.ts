// Goes through the lines of a chunk. Given words to look for, it makes no string of a line that has none.

import { isAscii } from 'node:buffer';
import type { Chunk } from '@logdog/text/lines';
import { CR, linesWith, type Sought, windowsOf } from '@logdog/wire';

/** If there is a line to visit for every this many bytes, one string for the window is quicker than one per line. */
const DENSE_BYTES = 1024;
const [SPACE, CASE_BIT] = [0x20, 0x20];

export type LineVisitor = (text: string, line: number) => void;

/** Visits each line, without its ending. Returns the number of the line after the last. */
export function eachLine({ line, data }: Chunk, visit: LineVisitor): number {
  let number = line;
  for (const window of windowsOf(data)) {
    const text = window.toString(isAscii(window) ? 'latin1' : 'utf8');
    for (let start = 0, end; start < text.length; start = end + 1, number++) {
      end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
      visit(text.slice(start, text.charCodeAt(end - 1) === CR ? end - 1 : end), number);
    }
  }
  return number;
}

/**
 * Returns false if some lines cannot show any of the words, however they are drawn. A terminal moves and removes
 * characters, but the only ASCII that it adds is spaces.
 */
export function mayShow(lines: Buffer, clues: Exclude<Sought, 'controls'>): boolean {
  const has = (byte: number) =>
    byte === SPACE || lines.includes(byte) || (clues.ignoreCase && lines.includes(byte ^ CASE_BIT));
  return clues.words.some((word) => word.every(has));
}

/** Works as `eachLine` does, but visits only the lines that have one of the words, and maybe some others. */
export function eachLineWith({ line, data }: Chunk, clues: Sought, visit: LineVisitor): number {
  let first = line;
  for (const window of windowsOf(data)) {
    const { places, lineFeeds } = linesWith(window, clues);
    const isDense = (places.length / 3) * DENSE_BYTES > window.length;
    const text = isDense && isAscii(window) ? window.toString('latin1') : undefined;
    for (let at = 0; at < places.length; at += 3) {
      const start = places[at] as number;
      let end = places[at + 1] as number;
      if (end > start && window[end - 1] === CR) end--;
      visit(
        text?.slice(start, end) ?? window.toString('utf8', start, end),
        first + (places[at + 2] as number),
      );
    }
    first += lineFeeds;
  }
  return first;
}
