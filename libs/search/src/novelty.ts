// Finds which lines of a run are new: those that an earlier run did not print anywhere, once the parts that vary
// from run to run are left out of both. The order of the lines does not matter.

import { setImmediate } from 'node:timers/promises';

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

/** 128 MB, which is room for 12 million different lines. */
const MAX_SLOTS = 2 ** 24;
const MAX_LOAD = 0.75;
const SLOT_BYTES = 8;

/** A set of normalised lines that threads share. A slot has a line's fingerprint, and the hash that chose the slot. */
export class KnownLines {
  /** Two numbers for each slot, and then the number of slots that are in use. */
  private readonly cells: Int32Array;
  private readonly slots: number;

  constructor(readonly memory: SharedArrayBuffer) {
    this.cells = new Int32Array(memory);
    this.slots = this.cells.length >> 1;
  }

  static forLines(count: number): KnownLines {
    const slots = Math.min(MAX_SLOTS, 2 ** Math.ceil(Math.log2(1024 + 2 * count)));
    return new KnownLines(new SharedArrayBuffer(SLOT_BYTES * slots + 4));
  }

  /** Returns the set of all the lines of some sets that `pack` has given. */
  static async unpack(packs: Buffer[]): Promise<KnownLines> {
    const known = KnownLines.forLines(
      packs.reduce((sum, { length }) => sum + length / SLOT_BYTES, 0),
    );
    for (const pack of packs) {
      for (let at = 0; at < pack.length && !known.isFull; at += SLOT_BYTES) {
        known.probe(pack.readInt32LE(at), pack.readInt32LE(at + 4), true);
        // Millions of lines take long enough to hold up other requests.
        if (at % 2 ** 20 === 0) await setImmediate();
      }
    }
    return known;
  }

  /** Returns the hashes alone. They are stored, so any change to how a line is hashed needs a new version of their section. */
  pack(): Buffer {
    const { cells, slots } = this;
    const pack = Buffer.alloc(SLOT_BYTES * this.count);
    for (let [at, end] = [0, 0]; at < 2 * slots; at += 2)
      if (cells[at])
        end = pack.writeInt32LE(cells[at + 1] ?? 0, pack.writeInt32LE(cells[at] ?? 0, end));
    return pack;
  }

  /** A full set takes no more lines, so some lines will wrongly be called new. */
  get isFull(): boolean {
    return this.count >= MAX_LOAD * this.slots;
  }

  add(line: string): void {
    this.probe(...hashesOf(normalise(line)), !this.isFull);
  }

  /** A line that has nothing but varying parts, such as a time, is never new. */
  isNew(line: string): boolean {
    const text = normalise(line);
    return /[^# ]/.test(text) && !this.probe(...hashesOf(text), false);
  }

  private get count(): number {
    return Atomics.load(this.cells, 2 * this.slots);
  }

  private probe(fingerprint: number, place: number, mayAdd: boolean): boolean {
    const { cells, slots } = this;
    for (let at = place & (slots - 1); ; at = (at + 1) & (slots - 1)) {
      const held = mayAdd
        ? Atomics.compareExchange(cells, 2 * at, 0, fingerprint)
        : Atomics.load(cells, 2 * at);
      if (held === 0 && mayAdd) {
        Atomics.store(cells, 2 * at + 1, place);
        Atomics.add(cells, 2 * slots, 1);
      }
      if (held === 0 || held === fingerprint) return held === fingerprint;
    }
  }
}

function hashesOf(text: string): [fingerprint: number, place: number] {
  let [place, fingerprint] = [0x811c9dc5, text.length];
  for (let at = 0; at < text.length; at++) {
    place = Math.imul(place ^ text.charCodeAt(at), 0x01000193);
    fingerprint = Math.imul(fingerprint ^ text.charCodeAt(at), 0x5bd1e995);
    fingerprint ^= fingerprint >>> 15;
  }
  return [fingerprint || 1, place ^ (place >>> 16)];
}
