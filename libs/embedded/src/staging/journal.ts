import { Budget, type Clock } from '@logdog/base';
import { type Block, type StreamKey, streamPrefix } from '@logdog/storage';
import { batchesOf } from './batches.ts';
import { BlockList } from './block-list.ts';
import { FrameFile, type StagingFiles } from './frame-file.ts';
import type { Change } from './frames.ts';

export const JOURNAL = 'journal';

/** What a block costs in memory, beside its bytes. */
const BLOCK_OVERHEAD_BYTES = 400;
/** When many runs write, writes start this far apart, so that more changes share each. */
const SHARED_WRITE_MS = 4;
const REWRITTEN_FRAME_BYTES = 1024 * 1024;

/** The blocks of one stream that are in the journal. */
export class RecentBlocks extends BlockList<Block> {
  heldBytes = 0;

  constructor(readonly stream: StreamKey) {
    super();
  }
}

const costOf = (blocks: readonly Block[]) =>
  blocks.reduce((sum, { bytes }) => sum + bytes.length + BLOCK_OVERHEAD_BYTES, 0);

/** A small buffer is a view of a larger one, which would be kept alive with it. */
function ownCopy({ summary, bytes }: Block): Block {
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  bytes.copy(copy);
  return { summary, bytes: copy };
}

/**
 * Keeps the newest small blocks of all streams, in memory and in one file. Changes that come together are appended
 * together, so a thousand streams that drip cost no more writes to the disk than one.
 */
export class Journal {
  /** By `streamPrefix`. A change shows here only once it is on disk. */
  readonly streams = new Map<string, RecentBlocks>();
  heldBytes = 0;
  private readonly file: FrameFile;
  private readonly writes = new Budget(1);
  private readonly rewrites = new Budget(1);
  private next: { changes: Change[]; written: Promise<void> } | undefined;
  private last: { runId?: string; startMs: number } = { startMs: -Infinity };
  /** What has been committed since the rewrite that is under way began. */
  private sinceRewrite: Change[][] | undefined;
  /** The runs that have bytes in the file which they no longer have in memory. */
  private staleRuns = new Set<string>();
  private hasLastWriteFailed = false;

  constructor(
    files: StagingFiles,
    private readonly clock: Clock,
  ) {
    this.file = new FrameFile(files, JOURNAL);
  }

  async load(size: number): Promise<void> {
    const changes = (await this.file.load(size)).flatMap((frame) => frame.changes);
    this.file.reading((read) => {
      for (const { added = [], ...change } of changes)
        this.apply({ ...change, added: added.map(read) });
    });
    // An empty file would be taken for a lost one at the next start.
    if (this.file.size === 0) await this.rewrite();
  }

  get fileBytes(): number {
    return this.file.size;
  }

  /** Whether a restart could find blocks of the stream here. A write that has failed may be on disk all the same. */
  mayHave(stream: StreamKey): boolean {
    return this.hasLastWriteFailed || this.streams.has(streamPrefix(stream));
  }

  /** Resolves once the change is on disk. */
  commit(change: Change): Promise<void> {
    if (!this.next) {
      const changes: Change[] = [];
      this.next = { changes, written: this.writes.spend(1, () => this.write(changes)) };
    }
    this.next.changes.push(change);
    return this.next.written;
  }

  /** Resolves once the file has none of the run's removed blocks. */
  scrub(runId: string): Promise<void> {
    return this.rewrites.spend(1, async () => {
      if (this.staleRuns.has(runId)) await this.replaceFile();
    });
  }

  /** Replaces the file with one that has only what is in memory. Commits go on meanwhile. */
  rewrite(): Promise<void> {
    return this.rewrites.spend(1, () => this.replaceFile());
  }

  private async write(changes: Change[]): Promise<void> {
    const { clock, last } = this;
    const runId = changes[0]?.stream.runId;
    const pauseMs = Math.min(SHARED_WRITE_MS, last.startMs + SHARED_WRITE_MS - clock.nowMs());
    // A run that has the store to itself would gain nothing by a pause.
    if (pauseMs >= 1 && runId !== last.runId) await clock.sleep(pauseMs);
    this.last = { runId, startMs: clock.nowMs() };
    this.next = undefined;
    try {
      await this.file.append(changes);
      this.hasLastWriteFailed = false;
    } catch (error) {
      this.hasLastWriteFailed = true;
      for (const { stream } of changes) this.staleRuns.add(stream.runId);
      throw error;
    }
    this.sinceRewrite?.push(changes);
    for (const change of changes) this.apply(change);
  }

  private apply({ stream: { runId, id }, added = [], removed = [] }: Change): void {
    const key = streamPrefix({ runId, id });
    const recent = this.streams.get(key) ?? new RecentBlocks({ runId, id });
    const bytesBefore = recent.heldBytes;
    const replaced = added.flatMap((block) => recent.set(ownCopy(block)) ?? []);
    recent.heldBytes += costOf(added) - costOf(replaced);
    if (removed.length > 0) {
      recent.items = removed === 'all' ? [] : recent.without(removed);
      recent.heldBytes = costOf(recent.items);
    }
    if (removed.length > 0 || replaced.length > 0) this.staleRuns.add(runId);
    this.heldBytes += recent.heldBytes - bytesBefore;
    if (recent.items.length > 0) this.streams.set(key, recent);
    else this.streams.delete(key);
  }

  /** A change that the copy has already seen is added once more at its end, which leaves the same blocks. */
  private async replaceFile(): Promise<void> {
    const { file, staleRuns } = this;
    const since: Change[][] = (this.sinceRewrite = []);
    this.staleRuns = new Set();
    try {
      await file.withDraft(async (draft) => {
        const streams = [...this.streams.values()];
        for (const batch of batchesOf(streams, ({ heldBytes }) => heldBytes, REWRITTEN_FRAME_BYTES))
          await draft.append(batch.map(({ stream, items }) => ({ stream, added: [...items] })));
        await this.writes.spend(1, async () => {
          await draft.append(since.flat());
          await file.replaceWith(draft);
          await file.settle();
        });
      });
    } catch (error) {
      for (const runId of staleRuns) this.staleRuns.add(runId);
      throw error;
    } finally {
      this.sinceRewrite = undefined;
    }
  }
}
