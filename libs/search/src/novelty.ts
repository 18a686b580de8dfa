// Finds which lines of a run are new: those that an earlier run did not print anywhere, once the parts that vary
// from run to run are left out of both. The order of the lines does not matter.

import { giveWay } from '@logdog/base';
import { normalise, normaliseKeepingValues } from './varying.ts';

/** 128 MB, which is room for 12 million different lines. */
const MAX_SLOTS = 2 ** 24;
const MAX_LOAD = 0.75;
const SLOT_BYTES = 8;

/** What a set keeps of each line. An empty result means that the line does not count. */
const ASPECTS = {
  words: (line: string) => normalise(line).replace(/^[# ]+$/, ''),
  values(line: string) {
    const text = /\d/.test(line) ? normaliseKeepingValues(line) : '';
    return /\d/.test(text) ? text : '';
  },
};
export type Aspect = keyof typeof ASPECTS;

/** A set of normalised lines that threads share. A slot has a line's fingerprint, and the hash that chose the slot. */
export class KnownLines {
  /** Two numbers for each slot, and then the number of slots that are in use. */
  private readonly cells: Int32Array;
  private readonly slots: number;

  constructor(
    readonly memory: SharedArrayBuffer,
    private readonly aspect: Aspect = 'words',
  ) {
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
        if (at % 2 ** 14 === 0) await giveWay();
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
    const text = ASPECTS[this.aspect](line);
    if (text) this.probe(...hashesOf(text), !this.isFull);
  }

  /** A line that has nothing but varying parts, such as a time, is never new. */
  isNew(line: string): boolean {
    const text = ASPECTS[this.aspect](line);
    return text !== '' && !this.probe(...hashesOf(text), false);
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
