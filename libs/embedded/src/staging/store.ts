// The embedded staging store. A small block goes to the journal, which all streams share. A large one goes to its
// stream's own file, and so do the small ones in the end, merged. Every write is an append.

import { randomBytes } from 'node:crypto';
import { type Clock, LogDogError, messageOf, steadyClock, Wakeup } from '@logdog/base';
import {
  type Block,
  type BlockSummary,
  mergeBlocks,
  type StagingStore,
  type StreamKey,
  streamPrefix,
  type Unsubscribe,
  Watchers,
} from '@logdog/storage';
import { totalBytes } from '@logdog/wire';
import { diskTrouble } from '../disk/trouble.ts';
import { comparePlaces, type Place } from './block-list.ts';
import type { Folder } from './folder.ts';
import { DRAFT, type StagingFiles } from './frame-file.ts';
import { MARKER_BYTES } from './frames.ts';
import { JOURNAL, Journal } from './journal.ts';
import { StreamFile, streamOfFile } from './stream-file.ts';

const USUAL_LIMITS = {
  /** Blocks that come to this many bytes together are worth a write of their own. */
  directBytes: 64 * 1024,
  /** A stream's blocks leave the journal once it has this many there, or this many bytes. */
  streamBlocks: 64,
  streamBytes: 512 * 1024,
  /** Above this, the streams that have most in the journal leave it. At twice this, no more enter it. */
  journalBytes: 32 * 1024 * 1024,
  /** The journal's file is not rewritten while it is smaller than this. */
  rewriteBytes: 256 * 1024,
};
const MARKER = '.marker';
/** An empty file of this name is there while the store is closed, if every write had ended well. */
const CLOSED = 'closed';
/** Each move syncs a file on one of Node's four threads, and a watched line must not wait for a thread. */
const MOVES_AT_ONCE = 3;
const RETRY_MS = 10_000;
const NO_STREAM = { runId: '', id: '' };

export interface StagingOptions {
  warn?: (message: string) => void;
  clock?: Clock;
  /** Tests lower these, to reach every path with little data. */
  limits?: Partial<typeof USUAL_LIMITS>;
}

/** The store's marker is the name of an empty file, where no damage to a file's bytes can reach it. */
async function markerIn(folder: Folder, names: string[]): Promise<Buffer> {
  const found = names.find((name) => name.endsWith(MARKER));
  if (found) return Buffer.from(found.slice(0, -MARKER.length), 'hex');
  const marker = randomBytes(MARKER_BYTES);
  await folder.truncate(marker.toString('hex') + MARKER, 0);
  return marker;
}

export class FileStagingStore implements StagingStore {
  private readonly journal: Journal;
  /** By `streamPrefix`. */
  private readonly streamFiles = new Map<string, StreamFile>();
  /** The streams whose blocks are due to leave the journal, or whose empty file is still there, by `streamPrefix`. */
  private readonly due = new Map<string, StreamKey>();
  private readonly watchers = new Watchers();
  private readonly untidy = new Wakeup();
  private readonly closing = new AbortController();
  private readonly running = new Set<Promise<void>>();
  private isFailing = false;
  private hasEverFailed = false;

  private constructor(
    private readonly files: StagingFiles,
    private readonly limits: typeof USUAL_LIMITS,
    private readonly clock: Clock,
  ) {
    this.journal = new Journal(files, clock);
  }

  /** The caller must have the folder to itself. An empty folder becomes a new store. */
  static async open(folder: Folder, options: StagingOptions = {}): Promise<FileStagingStore> {
    const { warn = () => undefined, clock = steadyClock, limits } = options;
    const sizes = new Map(folder.list().map(({ name, size }) => [name, size]));
    const marker = await markerIn(folder, [...sizes.keys()]);
    const files = { folder, warn, marker, wasClosed: sizes.has(CLOSED) };
    const store = new FileStagingStore(files, { ...USUAL_LIMITS, ...limits }, clock);
    for (const [name, size] of sizes) {
      const stream = streamOfFile(name);
      if (stream) await store.withFile(stream, (file) => file.load(size));
      else if (name.endsWith(DRAFT) || name === CLOSED) await folder.remove(name);
    }
    const journalSize = sizes.get(JOURNAL);
    await (journalSize ? store.journal.load(journalSize) : store.journal.rewrite());
    store.running.add(store.keepTidy());
    return store;
  }

  put(stream: StreamKey, blocks: readonly Block[]): Promise<void> {
    const { journal, limits } = this;
    const key = streamPrefix(stream);
    const isDirect =
      totalBytes(blocks.map(({ bytes }) => bytes)) >= limits.directBytes ||
      journal.heldBytes >= 2 * limits.journalBytes;
    return this.change(async () => {
      if (isDirect) await this.withFile(stream, (file) => file.append(blocks));
      else await journal.commit({ stream, added: blocks });
      const { items = [], heldBytes = 0 } = journal.streams.get(key) ?? {};
      if (items.length >= limits.streamBlocks || heldBytes >= limits.streamBytes)
        this.due.set(key, stream);
      this.watchers.notifyInTurns(key);
    });
  }

  async *list(stream: StreamKey, fromIndex: number): AsyncGenerator<BlockSummary> {
    const key = streamPrefix(stream);
    // Each block is sought afresh, as blocks can move from the journal to the file while the caller works.
    for (let place: Place = { firstIndex: fromIndex + 1, entryCount: 0 }; ;) {
      const recent = this.journal.streams.get(key)?.after(place)?.summary;
      const filed = this.streamFiles.get(key)?.blocks.after(place)?.summary;
      const next = recent && !(filed && comparePlaces(filed, recent) < 0) ? recent : filed;
      if (!next) return;
      yield next;
      place = next;
    }
  }

