// A frame is one write to a staging file: a marker, a head that says what has changed, and the added blocks.

import { crc32 } from 'node:zlib';
import type { Block, BlockSummary, StreamKey } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import type { Extent } from './folder.ts';

const { StagingHead } = logdog.store;

/**
 * Every frame of a store starts with the same random bytes, by which a reader finds the next frame after damage. They
 * never leave the disk, so no log can hold something that passes for a frame.
 */
export const MARKER_BYTES = 8;
/** The marker, the length of the head, and the head's CRC-32. */
const START_BYTES = MARKER_BYTES + 8;
const SEARCH_BYTES = 1024 * 1024;

/** What happens to one stream. */
export interface Change<Added = Block> {
  stream: StreamKey;
  added?: readonly Added[];
  removed?: readonly BlockSummary[] | 'all';
}

/** A block, and where its bytes are in a file. */
export interface PlacedBlock extends Extent {
  summary: BlockSummary;
}

export interface Frame {
  changes: Change<PlacedBlock>[];
  start: number;
  data: Extent;
  dataCrc: number;
}

type Read = (extent: Extent) => Buffer;

export const endOf = ({ offset, length }: Extent) => offset + length;

/** A head can be empty, and Node may then return 0 whatever CRC it was to go on from. So the head comes first. */
const headCrc = (start: Buffer, head: Buffer) =>
  crc32(start.subarray(MARKER_BYTES, MARKER_BYTES + 4), crc32(head));

/** Returns the parts to write at `offset`, and the frame that a reader will then find there. */
export function encodeFrame(
  marker: Buffer,
  changes: readonly Change[],
  offset: number,
): { parts: Buffer[]; frame: Frame } {
  const data = changes.flatMap(({ added = [] }) => added.map(({ bytes }) => bytes));
  const fields = {
    changes: changes.map(({ stream: { runId, id }, added = [], removed = [] }) => ({
      runId,
      id,
      added: added.map(({ summary }) => summary),
      lengths: added.map(({ bytes }) => bytes.length),
      removed: removed === 'all' ? [] : [...removed],
      isCleared: removed === 'all',
    })),
    dataCrc: data.reduce((crc, bytes) => crc32(bytes, crc), 0),
  };
  const head = encode(StagingHead, fields);
  const start = Buffer.concat([marker], START_BYTES);
  start.writeUInt32LE(head.length, MARKER_BYTES);
  start.writeUInt32LE(headCrc(start, head), MARKER_BYTES + 4);
  return { parts: [start, head, ...data], frame: frameOf(fields, offset, head.length) };
}

function frameOf(
  head: { dataCrc: number; changes: Omit<logdog.store.StagingHead.Change, 'toJSON'>[] },
  start: number,
  headBytes: number,
): Frame {
  const offset = start + START_BYTES + headBytes;
  let next = offset;
  const changes = head.changes.map(({ runId, id, added, lengths, removed, isCleared }) => ({
    stream: { runId, id },
    added: added.map((summary, at) => {
      const length = lengths[at] ?? 0;
      return { summary, offset: (next += length) - length, length };
    }),
    removed: isCleared ? ('all' as const) : removed,
  }));
  return { changes, start, data: { offset, length: next - offset }, dataCrc: head.dataCrc };
}

function frameAt(read: Read, offset: number, size: number): Frame | undefined {
  if (offset + START_BYTES > size) return undefined;
  const start = read({ offset, length: START_BYTES });
  const extent = { offset: offset + START_BYTES, length: start.readUInt32LE(MARKER_BYTES) };
  if (endOf(extent) > size) return undefined;
  const head = read(extent);
  if (headCrc(start, head) !== start.readUInt32LE(MARKER_BYTES + 4)) return undefined;
  return frameOf(StagingHead.decode(head), offset, head.length);
}

function nextMarker(read: Read, marker: Buffer, from: number, size: number): number {
  for (let offset = from; offset < size; offset += SEARCH_BYTES) {
    const at = read({ offset, length: SEARCH_BYTES + MARKER_BYTES - 1 }).indexOf(marker);
    if (at >= 0) return offset + at;
  }
  return size;
}

/**
 * Returns a file's frames, and passes over bytes that are none. A write starts only after the one before is on disk,
 * so only the last can be torn, and only its blocks are checked here. Any other block is checked when it is read.
 */
export function readFrames(read: Read, marker: Buffer, size: number, mayBeTorn: boolean): Frame[] {
  const frames: Frame[] = [];
  for (let offset = 0; offset < size;) {
    const frame = frameAt(read, offset, size);
    if (frame) frames.push(frame);
    offset = frame ? endOf(frame.data) : nextMarker(read, marker, offset + 1, size);
  }
  const last = frames.at(-1);
  if (!last || endOf(last.data) < size) return frames;
  const isTorn = endOf(last.data) > size || (mayBeTorn && crc32(read(last.data)) !== last.dataCrc);
  return isTorn ? frames.slice(0, -1) : frames;
}
