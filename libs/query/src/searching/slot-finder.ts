import type { NeededGrams } from '@logdog/search';
import type { OpenSegment } from './segment-cache.ts';

/** A long pattern has a gram for each letter, but the first few rule out nearly all that the rest could. */
const MAX_ASKED = 24;
/** A gram that has not been asked for yet is tried after those that were in no stream, and before all others. */
const UNKNOWN_COUNT = 0.5;

/** Finds the slots that have the grams of one search's pattern. It asks first for the grams that were rarest so far. */
export class SlotFinder {
  private readonly counts = new Map<NeededGrams, number>();

  async find(segment: OpenSegment, needs: NeededGrams): Promise<Uint16Array> {
    if (typeof needs === 'number') return segment.slotsWith(needs);
    if ('any' in needs) {
      const slots = new Set<number>();
      for (const each of needs.any)
        for (const slot of await this.find(segment, each)) slots.add(slot);
      return Uint16Array.from(slots).sort();
    }
    const countOf = (each: NeededGrams) => this.counts.get(each) ?? UNKNOWN_COUNT;
    let left: Uint16Array | undefined;
    for (const each of needs.all.toSorted((a, b) => countOf(a) - countOf(b)).slice(0, MAX_ASKED)) {
      const slots = await this.find(segment, each);
      this.counts.set(each, slots.length);
      left = left ? inBoth(left, slots) : slots;
      if (left.length === 0) break;
    }
    return left ?? new Uint16Array();
  }
}

/** Both lists are in ascending order. */
function inBoth(some: Uint16Array, others: Uint16Array): Uint16Array {
  const both = new Uint16Array(Math.min(some.length, others.length));
  let [count, at] = [0, 0];
  for (const slot of some) {
    while (at < others.length && (others[at] as number) < slot) at++;
    if (others[at] === slot) both[count++] = slot;
  }
  return both.subarray(0, count);
}
