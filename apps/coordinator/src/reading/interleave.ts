import type { Entry } from '@logdog/wire';

export interface Piece {
  /** Which of the streams it is from. */
  source: number;
  /** Consecutive, and at least one. */
  entries: Entry[];
}

/** Merges streams of one run into the order in which they were written. */
export async function* interleave(
  streams: (AsyncIterator<Entry[]> | undefined)[],
): AsyncGenerator<Piece> {
  const heads = streams.map((iterator, source) => ({ iterator, source, entries: [] as Entry[] }));
  const placeOf = ({ entries }: Piece) => entries[0]?.prefixIndex ?? Infinity;
  for (;;) {
    for (const head of heads) {
      while (head.iterator && head.entries.length === 0) {
        const next = await head.iterator.next();
        if (next.done) head.iterator = undefined;
        else head.entries = next.value;
      }
    }
    const [first, second] = heads
      .filter(({ entries }) => entries.length > 0)
      .sort((a, b) => placeOf(a) - placeOf(b));
    if (!first) return;
    const limit = second ? placeOf(second) : Infinity;
    const later = first.entries.findIndex(({ prefixIndex }) => prefixIndex > limit);
    const entries = first.entries.splice(0, later < 0 ? Infinity : later);
    yield { source: first.source, entries };
  }
}
