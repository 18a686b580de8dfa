import { BufferPool } from '@logdog/base';
import { Outliner } from '@logdog/render';
import { FilterBuilder } from '@logdog/search';
import {
  type Block,
  BLOCK_BYTES,
  decodeBlock,
  endIndex,
  gapBetween,
  type Section,
} from '@logdog/storage';
import { type logpb, pieceMaker } from '@logdog/wire';
import { outlineSection } from './stored-outline.ts';

/** A shorter log is outlined in a millisecond or two, whenever it is opened. */
const MIN_OUTLINED_BYTES = 256 * 1024;

const SCRATCH_BYTES = 2 * BLOCK_BYTES;
const scratches = new BufferPool(SCRATCH_BYTES, 1);

/** Makes a text stream's outline and search filters from its archive's blocks, as they are written. */
export class SectionMaker {
  private readonly outliner: Outliner | undefined;
  private readonly filters: FilterBuilder;
  private readonly piecesOf: ReturnType<typeof pieceMaker>;
  private next = 0;

  constructor(desc: logpb.LogStreamDescriptor, logBytes: number) {
    if (logBytes >= MIN_OUTLINED_BYTES) this.outliner = new Outliner(desc.contentType, desc.tags);
    this.filters = new FilterBuilder(desc.contentType);
    this.piecesOf = pieceMaker(desc);
  }

  async add({ summary, bytes }: Block): Promise<void> {
    if (summary.firstIndex > this.next) this.piecesOf(gapBetween(this.next, summary.firstIndex));
    this.next = endIndex(summary);
    await scratches.lend(SCRATCH_BYTES, async (scratch) => {
      const entries = await decodeBlock(bytes, scratch);
      for (const piece of this.piecesOf(entries)) this.outliner?.push(piece);
      this.filters.add(entries, bytes.length);
    });
  }

  async finish(): Promise<Section[]> {
    const { outliner } = this;
    outliner?.end();
    return [...(outliner ? [outlineSection(outliner.outline)] : []), this.filters.finish()];
  }
}
