import { BufferPool, type Clock } from '@logdog/base';
import {
  countLines,
  encodeEntry,
  type Entry,
  LF,
  type logpb,
  MAX_BUNDLE_STREAMS,
  StreamType,
  type StreamUpdate,
  timestampMs,
} from '@logdog/wire';

/** The most data in an entry. Even if it is all newlines, which encode to five bytes each, it passes a 1 MB proxy. */
export const ENTRY_BYTES = 128 * 1024;
/** The encoded size of a full bundle. It holds several blocks, so the collector makes full blocks in parallel. */
export const FULL_BUNDLE_BYTES = 4 * 1024 * 1024;
/** A write joins an entry, and so shares its time, only if it comes this soon after the entry's first write. */
export const SHARE_ENTRY_MS = 50;
/** What an item costs beside its data, in a bundle and in memory. */
const ITEM_BYTES = 256;

/** The bundler's state for one stream. */
export class OutgoingStream {
  /** `entryCount` and `sequence` count only what has been taken into batches. */
  entryCount = 0;
  sequence = 0;
  ended = false;
  /** The stream's source failed, so its end is not sent, and readers are told that it never came. */
  isCut = false;
  /** Bytes written that have reached neither a server nor the spool. Dropped bytes are not counted. */
  unsafeBytes = 0;
  droppedBytes = 0;
  /** What has been dropped since the last entry. The next entry reports it. */
  dropped: Entry['dropped'];

  constructor(readonly desc: logpb.LogStreamDescriptor) {}
}

/** One queued update to a stream: an entry, the stream's end or, with neither, the fact that it exists. */
interface Item {
  stream: OutgoingStream;
  /** The item's position among all the items of the run. */
  serial: number;
  atMs: number;
  data?: Buffer;
  fragment?: Entry['fragment'];
  /** If this is set, `data` is an entry that is already encoded, with this index. */
  index?: number;
  isEnd?: boolean;
}

/** What goes into one bundle. */
export interface Batch {
  streams: StreamUpdate<Buffer>[];
  status?: logpb.RunStatus;
}

export interface HeldBatch extends Batch {
  firstSerial: number;
  /** Call this once a server or the spool has the batch. */
  secured(): void;
  /** Call this once nothing needs the batch's entries. Their buffers are then used again. */
  release(): void;
}

/**
 * Cuts a run's writes into entries, and hands them out in the order written. It does no I/O. An entry
 * gets its index only as it is taken, so that until then it can be dropped without leaving a hole.
 */
export class Bundler {
  /** Bytes that are queued, or taken and not released. */
  heldBytes = 0;
  queuedBytes = 0;
  nextSerial = 0;
  private queue: Item[] = [];
  private status: logpb.RunStatus | undefined;
  private lastStatus: (() => logpb.RunStatus) | undefined;
  /**
   * The entry that can still grow. There is one for the whole run, as a write to another stream
   * must close it: otherwise the order between streams would be lost.
   */
  private open: (Item & { bytes: number }) | undefined;
  /** Each buffer fits a full entry once it is encoded, if its lines have 30 bytes or more. */
  private readonly buffers = new BufferPool(1.25 * ENTRY_BYTES, 256);
  private openData = this.buffers.take(ENTRY_BYTES);

  constructor(
    private readonly clock: Clock,
    private nextPrefixIndex = 0,
  ) {}

  get isEmpty(): boolean {
    return !this.hasNews && !this.status;
  }

  /** Whether there is anything to send besides a heartbeat. */
  get hasNews(): boolean {
    return this.queue.length > 0 || Boolean(this.open ?? this.lastStatus);
  }

  /** Whether the run has finished writing, so that there is no use in waiting for a fuller bundle. */
  get isEnding(): boolean {
    return this.lastStatus !== undefined;
  }

  /** The serial of the oldest item that has not been taken. */
  get firstSerial(): number {
    return (this.queue[0] ?? this.open)?.serial ?? this.nextSerial;
  }

  addStream(desc: logpb.LogStreamDescriptor): OutgoingStream {
    const stream = new OutgoingStream(desc);
    this.add(stream, {});
    return stream;
  }

