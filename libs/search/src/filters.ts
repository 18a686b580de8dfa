// The filters of an archive, as a section of it. A block's filter has the lines that end in that block, as
// people see them, so a line that straddles blocks is whole in one filter.

import { type Archive, FILTERS_SECTION, type Section } from '@logdog/storage';
import { encode, type Entry, logdog } from '@logdog/wire';
import { GramSet } from './grams.ts';
import { type Chunk, LineSplitter } from './line-splitter.ts';
import { shownParts } from './shown.ts';

const { SearchFilters } = logdog.store;
export type SearchFilters = logdog.store.SearchFilters;

/** Raise the version when the same log would get different filters. Stored filters of other versions are not used. */
const KIND = { kind: FILTERS_SECTION, version: 1 };
/** The largest size of a filter, as a fraction of its block's stored bytes. */
const MAX_SHARE = 0.09;
/** The filters are held in memory. This is enough for about 20 GB of log, and later blocks get no filter. */
const MAX_BYTES = 32 * 1024 * 1024;

/** A block that does not compress is not text, and is very slow to render. It gets no filter. */
const NOISE = { minBytes: 64 * 1024, share: 0.9 };

/** Builds an archive's filters. Call `add` with the entries of each block in turn. */
export class FilterBuilder {
  private readonly splitter: LineSplitter;
  private readonly grams = new GramSet();
  private readonly blocks: logdog.store.SearchFilters.Block[] = [];
  /** The last block stays open, for a last line that has no ending. */
  private open: { storedBytes: number; isPlain: boolean; isNoise: boolean } | undefined;
  private room = MAX_BYTES;

  constructor(contentType: string) {
    this.splitter = new LineSplitter(contentType);
  }

  add(entries: Entry[], storedBytes: number): void {
    this.seal();
    const bytes = entries.reduce((sum, { data }) => sum + data.length, 0);
    const isNoise = bytes >= NOISE.minBytes && storedBytes >= NOISE.share * bytes;
    this.open = { storedBytes, isPlain: !isNoise, isNoise };
    this.note(this.splitter.push(entries));
  }

  finish(): Section {
    this.note(this.splitter.end());
    this.seal();
    const { encoding } = this.splitter.state;
    return { ...KIND, bytes: encode(SearchFilters, { encoding, blocks: this.blocks }) };
  }

  private note(chunks: Iterable<Chunk>): void {
    for (const { data } of chunks) {
      if (this.open?.isNoise) continue;
      const parts = shownParts(data);
      if (parts[0] !== data && this.open) this.open.isPlain = false;
      for (const part of parts) this.grams.add(part);
    }
  }

  private seal(): void {
    if (!this.open) return;
    const { storedBytes, isNoise } = this.open;
    const grams = this.grams.take(isNoise ? 0 : Math.min(this.room, MAX_SHARE * storedBytes));
    this.room -= grams.length;
    this.blocks.push(new SearchFilters.Block({ grams, isPlain: this.open.isPlain }));
  }
}

/** Returns undefined if the archive's filters are missing or damaged. A search then reads every block. */
export async function storedFilters(archive: Archive): Promise<SearchFilters | undefined> {
  const bytes = await archive.section(KIND);
  return bytes && SearchFilters.decode(bytes);
}
