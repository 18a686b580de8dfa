// Every logged byte is searched for every form of every secret, so most bytes must never be looked
// at. A gram is four bytes in a row. A pattern of n bytes must cover one of the grams that are n - 3
// apart, and only those grams are tried, in a table.

export const GRAM_BYTES = 4;
const MIN_CELLS = 1 << 18;
const MAX_CELLS = 1 << 22;
/** The table grows once it has fewer cells than this for each one in use. */
const CELLS_PER_GRAM = 16;
const GROWTH = 4;

const hashOf = (gram: number) => Math.imul(gram, 0x9e3779b1) >>> 10;

/** Tells where a pattern of at least `stride + 3` bytes may begin. It has false positives, but no false negatives. */
export class GramFilter {
  /** Indexed by the hash of a gram. A cell has a bit for each offset at which some pattern has that gram. */
  private offsets = new Uint16Array(MIN_CELLS);
  private usedCells = 0;

  constructor(readonly stride: number) {}

  /** The pattern has a character for each byte. If a `lineBreak` is given, it is inserted at the offset `cut`. */
  add(pattern: string, cut = 0, lineBreak = ''): void {
    const { offsets } = this;
    const breakEnd = cut + lineBreak.length;
    for (let at = 0, gram = 0; at < this.stride + GRAM_BYTES - 1; at++) {
      const byte =
        at >= cut && at < breakEnd
          ? lineBreak.charCodeAt(at - cut)
          : pattern.charCodeAt(at < cut ? at : at - lineBreak.length);
      gram = (gram >>> 8) | (byte << 24);
      if (at < GRAM_BYTES - 1) continue;
      const cell = hashOf(gram) & (offsets.length - 1);
      if (offsets[cell] === 0) this.usedCells++;
      offsets[cell] = (offsets[cell] ?? 0) | (1 << (at - GRAM_BYTES + 1));
    }
    if (this.usedCells * CELLS_PER_GRAM > offsets.length && offsets.length < MAX_CELLS) this.grow();
  }

  /** Adds the pattern with a line break at each place from `firstCut` on that changes its grams. */
  addWrapped(pattern: string, firstCut: number): void {
    for (let cut = firstCut; cut < this.stride + GRAM_BYTES - 1; cut++) {
      this.add(pattern, cut, '\n');
      this.add(pattern, cut, '\r\n');
    }
  }

  /** Calls `onStart` with each place at which a whole pattern may begin, in order. */
  scan(data: Buffer, onStart: (start: number) => void): void {
    const { offsets, stride } = this;
    const lastCell = offsets.length - 1;
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    for (let at = 0, last = data.length - GRAM_BYTES; at <= last; at += stride) {
      for (let bits = offsets[hashOf(view.getInt32(at, true)) & lastCell] ?? 0; bits !== 0;) {
        const offset = 31 - Math.clz32(bits);
        bits ^= 1 << offset;
        if (offset <= at) onStart(at - offset);
      }
    }
  }

  mayBeginWith(gram: number): boolean {
    return ((this.offsets[hashOf(gram) & (this.offsets.length - 1)] ?? 0) & 1) !== 0;
  }

  /** The larger table uses more bits of the hash, so each cell is copied to all that its grams may now hash to. */
  private grow(): void {
    const { offsets } = this;
    this.offsets = new Uint16Array(GROWTH * offsets.length);
    for (let copy = 0; copy < GROWTH; copy++) this.offsets.set(offsets, copy * offsets.length);
    this.usedCells = 0;
  }
}
