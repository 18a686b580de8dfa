// An archive is one object: a stream's blocks, any sections, their index, and a footer that says where the index
// starts. All but the log's own bytes are in skippable frames, so `zstd -d` gives back the log.

import { hasCode, invalidArgument, LogDogError, quote } from '@logdog/base';
import { hashId } from '@logdog/names';
import { encode, logdog, type logpb } from '@logdog/wire';
import { type Block, type BlockSummary, endIndex } from './blocks.ts';
import { findGaps } from './gaps.ts';
import type { ArchiveStore, StreamKey } from './ports.ts';
import {
  damaged,
  decodeStored,
  readSkippable,
  SKIPPABLE_HEAD_BYTES,
  writeSkippable,
} from './skippable.ts';
import { compress, decompress } from './zstd.ts';

const { ArchiveIndex } = logdog.store;

const FORMAT_VERSION = 1;
export const MAX_RECORDED_GAPS = 100;
/** Cloud Storage's limit on an object's name. */
const MAX_NAME_BYTES = 1024;
const FOOTER_BYTES = SKIPPABLE_HEAD_BYTES + 4;
/** This much of the end holds the index of a log of about 2 GB, so opening most archives takes one read. */
const TAIL_BYTES = 64 * 1024;
/** Reads start at one block, for a reader who wants only a line, and grow to this size. */
const MAX_READ_BYTES = 1024 * 1024;

/** What the names of a run's archives, or of one stream's, start with. */
export function archivePrefix({ runId, id }: { runId: string; id?: string }): string {
  return `${runId.slice(0, 2)}/${runId}-${id ? `${id}-` : ''}`;
}

/** The name is the same for every attempt and every archivist, so an archivist that dies leaves no orphan. */
export function archiveName(stream: StreamKey, generation: number): string {
  return `${archivePrefix(stream)}${generation}.zst`;
}

/** Refuses a name that could lead out of the store. A recorded name can come from a caller, so it is not trusted. */
export function checkArchiveName(name: string): string {
  const isValid = name.split('/').every((segment) => /^[a-z0-9][a-z0-9.-]*$/.test(segment));
  if (isValid && name.length <= MAX_NAME_BYTES) return name;
  throw invalidArgument(`${quote(name)} is not an archive's name.`);
}

/** The name of the object that holds an archive's late sections. `label` tells one set of sections from another. */
export function lateSectionsName(stream: StreamKey, generation: number, label: string): string {
  return `${archivePrefix(stream)}${generation}-${label}.sections`;
}

/** Reads the name of an archive, or of its late sections. */
export function parseArchiveName(
  name: string,
): (StreamKey & { generation: number; isSections: boolean }) | undefined {
  const [, runId, id, generation, label] =
    /^\w\w\/(\w+)-(\w+)-(\d+)(?:\.zst|-(\w+)\.sections)$/.exec(name) ?? [];
  return runId && id
    ? { runId, id, generation: Number(generation), isSections: Boolean(label) }
    : undefined;
}

/** What the names of all segments of search indexes start with. No archive's name does. */
export const SEGMENTS_PREFIX = 'index/';

/** What the names of the segments of one project's search index start with. */
export const segmentPrefix = (project: string) =>
  `${SEGMENTS_PREFIX}${hashId(project).slice(0, 32)}-`;

/** The section of search filters. It comes last, so that a search gets it with the index, in one read. */
export const FILTERS_SECTION = 'filters';

/** Data that is derived from an archive's blocks and stored with them, such as the search filters. */
export interface Section {
  kind: string;
  version: number;
  bytes: Buffer;
}

/**
 * Yields the bytes of an archive. The blocks must be in order and must not overlap. `entryCount` is the stream's
 * total, if the stream has ended. `sectionsOf` is called after the last block.
 */
