// Scans one stream, a few blocks per task. It fetches only the blocks that the archive's filters let through.

import { hasCode, steadyClock } from '@logdog/base';
import { isFinal, type Stream } from '@logdog/catalog';
import type { StreamReader } from '@logdog/reading';
import {
  type ArchiveResult,
  patternOf,
  type Query,
  type ScanResult,
  type ScanState,
  type ScanTask,
  type Showing,
} from '@logdog/search';
import { filtersSection, StoredSections } from '@logdog/sections';
import {
  Archive,
  type ArchiveStore,
  type Block,
  BLOCK_BYTES,
  type BlockSummary,
  endIndex,
} from '@logdog/storage';
import { isWide, type ReaderState, readerStateAt, TextReader } from '@logdog/text/lines';
import { type logdog, logpb } from '@logdog/wire';
import type { ArchiveBatches } from './archive-batches.ts';
import { blockRanges, startsMidLine } from './block-ranges.ts';
import type { Scanner } from './scan-pool.ts';

/** A filter on fields looks this many lines back for the record of a stack trace. */
const MAX_TRACE_LINES = 500;
const TASK = { bytes: 4 * 1024 * 1024, lines: 100_000, blocks: 1024 };
/** After a task that took under `ms` for each `TASK` of its size, the next is `size` times as large. */
const QUICK_TASK = { ms: 20, size: 4 };

/** How far a stream has been searched. */
export interface Progress {
  doneLine: number;
  /** The stream's text encoding, for resuming in the middle. It is absent if the stream must be read from its start. */
  encoding?: string;
  /** How many matches there were up to there. It is kept only if the stream has a `maxCount`. */
  earlierCount?: number;
}

export interface StreamScan {
  stream: Stream;
  query: Query;
  showing: Showing;
  scanner: Scanner;
  from?: Progress;
  /** An alternative to `from`, for a stream that is not final: the state in which an earlier scan ended. */
  state?: ScanState;
  /** If true, the scan stops at missing entries. The default is to skip them. */
  stopsAtGaps?: boolean;
  totals?: { blocks: number; fetchedBlocks: number };
}

export type Scanned = ScanResult & Progress;

/** Consecutive blocks, and the reader's state at the start of the first. */
interface Span {
  reader: ReaderState;
  blocks: AsyncIterable<Block & { isPlain?: boolean }> | Block[];
  isLast: boolean;
  /** Why the stream cannot be read as lines, if its filters say so. */
  note?: string;
  hasNoWrappers?: boolean;
}

/** Returns the state in which to meet a block in the middle of a stream. A line that starts before the block is left out. */
function stateAtBlock(
  { firstIndex, firstSequence }: BlockSummary,
  encoding: string | undefined,
  isMidLine: boolean,
): ReaderState {
  return readerStateAt({
    index: firstIndex,
    encoding,
    firstLine: firstSequence + 1 + Number(isMidLine),
  });
}

/** The first line that a scan must see, to go on from where an earlier one stopped. */
const firstLineOf = ({ from, query, showing }: StreamScan) =>
  (from?.doneLine ?? 0) - Math.max(showing.after ?? 0, query.where ? MAX_TRACE_LINES : 0);

/**
 * Whether a stream is archived, and its filters could save nothing. It has none, or it has one block, which the index
 * has let through.
 */
export function isSmall(
  stream: Stream,
  isIndexed: boolean,
): stream is Stream & { archive: logdog.ArchiveRecord } {
  const maxBytes = isIndexed ? 1.5 * BLOCK_BYTES : filtersSection.minBytes;
  return isFinal(stream) && (stream.archive?.logBytes ?? 0) < maxBytes;
}

function factsOf({ desc, updatedMs, entryCount }: Stream): Pick<ScanTask, 'stream' | 'endIndex'> {
  const stream = { contentType: desc.contentType, tags: { ...desc.tags }, nearMs: updatedMs };
  return { stream, endIndex: entryCount ?? Infinity };
}

export class StreamScans {
  constructor(
    private readonly reader: StreamReader,
    private readonly archives: ArchiveStore,
  ) {}

  /** Scans all of a stream that `isSmall`. Gives undefined if the stream must be left to `scan` after all. */
  async scanSmall(
    stream: Stream & { archive: logdog.ArchiveRecord },
    batches: ArchiveBatches,
    hasNoWrappers?: boolean,
  ): Promise<ArchiveResult | undefined> {
    const { name, storedBytes, logBytes } = stream.archive;
    try {
      const bytes = await this.archives.read(name, 0, storedBytes);
      const small = Object.assign(factsOf(stream), { hasNoWrappers, storedBytes: bytes.length });
      return await batches.scan(small, bytes, logBytes);
    } catch (error) {
      if (hasCode(error, 'NOT_FOUND')) return undefined;
      throw error;
    }
  }

