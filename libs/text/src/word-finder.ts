// Every line of every log is searched for some fifty words, so the search must cost little beside decompression. A
// word of five bytes or more has four of them at an even offset, so only even offsets are tried, in a table.
// outline.test.ts holds this to a plain search.

const hashOf = (gram: number) => Math.imul(gram, 0x9e3779b1) >>> 16;

export class WordFinder {
  private readonly mayMatch = new Uint8Array(1 << 16);
  private readonly byGram = new Map<number, { word: Uint8Array; offset: number }[]>();

  constructor(words: string[]) {
    for (const word of words.map((each) => new TextEncoder().encode(each))) {
      for (const offset of [0, 1]) {
        const gram = new DataView(word.buffer, word.byteOffset, word.length).getInt32(offset, true);
        this.mayMatch[hashOf(gram)] = 1;
        this.byGram.set(gram, [...(this.byGram.get(gram) ?? []), { word, offset }]);
      }
    }
  }

  /** Whether a word lies wholly from `start` up to `end`. */
  isIn(data: DataView, start: number, end: number): boolean {
    const { mayMatch } = this;
    for (let at = start, last = end - 4; at <= last; at += 2) {
      const gram = data.getInt32(at, true);
      if (mayMatch[hashOf(gram)] === 0) continue;
      for (const { word, offset } of this.byGram.get(gram) ?? []) {
        const first = at - offset;
        let count = first >= start && first + word.length <= end ? 0 : Infinity;
        while (count < word.length && data.getUint8(first + count) === word[count]) count++;
        if (count === word.length) return true;
      }
    }
    return false;
  }
}
