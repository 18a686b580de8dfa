// A block's filter: a Bloom filter of its grams that have only letters and digits.

import { GRAM_BITS, isWhole } from './grams.ts';

const BITS_PER_GRAM = 4;
const PROBES = 3;

/** These bit positions are stored, so changing them needs a new version of the section. */
function bitOf(gram: number, probe: number, bits: number): number {
  let hash = Math.imul(gram + (probe << GRAM_BITS), 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return ((hash ^ (hash >>> 13)) >>> 0) % bits;
}

/** A filter of no bytes passes everything. */
export function mayHave(filter: Uint8Array, gram: number): boolean {
  if (!isWhole(gram)) return true;
  for (let probe = 0; probe < PROBES && filter.length > 0; probe++) {
    const bit = bitOf(gram, probe, 8 * filter.length);
    if (((filter[bit >> 3] ?? 0) & (1 << (bit & 7))) === 0) return false;
  }
  return true;
}

/** A filter that would be too full to be of use gets no bytes. */
export function filterOf(all: Uint32Array, maxBytes: number): Uint8Array {
  const grams = all.filter(isWhole);
  const bytes = Math.min(Math.floor(maxBytes), 1 + Math.floor((BITS_PER_GRAM * grams.length) / 8));
  const filter = new Uint8Array(8 * bytes < 1.5 * grams.length ? 0 : bytes);
  for (const gram of filter.length > 0 ? grams : []) {
    for (let probe = 0; probe < PROBES; probe++) {
      const bit = bitOf(gram, probe, 8 * bytes);
      filter[bit >> 3] = (filter[bit >> 3] ?? 0) | (1 << (bit & 7));
    }
  }
  return filter;
}