export async function* encodeArchive(
  {
    project,
    desc,
    entryCount,
  }: { project: string; desc?: logpb.LogStreamDescriptor; entryCount?: number },
  blocks: AsyncIterable<Block> | Block[],
  sectionsOf = async (): Promise<Section[]> => [],
): AsyncGenerator<Buffer> {
  const summaries: BlockSummary[] = [];
  const rows: logdog.store.ArchiveIndex.Block[] = [];
  for await (const { summary, bytes } of blocks) {
    rows.push(new ArchiveIndex.Block({ summary, storedBytes: bytes.length }));
    summaries.push(summary);
    yield bytes;
  }
  const sections: logdog.store.ArchiveIndex.Section[] = [];
  for (const { kind, version, bytes } of await sectionsOf()) {
    const stored = writeSkippable('section', await compress(bytes, { isThorough: true }));
    sections.push(
      new ArchiveIndex.Section({
        kind,
        version,
        storedBytes: stored.length,
        byteCount: bytes.length,
      }),
    );
    yield stored;
  }
  const gaps = await findGaps(summaries, entryCount);
  const fields = { formatVersion: FORMAT_VERSION, project, desc, blocks: rows, gaps, sections };
  const index = writeSkippable('index', encode(ArchiveIndex, fields));
  const indexBytes = Buffer.alloc(4);
  indexBytes.writeUInt32LE(index.length);
  yield Buffer.concat([index, writeSkippable('footer', indexBytes)]);
}

/** Returns an archive that has no blocks, and so is only a holder of sections. */
export async function encodeSections(project: string, sections: Section[]): Promise<Buffer> {
  const parts: Buffer[] = [];
  for await (const part of encodeArchive({ project, entryCount: 0 }, [], async () => sections))
    parts.push(part);
  return Buffer.concat(parts);
}

/** Returns the size of the index and the footer with which an archive's last bytes end. */
const indexBytesIn = (tail: Buffer) =>
  readSkippable('footer', tail.subarray(-FOOTER_BYTES)).payload.readUInt32LE() + FOOTER_BYTES;

function indexIn(tail: Buffer, name: string): logdog.store.ArchiveIndex {
  const { payload } = readSkippable('index', tail.subarray(-indexBytesIn(tail), -FOOTER_BYTES));
  const index = decodeStored(ArchiveIndex, payload, `the index of ${name}`);
  if (index.formatVersion <= FORMAT_VERSION) return index;
  const message = `The archive ${name} has format ${index.formatVersion}: upgrade LogDog to read it.`;
  throw new LogDogError('FAILED_PRECONDITION', message);
}

interface BlockLocation {
  summary: BlockSummary;
  offset: number;
  storedBytes: number;
}

export class Archive {
  private readonly locations: BlockLocation[];

  private constructor(
    private readonly store: Pick<ArchiveStore, 'read'>,
    private readonly name: string,
    private readonly storedBytes: number,
    readonly index: logdog.store.ArchiveIndex,
    /** The archive's last bytes, as they were read for the index. */
    private readonly tail: Buffer,
  ) {
    let end = 0;
    this.locations = index.blocks.map(({ summary, storedBytes }) => {
      if (!summary) throw damaged(`the index of ${name} has an empty row`);
      return { summary, storedBytes, offset: (end += storedBytes) - storedBytes };
    });
  }

  /** `tailBytes` is how much of the archive's end to read first. */
  static async open(
    store: Pick<ArchiveStore, 'read'>,
    name: string,
    storedBytes: number,
    tailBytes = TAIL_BYTES,
  ): Promise<Archive> {
    const readTail = (bytes: number) => store.read(name, Math.max(0, storedBytes - bytes), bytes);
    let tail = await readTail(Math.min(Math.max(tailBytes, FOOTER_BYTES), storedBytes));
    const needed = indexBytesIn(tail);
    if (needed > tail.length) tail = await readTail(needed);
    return new Archive(store, name, storedBytes, indexIn(tail, name), tail);
  }

  /** Opens an archive that is in memory. */
  static of(bytes: Buffer, name = 'an archive'): Archive {
    const store = { read: async () => Buffer.alloc(0) };
    return new Archive(store, name, bytes.length, indexIn(bytes, name), bytes);
  }

