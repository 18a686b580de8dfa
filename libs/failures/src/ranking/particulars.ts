// The lines around a cause that say which failure it is, where the cause's own line is the same for many.

import type { JudgedLine } from './lines.ts';
import { MARKS } from './marks.ts';
import type { Report } from './reports.ts';
import { stableMessage } from './stable-text.ts';

const MAX_LINES = 400;
/** javac names a missing symbol below a line of source, which may have no indent and so end its report. */
const LEAST_LINES_BELOW = 4;

/** These match rustc's file, the label at its carets, and javac's missing symbol. */
const DETAILS = [/^--> (\S+?):\d+/, /^\|[\s|_-]*\^+ (.+)/, /^symbol *: (.+)/];
const INNER_CAUSE = /^(?:Caused by|\[cause\]): (.+)/;
/** These match the file that a tool names once, above all of its findings there. */
const FILES_ABOVE: Record<string, RegExp> = {
  ESLint: /^(\S+\.\w+)$/,
  Jest: /^FAIL .*?(\S+\.[cm]?[jt]sx?)\b/,
};

/** Returns the lines of the same stream that follow a line, or that precede it, with the nearest first. */
function beside(lines: JudgedLine[], at: number, step: 1 | -1): JudgedLine[] {
  const near =
    step > 0
      ? lines.slice(at + 1, at + 1 + MAX_LINES)
      : lines.slice(Math.max(0, at - MAX_LINES), at).reverse();
  return near.filter(({ source }) => source === lines[at]?.source);
}

function firstMatch(lines: JudgedLine[], pattern?: RegExp): string | undefined {
  const found = pattern && lines.find(({ words }) => pattern.test(words));
  return found && pattern.exec(found.words)?.[1];
}

function until(lines: JudgedLine[], isEnd: (line: JudgedLine) => boolean): JudgedLine[] {
  const end = lines.findIndex(isEnd);
  return end < 0 ? lines : lines.slice(0, end);
}

/** `headingAt` is the index of the line that names the test, if one does. */
export function particularsOf(
  lines: JudgedLine[],
  { head, last, shape }: Report,
  headingAt?: number,
): string[] {
  const below = beside(lines, head, 1);
  const own = until(
    below.slice(0, Math.max(last - head, LEAST_LINES_BELOW)),
    (line) => line.shape === shape,
  );
  const trace = until(
    below,
    (line) => !MARKS.frame(line) && !INNER_CAUSE.test(line.words) && !/^\s+\S/.test(line.indented),
  );
  const found = [
    ...DETAILS.map((pattern) => firstMatch(own, pattern)),
    firstMatch(trace.toReversed(), INNER_CAUSE),
    firstMatch(beside(lines, head, -1), FILES_ABOVE[shape.tool]),
  ];
  // pytest's first frame is in the test's file. With --tb=line it has no headings, and only its summary names the test.
  if (shape.tool === 'pytest' && shape.role === 'cause')
    found.push(
      headingAt === undefined
        ? firstMatch(below, /^FAILED (\S+)/)
        : firstMatch(beside(lines, headingAt, 1), /^(\S+\.py):\d+: /),
    );
  return found.filter((each) => each !== undefined).map(stableMessage);
}
