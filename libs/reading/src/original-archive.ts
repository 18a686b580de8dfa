// The two objects of an archive in the original LogDog's format, converted from our archive as they are read.

import type { Clock } from '@logdog/base';
import { ExpiringCache } from '@logdog/base/cache';
import { type Stream, versionOf } from '@logdog/catalog';
import { Archive, type ArchiveStore, decodeBlock } from '@logdog/storage';
import {
  encode,
  encodeEntry,
  type Entry,
  frameHead,
  type logdog,
  logpb,
  toDuration,
  totalBytes,
} from '@logdog/wire';
import { type ByteSource, sliceBytes } from './byte-source.ts';
import type { SignedGrant } from './signed-urls.ts';

/** Layouts are cached, as a client with the index asks for many ranges of one archive. Each has a row per MiB. */
const LAYOUTS = { lifeMs: 600_000, maxEntries: 256 };

type Archived = Stream & { archive: logdog.ArchiveRecord };

/** The offset of each block's first entry in the entries object, and the size of that object. */
interface Layout {
  blocks: { index: number; offset: number }[];
  size: number;
}

const framed = (message: Buffer) => [frameHead(message.length), message];
const descriptorFrame = ({ desc }: Stream) =>
  Buffer.concat(framed(encode(logpb.LogStreamDescriptor, desc)));

export class OriginalArchives {
  private readonly layouts: ExpiringCache<Layout>;

  constructor(
    private readonly archives: ArchiveStore,
    clock: Clock,
  ) {
    this.layouts = new ExpiringCache(clock, LAYOUTS);
  }

  async open(stream: Archived, object: SignedGrant['object']): Promise<ByteSource> {
    const { name, storedBytes } = stream.archive;
    const archive = await Archive.open(this.archives, name, storedBytes);
    const version = `${versionOf(stream)} ${object}`;
    if (object === 'index') {
      const size = async () => {
        let bytes = 0;
        for await (const chunk of indexOf(stream, archive)) bytes += chunk.length;
        return bytes;
      };
      return { version, size, read: (offset) => sliceBytes(indexOf(stream, archive), offset) };
    }

    const layout = () => this.layouts.get(versionOf(stream), () => layoutOf(stream, archive));
    async function* read(offset: number) {
      const start =
        offset > 0
          ? (await layout()).blocks.findLast((block) => block.offset <= offset)
          : undefined;
      yield* sliceBytes(entriesOf(stream, archive, start?.index), offset - (start?.offset ?? 0));
    }
    return { version, read, size: async () => (await layout()).size };
  }
}

/** Yields each block's entries, each with the frame that encodes it. */
async function* framesOf(
  { desc }: Stream,
  archive: Archive,
  from = 0,
): AsyncGenerator<{ entry: Entry; frame: Buffer[] }[]> {
  for await (const { bytes } of archive.blocks(from)) {
    const entries = await decodeBlock(bytes);
    yield entries.map((entry) => ({ entry, frame: framed(encodeEntry(desc.streamType, entry)) }));
  }
}

/** Yields `logstream.entries` from its start, or from the block that starts at the entry `from`. */
async function* entriesOf(stream: Stream, archive: Archive, from?: number): AsyncGenerator<Buffer> {
  if (from === undefined) yield descriptorFrame(stream);
  for await (const block of framesOf(stream, archive, from))
    yield Buffer.concat(block.flatMap(({ frame }) => frame));
}

async function layoutOf(stream: Stream, archive: Archive): Promise<Layout> {
  const layout: Layout = { blocks: [], size: descriptorFrame(stream).length };
  for await (const block of framesOf(stream, archive)) {
    layout.blocks.push({ index: block[0]?.entry.index ?? 0, offset: layout.size });
    layout.size += totalBytes(block.flatMap(({ frame }) => frame));
  }
  return layout;
}

/** Yields `logstream.index`, which lists every entry, in parts: concatenated protobuf messages decode as one. */
async function* indexOf(stream: Stream, archive: Archive): AsyncGenerator<Buffer> {
  yield encode(logpb.LogIndex, { desc: stream.desc });
  let end = descriptorFrame(stream).length;
  const totals = { lastPrefixIndex: 0, lastStreamIndex: 0, logEntryCount: 0 };
  for await (const block of framesOf(stream, archive)) {
    const entries = block.map(
      ({ entry: { index: streamIndex, prefixIndex, sequence, timeOffsetUs }, frame }) => {
        const offset = end;
        end += totalBytes(frame);
        Object.assign(totals, { lastPrefixIndex: prefixIndex, lastStreamIndex: streamIndex });
        return new logpb.LogIndex.Entry({
          offset,
          sequence,
          prefixIndex,
          streamIndex,
          timeOffset: toDuration(timeOffsetUs),
        });
      },
    );
    totals.logEntryCount += entries.length;
    yield encode(logpb.LogIndex, { entries });
  }
  yield encode(logpb.LogIndex, totals);
}
