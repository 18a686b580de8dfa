import { Budget } from '@logdog/base';
import type { Block, BlockSummary, StreamKey } from '@logdog/storage';
import { batchesOf } from './batches.ts';
import { BlockList } from './block-list.ts';
import { FrameFile, type StagingFiles } from './frame-file.ts';
import type { Frame, PlacedBlock } from './frames.ts';

const COPIED_FRAME_BYTES = 1024 * 1024;

/** Returns the stream whose file has this name, or undefined if no stream's file could. */
export function streamOfFile(name: string): StreamKey | undefined {
  const [, runId, id] = /^([0-9a-f]+)-([0-9a-f]+)$/.exec(name) ?? [];
  return runId && id ? { runId, id } : undefined;
}

const addedBy = ({ changes }: Frame) => changes.flatMap(({ added = [] }) => added);

/** One stream's large and merged blocks. They have a file of their own, so removing them gives the room back at once. */
export class StreamFile {
  blocks = new BlockList<PlacedBlock>();
  /** Whoever changes the file must hold this. */
  readonly turns = new Budget(1);
  /** How many callers hold `turns`, or wait for it. */
  users = 0;
  private readonly file: FrameFile;
  /** Set while a copy takes the file's place, when `blocks` may not describe the file that has the name. */
  private replacing: Promise<unknown> | undefined;

  constructor(
    files: StagingFiles,
    readonly stream: StreamKey,
  ) {
    this.file = new FrameFile(files, `${stream.runId}-${stream.id}`);
  }

  get exists(): boolean {
    return this.file.exists;
  }

  async load(size: number): Promise<void> {
    for (const block of (await this.file.load(size)).flatMap(addedBy)) this.blocks.set(block);
  }

  async read(summaries: readonly BlockSummary[]): Promise<(Block | undefined)[]> {
    while (this.replacing) await this.replacing;
    const found = summaries.map((summary) => this.blocks.find(summary));
    if (!found.some(Boolean)) return [];
    return this.file.reading((read) => found.map((block) => block && read(block)));
  }

  async append(added: readonly Block[]): Promise<void> {
    const frame = await this.file.append([{ stream: this.stream, added }]);
    for (const block of addedBy(frame)) this.blocks.set(block);
  }

  /** Removes the given blocks, or by default all. Blocks that stay are copied to a new file, which is seldom needed. */
  async remove(removed?: readonly BlockSummary[]): Promise<void> {
    const { file } = this;
    const kept = removed ? this.blocks.without(removed) : [];
    if (kept.length === 0) {
      this.blocks = new BlockList();
      return file.remove();
    }
    if (kept.length === this.blocks.items.length) return;
    await file.withDraft(async (draft) => {
      const copies = await this.copyTo(draft, kept);
      const replacing = file.replaceWith(draft).then(() => (this.blocks = copies));
      this.replacing = replacing.catch(() => undefined).then(() => (this.replacing = undefined));
      await replacing;
    });
    await file.settle();
  }

  private async copyTo(draft: FrameFile, blocks: PlacedBlock[]): Promise<BlockList<PlacedBlock>> {
    const copies = new BlockList<PlacedBlock>();
    for (const batch of batchesOf(blocks, ({ length }) => length, COPIED_FRAME_BYTES)) {
      const added = this.file.reading((read) => batch.map(read));
      const frame = await draft.append([{ stream: this.stream, added }]);
      for (const copy of addedBy(frame)) copies.set(copy);
    }
    return copies;
  }
}
