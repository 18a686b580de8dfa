import { type Entry, logpb } from '@logdog/wire';

export interface Interleaved {
  /** The index of the stream that the content is from. */
  source: number;
  /** One or more consecutive entries, or a gap. */
  content: Entry[] | logpb.Gap;
}

/** Merges streams of one run into the order in which they were written. */
export async function* interleave(
  streams: (AsyncIterator<Interleaved['content']> | undefined)[],
): AsyncGenerator<Interleaved> {
  const heads = streams.map((iterator, source) => ({ iterator, source, entries: [] as Entry[] }));
  const placeOf = ({ entries }: { entries: Entry[] }) => entries[0]?.prefixIndex ?? Infinity;
  for (;;) {
    for (const head of heads) {
      while (head.iterator && head.entries.length === 0) {
        const next = await head.iterator.next();
        if (next.done) head.iterator = undefined;
        else if (next.value instanceof logpb.Gap)
          yield { source: head.source, content: next.value };
        else head.entries = next.value;
      }
    }
    const [first, second] = heads
      .filter(({ entries }) => entries.length > 0)
      .sort((a, b) => placeOf(a) - placeOf(b));
    if (!first) return;
    const limit = second ? placeOf(second) : Infinity;
    const later = first.entries.findIndex(({ prefixIndex }) => prefixIndex > limit);
    yield { source: first.source, content: first.entries.splice(0, later < 0 ? Infinity : later) };
  }
}