  /** Returns the bytes of each block of an archive that is in memory. */
  static blocksIn(bytes: Buffer): Buffer[] {
    return Archive.of(bytes).locations.map(({ offset, storedBytes }) =>
      bytes.subarray(offset, offset + storedBytes),
    );
  }

  /** Returns the catalog's record of this archive. */
  record(): logdog.ArchiveRecord {
    const { name, storedBytes } = this;
    const summaries = this.summaries(0);
    const sum = (key: 'byteCount' | 'entryCount' | 'droppedBytes') =>
      summaries.reduce((total, summary) => total + summary[key], 0);
    const last = summaries.at(-1);
    return new logdog.ArchiveRecord({
      name,
      storedBytes,
      generation: parseArchiveName(name)?.generation,
      logBytes: sum('byteCount'),
      entryCount: sum('entryCount'),
      droppedBytes: sum('droppedBytes'),
      endIndex: last && endIndex(last),
      gaps: this.index.gaps.slice(0, MAX_RECORDED_GAPS),
      sections: this.index.sections.map(
        ({ kind, version }) => new logdog.SectionName({ kind, version }),
      ),
      filterTailBytes:
        storedBytes -
        (this.findSection(({ kind }) => kind === FILTERS_SECTION)?.offset ?? storedBytes),
    });
  }

  /** Returns the summaries of the blocks whose last entry is `fromIndex` or later. */
  summaries(fromIndex: number): BlockSummary[] {
    return this.locationsFrom(fromIndex).map(({ summary }) => summary);
  }

  /** Yields the blocks with any entry from `fromIndex` up to but without `toIndex`. No later block is read. */
  async *blocks(fromIndex: number, toIndex?: number): AsyncGenerator<Block> {
    const locations = this.locationsFrom(fromIndex).filter(
      ({ summary }) => summary.firstIndex < (toIndex ?? Infinity),
    );
    const last = locations.at(-1);
    const end = last ? last.offset + last.storedBytes : 0;
    let chunk: Buffer = Buffer.alloc(0);
    let chunkOffset = 0;
    let readAhead = toIndex === undefined ? 0 : MAX_READ_BYTES;
    for (const { summary, offset, storedBytes } of locations) {
      if (offset + storedBytes > chunkOffset + chunk.length) {
        chunk = await this.read(offset, Math.min(Math.max(storedBytes, readAhead), end - offset));
        chunkOffset = offset;
        readAhead = Math.min(MAX_READ_BYTES, 4 * chunk.length);
      }
      const start = offset - chunkOffset;
      yield { summary, bytes: chunk.subarray(start, start + storedBytes) };
    }
  }

  /** Returns undefined if the section is missing, of another version or damaged. The caller can use the blocks. */
  async section({ kind, version }: Omit<Section, 'bytes'>): Promise<Buffer | undefined> {
    const place = this.findSection((each) => each.kind === kind && each.version === version);
    if (!place) return undefined;
    const stored = await this.read(place.offset, place.section.storedBytes);
    try {
      return await decompress(readSkippable('section', stored).payload, place.section.byteCount);
    } catch (error) {
      if (hasCode(error, 'DATA_LOSS')) return undefined;
      throw error;
    }
  }

  private findSection(isWanted: (section: logdog.store.ArchiveIndex.Section) => boolean) {
    let offset = this.locations.reduce((sum, { storedBytes }) => sum + storedBytes, 0);
    for (const section of this.index.sections) {
      if (isWanted(section)) return { section, offset };
      offset += section.storedBytes;
    }
    return undefined;
  }

  private async read(offset: number, length: number): Promise<Buffer> {
    const inTail = offset - (this.storedBytes - this.tail.length);
    return inTail >= 0
      ? this.tail.subarray(inTail, inTail + length)
      : this.store.read(this.name, offset, length);
  }

  private locationsFrom(index: number): BlockLocation[] {
    return this.locations.filter(({ summary }) => endIndex(summary) > index);
  }
}
