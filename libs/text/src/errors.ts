// Which lines tell of a failure. The word "error" alone means little: most of its uses in a build are in
// file names, flags and quoted source. So each rule is the shape that a kind of tool gives to a report.

import { normalised } from './fields/fields.ts';
import { FORMATS } from './fields/formats.ts';
import { withoutLabels } from './fields/labels.ts';
import { splitPrefix } from './prefixes.ts';

/** The weight of a line that says what went wrong. */
const CAUSE = 3;
/** The weight of a line that often says what went wrong, but that also occurs in builds that pass. */
const POSSIBLE_CAUSE = 2;
/** The weight of a line that only says that something before it failed. */
const OUTCOME = 1;

/** A line can match a rule only if it has one of these words, each of five bytes or more. Others are not decoded. */
export const ERROR_WORDS = [
  'error:',
  'error ',
  'error[',
  'error]',
  'error;',
  'error"',
  '=error',
  'l":50',
  'l":60',
  'ORITY":',
  'l":3,',
  'l":3}',
  'l": 3',
  'l": 50',
  's":"E"',
  's":"F"',
  '"err"',
  '"crit',
  'Critical',
  'Error',
  'ERROR',
  'fatal',
  'Fatal',
  'FATAL',
  'SEVERE',
  'CRITICAL',
  'ERR! ',
  'Exception',
  'Traceback',
  ' FAIL',
  'FAIL ',
  'FAIL:',
  'FAIL\t',
  'FAIL]',
  'FAILE',
  'FAILU',
  'UNEXPECTED',
  '-CRASH',
  'Failure',
  'failed',
  'not ok',
  'panic',
  ' ● ',
  ' ✖ ',
  ' ✕ ',
  ' ✗ ',
  '*** [',
  '*** No',
  'undefined',
  'not used',
  'Undefined sym',
  'cannot',
  'not found',
  'No such',
  'No space',
  'denied',
  'refused',
  'timed out',
  'Timeout',
  'Segmentation',
  'core dumped',
  'Killed',
  'Sanitizer',
  'Assertion',
  'Unable to',
  'buildProblem',
  'testFailed',
];

