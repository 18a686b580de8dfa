import { BufferPool } from '@logdog/base';
import { type Block, BLOCK_BYTES, decodeBlock, type Section } from '@logdog/storage';
import { TextReader } from '@logdog/text/lines';
import { type logpb, totalBytes } from '@logdog/wire';
import type { SectionFold, SectionKind } from './section.ts';

const SCRATCH_BYTES = 2 * BLOCK_BYTES;
const scratches = new BufferPool(SCRATCH_BYTES, 1);

/** Makes any number of sections in one pass over a text stream's blocks. */
export class SectionMaker {
  private readonly reader: TextReader;
  private readonly folds: (Pick<Section, 'kind' | 'version'> & { fold: SectionFold })[];

  constructor(kinds: SectionKind[], desc: logpb.LogStreamDescriptor) {
    this.reader = new TextReader(desc);
    this.folds = kinds.map((each) => ({
      kind: each.kind,
      version: each.version,
      fold: each.start(desc),
    }));
  }

  add({ bytes }: Pick<Block, 'bytes'>): Promise<void> {
    return scratches.lend(SCRATCH_BYTES, async (scratch) => {
      const entries = await decodeBlock(bytes, scratch);
      const block = {
        storedBytes: bytes.length,
        logBytes: totalBytes(entries.map(({ data }) => data)),
      };
      const passages = this.reader.push(entries);
      for (const { fold } of this.folds) fold.add(passages, block);
    });
  }

  async finish(): Promise<Section[]> {
    const passages = this.reader.end();
    return this.folds.map(({ fold, ...name }) => {
      fold.add(passages);
      return { ...name, bytes: fold.finish(this.reader) };
    });
  }
}
