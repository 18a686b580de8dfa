// A gram is four bytes in a row, in any letter case. A text that lacks one of a word's grams does not have the word.
//
// Every byte that is archived passes here. So a gram is 20 bits, five for each character, and is noted in a
// table by that number, with no hash. Digits share codes, which keeps times and hashes from filling it.
//
// Many a rare word is made of common grams. So the index also has long grams, which are hashes of six letters in a row.
// Only half of them are kept, chosen by their hashes, which rules out nearly as much.

export const GRAM_BITS = 20;
/** Long grams are numbered from this on. */
const FIRST_LONG = 1 << GRAM_BITS;
export const GRAM_COUNT = 2 * FIRST_LONG;
const LAST_LETTER = 26;

/** The code of each letter and digit. Any other byte has code 0. */
const CODES = new Uint8Array(256);
for (let letter = 0; letter < 26; letter++)
  CODES[0x41 + letter] = CODES[0x61 + letter] = 1 + letter;
for (let digit = 0; digit < 10; digit++) CODES[0x30 + digit] = 27 + (digit % 5);

/** Only a gram whose middle two bytes are letters or digits is kept. Others are many, and are in nearly every log. */
const isKept = (gram: number) =>
  gram >= FIRST_LONG || ((gram & (31 << 5)) !== 0 && (gram & (31 << 10)) !== 0);

/** Whether a gram that is kept is four letters or digits. */
export const isWhole = (gram: number) => gram < FIRST_LONG && (gram & 31) !== 0 && gram >> 15 !== 0;

/** These hashes are stored, so changing them needs a new version of the index. */
function eachLongGram(text: Uint8Array, visit: (gram: number) => void): void {
  for (let at = 0, letters = 0, last = 0; at < text.length; at++) {
    const code = CODES[text[at] as number] as number;
    last = ((last << 5) | code) & 0x3fffffff;
    letters = code === 0 || code > LAST_LETTER ? 0 : letters + 1;
    if (letters < 6) continue;
    const hash = Math.imul(last, 0x9e3779b1) >>> 11;
    if (hash >= FIRST_LONG) visit(hash);
  }
}

export function gramsOf(text: string): number[] {
  let gram = 0;
  const all = [...Buffer.from(text)].map(
    (byte) => (gram = ((gram << 5) | (CODES[byte] ?? 0)) % (1 << GRAM_BITS)),
  );
  const long: number[] = [];
  eachLongGram(Buffer.from(text), (each) => long.push(each));
  return [...new Set([...long, ...all.slice(3).filter(isKept)])];
}

export class GramSet {
  private readonly seen: Uint8Array;
  /** The first `count` are the grams that have been seen. Only the pages in use take memory. */
  private readonly noted: Uint32Array;
  private count = 0;

  constructor(private readonly hasLongGrams = false) {
    this.seen = new Uint8Array(hasLongGrams ? GRAM_COUNT : FIRST_LONG);
    this.noted = new Uint32Array(this.seen.length);
  }

  add(text: Uint8Array): void {
    if (this.hasLongGrams) eachLongGram(text, (gram) => this.note(gram));
    const [{ seen }, codes, { length }] = [this, CODES, text];
    const view = new DataView(text.buffer, text.byteOffset, length);
    let [at, gram] = [0, 0];
    // Take four bytes at a time, and skip the writes if all four grams have been seen. That is three times as quick.
    for (; at + 4 <= length; at += 4) {
      const bytes = view.getInt32(at);
      const fourth =
        ((codes[bytes >>> 24] as number) << 15) |
        ((codes[(bytes >> 16) & 0xff] as number) << 10) |
        ((codes[(bytes >> 8) & 0xff] as number) << 5) |
        (codes[bytes & 0xff] as number);
      const first = ((gram << 5) | (fourth >> 15)) & 0xfffff;
      const second = ((gram << 10) | (fourth >> 10)) & 0xfffff;
      const third = ((gram << 15) | (fourth >> 5)) & 0xfffff;
      gram = fourth;
      const areSeen =
        (seen[first] as number) &
        (seen[second] as number) &
        (seen[third] as number) &
        (seen[fourth] as number);
      if (areSeen !== 0) continue;
      this.note(first);
      this.note(second);
      this.note(third);
      this.note(fourth);
    }
    for (; at < length; at++)
      this.note((gram = ((gram << 5) | (codes[text[at] as number] as number)) & 0xfffff));
  }

  /** Returns the grams, in no order, and empties the set. */
  take(): Uint32Array {
    const { seen, noted } = this;
    let kept = 0;
    for (const gram of noted.subarray(0, this.count)) {
      seen[gram] = 0;
      if (isKept(gram)) noted[kept++] = gram;
    }
    this.count = 0;
    return noted.slice(0, kept);
  }

  private note(gram: number): void {
    if (this.seen[gram] === 1) return;
    this.seen[gram] = 1;
    this.noted[this.count++] = gram;
  }
}