  /** Copies the data. On a datagram stream, each write is one datagram. */
  write(stream: OutgoingStream, data: Buffer): void {
    const atMs = this.clock.nowMs();
    stream.unsafeBytes += data.length;
    if (this.open && (this.open.stream !== stream || atMs - this.open.atMs > SHARE_ENTRY_MS))
      this.closeEntry();
    if (stream.desc.streamType === StreamType.DATAGRAM) return this.addDatagram(stream, data);

    for (let at = 0; at < data.length;) {
      const open = (this.open ??= { stream, serial: this.nextSerial++, atMs, bytes: 0 });
      const copied = data.copy(this.openData, open.bytes, at);
      at += copied;
      open.bytes += copied;
      if (open.bytes < ENTRY_BYTES) break;
      // End the entry at the end of a line if possible, since the original's readers break lines between entries.
      const full = this.openData;
      open.bytes =
        (stream.desc.streamType === StreamType.TEXT && full.lastIndexOf(LF) + 1) || ENTRY_BYTES;
      this.closeEntry();
      const bytes = full.copy(this.openData, 0, open.bytes);
      if (bytes > 0) this.open = { stream, serial: this.nextSerial++, atMs, bytes };
    }
  }

  /** Queues an entry that is already encoded with its index. The index may leave a gap. */
  addEncoded(stream: OutgoingStream, index: number, encoded: Buffer): void {
    this.add(stream, { index, data: Buffer.from(encoded) });
  }

  /**
   * Drops the oldest data, since a build's last lines matter most, until at most `queuedBytes` are queued. It
   * records how much it dropped, so that readers can be told what they are missing.
   */
  dropDownTo(queuedBytes: number): void {
    this.closeEntry();
    let isDropping = false;
    this.queue = this.queue.filter((item) => {
      const { stream, data, fragment } = item;
      // A datagram is dropped whole, or not at all.
      if (!fragment?.index) isDropping = this.queuedBytes > queuedBytes;
      if (!data || !isDropping) return true;
      stream.dropped ??= { bytes: 0, lines: 0 };
      stream.dropped.bytes += data.length;
      if (stream.desc.streamType === StreamType.TEXT) stream.dropped.lines += countLines(data);
      stream.droppedBytes += data.length;
      stream.unsafeBytes -= data.length;
      this.forget(item);
      return false;
    });
  }

  end(stream: OutgoingStream): void {
    if (stream.ended) return;
    stream.ended = true;
    this.add(stream, { isEnd: true });
  }

  /** Sets the status that the next bundle carries. */
  setStatus(status: logpb.RunStatus): void {
    this.status = status;
  }

  /** Sets the final status. `make` is called as the last batch is taken, when every stream's entry count is known. */
  setLastStatus(make: () => logpb.RunStatus): void {
    this.lastStatus = make;
  }

  /** Takes the next batch, which may exceed `maxBytes` by one entry. */
  take(maxBytes: number): HeldBatch {
    if (this.queuedBytes < maxBytes) this.closeEntry();
    const { firstSerial } = this;
    const updates = new Map<OutgoingStream, StreamUpdate<Buffer> & { dataBytes: number }>();
    let [count, bytes] = [0, 0];
    for (const item of this.queue) {
      const { stream, index = stream.entryCount } = item;
      if (bytes >= maxBytes || updates.size === MAX_BUNDLE_STREAMS) break;
      // A bundle's entries are consecutive.
      if (updates.has(stream) && index > stream.entryCount) break;
      const update = updates.get(stream) ?? { desc: stream.desc, entries: [], dataBytes: 0 };
      if (!updates.has(stream))
        bytes += JSON.stringify([stream.desc.name, stream.desc.tags]).length;
      updates.set(stream, update);
      for (const entry of this.entriesOf(item)) {
        update.entries.push(entry);
        bytes += entry.length;
      }
      if (item.isEnd && !stream.isCut) update.entryCount = stream.entryCount;
      if (item.index === undefined) update.dataBytes += item.data?.length ?? 0;
      bytes += ITEM_BYTES;
      count++;
      this.forget(item);
    }
    this.queue.splice(0, count);
    this.heldBytes += bytes;

    let { status } = this;
    if (this.queue.length === 0 && !this.open && this.lastStatus)
      [status, this.lastStatus] = [this.lastStatus(), undefined];
    this.status = undefined;
    return {
      streams: [...updates.values()],
      status,
      firstSerial,
      secured() {
        for (const [stream, update] of updates) {
          stream.unsafeBytes -= update.dataBytes;
          update.dataBytes = 0;
        }
      },
      release: () => {
        this.heldBytes -= bytes;
        for (const { entries } of updates.values())
          for (const entry of entries) this.buffers.give(entry);
      },
    };
  }

