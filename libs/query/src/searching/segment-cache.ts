// Keeps the parts of segments that searches have read. A segment never changes, so no part goes out of date.

import type { IndexRange } from '@logdog/catalog';
import { type GramPage, pageOfGram, type RunEntry, Segment, slotsWith } from '@logdog/search';
import { Archive, type ArchiveStore } from '@logdog/storage';
import type { logdog } from '@logdog/wire';
import { LRUCache } from 'lru-cache';

const MAX_BYTES = 48 * 1024 * 1024;
/** So much of a segment's end has its head and its list of sections. */
const TAIL_BYTES = 16 * 1024;
/** These are about the memory that an open segment takes, and a run or a stream of a page beside its text. */
const OVERHEAD_BYTES = { segment: 80 * 1024, run: 250, stream: 80 };

export interface OpenSegment {
  head: logdog.store.SegmentHead;
  runs(page: number): Promise<RunEntry[]>;
  slotsWith(gram: number): Promise<Uint16Array>;
}

const sizeOfGrams = ({ grams, starts, slots }: GramPage) =>
  grams.byteLength + starts.byteLength + slots.byteLength;

const sizeOfRuns = (runs: RunEntry[]) =>
  runs.reduce(
    (sum, { prefix, tags, streams }) =>
      sum +
      OVERHEAD_BYTES.run +
      prefix.length +
      tags.length +
      OVERHEAD_BYTES.stream * streams.length,
    1,
  );

export class SegmentCache {
  private readonly parts = new LRUCache<string, object>({ maxSize: MAX_BYTES });

  constructor(private readonly archives: ArchiveStore) {}

  /** This and the segment's reads fail with NOT_FOUND if the segment is gone, and with DATA_LOSS if it is damaged. */
  async open({ name, storedBytes }: IndexRange): Promise<OpenSegment> {
    const segment = await this.part(
      name,
      async () => Segment.open(await Archive.open(this.archives, name, storedBytes, TAIL_BYTES)),
      () => OVERHEAD_BYTES.segment,
    );
    return {
      head: segment.head,
      runs: (page) => this.part(`${name} runs ${page}`, () => segment.runs(page), sizeOfRuns),
      slotsWith: async (gram) => {
        const page = pageOfGram(gram, segment.head.gramPages);
        const read = () => segment.grams(page);
        return slotsWith(await this.part(`${name} grams ${page}`, read, sizeOfGrams), gram);
      },
    };
  }

  private async part<Part extends object>(
    key: string,
    read: () => Promise<Part>,
    sizeOf: (part: Part) => number,
  ): Promise<Part> {
    const kept = this.parts.get(key) as Part | undefined;
    if (kept) return kept;
    const part = await read();
    this.parts.set(key, part, { size: sizeOf(part) });
    return part;
  }
}
