// Scans one stream, a few blocks per task. It fetches only the blocks that the archive's filters let through.

import { isFinal, type Stream } from '@logdog/catalog';
import type { StreamReader } from '@logdog/reading';
import {
  isWide,
  patternOf,
  type Query,
  type ScanResult,
  type ScanState,
  type ScanTask,
  type Showing,
  splitFrom,
  storedFilters,
} from '@logdog/search';
import { Archive, type ArchiveStore, type Block, endIndex } from '@logdog/storage';
import { type logdog, logpb } from '@logdog/wire';
import { blockRanges, startsMidLine } from './block-ranges.ts';
import type { Scanner } from './scan-pool.ts';

const TASK = { bytes: 4 * 1024 * 1024, lines: 100_000, blocks: 1024 };

/** How far a stream has been searched. */
export interface Progress {
  doneLine: number;
  /** The stream's text encoding, which cannot be detected when resuming in the middle. */
  encoding?: string;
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

/** Consecutive blocks, and the line splitter's state at the start of the first. */
interface Segment {
  split: ScanState['split'];
  blocks: AsyncIterable<Block & { isPlain?: boolean }>;
  isLast: boolean;
}

export class StreamScans {
  constructor(
    private readonly reader: StreamReader,
    private readonly archives: ArchiveStore,
  ) {}

  async *scan(wanted: StreamScan): AsyncGenerator<Scanned> {
    const { stream, query, scanner, totals } = wanted;
    const { contentType, tags } = stream.desc;
    const common = {
      query,
      stream: { contentType, tags: { ...tags }, nearMs: stream.updatedMs },
      endIndex: stream.entryCount ?? Infinity,
    };
    let { matches } = wanted.showing;
    let doneLine = wanted.from?.doneLine ?? 0;
    let lastMatch = wanted.state?.lastMatch ?? 0;
    const segments =
      stream.archive && isFinal(stream)
        ? await this.archivedSegments(wanted, stream.archive)
        : [await this.liveSegment(wanted)];
    for (const segment of segments) {
      let state: ScanState = { split: segment.split, recent: [], lastMatch };
      for await (const { blocks, isLast } of batches(segment.blocks)) {
        if (totals) totals.fetchedBlocks += blocks.length;
        for (let isDone = false; !isDone;) {
          const showing = { ...wanted.showing, matches };
          const result = await scanner({
            ...common,
            showing,
            state,
            blocks,
            doneLine,
            isLast: isLast && segment.isLast,
          });
          const { split, recent } = result.state;
          matches = Math.max(0, matches - result.count);
          isDone = result.stoppedAt === undefined;
          if (isDone) [state, lastMatch] = [result.state, result.state.lastMatch];
          else doneLine = result.stoppedAt ?? doneLine;
          // Lines that are held as context have not been given yet.
          const reached =
            result.stoppedAt ??
            Math.max(
              doneLine,
              lastMatch,
              result.lines.at(-1)?.line ?? 0,
              (recent[0]?.[0] ?? split.line) - 1,
            );
          yield { ...result, doneLine: reached, encoding: split.encoding };
        }
      }
    }
  }

  private async archivedSegments(
    { query, showing, from, totals }: StreamScan,
    record: logdog.ArchiveRecord,
  ): Promise<Segment[]> {
    const pattern = patternOf(query);
    const { name, storedBytes, filterTailBytes } = record;
    const archive = await Archive.open(
      this.archives,
      name,
      storedBytes,
      (pattern?.hasGrams && filterTailBytes) || undefined,
    );
    const filters = await storedFilters(archive);
    const summaries = archive.summaries(0);
    if (totals) totals.blocks += summaries.length;
    const encoding = filters?.encoding ?? from?.encoding;
    const firstLine =
      isWide(encoding) || !encoding ? 0 : (from?.doneLine ?? 0) - (showing.after ?? 0);
    const mayMatch = (at: number) => {
      const grams = filters?.blocks[at]?.grams;
      return (
        (summaries[at + 1]?.firstSequence ?? Infinity) >= firstLine &&
        !(grams && pattern?.passes(grams) === false)
      );
    };
    let ranges = blockRanges(summaries, mayMatch, showing);
    if (isWide(encoding) && ranges.length > 0) ranges = [[0, summaries.length - 1]];

    return ranges.map(([first, last]) => {
      const { firstIndex = 0, firstSequence = 0 } = summaries[first] ?? {};
      async function* blocks() {
        let at = first;
        for await (const block of archive.blocks(
          firstIndex,
          summaries[last + 1]?.firstIndex ?? Infinity,
        ))
          yield { ...block, isPlain: filters?.blocks[at++]?.isPlain };
      }
      const middle = {
        encoding,
        next: firstIndex,
        line: firstSequence + 1,
        isHeadless: startsMidLine(summaries, first),
      };
      return {
        split: splitFrom(first > 0 ? middle : {}),
        blocks: blocks(),
        isLast: last === summaries.length - 1,
      };
    });
  }

  private async liveSegment({
    stream,
    showing,
    from,
    state,
    stopsAtGaps,
    totals,
  }: StreamScan): Promise<Segment> {
    const { reader } = this;
    const skipGaps = !stopsAtGaps;
    let split = state?.split ?? splitFrom();
    if (from?.encoding && !isWide(from.encoding)) {
      let next = 0;
      for await (const block of reader.summaries(stream, { from: 0, skipGaps })) {
        if (block.firstSequence + 1 >= from.doneLine - (showing.after ?? 0)) break;
        if (next > 0 && block.firstIndex >= next)
          split = splitFrom({
            encoding: from.encoding,
            next: block.firstIndex,
            line: block.firstSequence + 1,
            isHeadless: true,
          });
        next = endIndex(block);
      }
    }
    async function* blocks() {
      for await (const item of reader.blocks(stream, { from: split.next, skipGaps })) {
        // The splitter notices a gap from the index of the entry after it.
        if (item instanceof logpb.Gap) continue;
        if (totals) totals.blocks++;
        yield item;
      }
    }
    return { split, blocks: blocks(), isLast: true };
  }
}

/** Groups blocks into batches for one task each. There is always a last batch, though it may be empty. */
async function* batches(
  source: Segment['blocks'],
): AsyncGenerator<Pick<ScanTask, 'blocks' | 'isLast'>> {
  let blocks: ScanTask['blocks'] = [];
  let fullness = 0;
  for await (const { summary, bytes, isPlain = false } of source) {
    if (fullness >= 1) {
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
