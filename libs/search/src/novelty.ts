// Finds which lines of a run are new: those that an earlier run did not print anywhere, once the parts that vary
// from run to run are left out of both. The order of the lines does not matter.

const WORD_START = '(?<![A-Za-z0-9])';
const WORD_END = '(?![A-Za-z0-9])';
const SEGMENT = String.raw`[^\s/\\'":;,)\]]`;
const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const UNIT =
  '(?:[nuµm]?s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?|d|[kKMGT]i?[bB]?|B|bytes|milliseconds|[AaPp][Mm]|st|nd|rd|th|[Zx])';

/** Matches what varies between runs. Each repeat is of one character class after a checked start, so time is linear. */
const VARYING = new RegExp(
  [
    // The name that follows a temporary folder, or that a library makes for one.
    String.raw`(?:/var/folders/\w{2}/[\w+-]{1,40}/T|[/\\](?:tmp|[Tt]emp|_temp|TEMP|shm))(?:/|\\{1,2})${SEGMENT}+`,
    String.raw`${WORD_START}(?:tmp|temp(?!l|er|or))[._-]?(?=[a-z]{0,40}[A-Z\d_]|[a-z]{8}\b)\w{6,}`,
    String.raw`${WORD_START}[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}`,
    String.raw`sha\d{1,3}-[\w+/=]{20,}`,
    String.raw`${WORD_START}(?:0x[\da-fA-F]+|g?[\da-fA-F]{7,})${WORD_END}`,
    String.raw`[\da-f]{16,}`,
    // A number, with its unit or the T of a time. One that is part of a name, as in C2065, stays.
    String.raw`${WORD_START}(?:\d{1,8}[Thm]){0,3}${NUMBER}(?: ?${UNIT})?${WORD_END}`,
    String.raw`\b(?:(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?|(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}(?=[ ,/-]{1,2}\d))\b`,
  ].join('|'),
  'g',
);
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

/** Returns a line without its times, durations, sizes, counts, hashes and temporary names. */
function normalise(line: string): string {
  return line
    .replace(MEANINGFUL_ZERO, 'zero')
    .replace(MEANINGFUL_NUMBER, 'n$&')
    .replace(TOKEN, (token) => (isRandom(token) ? '#' : token))
    .replace(VARYING, '#')
    .replace(/#[\s.,:/+#-]*|\s+/g, (run) => (run.startsWith('#') ? '#' : ' '))
    .trim();
}

/** 64 MB, which is room for 12 million different lines. */
const MAX_SLOTS = 2 ** 24;
const MAX_LOAD = 0.75;

/** A set of normalised lines that threads share. It holds a 32-bit hash of each, in a slot chosen by another hash. */
export class KnownLines {
  /** The last slot holds the number of slots that are in use. */
  private readonly slots: Int32Array;

  constructor(readonly memory: SharedArrayBuffer) {
    this.slots = new Int32Array(memory);
  }

  static forLines(count: number): KnownLines {
    const slots = Math.min(MAX_SLOTS, 2 ** Math.ceil(Math.log2(1024 + 2 * count)));
    return new KnownLines(new SharedArrayBuffer(4 * (slots + 1)));
  }

  /** A full set takes no more lines, so some lines will wrongly be called new. */
  get isFull(): boolean {
    return Atomics.load(this.slots, this.slots.length - 1) >= MAX_LOAD * (this.slots.length - 1);
  }

  add(line: string): void {
    this.probe(normalise(line), !this.isFull);
  }

  /** A line that has nothing but varying parts, such as a time, is never new. */
  isNew(line: string): boolean {
    const text = normalise(line);
    return /[^# ]/.test(text) && !this.probe(text, false);
  }

  private probe(text: string, mayAdd: boolean): boolean {
    const { slots } = this;
    let [place, fingerprint] = [0x811c9dc5, text.length];
    for (let at = 0; at < text.length; at++) {
      place = Math.imul(place ^ text.charCodeAt(at), 0x01000193);
      fingerprint = Math.imul(fingerprint ^ text.charCodeAt(at), 0x5bd1e995);
      fingerprint ^= fingerprint >>> 15;
    }
    fingerprint ||= 1;
    const mask = slots.length - 2;
    for (let at = (place ^ (place >>> 16)) & mask; ; at = (at + 1) & mask) {
      const held = mayAdd
        ? Atomics.compareExchange(slots, at, 0, fingerprint)
        : Atomics.load(slots, at);
      if (held === 0 && mayAdd) Atomics.add(slots, mask + 1, 1);
      if (held === 0 || held === fingerprint) return held === fingerprint;
    }
  }
}
