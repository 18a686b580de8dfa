// What a failure is known by: the parts of its report that stay the same each time, and that another failure lacks.

import { normalise, normaliseKeepingValues } from '@logdog/search';
import type { Log } from './best-line.ts';
import type { Chosen } from './cause.ts';
import { between, type JudgedLine } from './lines.ts';
import { MARKS } from './marks.ts';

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
const OF_A_LIBRARY =
  /\/lib\/python\d|<frozen |^at (?:async )?node:|^(?:runtime|testing|panic)\b|^at (?:jdk|sun|System|Microsoft)\.|<anonymous>\)?$/;
/** A text is cut only once it is stable, and well before the length at which a line is cut when it is read. */
const MAX_CHARACTERS = 200;

/** Agents check out into different folders, so of a full path only the file's name counts. */
const withoutFolders = (text: string) =>
  text
    .replace(
      /(?<![\w.:/~)>-])(?:file:\/\/|\b[A-Z]:)?(?:[/\\][^\s/\\'"`:;,()[\]]+)+?[/\\](?=[\w+@-]+(?:\.[\w+-]+)*\.[A-Za-z]\w{0,7}(?![\w/\\.-]))/g,
      (path) => (/(?:tmp|[Tt]emp|\/T)[/\\]$/.test(path) ? path : ''),
    )
    .replace(
      /(?<![\w.:/~)>-])\/(?:home|Users|root|builds?|var\/lib|work|workspace|opt|srv|mnt|tmp|private|var\/folders)\/[^\s'"`:;,()[\]]+\//g,
      '/tmp/',
    );

/** A short id, such as `8f3a2c` or a pod's `x2k4p`, has a digit before a letter or is hex, and has no word in it. */
const withoutIds = (text: string) =>
  text
    .replace(/(?<![A-Za-z\d])[A-Za-z\d]{3,}/g, (word) =>
      /^\d|\d[A-Za-z]|^(?=.*\d)[\da-f]{6,}$/.test(word) && !/[A-Za-z][a-z]{4}/.test(word)
        ? '#'
        : word,
    )
    .replace(/-?#[\s.,:/+#-]*/g, '#');

/** Returns what a message says, without its numbers, ids and folders. An error's code stays. */
export function stableMessage(text: string): string {
  const coded = withoutFolders(text).replace(
    /\b((?:code|status|errno|signal|error|HTTP)[ :=(]{1,3})(\d{1,3})(?![\d.:])/gi,
    '$1n$2',
  );
  return withoutIds(normalise(coded))
    .replace(/([-=_*~.])\1{2,}/g, '$1')
    .slice(0, MAX_CHARACTERS);
}

/** Returns a test's name, without its time or its number in the list. Its own numbers stay. */
export function stableName(text: string): string {
  const name = text.replace(
    /^(?:not ok \d+|\d+\)|\d+ -|(?:\d+\/\d+ )?Test +#\d+:|\[gw\d+\]) | +\[ *\d+%\]$|(?<=::\S+) - .*/g,
    '',
  );
  return normaliseKeepingValues(withoutFolders(name)).replace(/([-=_*~.─])\1{2,}/g, '$1');
}

/** One test that fails in one way is one failure, whatever values it met this time. */
export const stableAssertion = (text: string) =>
  stableMessage(
    text.replace(
      /(?<!\w)(['"]).*?(?:\1(?!\w)|$)|(?<![\w\]])[[{<].*[\]}>]|\b(?:true|false)\b/gi,
      '0',
    ),
  );

function headingOf(lines: JudgedLine[], head: number, first: number): string | undefined {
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
      return [name, ...(/^\d/.test(line.words) ? below.map(({ words }) => words) : [])].join(' ');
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
  if (report?.shape.namesTest)
    return { texts: [stableName(words), last > at ? stableAssertion(detail) : ''], isVague: false };

  const heading = headingOf(lines, at, first);
  const stable = heading ? stableAssertion : stableMessage;
  const texts = [
    heading ? stableName(heading) : '',
    stable(words),
    words.endsWith(':') ? stable(detail) : '',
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
    test: heading?.slice(0, MAX_CHARACTERS),
  };
}
