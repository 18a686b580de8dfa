// A block is consecutive entries of one stream: a header in a skippable frame, then the log's own
// bytes in a zstd frame.

import {
  countLines,
  encode,
  type Entry,
  entryExtras,
  joinData,
  LF,
  logdog,
  logpb,
  MAX_COUNTER,
  StreamType,
} from '@logdog/wire';
import { damaged, decodeStored, readSkippable, writeSkippable } from './skippable.ts';
import { compress, decompress, type Effort } from './zstd.ts';

const { BlockHeader } = logdog.store;

/** Large enough to compress nearly as well as a whole log, and small enough to read for a line. */
export const BLOCK_BYTES = 1024 * 1024;
/** This limit bounds a header's size, and how far past an entry a reader must look for the block that holds it. */
export const MAX_BLOCK_ENTRIES = 16_384;

/** A stream under this size is compressed thoroughly, which takes it only a few milliseconds longer. */
export const MAX_THOROUGH_BYTES = 1024 * 1024;

export type BlockSummary = logdog.store.BlockSummary;

export interface Block {
  summary: BlockSummary;
  /** The encoded block, as it is stored and sent. */
  bytes: Buffer;
}

/** The index of the entry after a block's last. */
export function endIndex({
  firstIndex,
  entryCount,
}: Pick<BlockSummary, 'firstIndex' | 'entryCount'>): number {
  return firstIndex + entryCount;
}

/** How many blocks these entries would fill. */
export function fullness(byteCount: number, entryCount: number): number {
  return Math.max(byteCount / BLOCK_BYTES, entryCount / MAX_BLOCK_ENTRIES);
}

/**
 * Packs consecutive entries into blocks of about equal size. Filling each in turn would leave a
 * small last one, which the archivist could not copy as it is. A small interim block is not compressed.
 */
export function encodeBlocks(
  type: StreamType,
  entries: readonly Entry[],
  how: Effort = {},
): Promise<Block[]> {
  const total = entries.reduce((sum, { data }) => sum + data.length, 0);
  const share = total / Math.max(1, Math.floor(total / BLOCK_BYTES + 0.25));
  const blocks: Promise<Block>[] = [];
  let start = 0;
  let bytes = 0;
  let cutAt = share;
  entries.forEach(({ data }, at) => {
    bytes += data.length;
    const end = at + 1;
    const hasShare = bytes >= cutAt && bytes < total;
    if (hasShare || end - start === MAX_BLOCK_ENTRIES || end === entries.length) {
      blocks.push(encodeBlock(type, entries.slice(start, end), how));
      start = end;
      if (hasShare) cutAt = (Math.floor(bytes / share) + 1) * share;
    }
  });
  return Promise.all(blocks);
}

async function encodeBlock(
  type: StreamType,
  entries: readonly Entry[],
  how: Effort,
): Promise<Block> {
  const data = joinData(entries);
  const compressing = compress(data, how);
  const isText = type === StreamType.TEXT;
  const summary = new logdog.store.BlockSummary({
    firstIndex: entries[0]?.index,
    entryCount: entries.length,
    firstSequence: entries[0]?.sequence,
    lineCount: isText ? countLines(data) : 0,
    byteCount: data.length,
    droppedBytes: Math.min(
      MAX_COUNTER,
      entries.reduce((sum, { dropped }) => sum + (dropped?.bytes ?? 0), 0),
    ),
    endsMidLine: isText && data.length > 0 && data.at(-1) !== LF,
  });
  const steps = (key: 'timeOffsetUs' | 'prefixIndex' | 'sequence') =>
    entries.map((entry, at) => entry[key] - (entries[at - 1]?.[key] ?? 0));
  const frame = await compressing;
  const header = encode(BlockHeader, {
    summary,
    frameBytes: frame.length,
    lengths: entries.map((entry) => entry.data.length),
    timeStepsUs: steps('timeOffsetUs'),
    prefixIndexSteps: steps('prefixIndex'),
    sequenceSteps: steps('sequence'),
    extras: entries.flatMap(extraOf),
  });
  return { summary, bytes: writeSkippable('block', header, frame) };
}

function extraOf({ fragment, dropped }: Entry, entry: number): logdog.store.BlockHeader.Extra[] {
  if (!fragment && !dropped) return [];
  return [
    new BlockHeader.Extra({
      entry,
      fragment: fragment && new logpb.Datagram.Partial(fragment),
      dropped: dropped && new logpb.Dropped(dropped),
    }),
  ];
}

/** Whether a block passes its checksum. */
export function isSound(bytes: Buffer): boolean {
  try {
    readSkippable('block', bytes);
    return true;
  } catch {
    return false;
  }
}

/** Returns the log's bytes in a block, as one zstd frame. */
export function zstdFrameOf(bytes: Buffer): Buffer {
  return readSkippable('block', bytes).after;
}

/**
 * Returns a block's entries. Their data lie end to end, possibly in `scratch`. Fails with DATA_LOSS if the block is
 * damaged.
 */
export async function decodeBlock(bytes: Buffer, scratch?: Buffer): Promise<Entry[]> {
  const { payload, after: frame } = readSkippable('block', bytes);
  const header = decodeStored(BlockHeader, payload, "a block's header");
  const { summary } = header;
  if (!summary || header.frameBytes !== frame.length) throw damaged('a block has a bad header');
  const data = await decompress(frame, summary.byteCount, scratch);

  let [offset, timeOffsetUs, prefixIndex, sequence] = [0, 0, 0, 0];
  const entries = header.lengths.map<Entry>((length, at) => ({
    index: summary.firstIndex + at,
    prefixIndex: (prefixIndex += header.prefixIndexSteps[at] ?? 0),
    sequence: (sequence += header.sequenceSteps[at] ?? 0),
    timeOffsetUs: (timeOffsetUs += header.timeStepsUs[at] ?? 0),
    data: data.subarray(offset, (offset += length)),
  }));
  if (offset !== data.length || entries.length !== summary.entryCount)
    throw damaged("a block's entries do not add up");
  for (const { entry, fragment, dropped } of header.extras) {
    Object.assign(entries[entry] ?? {}, entryExtras(fragment, dropped));
  }
  return entries;
}

/** The entries of a block from index `from`, up to but without `to`. */
export async function decodeRange(
  bytes: Buffer,
  { from, to = Infinity }: { from: number; to?: number },
  scratch?: Buffer,
): Promise<Entry[]> {
  return (await decodeBlock(bytes, scratch)).filter(({ index }) => index >= from && index < to);
}
