import { hasCode, LogDogError, quote } from '@logdog/base';
import type { Environment } from '@logdog/service';
import {
  Archive,
  type Block,
  type BlockSummary,
  decodeRange,
  endIndex,
  type Span,
  stagedBlocks,
  stagedSummaries,
} from '@logdog/storage';
import type { Entry } from '@logdog/wire';
import { type Catalog, pathOf, type Stream } from '../catalog/catalog.ts';

interface Sources<T> {
  staged(span: Span): AsyncIterable<T>;
  archived(archive: Archive, from: number): AsyncIterable<T> | Iterable<T>;
  summaryOf(item: T): BlockSummary;
}

/** Reads what a stream holds now, from staging or its archive. Callers cannot tell which. */
export class StreamReader {
  constructor(
    private readonly catalog: Catalog,
    private readonly environment: Pick<Environment, 'staging' | 'archives'>,
  ) {}

  /** A block may start before `from`, or before the end of the one that came before it. */
  blocks(stream: Stream, span: Span): AsyncGenerator<Block> {
    return this.read(stream, span, {
      staged: (rest) => stagedBlocks(this.environment.staging, stream, rest),
      archived: (archive, from) => archive.blocks(from),
      summaryOf: (block) => block.summary,
    });
  }

  summaries(stream: Stream, span: Span): AsyncGenerator<BlockSummary> {
    return this.read(stream, span, {
      staged: (rest) => stagedSummaries(this.environment.staging, stream, rest),
      archived: (archive, from) => archive.summaries(from),
      summaryOf: (summary) => summary,
    });
  }

  /** Each entry once, a block's worth at a time. */
  async *entries(stream: Stream, span: Span): AsyncGenerator<Entry[]> {
    let next = span.from;
    for await (const { summary, bytes } of this.blocks(stream, span)) {
      yield await decodeRange(bytes, { from: next, to: stream.entryCount ?? Infinity });
      next = endIndex(summary);
    }
  }

  /** The last block that can be reached without a gap. */
  async lastSummary(stream: Stream): Promise<BlockSummary | undefined> {
    let last: BlockSummary | undefined;
    for await (const summary of this.summaries(stream, { from: 0 })) last = summary;
    return last;
  }

  private async *read<T>(stream: Stream, span: Span, sources: Sources<T>): AsyncGenerator<T> {
    const to = stream.entryCount ?? Infinity;
    const archiveNow = async () => (await this.catalog.findStream(stream))?.archive;
    let next = span.from;
    let { archive } = stream;
    if (!archive) {
      // Staged blocks are removed once the catalog points at the archive. So whenever some seem to
      // be missing, at a gap or at the end, the catalog is asked again.
      for await (const item of sources.staged({ ...span, to })) {
        const summary = sources.summaryOf(item);
        if (summary.firstIndex > next && (archive = await archiveNow())) break;
        yield item;
        next = endIndex(summary);
      }
      archive ??= await archiveNow();
    }
    if (!archive || next >= archive.entryCount) return;

    const { archives } = this.environment;
    try {
      yield* sources.archived(
        await Archive.open(archives, archive.name, archive.storedBytes),
        next,
      );
    } catch (cause) {
      if (!hasCode(cause, 'NOT_FOUND')) throw cause;
      const message = `The archive of ${quote(pathOf(stream))} is gone: restore ${archive.name} from a backup.`;
      throw new LogDogError('DATA_LOSS', message, { cause });
    }
  }
}
