import { hasCode } from '@logdog/base';
import type { ArchiveResult, ArchivesTask, SmallArchive } from '@logdog/search';
import { totalBytes } from '@logdog/wire';
import type { Scanner } from './scan-pool.ts';

/** A task is full at this many bytes of log. */
const TASK_BYTES = 4 * 1024 * 1024;

interface Waiting {
  archive: SmallArchive;
  bytes: Buffer;
  logBytes: number;
  resolve(result: ArchiveResult | undefined): void;
  reject(error: unknown): void;
}

/** Gathers the small archives of one search into tasks. An archive waits only for a thread to be free. */
export class ArchiveBatches {
  private readonly waiting: Waiting[] = [];
  private hasAskedForThread = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly wanted: Pick<ArchivesTask, 'query' | 'showing'>,
  ) {}

  /** Resolves with undefined if the archive must be scanned block by block instead. */
  scan(archive: SmallArchive, bytes: Buffer, logBytes: number): Promise<ArchiveResult | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ archive, bytes, logBytes, resolve, reject });
      this.askForThread();
    });
  }

  private askForThread(): void {
    if (this.hasAskedForThread || this.waiting.length === 0) return;
    this.hasAskedForThread = true;
    // The other reads that have ended in this turn of the loop join the same task.
    setImmediate(() => void this.runTask());
  }

  private async runTask(): Promise<void> {
    const batch: Waiting[] = [];
    try {
      const results = await this.scanner.scanArchives(() => this.takeInto(batch));
      for (const [at, each] of batch.entries()) each.resolve(results[at]);
    } catch (error) {
      // Only a scan of each archive by itself can show which of them the pattern is stuck in.
      const isUnclear = batch.length > 1 && hasCode(error, 'DEADLINE_EXCEEDED');
      for (const each of batch)
        if (isUnclear) each.resolve(undefined);
        else each.reject(error);
    }
  }

  private takeInto(batch: Waiting[]): ArchivesTask {
    let logBytes = 0;
    for (
      let next;
      logBytes < TASK_BYTES && (next = this.waiting.shift());
      logBytes += next.logBytes
    )
      batch.push(next);
    this.hasAskedForThread = false;
    this.askForThread();
    // The thread is given this buffer, so it must be no part of Node's pool.
    const bytes = Buffer.allocUnsafeSlow(totalBytes(batch.map((each) => each.bytes)));
    batch.reduce((offset, each) => offset + each.bytes.copy(bytes, offset), 0);
    return { ...this.wanted, archives: batch.map(({ archive }) => archive), bytes };
  }
}
