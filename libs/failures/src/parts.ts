// Which parts of a log are read to explain its failure. The outline knows the error lines of the whole log, so the
// parts are few and short, however long the log is.

import { judge, type Outline } from '@logdog/text';

/** A log of up to so many lines is read whole. */
export const WHOLE_LINES = 1500;
const TAIL_LINES = 600;
/** Errors with no more lines than this between them are taken for one failure. */
const NEAR_LINES = 60;
const AROUND = { before: 30, after: 90 };
const MAX_FAILURES = 7;
/** If a log has more new lines than this, being new says little. */
const MAX_NEW_LINES = 100;
const AROUND_NEW = 5;

/** The lines from `first` to `last`, with both. */
export type Part = [first: number, last: number];

/** Returns the parts with the most promising first. They may overlap. `newLines` are those that the last good run lacks. */
export function partsToRead(
  lines: number,
  errors: Outline['errors'],
  newLines: number[] = [],
): Part[] {
  if (lines <= WHOLE_LINES) return [[1, lines]];
  // A runner's clean-up can be long, so the failed step may end well before the log does.
  const stepEnd =
    errors.find(({ weight, text }) => weight === 1 && judge(text).shape?.role === 'last word')
      ?.line ?? lines;
  const failures: { first: number; last: number; weight: number; text: string }[] = [];
  for (const { line, weight, text } of errors) {
    const open = failures.at(-1);
    if (open && line - open.last <= NEAR_LINES && weight <= open.weight) open.last = line;
    else if (weight > 1) failures.push({ first: line, last: line, weight, text });
  }
  const earlier = failures.filter(({ first }) => first - AROUND.before < stepEnd - TAIL_LINES);
  // Of failures that start with the same line, only the last is read.
  const different = [...new Map(earlier.map((each) => [each.text, each])).values()];
  const likeliest = different.sort((a, b) => b.first - a.first).sort((a, b) => b.weight - a.weight);
  // The first of the heaviest failures is read too, since it may have led to all the others.
  const firstHeaviest = likeliest.findLast(({ weight }) => weight === likeliest[0]?.weight) ?? [];
  const parts: Part[] = [
    [stepEnd - TAIL_LINES, stepEnd],
    [lines - (stepEnd < lines - TAIL_LINES ? TAIL_LINES / 2 : TAIL_LINES), lines],
    ...likeliest
      .slice(0, MAX_FAILURES - 1)
      .concat(firstHeaviest)
      .map(({ first }): Part => [first - AROUND.before, first + AROUND.after]),
    ...(newLines.length <= MAX_NEW_LINES ? newLines.toReversed() : []).map((line): Part => [
      line - AROUND_NEW,
      line + AROUND_NEW,
    ]),
  ];
  return parts.map(([first, last]) => [Math.max(1, first), Math.min(lines, last)]);
}
