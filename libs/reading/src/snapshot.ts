import { LogDogError, quote } from '@logdog/base';
import {
  pathOf,
  type Run,
  silentFromMs,
  type Stream,
  versionOf,
  type Wholeness,
  wholenessOf,
} from '@logdog/catalog';
import {
  type Block,
  compress,
  decodeRange,
  endIndex,
  gapBetween,
  zstdFrameOf,
} from '@logdog/storage';
import { describeGap, joinData, logpb } from '@logdog/wire';
import { type ByteSource, sliceBytes } from './byte-source.ts';
import type { StreamReader } from './stream-reader.ts';

/** A range of consecutive entries, and the offset of its first byte in the snapshot. */
interface PlacedRange {
  from: number;
  to: number;
  offset: number;
}

/** A new range starts after about this many bytes, so that a read can start near any offset. */
const RANGE_BYTES = 512 * 1024;

/**
 * A stream's bytes as they are at one moment. It stops at a gap that may yet be filled, so a later
 * snapshot of a live stream starts with all the bytes of an earlier one.
 */
export class Snapshot implements ByteSource {
  size = 0;
  droppedBytes = 0;
  wholeness: Wholeness = { hasEnded: false, missingEnd: undefined, isIncomplete: false };
  readonly gaps: logpb.Gap[] = [];
  private readonly ranges: PlacedRange[] = [];

  private constructor(
    private readonly reader: StreamReader,
    readonly stream: Stream,
  ) {}

  /** Reads the blocks' summaries. It reads a block itself only if just some of its entries are needed. */
  static async take(
    reader: StreamReader,
    run: Run,
    stream: Stream,
    nowMs: number,
  ): Promise<Snapshot> {
    const snapshot = new Snapshot(reader, stream);
    const { ranges, gaps } = snapshot;
    const skipGaps = nowMs >= silentFromMs(run);
    let next = 0;
    for await (const block of reader.summaries(stream, { from: 0, skipGaps })) {
      const [from, to] = [
        Math.max(next, block.firstIndex),
        Math.min(endIndex(block), stream.entryCount ?? Infinity),
      ];
      if (from > next) gaps.push(gapBetween(next, from));
      const last = ranges.at(-1);
      if (last?.to === from && snapshot.size - last.offset < RANGE_BYTES) last.to = to;
      else ranges.push({ from, to, offset: snapshot.size });
      if (to - from === block.entryCount) {
        snapshot.size += block.byteCount;
        snapshot.droppedBytes += block.droppedBytes;
      } else await snapshot.countBytes(from, to);
      next = to;
    }
    const hasLoss = gaps.length > 0 || snapshot.droppedBytes > 0;
    const wholeness = wholenessOf(run, stream.desc.name, stream, {
      next,
      hasLoss,
      isSilent: skipGaps,
    });
    if (wholeness.hasEnded && wholeness.missingEnd) gaps.push(wholeness.missingEnd);
    snapshot.wholeness = wholeness;
    return snapshot;
  }

  get version(): string {
    return [
      versionOf(this.stream),
      this.size,
      ...this.gaps.map(({ firstIndex, entryCount }) => `${firstIndex}+${entryCount ?? ''}`),
    ].join(' ');
  }

  read(offset: number): AsyncIterable<Buffer> {
    const first = Math.max(
      0,
      this.ranges.findLastIndex((each) => each.offset <= offset),
    );
    const data = async function* (slices: AsyncIterable<BlockSlice>) {
      for await (const slice of slices) yield await dataOf(slice);
    };
    return sliceBytes(
      data(this.slices(this.ranges.slice(first))),
      offset - (this.ranges[first]?.offset ?? 0),
    );
  }

  /** Yields the bytes as zstd frames. A whole block's frame is sent as it is stored. */
  async *zstd(): AsyncGenerator<Buffer> {
    if (this.ranges.length === 0) yield await compress(Buffer.alloc(0));
    for await (const slice of this.slices(this.ranges)) {
      const isWhole = slice.to - slice.from === slice.block.summary.entryCount;
      yield isWhole ? zstdFrameOf(slice.block.bytes) : await compress(await dataOf(slice));
    }
  }

  private async countBytes(from: number, to: number): Promise<void> {
    for await (const slice of this.slices([{ from, to }])) {
      for (const { data, dropped } of await decodeRange(slice.block.bytes, slice)) {
        this.size += data.length;
        this.droppedBytes += dropped?.bytes ?? 0;
      }
    }
  }

  /** Yields exactly the entries in these ranges, whatever has been added or archived since the snapshot. */
  private async *slices(ranges: Pick<PlacedRange, 'from' | 'to'>[]): AsyncGenerator<BlockSlice> {
    const joined: typeof ranges = [];
    for (const { from, to } of ranges) {
      const last = joined.at(-1);
      if (last?.to === from) last.to = to;
      else joined.push({ from, to });
    }
    for (const range of joined) {
      let { from } = range;
      for await (const block of this.reader.blocks(this.stream, { from })) {
        if (block instanceof logpb.Gap) throw this.dataLoss(block);
        const to = Math.min(range.to, endIndex(block.summary));
        yield { block, from, to };
        if ((from = to) === range.to) break;
      }
      if (from < range.to) throw this.dataLoss(gapBetween(from, range.to));
    }
  }

  private dataLoss(gap: logpb.Gap): LogDogError {
    return new LogDogError(
      'DATA_LOSS',
      `${describeGap(gap)}: restore ${quote(pathOf(this.stream))} from a backup, or read the rest with logdog cat.`,
    );
  }
}

/** The entries of a block from the index `from` up to, but not including, `to`. */
interface BlockSlice {
  block: Block;
  from: number;
  to: number;
}

async function dataOf(slice: BlockSlice): Promise<Buffer> {
  return joinData(await decodeRange(slice.block.bytes, slice));
}
