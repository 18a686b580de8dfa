// The text that people see of each line, which is what a search matches. Each line is rendered by itself, so that a
// search can start at any block. A line that a later line drew over can therefore still be found.

/* eslint-disable no-control-regex -- control characters are the subject */

import { CR, LF, linesWith, windowsOf } from '@logdog/wire';
import { withoutConcealed } from '../concealed.ts';
import { textOf } from '../spans.ts';
import { columnsOf, SCREEN, Terminal } from '../terminal.ts';
import { withoutOverdrawn } from './overdrawn.ts';
import { drawQuickly, MAX_QUICK_BYTES } from './quick-line.ts';

/** Matches any control character but a tab or a line's ending. */
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f]|\r(?!\n)/;
/** Nearly every control in real logs is one of these, and needs no terminal. */
const HARMLESS = /\x1b\[[0-9;:]{0,128}m|\r{1,8}(?=\r\n)/g;
const CHANGE_OF_ROW = /\x1b(?:\[[0-9]{0,8}[ABEFu]|[M8])/;
/** A terminal costs as much to make as a short line costs to draw, and short lines repeat. */
const MAX_REMEMBERED_BYTES = 32;

function drawn(part: string, columns?: number): string {
  const terminal = new Terminal(SCREEN.rows, undefined, columns);
  terminal.write(part, true);
  return terminal
    .take('all')
    .map(({ spans, continues }) => textOf(spans) + (continues ? '' : ' '))
    .join('')
    .slice(0, -1);
}

/** Renders one line. If it drew on several rows, they are joined with spaces. */
function drawnLine(line: string, columns?: number): string {
  return line
    .split(CHANGE_OF_ROW)
    .map((part) => drawn(part, columns))
    .filter(Boolean)
    .join(' ');
}

/**
 * Returns lines of UTF-8 as people see them. They may end in CRLF. If nothing changes, it returns the same buffer.
 * `tags` are the stream's, and may give the width of its terminal.
 */
export function shownText(lines: Buffer, tags?: Record<string, string>): Buffer {
  const parts = shownParts(lines, tags);
  return parts[0] === lines ? lines : Buffer.concat(parts);
}

/** Returns `shownText` in parts, each of whole lines, so that the lines which do not change need no copy. */
export function shownParts(lines: Buffer, tags?: Record<string, string>): Buffer[] {
  const columns = columnsOf(tags);
  const parts: Buffer[] = [];
  let [offset, done] = [0, 0];
  for (const window of windowsOf(lines)) {
    const { places } = linesWith(window, 'controls');
    const [start = 0, end = -1] = [places[0], places.at(-2)];
    const stretch = window.subarray(start, end + 1);
    const shown = places.length > 0 ? shownStretch(window, places, columns) : stretch;
    if (!shown.equals(stretch)) {
      parts.push(lines.subarray(done, offset + start), shown);
      done = offset + start + stretch.length;
    }
    offset += window.length;
  }
  return done === 0 ? [lines] : [...parts, lines.subarray(done)];
}

let scratch: Buffer = Buffer.alloc(0);

const roomToDraw = (lineBytes: number) => 3 * Math.min(lineBytes, MAX_QUICK_BYTES) + 1;

function makeRoom(bytes: number): void {
  if (bytes > scratch.length) scratch = Buffer.concat([scratch], 2 * bytes);
}

/** Returns a window's lines from the first to the last of `places`, which lists those that may have controls. */
function shownStretch(window: Buffer, places: Uint32Array, columns?: number): Buffer {
  const known = new Map<string, Buffer>();
  let [done = 0, filled] = [places[0], 0];
  for (let at = 0; at < places.length; at += 3) {
    const start = places[at] as number;
    const end = places[at + 1] as number;
    makeRoom(filled + start - done + roomToDraw(end - start));
    if (start > done) filled += window.copy(scratch, filled, done, start);
    const drawnEnd =
      end - start <= MAX_QUICK_BYTES
        ? drawQuickly(window, start, end, scratch, filled, columns ?? Infinity)
        : -1;
    done = end + 1;
    if (drawnEnd >= 0) {
      filled = drawnEnd;
      if (end < window.length) scratch[filled++] = LF;
      continue;
    }
    const key = end - start <= MAX_REMEMBERED_BYTES && window.toString('latin1', start, done);
    const line = (key && known.get(key)) || shownSlowly(window.subarray(start, done), columns);
    if (key) known.set(key, line);
    makeRoom(filled + line.length);
    filled += line.copy(scratch, filled);
  }
  return Buffer.from(scratch.subarray(0, filled));
}

/**
 * Returns the one line from `start` to `end` as people see it on a terminal of no known width, without its ending. `end`
 * is at the line's line feed, if it has one.
 */
export function shownLine(lines: Buffer, start: number, end: number): string {
  makeRoom(roomToDraw(end - start));
  let [shown, length] = [scratch, -1];
  if (end - start <= MAX_QUICK_BYTES) length = drawQuickly(lines, start, end, scratch, 0, Infinity);
  if (length < 0) {
    shown = shownSlowly(lines.subarray(start, end + 1));
    length = shown.length - Number(end < lines.length);
  }
  return shown.toString('utf8', 0, shown[length - 1] === CR ? length - 1 : length);
}

/** Returns any one line as people see it, with its line feed if it has one. */
export function shownSlowly(line: Buffer, columns?: number): Buffer {
  // A byte is a character here, so that a line which has only colours need not be valid UTF-8.
  const raw = withoutOverdrawn(line, columns).toString('latin1');
  const text = withoutConcealed(raw).replace(HARMLESS, '');
  if (!CONTROL.test(text)) return Buffer.from(text, 'latin1');
  const ending = text.endsWith('\n') ? '\n' : '';
  const decoded = Buffer.from(ending ? text.slice(0, -1) : text, 'latin1').toString();
  return Buffer.from(drawnLine(decoded, columns) + ending);
}
