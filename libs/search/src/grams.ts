// A block's filter: a Bloom filter of each four letters or digits in a row, in any letter case. A word that
// has a gram which the filter lacks is not in the block.
//
// Every byte that is archived passes here. So a gram is 20 bits, five for each character, and is noted in a
// table by that number, with no hash. Digits share codes, which keeps times and hashes from filling it.

const GRAM_BITS = 20;
const BITS_PER_GRAM = 4;
const PROBES = 3;

/** The code of each letter and digit. Any other byte has code 0, and a gram with such a byte is left out. */
const CODES = new Uint8Array(256);
for (let letter = 0; letter < 26; letter++)
  CODES[0x41 + letter] = CODES[0x61 + letter] = 1 + letter;
for (let digit = 0; digit < 10; digit++) CODES[0x30 + digit] = 27 + (digit % 5);

const isWhole = (gram: number) =>
  (gram & 31) !== 0 && (gram & (31 << 5)) !== 0 && (gram & (31 << 10)) !== 0 && gram >> 15 !== 0;

/** These bit positions are stored, so changing them needs a new version of the section. */
function bitOf(gram: number, probe: number, bits: number): number {
  let hash = Math.imul(gram + (probe << GRAM_BITS), 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) >>> 0) % bits;
}

export function gramsOf(text: string): number[] {
  let gram = 0;
  const all = [...Buffer.from(text)].map(
    (byte) => (gram = ((gram << 5) | (CODES[byte] ?? 0)) % (1 << GRAM_BITS)),
  );
  return [...new Set(all.filter(isWhole))];
}

/** A filter of no bytes passes everything. */
export function mayHave(filter: Uint8Array, gram: number): boolean {
  for (let probe = 0; probe < PROBES && filter.length > 0; probe++) {
    const bit = bitOf(gram, probe, 8 * filter.length);
    if (((filter[bit >> 3] ?? 0) & (1 << (bit & 7))) === 0) return false;
  }
  return true;
}

export class GramSet {
  private readonly seen = new Uint8Array(1 << GRAM_BITS);

  add(text: Uint8Array): void {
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
      if (areSeen === 0) seen[first] = seen[second] = seen[third] = seen[fourth] = 1;
    }
    for (; at < length; at++)
      seen[(gram = ((gram << 5) | (codes[text[at] as number] as number)) & 0xfffff)] = 1;
  }

  /** Returns the filter, and empties the set. A filter that would be too full to be of use gets no bytes. */
  take(maxBytes: number): Uint8Array {
    const { seen } = this;
    const grams: number[] = [];
    const words = new Int32Array(seen.buffer);
    // A row of the table has the grams that differ only in their last character, and most rows are empty.
    for (let row = 0; row < seen.length; row += 32) {
      if (!isWhole(row + 1)) continue;
      let any = 0;
      for (let word = row >> 2, end = word + 8; word < end; word++) any |= words[word] as number;
      for (let gram = row + 1; any !== 0 && gram < row + 32; gram++)
        if (seen[gram] === 1) grams.push(gram);
    }
    seen.fill(0);
    const bytes = Math.min(
      Math.floor(maxBytes),
      1 + Math.floor((BITS_PER_GRAM * grams.length) / 8),
    );
    const filter = new Uint8Array(8 * bytes < 1.5 * grams.length ? 0 : bytes);
    for (const gram of filter.length > 0 ? grams : []) {
      for (let probe = 0; probe < PROBES; probe++) {
        const bit = bitOf(gram, probe, 8 * bytes);
        filter[bit >> 3] = (filter[bit >> 3] ?? 0) | (1 << (bit & 7));
      }
    }
    return filter;
  }
}
