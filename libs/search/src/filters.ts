// The filters of an archive, as a section of it. A block's filter has the lines that end in that block, as
// people see them, so a line that straddles blocks is whole in one filter.

import type { Passage } from '@logdog/text';
import type { TextReader } from '@logdog/text/lines';
import { encode, logdog } from '@logdog/wire';
import { filterOf } from './bloom.ts';
import { type BlockSize, isNoise, ShownGrams } from './shown-grams.ts';

const { SearchFilters } = logdog.store;
/** The largest size of a filter, as a fraction of its block's stored bytes. */
const MAX_SHARE = 0.09;
/** The filters are held in memory. This is enough for about 20 GB of log, and later blocks get no filter. */
const MAX_BYTES = 32 * 1024 * 1024;

/** Builds an archive's filters from the passages of each block in turn. A block of noise gets no filter. */
export class FilterBuilder {
  private readonly shown: ShownGrams;
  private readonly blocks: logdog.store.SearchFilters.Block[] = [];
  /** The last block stays open, for a last line that has no ending. */
  private open: BlockSize | undefined;
  private room = MAX_BYTES;

  /** `tags` are the stream's. */
  constructor(tags?: Record<string, string>) {
    this.shown = new ShownGrams(tags);
  }

  /** Without `block`, the passages are those that the stream's end has released, and belong to the last block. */
  add(passages: Passage[], block?: BlockSize): void {
    if (block) {
      this.seal();
      this.open = block;
      this.shown.isSkipping = isNoise(block);
      this.shown.isPlain = !this.shown.isSkipping;
    }
    this.shown.add(passages);
  }

  finish({ encoding, canStartAnywhere }: TextReader): Buffer {
    this.shown.end();
    this.seal();
    const { trouble, hasWrappers } = this.shown;
    return encode(SearchFilters, {
      encoding,
      blocks: this.blocks,
      trouble,
      hasWrappers,
      needsStart: !canStartAnywhere,
    });
  }

  private seal(): void {
    if (!this.open) return;
    const { isSkipping, isPlain } = this.shown;
    const maxBytes = isSkipping ? 0 : Math.min(this.room, MAX_SHARE * this.open.storedBytes);
    const grams = filterOf(this.shown.grams.take(), maxBytes);
    this.room -= grams.length;
    this.blocks.push(new SearchFilters.Block({ grams, isPlain }));
  }
}