  async get(stream: StreamKey, blocks: readonly BlockSummary[]): Promise<(Block | undefined)[]> {
    const key = streamPrefix(stream);
    const recent = blocks.map((summary) => this.journal.streams.get(key)?.find(summary));
    const filed = await this.streamFiles
      .get(key)
      ?.read(blocks)
      .catch((cause: unknown) => Promise.reject(diskTrouble('read', cause)));
    return recent.map((block, at) => block ?? filed?.[at]);
  }

  remove(stream: StreamKey, blocks?: readonly BlockSummary[]): Promise<void> {
    return this.change(() =>
      this.withFile(stream, async (file) => {
        // The file goes first, as on a full disk that makes room for the journal's record.
        await file.remove(blocks);
        if (this.journal.mayHave(stream))
          await this.journal.commit({ stream, removed: blocks ?? 'all' });
      }),
    );
  }

  scrub(runId: string): Promise<void> {
    return this.change(() => this.journal.scrub(runId));
  }

  async *streams(runId?: string): AsyncGenerator<StreamKey> {
    const files = [...this.streamFiles.values()].filter(({ exists }) => exists);
    const found = [...files, ...this.journal.streams.values()]
      .filter(({ stream }) => stream.runId === (runId ?? stream.runId))
      .map(({ stream }) => [streamPrefix(stream), stream] as const);
    yield* new Map(found.sort(([a], [b]) => (a < b ? -1 : 1))).values();
  }

  watch(stream: StreamKey, listener: () => void): Unsubscribe {
    return this.watchers.add(streamPrefix(stream), listener);
  }

  /** Waits for the changes that are under way, and refuses any more. */
  async close(): Promise<void> {
    if (this.closing.signal.aborted) return;
    this.closing.abort();
    this.untidy.raise();
    await Promise.allSettled(this.running);
    // Without the file, the next start only takes more care.
    if (!this.hasEverFailed) await this.files.folder.truncate(CLOSED, 0).catch(() => undefined);
  }

  /** Fails while the disk takes no writes. It tries one only if the last change has failed. */
  async check(): Promise<void> {
    if (this.isFailing) await this.change(() => this.journal.commit({ stream: NO_STREAM }));
  }

  private async change(work: () => Promise<void>): Promise<void> {
    if (this.closing.signal.aborted)
      throw new LogDogError('UNAVAILABLE', 'The server is stopping: try again.');
    const working = work();
    this.running.add(working);
    try {
      await working;
      this.isFailing = false;
    } catch (cause) {
      this.isFailing = this.hasEverFailed = true;
      throw diskTrouble('written', cause);
    } finally {
      this.running.delete(working);
    }
    if (this.due.size > 0 || this.isJournalFull || this.isJournalWasteful) this.untidy.raise();
  }

  private get isJournalFull(): boolean {
    return this.journal.heldBytes > this.limits.journalBytes;
  }

  /** Whether most of the journal's file is blocks that have been removed or moved. */
  private get isJournalWasteful(): boolean {
    return this.journal.fileBytes > this.limits.rewriteBytes + 2 * this.journal.heldBytes;
  }

  /** Changes to one stream's file take turns. A file that is left with no blocks is removed. */
  private async withFile(
    { runId, id }: StreamKey,
    work: (file: StreamFile) => Promise<void>,
  ): Promise<void> {
    const key = streamPrefix({ runId, id });
    const file = this.streamFiles.get(key) ?? new StreamFile(this.files, { runId, id });
    this.streamFiles.set(key, file);
    file.users++;
    try {
      await file.turns.spend(1, () =>
        work(file).finally(() => (file.blocks.items.length === 0 ? file.remove() : undefined)),
      );
    } finally {
      if (--file.users === 0 && !file.exists) this.streamFiles.delete(key);
      if (file.exists && file.blocks.items.length === 0) {
        this.due.set(key, file.stream);
        this.untidy.raise();
      }
    }
  }

  private async keepTidy(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      try {
        if (this.isJournalWasteful) await this.journal.rewrite();
        const moves = this.takeDue().map((stream) => this.moveToFile(stream));
        await Promise.allSettled(moves);
        await Promise.all(moves);
        if (moves.length === 0 && this.due.size === 0 && !this.isJournalWasteful)
          await this.untidy.wait();
      } catch (error) {
        this.hasEverFailed = true;
        this.files.warn(`Staging will be tidied later, as it failed (${messageOf(error)}).`);
        await this.clock.sleep(RETRY_MS, signal);
      }
    }
  }

  /** Returns the next streams to move out of the journal. */
  private takeDue(): StreamKey[] {
    const { due, journal } = this;
    if (due.size === 0 && this.isJournalFull)
      return [...journal.streams.values()]
        .sort((a, b) => b.heldBytes - a.heldBytes)
        .slice(0, MOVES_AT_ONCE)
        .map(({ stream }) => stream);
    const streams = [...due.values()].slice(0, MOVES_AT_ONCE);
    for (const stream of streams) due.delete(streamPrefix(stream));
    return streams;
  }

  /** A crash between the two writes leaves the entries in both places, which readers allow for. */
  private moveToFile(stream: StreamKey): Promise<void> {
    const key = streamPrefix(stream);
    return this.withFile(stream, async (file) => {
      const blocks = [...(this.journal.streams.get(key)?.items ?? [])];
      if (blocks.length === 0) return;
      await file.append(await mergeBlocks(blocks));
      await this.journal.commit({ stream, removed: blocks.map(({ summary }) => summary) });
      this.due.delete(key);
    });
  }
}
