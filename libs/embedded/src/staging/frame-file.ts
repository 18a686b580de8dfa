import type { Block } from '@logdog/storage';
import type { Folder } from './folder.ts';
import {
  type Change,
  encodeFrame,
  endOf,
  type Frame,
  type PlacedBlock,
  readFrames,
} from './frames.ts';

/** The ending of the name of a file that is written to take another's place. */
export const DRAFT = '.draft';

/** What the files of one store share. */
export interface StagingFiles {
  folder: Folder;
  marker: Buffer;
  /** Whether the store was last closed in good order, so that no write in it can be torn. */
  wasClosed: boolean;
  warn: (message: string) => void;
}

/** A file that only grows, by one frame at a time. The caller must wait for each change before it starts the next. */
export class FrameFile {
  size = 0;
  /** Whether the file may be on disk. */
  exists = false;
  /** Whether the disk is known to have the file's name, its frames, and nothing after them. */
  private isSettled = false;

  constructor(
    private readonly files: StagingFiles,
    private readonly name: string,
  ) {}

  /** Reads the frames of a file that is on disk, and cuts off a torn last write. */
  async load(size: number): Promise<Frame[]> {
    const { folder, marker, wasClosed, warn } = this.files;
    const frames = folder.reading(this.name, (read) => readFrames(read, marker, size, !wasClosed));
    this.exists = true;
    const last = frames.at(-1);
    this.size = last ? endOf(last.data) : 0;
    const tornBytes = wasClosed ? 0 : size - this.size;
    const soundBytes = frames.reduce((sum, { start, data }) => sum + endOf(data) - start, 0);
    if (soundBytes + tornBytes < size)
      warn(
        `The staging file ${this.name} has ${size - soundBytes - tornBytes} damaged bytes, and readers will be told of the entries that were in them: check the disk.`,
      );
    if (tornBytes > 0)
      warn(
        `The staging file ${this.name} ends in ${tornBytes} bytes of an unfinished write, which are dropped. That is to be expected after a crash.`,
      );
    if (this.size < size) await this.settle();
    return frames;
  }

  /** Keeps the file open while `use` reads blocks from it. */
  reading<T>(use: (read: (block: PlacedBlock) => Block) => T): T {
    return this.files.folder.reading(this.name, (read) =>
      use((block) => ({ summary: block.summary, bytes: read(block) })),
    );
  }

  /** Resolves once the changes are on disk. */
  async append(changes: readonly Change[]): Promise<Frame> {
    const { folder, marker } = this.files;
    if (!this.isSettled) await this.settle();
    const { parts, frame } = encodeFrame(marker, changes, this.size);
    this.isSettled = false;
    await folder.write(this.name, this.size, parts);
    this.isSettled = true;
    this.size = endOf(frame.data);
    return frame;
  }

  /** Cuts off what a crash or a failed write has left, so that no frame is ever written after a torn one. */
  async settle(): Promise<void> {
    this.exists = true;
    await this.files.folder.truncate(this.name, this.size);
    this.isSettled = true;
  }

  /** Lends `fill` an empty file, which is removed again unless `fill` has it take this file's place. */
  async withDraft(fill: (draft: FrameFile) => Promise<void>): Promise<void> {
    const draft = new FrameFile(this.files, this.name + DRAFT);
    try {
      await fill(draft);
    } finally {
      await draft.remove();
    }
  }

  /** Puts a draft in this file's place. The change is durable after the next `settle` or `append`. */
  async replaceWith(draft: FrameFile): Promise<void> {
    await this.files.folder.rename(draft.name, this.name);
    [this.size, this.exists, this.isSettled] = [draft.size, true, false];
    draft.exists = false;
  }

  async remove(): Promise<void> {
    [this.size, this.isSettled] = [0, false];
    if (this.exists) await this.files.folder.remove(this.name);
    this.exists = false;
  }
}
