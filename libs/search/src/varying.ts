// Takes out of a line what changes from run to run. Stored hashes and signatures rest on this, so a change here needs
// new versions of the hashes' sections and of the digests.

const WORD_START = '(?<![A-Za-z0-9])';
const WORD_END = '(?![A-Za-z0-9])';
const SEGMENT = String.raw`[^\s/\\'":;,)\]]`;
const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const UNIT =
  '(?:[nuµm]?s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d|[kKMGT]i?[bB]?|B|bytes|milliseconds|[AaPp][Mm]|st|nd|rd|th|[Zx])';

/** In the patterns below, each repeat is of one character class after a checked start, so time is linear. */
const NAMES_AND_IDS = [
  // The name that follows a temporary folder, or that a library makes for one.
  String.raw`(?:/var/folders/\w{2}/[\w+-]{1,40}/T|[/\\](?:tmp|[Tt]emp|_temp|TEMP|shm))(?:/|\\{1,2})${SEGMENT}+`,
  String.raw`${WORD_START}(?:tmp|temp(?!l|er|or))[._-]?(?=[a-z]{0,40}[A-Z\d_]|[a-z]{8}\b)\w{6,}`,
  String.raw`${WORD_START}[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}`,
  String.raw`sha\d{1,3}-[\w+/=]{20,}`,
  String.raw`${WORD_START}(?:0x[\da-fA-F]+|g?[\da-fA-F]{7,})${WORD_END}`,
  String.raw`[\da-f]{16,}`,
];
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}';
const DAY_OR_MONTH = String.raw`\b(?:(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?|${MONTH}(?=[ ,/-]{1,2}\d))\b`;
/** A number, with its unit or the T of a time. One that is part of a name, as in C2065, stays. */
const ANY_NUMBER = String.raw`${WORD_START}(?:\d{1,8}[Thm]){0,3}${NUMBER}(?: ?${UNIT})?${WORD_END}`;
/** The numbers that differ between two runs of the very same build. */
const PASSING_NUMBERS = [
  // Dates and times.
  String.raw`\d{4}[-/]\d\d[-/]\d\dT?|\d\d?/\d\d?/\d{2,4}|(?:\d\d?[ /-])?${MONTH}[ /-]{1,2}\d{1,4}(?:,? \d{4})?|(?<=[A-Z]{3} |:\d\d )20\d\d\b`,
  String.raw`\d\d?:\d\d(?::\d\d)?(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d)?(?: ?[AaPp][Mm]\b)?`,
  // Durations, sizes and rates.
  String.raw`(?<!\d\.)(?:\d{1,8}[hm]){0,3}${NUMBER}(?: ?${UNIT}|[kMG]| ?[a-z]{1,8}/s)${WORD_END}`,
  String.raw`(?<=\b(?:in|took|after|[Ee]lapsed|[Tt]ime|real|user|sys|[Dd]uration\w{0,4})[ :="]{1,4})${NUMBER}|(?<!\d\.)\d+\.\d{3,}(?![.\w])`,
  // Progress.
  String.raw`(?<=[[(] {0,4})\d+(?:%|(?: ?/ ?| of )\d+)|\d+%(?= {0,4}[[(|])`,
  // Addresses, ports, places in a file, and the numbers of processes and builds. 1.2.3.4 is taken for a version.
  String.raw`(?<!\d\.)(?:\d{2,3}(?:\.\d{1,3}){3}(?::\d+)?|\d(?:\.\d{1,3}){3}:\d+)|(?<=(?:\.[A-Za-z]{1,8}|file|localhost|[\]:]):)\d+(?::\d+)?(?!\.?\d)|(?<=\w\()\d+,\d+(?=\))`,
  String.raw`(?<=(?:\b(?:[Ll]ine|[Pp]ort|pid|PID|[Ss]eed|id|ID|[Pp]rocess|[Tt]hread|[Ww]orker)[ :="(-]{1,3}|#))\d+|(?<=\w\[)\d{3,}(?=\])|(?<!\d\.)\d{5,}`,
].map((each) => `(?:(?<=\\dT)|${WORD_START})(?:${each})`);

const VARYING = new RegExp([...NAMES_AND_IDS, ANY_NUMBER, DAY_OR_MONTH].join('|'), 'g');
const PASSING = new RegExp([...NAMES_AND_IDS, ...PASSING_NUMBERS, DAY_OR_MONTH].join('|'), 'g');
/** A random token mixes both letter cases and digits, far more finely than any name. */
const TOKEN = /(?<![\w-])[\w-]{16,64}(?![\w-])/g;
const CHANGE_OF_KIND = /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g;
const isRandom = (token: string) =>
  /\d/.test(token) &&
  /[A-Z]/.test(token) &&
  4 * (token.match(CHANGE_OF_KIND)?.length ?? 0) >= token.length;
/** Matches a zero that must be kept: "0 failed" and "exit code 0" mean something else with any other number. */
const MEANINGFUL_ZERO =
  /\b0(?:(?=(?: tests?)? (?:fail|err|unexpected))|(?![\w:]|\.\d)(?<=(?:code|status|exit(?:ed)?|with|fail(?:ed|ures?)?|errors?|\brc|return(?:ed)?)[ :="']{1,4}0))/gi;
/** Matches numbers that must be kept because they change a line's meaning: HTTP statuses and pino's levels. */
const MEANINGFUL_NUMBER =
  /\b[1-6]\d\d?(?![\w.])(?<="level": ?\d\d|(?:HTTP\/[\d.]{1,3}"? |\b(?:GET|HEAD|PUT|POST|PATCH|DELETE) \S{1,200} |[sS]tatus(?:_?[cC]ode)?[ :="]{1,3})\d{3})/g;

const without = (varying: RegExp, line: string) =>
  line
    .replace(TOKEN, (token) => (isRandom(token) ? '#' : token))
    .replace(varying, '#')
    .replace(/#[\s.,:/+#-]*|\s+/g, (run) => (run.startsWith('#') ? '#' : ' '))
    .trim();

/** Returns a line with a `#` in the place of its times, durations, sizes, counts, versions, hashes and temporary names. */
export const normalise = (line: string) =>
  without(VARYING, line.replace(MEANINGFUL_ZERO, 'zero').replace(MEANINGFUL_NUMBER, 'n$&'));

/** Does the same, but keeps the line's values: its counts, its versions, and other numbers that the same build repeats. */
export const normaliseKeepingValues = (line: string) => without(PASSING, line);
