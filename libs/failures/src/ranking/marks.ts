// Traits of a line that need no knowledge of any tool. The trees learn what each is worth.

import type { JudgedLine } from './lines.ts';

type Test = (line: JudgedLine) => boolean;

const MARKED_CHARACTERS = 200;
/** Matches the line with which a tool says that all of its work went well. */
const PASSED =
  /^(?!.*\b[1-9]\d* (?:fail|error)|.*(?:Failures|Errors): [1-9]).*(?:\b\d+ pass(?:ed|ing)\b|\b0 failures\b|Failures: 0|BUILD SUCCESS)|^(?:OK|PASS)$|^ok\s+\S+\s+[\d(]|^All .*passed/;
const saying =
  (pattern: RegExp): Test =>
  ({ words }) =>
    pattern.test(words.slice(0, MARKED_CHARACTERS));
const hasRole =
  (role: string): Test =>
  ({ shape }) =>
    shape?.role === role;

/** The marks that are also counted among a line's neighbours. */
export const COUNTED_MARKS = {
  cause: hasRole('cause'),
  particular: ({ shape }) => shape?.role === 'cause' && !shape.isGeneral,
  mention: hasRole('mention'),
  possible: hasRole('possible'),
  outcome: hasRole('outcome'),
  lastWord: hasRole('last word'),
  red: ({ isRed }) => isRed,
  blank: ({ words }) => !words,
  error: saying(/(?<![\w/.=-])(?:errors?|fatal|panic)\b(?![/.-]\w)|\wError\b|Exception\b/i),
  fail: saying(/(?<!\b0 |[\w/.=-])fail(?:s|ed|ing|ures?)?\b(?!:? +0\b|[/.-]\w)/i),
  negative: saying(
    /\b(?:cannot|can't|could not|couldn't|has no|unable|not found|no such|missing|invalid|undefined|unexpected|unknown|denied|refused|timed? ?out|not|must|should)\b/i,
  ),
  expectation: saying(/\b(?:expected|actual|received|got|want|assert\w*)\b/i),
  location: saying(/\w\.\w{1,5}(?::\d|\(\d|:\[\d|", line \d| on line \d)/),
  frame: saying(/^(?:(?:\[error\]\s+)?at \S|File "|from \S+:\d|#\d+ |\d+: 0x|\S+:\d+:in )/),
  warning: ({ level, words }) =>
    Boolean(level?.startsWith('WARN')) ||
    /\b(?:warn|deprecat)/i.test(words.slice(0, MARKED_CHARACTERS)),
  success: saying(
    /^(?:ok\b|[✓✔√]|PASS)|\b(?:ok|OK|passed|PASSED|done|Done|[Ss]uccess\w*|SUCCESS\w*|succeeded)\b/,
  ),
  verdictOfSuccess: ({ weight, words }) =>
    weight === 0 && PASSED.test(words.slice(0, MARKED_CHARACTERS)),
  cleanUp: saying(
    /\bclean(?:ing)?[ -]?up\b|\btear(?:ing)? ?down\b|^\W*(?:stopping|shutting down|uploading artifacts|collecting (?:logs|diagnostics))\b/i,
  ),
  progress: saying(
    /^(?:\[[ \d/%]+\] )?(?:[A-Z][a-z]+ing|Get:\d+|Hit|Ign|remote:|Requirement already|Downloaded|go: downloading)\b|\d%/,
  ),
  command: saying(/^(?:\$ |\++ ?[a-z./]|> \S+@\S+ |##\[group\]Run |\[command\]|\[Pipeline\] )/),
  summary: saying(
    /\b\d+ (?:tests?|examples?|passed|passing|failed|failing|failures?|errors?|problems?|assertions|warnings?)\b|^(?:Tests?|Ran|Finished|Time)\b.*\d/i,
  ),
  rule: saying(/^[-=_*#~⎯─━+]{6}/),
} satisfies Record<string, Test>;

export const MARKS = {
  ...COUNTED_MARKS,
  general: ({ shape }) => Boolean(shape?.isGeneral),
  folded: ({ isFolded }) => isFolded,
  severe: ({ level }) => /^(?:ERROR|SEVERE|CRITICAL|FATAL)/.test(level ?? ''),
  info: ({ level }) => /^(?:INFO|DEBUG|TRACE)/.test(level ?? ''),
  passedStep: saying(/exited with (?:code )?0\.?$|^##\[group\]Run |^Post job cleanup/),
  numbered: saying(/^\d+\) ?/),
  caret: saying(/^(?:\d* *\| *)?[~^][~^ -]*(?:$| )/),
  diff: ({ indented }) => /^\s{0,8}(?:[-+](?![-+])|@@ )/.test(indented),
  heading: ({ words }) => words.endsWith(':'),
  sentence: saying(/^[A-Z][a-z]+(?: \S+){3}/),
  shouting: saying(/\b(?:ERROR|FAIL|FAILED|FAILURE|FATAL)\b/),
  startsBadly: saying(/^\W{0,4}(?:error|fail|fatal)/i),
  advice: saying(/https?:\/\/|\b(?:please|see|try|hint|help|note|for more|re-?run|make sure)\b/i),
  recovery: saying(/\b(?:retrying|will retry|trying again|falling back|ignoring|continuing)\b/i),
  retry: saying(
    /\bretry(?:ing)?\b|\bfall(?:ing)? ?back\b|\bignor(?:ed|ing)\b|\bskipp|\bcontinuing\b|\boptional\b/i,
  ),
  exit: saying(/\bexit(?:ed|ing)?\b|\bnon-zero\b|\baborted\b|\bterminated\b/i),
  library: saying(
    /node_modules|site-packages|\/usr\/(?:lib|include)|\/gems\/|\bjava\.base|org\.(?:junit|apache|gradle)|\(node:|\(internal\//,
  ),
} satisfies Record<string, Test>;

export type Mark = keyof typeof MARKS;
