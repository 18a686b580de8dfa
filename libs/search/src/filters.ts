// The filters of an archive, as a section of it. A block's filter has the lines that end in that block, as
// people see them, so a line that straddles blocks is whole in one filter.

import type { Passage } from '@logdog/text';
import {
  type Chunk,
  shownParts,
  type TextReader,
  troubleWithStream,
  WholeLines,
} from '@logdog/text/lines';
import { encode, logdog } from '@logdog/wire';
import { GramSet } from './grams.ts';

const { SearchFilters } = logdog.store;
/** The largest size of a filter, as a fraction of its block's stored bytes. */
const MAX_SHARE = 0.09;
/** The filters are held in memory. This is enough for about 20 GB of log, and later blocks get no filter. */
const MAX_BYTES = 32 * 1024 * 1024;

/** A block that does not compress is not text, and is very slow to render. It gets no filter. */
const NOISE = { minBytes: 64 * 1024, share: 0.9 };

/** Builds an archive's filters from the passages of each block in turn. */
export class FilterBuilder {
  private readonly lines = new WholeLines();
  private hasWrappers = false;
  private trouble: string | undefined;
  private readonly grams = new GramSet();
  private readonly blocks: logdog.store.SearchFilters.Block[] = [];
  /** The last block stays open, for a last line that has no ending. */
  private open: { storedBytes: number; isPlain: boolean; isNoise: boolean } | undefined;
  private room = MAX_BYTES;

  /** `tags` are the stream's. */
  constructor(private readonly tags?: Record<string, string>) {}

  /** Without `block`, the passages are those that the stream's end has released, and belong to the last block. */
  add(passages: Passage[], block?: { storedBytes: number; logBytes: number }): void {
    if (block) {
      this.seal();
      const { storedBytes, logBytes } = block;
      const isNoise = logBytes >= NOISE.minBytes && storedBytes >= NOISE.share * logBytes;
      this.open = { storedBytes, isPlain: !isNoise, isNoise };
    }
    this.hasWrappers ||= passages.some(({ envelope }) => envelope);
    this.note(this.lines.push(passages));
  }

  finish({ encoding, canStartAnywhere }: TextReader): Buffer {
    this.note(this.lines.end());
    this.seal();
    const { blocks, trouble, hasWrappers } = this;
    return encode(SearchFilters, {
      encoding,
      blocks,
      trouble,
      hasWrappers,
      needsStart: !canStartAnywhere,
    });
  }

  private note(chunks: Iterable<Chunk>): void {
    for (const chunk of chunks) {
      const { data } = chunk;
      this.trouble ??= troubleWithStream(chunk);
      if (this.open?.isNoise) continue;
      const parts = shownParts(data, this.tags);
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
