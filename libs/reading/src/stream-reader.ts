import { hasCode, LogDogError, quote } from '@logdog/base';
import { type Catalog, pathOf, type Stream, versionOf } from '@logdog/catalog';
import {
  Archive,
  type ArchiveStore,
  type Block,
  type BlockSummary,
  decodeRange,
  endIndex,
  type EntryRange,
  gapBetween,
  isSound,
  type StagingStore,
  type Stored,
  storedBlocks,
  storedSummaries,
} from '@logdog/storage';
import { type Entry, logpb } from '@logdog/wire';
import { LRUCache } from 'lru-cache';

/** Reads what a stream holds now, from staging and from its archive. Callers cannot tell which was used. */
export class StreamReader {
  /** By a stream's version, the index before which it is known to have no gap. Its end is sought from there. */
  private readonly wholeUpTo = new LRUCache<string, number>({ max: 4096 });

  constructor(
    private readonly catalog: Catalog,
    private readonly staging: StagingStore,
    private readonly archives: ArchiveStore,
  ) {}

  /**
   * Yields intact blocks, and a gap in place of a damaged block or of any entries that were skipped. A block may
   * start before `from`, or before the end of the previous block.
   */
  async *blocks(stream: Stream, range: EntryRange): AsyncGenerator<Block | logpb.Gap> {
    let next = range.from;
    for await (const block of this.read(stream, range, storedBlocks, ({ summary }) => summary)) {
      const start = Math.max(next, block.summary.firstIndex);
      if (start > next) yield gapBetween(next, start);
      next = endIndex(block.summary);
      yield isSound(block.bytes)
        ? block
        : Object.assign(gapBetween(start, next), { damaged: true });
    }
  }

  summaries(stream: Stream, range: EntryRange): AsyncGenerator<BlockSummary> {
    return this.read(stream, range, storedSummaries, (summary) => summary);
  }

  /** Yields each entry once, a block's worth at a time. */
  async *entries(stream: Stream, range: EntryRange): AsyncGenerator<Entry[] | logpb.Gap> {
    let from = range.from;
    for await (const item of this.blocks(stream, range)) {
      yield item instanceof logpb.Gap
        ? item
        : await decodeRange(item.bytes, { from, to: stream.entryCount ?? Infinity });
      from = indexAfter(item);
    }
  }

  async lastSummary(stream: Stream, skipGaps: boolean): Promise<BlockSummary | undefined> {
    const key = versionOf(stream);
    let [last, whole] = [undefined as BlockSummary | undefined, this.wholeUpTo.get(key) ?? 0];
    const from = Math.max(0, Math.min(whole, stream.entryCount ?? whole) - 1);
    for await (last of this.summaries(stream, { from, skipGaps }))
      if (last.firstIndex <= whole) whole = endIndex(last);
    this.wholeUpTo.set(key, whole);
    return last;
  }

  /**
   * Staged blocks and an old archive are removed once the catalog points at a new archive. So whenever entries
   * seem to be missing, at a gap or at the end, this checks the catalog for a new archive.
   */
  private async *read<T>(
    stream: Stream,
    range: EntryRange,
    itemsOf: (stored: Stored, range: EntryRange) => AsyncIterable<T>,
    summaryOf: (item: T) => BlockSummary,
  ): AsyncGenerator<T> {
    const { staging, archives } = this;
    const to = stream.entryCount ?? Infinity;
    let { archive: record } = stream;
    const hasNewArchive = async () => {
      const current = await this.catalog.findStream(stream);
      if (!current)
        throw new LogDogError('NOT_FOUND', `The stream ${quote(pathOf(stream))} has been deleted.`);
      const before = record;
      record = current.archive;
      return record?.name !== before?.name;
    };

    attempts: for (let next = range.from; next < to;) {
      try {
        const archive = record
          ? await Archive.open(archives, record.name, record.storedBytes)
          : undefined;
        for await (const item of itemsOf(
          { staging, key: stream, archive },
          { ...range, from: next, to },
        )) {
          const summary = summaryOf(item);
          if (summary.firstIndex > next && (await hasNewArchive())) continue attempts;
          yield item;
          next = endIndex(summary);
        }
      } catch (cause) {
        if (!hasCode(cause, 'NOT_FOUND', 'DATA_LOSS')) throw cause;
        if (await hasNewArchive()) continue;
        const message = `The archive of ${quote(pathOf(stream))} is ${hasCode(cause, 'NOT_FOUND') ? 'gone' : 'damaged'}: restore ${record?.name ?? 'it'} from a backup.`;
        throw new LogDogError('DATA_LOSS', message, { cause });
      }
      if (next >= to || !(await hasNewArchive())) return;
    }
  }
}

export function indexAfter(item: Block | Entry[] | logpb.Gap): number {
  if (item instanceof logpb.Gap) return item.firstIndex + (item.entryCount ?? 0);
  return Array.isArray(item) ? (item.at(-1)?.index ?? -1) + 1 : endIndex(item.summary);
}
