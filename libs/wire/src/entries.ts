import { fieldHead, splitField, totalBytes } from './fields.ts';
import { type google, logpb } from './generated/messages.js';
import { decodeText, encodeText } from './lines.ts';
import { durationUs, encode, FIRST_MS, LAST_MS, toDuration, toTimestamp } from './messages.ts';
import { asBuffer } from './runtime.ts';

export const StreamType = logpb.StreamType;
export type StreamType = logpb.StreamType;

/** Stream types as people type and read them, in the order of their numbers. */
export const STREAM_TYPE_NAMES = ['text', 'binary', 'datagram'] as const;
export type StreamTypeName = (typeof STREAM_TYPE_NAMES)[number];

export function streamTypeNamed(name: StreamTypeName): StreamType {
  return StreamType[name.toUpperCase() as Uppercase<StreamTypeName>];
}

/** A logpb.LogEntry whose content, of whatever type, is the log's own bytes. */
export interface Entry {
  index: number;
  prefixIndex: number;
  sequence: number;
  timeOffsetUs: number;
  data: Buffer;
  fragment?: { index: number; size: number; last: boolean };
  dropped?: { bytes: number; lines: number };
}

/** The largest index, count or time, so that the difference of any two is exact too. */
export const MAX_COUNTER = 2 ** 52;

/** The original's API shows a stream with no entries as having this one, so that its readers see the stream end. */
export const EMPTY_ENTRY: Entry = {
  index: 0,
  prefixIndex: 0,
  sequence: 0,
  timeOffsetUs: 0,
  data: Buffer.alloc(0),
};

const TEXT_FIELD = 10;

/** Text, which is nearly all of a build's bytes, goes into a buffer from `allocate`. */
export function encodeEntry(
  type: StreamType,
  entry: Entry,
  allocate = (bytes: number): Buffer => Buffer.allocUnsafe(bytes),
): Buffer {
  const { data, fragment, dropped } = entry;
  const fields = {
    timeOffset: toDuration(entry.timeOffsetUs),
    prefixIndex: entry.prefixIndex,
    streamIndex: entry.index,
    sequence: entry.sequence,
    dropped: dropped && new logpb.Dropped(dropped),
  };
  switch (type) {
    case StreamType.TEXT: {
      const head = (textBytes: number) =>
        Buffer.concat([encode(logpb.LogEntry, fields), fieldHead(TEXT_FIELD, textBytes)]);
      return encodeText(data, head, allocate);
    }
    case StreamType.BINARY:
      return encode(logpb.LogEntry, { ...fields, binary: new logpb.Binary({ data }) });
    case StreamType.DATAGRAM: {
      const partial = fragment && new logpb.Datagram.Partial(fragment);
      return encode(logpb.LogEntry, { ...fields, datagram: new logpb.Datagram({ data, partial }) });
    }
  }
}

/**
 * Decodes LogEntry messages of a stream of the given type, and throws a plain error at any that is not valid. The
 * entries' data lie end to end in `out`, so `joinData` need not copy them. `out` must be as large as the messages.
 */
export function decodeEntries(
  type: StreamType,
  encoded: readonly Buffer[],
  out: Buffer = Buffer.allocUnsafe(totalBytes(encoded)),
): Entry[] {
  let end = 0;
  return encoded.map((bytes) => {
    const { values: texts, rest } = splitField(bytes, TEXT_FIELD);
    const message = logpb.LogEntry.decode(rest);
    const other = type === StreamType.BINARY ? message.binary : message.datagram;
    const start = end;
    if (type === StreamType.TEXT && texts[0] && texts.length === 1 && !message.content) {
      end = decodeText(texts[0], out, start);
    } else if (type !== StreamType.TEXT && other && texts.length === 0) {
      end += asBuffer(other.data).copy(out, start);
    } else {
      throw new Error(`entry ${message.streamIndex} does not hold ${STREAM_TYPE_NAMES[type]} data`);
    }
    if (type === StreamType.BINARY && end === start && !message.dropped) {
      throw new Error(`binary entry ${message.streamIndex} is empty`);
    }
    return toEntry(message, out.subarray(start, end));
  });
}

function toEntry(message: logpb.LogEntry, data: Buffer): Entry {
  const { streamIndex: index, prefixIndex, sequence, timeOffset, dropped } = message;
  const timeOffsetUs = timeOffset ? durationUs(timeOffset) : 0;
  const partial = message.datagram?.partial;
  const counters = [index, prefixIndex, sequence, Math.abs(timeOffsetUs), partial?.size ?? 0];
  if (Math.max(...counters, dropped?.bytes ?? 0, dropped?.lines ?? 0) > MAX_COUNTER) {
    throw new Error(`entry ${index} has an index, size or time past 2^52`);
  }
  return { index, prefixIndex, sequence, timeOffsetUs, data, ...entryExtras(partial, dropped) };
}

/** Converts an entry's rare fields, `fragment` and `dropped`, from their protobuf messages. */
export function entryExtras(
  partial: logpb.Datagram.Partial | null | undefined,
  dropped: logpb.Dropped | null | undefined,
): Pick<Entry, 'fragment' | 'dropped'> {
  return {
    ...(partial && { fragment: { index: partial.index, size: partial.size, last: partial.last } }),
    ...(dropped && { dropped: { bytes: dropped.bytes, lines: dropped.lines } }),
  };
}

/** Returns the entries' data as one buffer, with no copy if they already lie end to end. */
export function joinData(entries: readonly { data: Uint8Array }[]): Buffer {
  const parts = entries.map(({ data }) => data);
  const [first] = parts;
  if (!first) return Buffer.alloc(0);
  let end = first.byteOffset;
  for (const part of parts) {
    if (part.buffer !== first.buffer || part.byteOffset !== end) return Buffer.concat(parts);
    end += part.length;
  }
  return Buffer.from(first.buffer, first.byteOffset, end - first.byteOffset);
}

/** Whether an entry exists only to report a drop. Such an entry is not an empty datagram. */
export function isDropNotice({ dropped, data }: Entry): boolean {
  return dropped !== undefined && data.length === 0;
}

/** When an entry was written, to the millisecond, kept to the years that a timestamp can hold. */
export function entryTime(originMs: number, { timeOffsetUs }: Entry): google.protobuf.Timestamp {
  return toTimestamp(Math.max(FIRST_MS, Math.min(LAST_MS, originMs + timeOffsetUs / 1000)));
}
