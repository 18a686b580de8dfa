// What a failure is known by: the parts of its report that stay the same each time, and that another failure lacks.

import type { Log } from './best-line.ts';
import type { Chosen } from './cause.ts';
import { between, type JudgedLine } from './lines.ts';
import { MARKS } from './marks.ts';
import { particularsOf } from './particulars.ts';
import { stableAssertion, stableMessage, stableName } from './stable-text.ts';

export interface Traits {
  texts: string[];
  /** The texts say so little that the same ones from another command are another failure. */
  isVague: boolean;
  /** The test whose name stands above the cause. */
  test?: string;
}

/** How a tool names a test above its report, and how many lines above the report that may be. */
const HEADINGS: [pattern: RegExp, reach: number][] = [
  [/^_+ (?![_ ]+$)(.+?) _+$/, 400],
  [/^\[ RUN +\] (.+)|^---- (.+) stdout ----$/, 20],
  [/^\d+\) (.+)|^[✖✕✗×✘] (?!failing tests)(.+)|^FAIL(?:ED)?:? +(.+)/, 4],
];
const FRAME =
  /^File "(?<file>[^"]+)", line \d+, in (?<name>.+)|^at (?<call>.+)|^(?<called>[\w./*()]+)\(.*\)$|^#\d+ 0x\w+ in (?<native>\S+)/;
const EXCEPTION = /^[\w.]+(?:Error|Exception)\b/;
const OF_A_LIBRARY =
  /\/lib\/python\d|<frozen |^at (?:async )?node:|^(?:runtime|testing|panic)\b|^at (?:jdk|sun|System|Microsoft)\.|<anonymous>\)?$/;
const MAX_NAME_CHARACTERS = 200;
export const MAX_FAULTS = 50;

function headingOf(lines: JudgedLine[], head: number, first: number) {
  const { source, shape } = lines[head] ?? {};
  // pytest prints a test's source and every frame between its heading and its error.
  const headings =
    shape?.tool === 'pytest' || shape?.tool === 'doctest' ? HEADINGS : HEADINGS.slice(1);
  for (let at = head - 1; at >= 0 && head - at <= (HEADINGS[0]?.[1] ?? 0); at--) {
    const line = lines[at] as JudgedLine;
    if (line.source !== source) continue;
    for (const [pattern, reach] of headings) {
      const name =
        between(lines, at, first) <= reach && pattern.exec(line.words)?.slice(1).join('');
      if (!name) continue;
      // Mocha puts a suite's name on the numbered line, and the test's own below it.
      const below = lines
        .slice(at + 1, first)
        .slice(0, 4)
        .filter(({ words }) => words.endsWith(':'));
      const parts = [name, ...(/^\d/.test(line.words) ? below.map(({ words }) => words) : [])];
      return { at, name: parts.join(' ').replace(/:$/, '') };
    }
  }
  return undefined;
}

/** Returns the user's own frames that tell most: the one that failed, and that of the test which led there. */
function placesOf(report: JudgedLine[], head: number): string[] {
  const frames = report.flatMap((line, at) => {
    if (
      at === head ||
      !FRAME.test(line.words) ||
      MARKS.library(line) ||
      OF_A_LIBRARY.test(line.words)
    )
      return [];
    return {
      at,
      text: stableName(line.words.replace(/\((?:0x|\{|\.\.\.)[^()]*\)$| \+0x\w+$/, '()')),
    };
  });
  // Python prints the frame that failed last, and above the error.
  const [own] = frames.some(({ at }) => at < head) ? frames.slice(-1) : frames;
  const test = frames.find(({ text }) => /\btest_|Test|\.(?:test|spec)\./.test(text));
  // A bare `assert` has no message, so its source stands in for one.
  const isBare = !report[head]?.words.includes(':');
  const source = own && own.at < head - 1 && isBare ? report[own.at + 1]?.words : undefined;
  return [own?.text, test?.text, source && stableName(source)].filter((each) => each !== undefined);
}

export function traitsOf({ lines }: Log, { at, report, basis }: Chosen): Traits {
  const { words, source, weight } = lines[at] as JudgedLine;
  const [first, last] = [report?.first ?? at, report?.last ?? at];
  const hasText = (line: JudgedLine) => line.source === source && /\p{L}{2}/u.test(line.words);
  const next = lines
    .slice(at + 1, Math.max(last, at + 2) + 1)
    .find((line) => hasText(line) && !MARKS.frame(line));
  const detail =
    next && !/^(?:duration_ms|Error Message|Traceback)\b/.test(next.words) ? next.words : '';
  if (report?.shape.namesTest) {
    // unittest prints a traceback between a test's name and its error.
    const error = lines.slice(at + 1, last + 1).findLast((line) => EXCEPTION.test(line.indented));
    const message = last > at ? stableAssertion(error?.words ?? detail) : '';
    return { texts: [stableName(words), message, ...particularsOf(lines, report)], isVague: false };
  }

  const { name: heading, at: headingAt } = headingOf(lines, at, first) ?? {};
  const stable = heading ? stableAssertion : stableMessage;
  const texts = [
    heading ? stableName(heading) : '',
    stable(words),
    words.endsWith(':') ? stable(detail) : '',
    ...(report ? particularsOf(lines, report, headingAt) : []),
  ];
  const places = report?.shape.isGeneral ? placesOf(lines.slice(first, last + 1), at - first) : [];
  const saysLittle = (texts.join(' ').match(/\p{L}{2,}/gu)?.length ?? 0) < 3 && places.length === 0;
  const isVague = saysLittle || weight === 1 || basis === 'guess' || basis === 'ending';
  // A line such as "FAILED" or make's "Error 1" is told apart by what came before it.
  const before =
    saysLittle || weight === 1 ? lines.slice(Math.max(0, at - 5), at).findLast(hasText) : undefined;
  return {
    texts: [...texts, ...places, stableMessage(before?.words ?? '')],
    isVague,
    test: heading?.slice(0, MAX_NAME_CHARACTERS),
  };
}

/** One of several things that went wrong in a run, such as a failed test or a compiler's error. */
export interface Fault {
  /** These are the same whenever it happens again. */
  texts: string[];
  label: string;
}

/** Returns the first few reports of the same kind as the cause's own, among which is the cause. */
export function faultsOf(log: Log, chosen: Chosen): Fault[] {
  const kind = chosen.report?.shape;
  return log.reports
    .filter(({ shape }) => shape === kind && !shape.isGeneral)
    .slice(0, MAX_FAULTS)
    .map((report) => {
      const { texts, test } = traitsOf(log, { ...chosen, at: report.head, report });
      return { texts, label: test ?? log.lines[report.head]?.words ?? '' };
    });
}