  private *entriesOf(item: Item): Generator<Buffer> {
    const { stream, data, fragment, index } = item;
    if (data && index !== undefined) {
      stream.entryCount = index + 1;
      yield data;
      return;
    }
    // Readers take an empty entry that reports a drop for a mere notice, so an empty datagram cannot report one.
    if (stream.dropped && (item.isEnd || data?.length === 0))
      yield this.encode(item, Buffer.alloc(0));
    if (!data) return;
    yield this.encode(item, data, fragment);
    const { streamType } = stream.desc;
    if (streamType === StreamType.DATAGRAM) stream.sequence += Number(fragment?.last ?? true);
    else stream.sequence += streamType === StreamType.TEXT ? countLines(data) : data.length;
  }

  private encode({ stream, atMs }: Item, data: Buffer, fragment?: Entry['fragment']): Buffer {
    const { desc, sequence } = stream;
    // In the middle of a datagram, the drop is reported later, since the dropped data came after that datagram.
    const dropped = fragment?.index ? undefined : stream.dropped;
    if (dropped) stream.dropped = undefined;
    const timeOffsetUs = Math.round(
      (atMs - (desc.timestamp ? timestampMs(desc.timestamp) : 0)) * 1000,
    );
    const counters = { index: stream.entryCount++, prefixIndex: this.nextPrefixIndex++, sequence };
    return encodeEntry(
      desc.streamType,
      { ...counters, timeOffsetUs, data, fragment, dropped },
      (bytes) => this.buffers.take(bytes),
    );
  }

  private addDatagram(stream: OutgoingStream, data: Buffer): void {
    const count = Math.max(1, Math.ceil(data.length / ENTRY_BYTES));
    for (let index = 0; index < count; index++) {
      const part = Buffer.from(data.subarray(index * ENTRY_BYTES, (index + 1) * ENTRY_BYTES));
      const fragment =
        count > 1 ? { index, size: data.length, last: index === count - 1 } : undefined;
      this.add(stream, { data: part, fragment });
    }
  }

  /** Queues the open entry. If it nearly fills its buffer it keeps the buffer, and otherwise it is copied out. */
  private closeEntry(): void {
    if (!this.open) return;
    const { bytes, ...item } = this.open;
    this.open = undefined;
    const data = this.openData.subarray(0, bytes);
    const keepsBuffer = bytes > 0.75 * ENTRY_BYTES;
    if (keepsBuffer) this.openData = this.buffers.take(ENTRY_BYTES);
    this.enqueue({ ...item, data: keepsBuffer ? data : Buffer.from(data) });
  }

  private add(stream: OutgoingStream, fields: Partial<Item>): void {
    this.closeEntry();
    this.enqueue({ stream, serial: this.nextSerial++, atMs: this.clock.nowMs(), ...fields });
  }

  private enqueue(item: Item): void {
    this.queue.push(item);
    this.queuedBytes += costOf(item);
    this.heldBytes += costOf(item);
  }

  private forget(item: Item): void {
    this.queuedBytes -= costOf(item);
    this.heldBytes -= costOf(item);
    if (item.data && item.index === undefined) this.buffers.give(item.data);
  }
}

function costOf({ data }: Item): number {
  return ITEM_BYTES + (data?.length ?? 0);
}
