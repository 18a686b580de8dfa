// The text that people see of each line, which is what a search matches. Each line is rendered by itself, so that a
// search can start at any block. A line that a later line drew over can therefore still be found.

/* eslint-disable no-control-regex -- control characters are the subject */

import { linesWith, windowsOf } from '@logdog/wire';
import { MAY_CONCEAL, withoutConcealed } from '../concealed.ts';
import { textOf } from '../spans.ts';
import { columnsOf, SCREEN, Terminal } from '../terminal.ts';

/** Matches any control character but a tab or a line's ending. */
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f]|\r(?!\n)/g;
/** Nearly every control in real logs is one of these, and needs no terminal. */
const HARMLESS = /\x1b\[[0-9;:]{0,128}m|\r{1,8}(?=\r\n)/g;
/** The same, but it leaves any style that may conceal text, so that such a line is noticed with no pass of its own. */
const UNCONCEALING = /\x1b\[[0-9;:]{0,128}m(?<![[;]0?8(?:;[0-9;:]*)?m)|\r{1,8}(?=\r\n)/g;
const CHANGE_OF_ROW = /\x1b(?:\[[0-9]{0,8}[ABEFu]|[M8])/;

function drawn(part: string, columns?: number): string {
  const terminal = new Terminal(SCREEN.rows, undefined, columns);
  terminal.write(part, true);
  return terminal
    .take('all')
    .map(({ spans, continues }) => textOf(spans) + (continues ? '' : ' '))
    .join('')
    .slice(0, -1);
}

/** Most progress bars are plain ASCII with carriage returns, and are far quicker to draw without a terminal. */
const ONLY_RETURNS = /^[ -~\r]{0,60000}$/;

/** Renders one line. If it drew on several rows, they are joined with spaces. */
function drawnLine(line: string, columns?: number): string {
  const drawings = ONLY_RETURNS.test(line) && line.split('\r');
  if (drawings && drawings.every(({ length }) => length <= (columns ?? Infinity)))
    return drawings.reduce((under, over) => over + under.slice(over.length)).trimEnd();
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
  const parts: Buffer[] = [];
  let [offset, done] = [0, 0];
  for (const window of windowsOf(lines)) {
    const { places } = linesWith(window, 'controls');
    const [start = 0, end = -1] = [places[0], places.at(-2)];
    const stretch = window.subarray(start, end + 1);
    const shown = shownStretch(stretch, columnsOf(tags));
    if (shown !== stretch) {
      parts.push(lines.subarray(done, offset + start), shown);
      done = offset + start + stretch.length;
    }
    offset += window.length;
  }
  return done === 0 ? [lines] : [...parts, lines.subarray(done)];
}

function shownStretch(lines: Buffer, columns?: number, hasConcealed = false): Buffer {
  // A byte is a character here, so that only the lines with controls are decoded.
  const raw = lines.toString('latin1');
  if (raw.search(CONTROL) < 0) return lines;
  const text = hasConcealed
    ? withoutConcealed(raw).replace(HARMLESS, '')
    : raw.replace(UNCONCEALING, '');
  const parts: string[] = [];
  let done = 0;
  for (; (CONTROL.lastIndex = done), CONTROL.test(text);) {
    const at = CONTROL.lastIndex - 1;
    const start = text.lastIndexOf('\n', at) + 1;
    const end = (text.indexOf('\n', at) + 1 || text.length + 1) - 1;
    const line = Buffer.from(text.slice(start, end), 'latin1').toString();
    if (!hasConcealed && line.search(MAY_CONCEAL) >= 0) return shownStretch(lines, columns, true);
    parts.push(text.slice(done, start), Buffer.from(drawnLine(line, columns)).toString('latin1'));
    done = end;
  }
  return Buffer.from(parts.join('') + text.slice(done), 'latin1');
}