  async *scan(wanted: StreamScan): AsyncGenerator<Scanned> {
    const { stream, query, scanner, totals } = wanted;
    const common = { query, ...factsOf(stream) };
    let taskSize = 1;
    let { matches, maxCount = Infinity } = wanted.showing;
    maxCount -= wanted.from?.earlierCount ?? 0;
    let doneLine = wanted.from?.doneLine ?? 0;
    let lastMatch = wanted.state?.lastMatch ?? 0;
    const spans =
      stream.archive && isFinal(stream)
        ? await this.archivedSpans(wanted, stream.archive)
        : [await this.liveSpan(wanted)];
    for (const span of spans) {
      let state: ScanState = { ...wanted.state, reader: span.reader, recent: [], lastMatch };
      for await (const { blocks, isLast } of batches(span.blocks, () => taskSize)) {
        if (totals) totals.fetchedBlocks += blocks.length;
        for (let isDone = false; !isDone;) {
          const showing = { ...wanted.showing, matches, maxCount };
          const startMs = steadyClock.nowMs();
          const result = await scanner.scan({
            ...common,
            showing,
            state,
            blocks,
            hasNoWrappers: span.hasNoWrappers,
            doneLine,
            isLast: isLast && span.isLast,
          });
          const isQuick = steadyClock.nowMs() - startMs < taskSize * QUICK_TASK.ms;
          taskSize = isQuick ? QUICK_TASK.size : 1;
          const { open, recent } = result.state;
          const reader = new TextReader(stream.desc, result.state.reader);
          const nextLine = Math.min(
            recent[0]?.[0] ?? open?.line ?? 1,
            reader.heldLines?.[0] ?? Infinity,
          );
          matches = Math.max(0, matches - result.count);
          maxCount -= result.count;
          isDone = result.stoppedAt === undefined;
          if (isDone) [state, lastMatch] = [result.state, result.state.lastMatch];
          else doneLine = result.stoppedAt ?? doneLine;
          // Lines that are held as context have not been given yet.
          const reached =
            result.stoppedAt ??
            Math.max(doneLine, lastMatch, result.lines.at(-1)?.line ?? 0, nextLine - 1);
          const encoding = reader.canStartAnywhere ? reader.state.numbering.encoding : undefined;
          yield { ...result, note: result.note ?? span.note, doneLine: reached, encoding };
          if (maxCount <= 0 && reached >= lastMatch + (showing.after ?? 0)) return;
        }
      }
    }
  }

  private async archivedSpans(wanted: StreamScan, record: logdog.ArchiveRecord): Promise<Span[]> {
    const { stream, query, showing, from, totals } = wanted;
    const pattern = patternOf(query);
    const { name, storedBytes, filterTailBytes } = record;
    const archive = await Archive.open(
      this.archives,
      name,
      storedBytes,
      (pattern?.hasGrams && filterTailBytes) || undefined,
    );
    const filters = await new StoredSections(this.archives).read(filtersSection, stream, archive);
    const summaries = archive.summaries(0);
    if (totals) totals.blocks += summaries.length;
    const encoding = filters?.encoding ?? from?.encoding;
    const needsStart = filters ? filters.needsStart : !encoding || isWide(encoding);
    const firstLine = needsStart ? 0 : firstLineOf(wanted);
    const mayMatch = (at: number) => {
      const grams = filters?.blocks[at]?.grams;
      return (
        (summaries[at + 1]?.firstSequence ?? Infinity) >= firstLine &&
        !(grams && pattern?.passes(grams) === false)
      );
    };
    const before = Math.max(showing.before ?? 0, query.where ? MAX_TRACE_LINES : 0);
    let ranges = blockRanges(summaries, mayMatch, { before, after: showing.after });
    if (needsStart && ranges.length > 0) ranges = [[0, summaries.length - 1]];
    // A scan of no blocks still reports what is wrong with the stream.
    const note = filters?.trouble || undefined;
    if (note && ranges.length === 0)
      return [{ reader: readerStateAt(), blocks: [], isLast: true, note }];

    return ranges.map(([first, last]) => {
      const start = summaries[first];
      async function* blocks() {
        let at = first;
        for await (const block of archive.blocks(
          start?.firstIndex ?? 0,
          summaries[last + 1]?.firstIndex ?? Infinity,
        ))
          yield { ...block, isPlain: filters?.blocks[at++]?.isPlain };
      }
      return {
        note,
        hasNoWrappers: filters?.hasWrappers === false,
        reader:
          start && first > 0
            ? stateAtBlock(start, encoding, startsMidLine(summaries, first))
            : readerStateAt(),
        blocks: blocks(),
        isLast: last === summaries.length - 1,
      };
    });
  }

  private async liveSpan(wanted: StreamScan): Promise<Span> {
    const { stream, from, state, stopsAtGaps, totals } = wanted;
    const { reader } = this;
    const skipGaps = !stopsAtGaps;
    let start = state?.reader ?? readerStateAt();
    if (from?.encoding && !isWide(from.encoding)) {
      let next = 0;
      for await (const block of reader.summaries(stream, { from: 0, skipGaps })) {
        if (block.firstSequence + 1 >= firstLineOf(wanted)) break;
        if (next > 0 && block.firstIndex >= next) start = stateAtBlock(block, from.encoding, true);
        next = endIndex(block);
      }
    }
    async function* blocks() {
      for await (const item of reader.blocks(stream, { from: start.next, skipGaps })) {
        // The reader notices a gap from the index of the entry after it.
        if (item instanceof logpb.Gap) continue;
        if (totals) totals.blocks++;
        yield item;
      }
    }
    return { reader: start, blocks: blocks(), isLast: true };
  }
}

/** Groups blocks into batches for one task each. There is always a last batch, though it may be empty. */
async function* batches(
  source: Span['blocks'],
  sizeNow: () => number,
): AsyncGenerator<Pick<ScanTask, 'blocks' | 'isLast'>> {
  let blocks: ScanTask['blocks'] = [];
  let fullness = 0;
  for await (const block of source) {
    const { summary, bytes } = block;
    const isPlain = 'isPlain' in block && block.isPlain === true;
    if (fullness >= sizeNow()) {
      yield { blocks, isLast: false };
      [blocks, fullness] = [[], 0];
    }
    // Copy the bytes, as a view would be sent to the thread with the whole buffer behind it.
    blocks.push({ bytes: new Uint8Array(bytes), isPlain });
    fullness += Math.max(
      summary.byteCount / TASK.bytes,
      summary.lineCount / TASK.lines,
      1 / TASK.blocks,
    );
  }
  yield { blocks, isLast: true };
}
