import { type Entry, LF } from '@logdog/wire';

/** Where a line starts in an entry's data, or the data's nearer end if it starts outside. */
function offsetOf({ data, sequence }: Entry, line: number): number {
  let at = 0;
  for (let skip = line - sequence; skip > 0 && at < data.length; skip--) {
    at = data.indexOf(LF, at) + 1 || data.length;
  }
  return at;
}

/**
 * Cuts text entries down to the lines from `first` up to but without `end`, which count from 0, and
 * says whether the last of those lines has been finished.
 */
export function sliceLines(
  entries: Entry[],
  first: number,
  end: number,
): { entries: Entry[]; isPast: boolean } {
  const kept: Entry[] = [];
  for (const entry of entries) {
    const { data, sequence } = entry;
    const start = offsetOf(entry, first);
    const stop = end === Infinity ? data.length : offsetOf(entry, end);
    if (sequence >= first || start < stop) {
      // A drop before the first line wanted is none of this reader's concern.
      const dropped = sequence >= first ? entry.dropped : undefined;
      kept.push({
        ...entry,
        dropped,
        sequence: Math.max(first, sequence),
        data: data.subarray(start, stop),
      });
    }
    // The last line is finished if it starts in this entry or before, and has its LF here.
    const isPast = end !== Infinity && data.includes(LF, offsetOf(entry, end - 1));
    if (isPast) return { entries: kept, isPast };
  }
  return { entries: kept, isPast: false };
}
