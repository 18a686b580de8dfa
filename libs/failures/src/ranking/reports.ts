// A report is the main line of a failure's shape, with the lines that its tool prints around it.

import type { Shape } from '@logdog/text';
import type { JudgedLine } from './lines.ts';

const MAX_LINES = { above: 40, below: 60 };
/** These patterns match anything, so only a blank line can end them. */
const isOpenEnded = (pattern: RegExp) => pattern.test('Anything else.');

/** `first`, `head` and `last` are indexes of lines. */
export interface Report {
  shape: Shape;
  first: number;
  head: number;
  last: number;
}

/** Returns the furthest line from `head`, in the direction of `step`, that belongs to its report. */
function reach(lines: JudgedLine[], head: number, step: 1 | -1, pattern?: RegExp): number {
  let reached = head;
  if (!pattern) return reached;
  const own = lines[head];
  const [maxBlanks, maxLines] = [
    isOpenEnded(pattern) ? 0 : 2,
    step > 0 ? MAX_LINES.below : MAX_LINES.above,
  ];
  for (let at = head + step; Math.abs(at - head) <= maxLines; at += step) {
    const line = lines[at];
    if (!line || line.source !== own?.source || line.line - own.line !== at - head) break;
    if (!line.words) {
      if (Math.abs(at - reached) > maxBlanks) break;
      continue;
    }
    const { shape } = line;
    const isOwnKind = shape === own.shape && shape?.role !== 'outcome';
    // Another report of the same kind ends this one, unless the tool prints its findings as one list.
    if (
      !pattern.test(line.indented) ||
      shape?.role === 'last word' ||
      (isOwnKind && !isList(line, pattern))
    )
      break;
    reached = at;
  }
  return reached;
}

/** Whether a pattern names a line for what it starts with, and not merely for its indent. */
const isList = ({ indented }: JudgedLine, pattern: RegExp) =>
  !pattern.test(indented.replace(/\S.*/, 'Anything else.'));

/** A line that lies below the main line of a cause starts no report of its own. */
export function reportsOf(lines: JudgedLine[]): Report[] {
  const reports: Report[] = [];
  for (const [head, { shape }] of lines.entries()) {
    const before = reports.at(-1);
    if (
      !shape ||
      (before && head <= before.last && (before.shape.role === 'cause' || shape.role !== 'cause'))
    )
      continue;
    reports.push({
      shape,
      head,
      first: reach(lines, head, -1, shape.above),
      last: reach(lines, head, 1, shape.below),
    });
  }
  return reports;
}
