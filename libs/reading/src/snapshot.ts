import { LogDogError, quote } from '@logdog/base';
import { pathOf, promisedEntries, type Run, silentFromMs, type Stream } from '@logdog/catalog';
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

/** Consecutive entries, and the place of their first byte. */
interface PlacedRange {
  from: number;
  to: number;
  offset: number;
}

/** A range is cut about this often, so that a read can start near any offset. */
const RANGE_BYTES = 512 * 1024;

/**
 * A stream's bytes as they are at one moment. It stops at a gap that may yet be filled, so a later
 * snapshot of a live stream starts with all the bytes of an earlier one.
 */
export class Snapshot implements ByteSource {
  size = 0;
  droppedBytes = 0;
  /** Nothing more is expected: it reaches the stream's end, or its run is silent. */
  hasEnded = false;
  readonly gaps: logpb.Gap[] = [];
  private readonly ranges: PlacedRange[] = [];

  private constructor(
    private readonly reader: StreamReader,
    readonly stream: Stream,
  ) {}

  /** It reads summaries, and only such blocks as overlap another. */
  static async take(
    reader: StreamReader,
    run: Run,
    stream: Stream,
    nowMs: number,
  ): Promise<Snapshot> {
    const snapshot = new Snapshot(reader, stream);
    const { ranges, gaps } = snapshot;
    const skipGaps = nowMs >= silentFromMs(run);
    const entryCount = stream.entryCount ?? promisedEntries(run, stream.desc.name);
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
      } else await snapshot.addUp(from, to);
      next = to;
    }
    const isWhole = next >= (entryCount ?? Infinity);
    snapshot.hasEnded = isWhole || skipGaps;
    if (skipGaps && !isWhole) gaps.push(gapBetween(next, entryCount));
    return snapshot;
  }

  get version(): string {
    const { runId, id } = this.stream;
    return [
      runId,
      id,
      this.size,
      ...this.gaps.map(({ firstIndex, entryCount }) => `${firstIndex}+${entryCount ?? ''}`),
    ].join(' ');
  }

  read(offset: number): AsyncIterable<Buffer> {
    const first = Math.max(
      0,
      this.ranges.findLastIndex((each) => each.offset <= offset),
    );
    const data = async function* (parts: AsyncIterable<Part>) {
      for await (const part of parts) yield await dataOf(part);
    };
    return sliceBytes(
      data(this.parts(this.ranges.slice(first))),
      offset - (this.ranges[first]?.offset ?? 0),
    );
  }

  /** A whole block's frame goes as it is stored. */
  async *zstd(): AsyncGenerator<Buffer> {
    if (this.ranges.length === 0) yield await compress(Buffer.alloc(0));
    for await (const part of this.parts(this.ranges)) {
      const isWhole = part.to - part.from === part.block.summary.entryCount;
      yield isWhole ? zstdFrameOf(part.block.bytes) : await compress(await dataOf(part));
    }
  }

  private async addUp(from: number, to: number): Promise<void> {
    for await (const part of this.parts([{ from, to }])) {
      for (const { data, dropped } of await decodeRange(part.block.bytes, part)) {
        this.size += data.length;
        this.droppedBytes += dropped?.bytes ?? 0;
      }
    }
  }

  /** Just these entries, whatever has been added or archived since. */
  private async *parts(ranges: Pick<PlacedRange, 'from' | 'to'>[]): AsyncGenerator<Part> {
    const joined: typeof ranges = [];
    for (const { from, to } of ranges) {
      const last = joined.at(-1);
      if (last?.to === from) last.to = to;
      else joined.push({ from, to });
    }
    for (const range of joined) {
      let { from } = range;
      for await (const block of this.reader.blocks(this.stream, { from })) {
        if (block instanceof logpb.Gap) throw this.lacks(block);
        const to = Math.min(range.to, endIndex(block.summary));
        yield { block, from, to };
        if ((from = to) === range.to) break;
      }
      if (from < range.to) throw this.lacks(gapBetween(from, range.to));
    }
  }

  private lacks(gap: logpb.Gap): LogDogError {
    return new LogDogError(
      'DATA_LOSS',
      `${describeGap(gap)}: restore ${quote(pathOf(this.stream))} from a backup, or read the rest with logdog cat.`,
    );
  }
}

/** Some entries of a block. */
interface Part {
  block: Block;
  from: number;
  to: number;
}

async function dataOf(part: Part): Promise<Buffer> {
  return joinData(await decodeRange(part.block.bytes, part));
}