/** Matches quoted source, echoed commands, warnings, and errors that are marked as ignored. */
const HARMLESS = /^(?:\d*\s*\||\++ |\/\/|# |echo |printf |warning\b|\S+: warning\b)|\(ignored\)$/i;

const SEVERE = /^(?:ERROR|SEVERE|CRITICAL|FATAL|ALERT|EMERGENCY)$/;

/** The first rule that matches gives the line its weight. */
const RULES: [number, RegExp][] = [
  [
    OUTCOME,
    /^(?:##\[error\]|ERROR: )(?:Process completed|Job failed|failed to solve|script returned|Build did NOT)/,
  ],
  [
    OUTCOME,
    /^\w*make(?:\.exe)?(?:\[\d+\])?: \*\*\* \[|^ninja: build stopped|^FAILED: (?!.*::)|^FAIL(?:\t|$)/,
  ],
  [
    OUTCOME,
    /^npm (?:ERR!|error) |^(?:BUILD|Build) (?:FAILED|FAILURE)|^FAILURE: Build|^test result: FAILED|^FAILED \(/,
  ],
  [
    OUTCOME,
    /^error: (?:could not compile|aborting due|test failed)|^error Command failed|^\S+: error: (?:linker command|ld returned)/,
  ],
  [OUTCOME, /^(?:=+ |Tests?(?: Files| Suites)?:? +)[1-9]\d* failed|^[1-9]\d* errors? generated/],

  // Compilers, linkers and linters.
  [
    CAUSE,
    /^(?:= note: )?(?:\S[^'"{]{0,300}?(?:[:)] ?|\d - ))?(?<![^ :])(?:fatal |Fatal )?error(?:\[\w+\]| [A-Z]+\d+)? ?: /,
  ],
  [
    CAUSE,
    /^\d+:\d+ +error {2}|^CMake Error|^ERROR in |^\S+:\[\d+,\d+\] |: undefined reference to |^Undefined symbols /,
  ],
  [CAUSE, /^\w*make(?:\[\d+\])?: \*\*\* No |^\S+\.go:\d+:\d+: /],
  // Test runners.
  [
    CAUSE,
    /^(?:--- )?FAIL[: ]|^FAILED \S|^\[ +FAILED +\]|\.\.\. (?:FAILED|FAIL|ERROR)$|^\S.{0,200} FAILED(?: +\[ *\d+%\])?$/,
  ],
  [
    CAUSE,
    /^not ok \d+(?!.*# (?:TODO|SKIP))|^[●✖✕✗] (?!Console)\S|\b(?:TEST-UNEXPECTED-[A-Z]+|PROCESS-CRASH) \||^\S+: Failure$|^Failure\/Error:|<<< (?:FAILURE|ERROR)!/,
  ],
  // Exceptions and crashes.
  [
    CAUSE,
    /^(?:E +|Caused by: |Uncaught |Unhandled exception\. )?(?:[\w$]+[.:]+)*(?:[A-Z]\w*)?(?:Error|Exception|Timeout)(?: \[\w+\])?(?:: |$)/,
  ],
  [
    CAUSE,
    /^Exception in thread |^panic: |^thread .* panicked at |^\S*(?:ERROR|SUMMARY): \w+Sanitizer|Assertion .* failed\.$/,
  ],
  [
    CAUSE,
    /(?:^|: |\d )(?:Segmentation fault|Killed)(?: |$)|\(core dumped\)|No space left on device|^FATAL ERROR: /,
  ],
  // The commands with which a job reports an error to a CI system.
  [
    CAUSE,
    /^(?:::error[ :]|##\[error\]|##vso\[task\.logissue type=error|##teamcity\[(?:buildProblem|testFailed) )/,
  ],

  // JSON and logfmt that cannot be parsed, as when a line is cut short.
  [
    POSSIBLE_CAUSE,
    /^\{.*"(?:severity|level)": ?(?:"(?:error|fatal|critical|panic)"|[56]0\b)|^(?:\w+=(?:"[^"]*"|\S*) ){0,3}level=(?:error|fatal|panic)\b/i,
  ],
  [
    POSSIBLE_CAUSE,
    /^Traceback \(most recent call last\)|^(?:fatal|FATAL|ERROR|Error)[:!] |^E: Unable to /,
  ],
  [
    POSSIBLE_CAUSE,
    /^[\w./-]+: (?:.*: )?(?:cannot |failed to |(?:command )?not found$|No such file|Permission denied|Connection refused|.*timed out)/,
  ],
];

/**
 * Says how strongly a line points to a failure, with a weight of 0 if it does not, and gives the line's own words.
 * The text must have no escapes.
 */
export function judge(text: string): { weight: number; words: string } {
  const { level = '', words } = splitPrefix(withoutLabels(text).text);
  const given = FORMATS.json(words, true) ?? FORMATS.logfmt(words, true);
  const { severity, message } = given ? normalised(given, 0) : {};
  // A number under `level` is too often something else, unless the line has a message too.
  if (typeof severity === 'string' && SEVERE.test(severity) && message !== undefined)
    return {
      weight: POSSIBLE_CAUSE,
      words: (message as string) || words,
    };
  if (HARMLESS.test(words) || /^(?:TRACE|DEBUG)$/.test(level)) return { weight: 0, words };
  const [weight = SEVERE.test(level) && words ? POSSIBLE_CAUSE : 0] =
    RULES.find(([, rule]) => rule.test(words)) ?? [];
  return { weight, words };
}

/** Errors with no more lines than this between them are taken for one failure. */
const NEAR_LINES = 150;

/**
 * Picks the error to look at first, from errors sorted by position. A failure scores by its heaviest line, plus a
 * bonus if the build stopped at it. The last of the best failures wins, and its first heaviest line is returned.
 */
export function likeliestCause<T extends { position: number; weight: number }>(
  errors: T[],
  lines: number,
): T | undefined {
  let best: { error: T; score: number } | undefined;
  let [first, isFatal] = [undefined as T | undefined, false];
  for (const [at, error] of errors.entries()) {
    if (error.weight > (first?.weight ?? 0)) first = error;
    isFatal ||= error.weight === OUTCOME;
    const next = errors[at + 1];
    if (!first || (next && next.position - error.position <= NEAR_LINES)) continue;
    const score = first.weight + (isFatal || lines - error.position <= NEAR_LINES ? 1.5 : 0);
    if (score >= (best?.score ?? 0)) best = { error: first, score };
    [first, isFatal] = [undefined, false];
  }
  return best?.error;
}
