// Goes through the lines of a chunk. Given words to look for, it makes no string of a line that has none.

import { isAscii } from 'node:buffer';
import { type Chunk, shownLine } from '@logdog/text/lines';
import {
  CR,
  type Findings,
  LF,
  linesWith,
  linesWithPieces,
  type Words,
  windowsOf,
} from '@logdog/wire';

/** If there is a line to visit for every this many bytes, one string for the window is quicker than one per line. */
const DENSE_BYTES = 1024;

/** These bytes are in the order of how often they end a line of a log, or come before an escape. Any other is rarer. */
const COMMONEST_ENDS = '.s0e)1d:2tn3r]5g46897lyo"cmpakh';

/** What `eachLineShowing` needs of a pattern. */
interface Showable {
  clues: Words;
  stems: Buffer[];
  mayShow: (lines: Buffer) => boolean;
}

/** `isAscii` is true if the line is known to have as many characters as bytes, which costs nothing to find out here. */
export type LineVisitor = (text: string, line: number, isAscii?: boolean) => void;

/** Visits each line, without its ending. Returns the number of the line after the last. */
export function eachLine({ line, data }: Chunk, visit: LineVisitor): number {
  let number = line;
  for (const window of windowsOf(data)) {
    const text = window.toString(isAscii(window) ? 'latin1' : 'utf8');
    for (let start = 0, startByte = 0, end; start < text.length; start = end + 1, number++) {
      end = (text.indexOf('\n', start) + 1 || text.length + 1) - 1;
      const isNarrow = window[startByte + end - start] === LF;
      startByte = isNarrow ? startByte + end - start + 1 : window.indexOf(LF, startByte) + 1;
      visit(text.slice(start, text.charCodeAt(end - 1) === CR ? end - 1 : end), number, isNarrow);
    }
  }
  return number;
}

/** Works as `eachLine` does, but visits only the lines that have one of the words, and maybe some others. */
export function eachLineWith(chunk: Chunk, clues: Words, visit: LineVisitor): number {
  return eachFound(chunk, (window) => linesWith(window, clues), visit);
}

/**
 * Returns a stem of each word, for `eachLineShowing`, or undefined if some word has none. A stem is four bytes with no
 * space, or as many as there are, and starts with a byte that seldom ends a line.
 */
export function stemsOf(words: string[]): Buffer[] | undefined {
  const rank = (stem: string) =>
    100 * stem.length + ((COMMONEST_ENDS.indexOf(stem.charAt(0).toLowerCase()) + 100) % 100);
  const stems = words.map(
    (word) =>
      Array.from(word.matchAll(/(?=([!-~]{1,4}))/g), ([, stem = '']) => stem).sort(
        (a, b) => rank(b) - rank(a),
      )[0] ?? '',
  );
  return stems.includes('') ? undefined : stems.map((stem) => Buffer.from(stem));
}

/**
 * Works as `eachLineWith` does on the text that people see, but draws only the lines that could show one of the words.
 *
 * Unless a line moves the cursor, each drawing in it starts at the row's start and covers all that it passes. So two
 * characters that are shown side by side were written side by side, or else the first one ends a drawing or comes before
 * an escape. That is not so if rows wrap, so the width of the stream's terminal must be unknown.
 */
export function eachLineShowing(
  chunk: Chunk,
  { clues, stems, mayShow }: Showable,
  visit: LineVisitor,
): number {
  return eachFound(chunk, (window) => linesWithPieces(window, clues, stems), visit, mayShow);
}

function eachFound(
  { line, data }: Chunk,
  find: (window: Buffer) => Findings,
  visit: LineVisitor,
  mayShow?: Showable['mayShow'],
): number {
  let first = line;
  for (const window of windowsOf(data)) {
    const { places, lineFeeds, hasControls } = find(window);
    const isDense = (places.length / 3) * DENSE_BYTES > window.length;
    const text = isDense && isAscii(window) ? window.toString('latin1') : undefined;
    for (let at = 0; at < places.length; at += 3) {
      const start = places[at] as number;
      let end = places[at + 1] as number;
      const number = first + (places[at + 2] as number);
      if (hasControls?.[at / 3]) {
        if (mayShow?.(window.subarray(start, end))) visit(shownLine(window, start, end), number);
      } else {
        if (end > start && window[end - 1] === CR) end--;
        const own = text?.slice(start, end) ?? window.toString('utf8', start, end);
        visit(own, number, own.length === end - start);
      }
    }
    first += lineFeeds;
  }
  return first;
}
