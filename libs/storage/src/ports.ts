// A backend must report any failure of its own service as a transient error. Callers take other errors for facts
// about their data, and would refuse a good bundle or forget a stream.

import type { Bundle } from '@logdog/wire';
import type { Block, BlockSummary } from './blocks.ts';

/** The format of all that this release stores. docs/formats.md says what leads to it from each older one. */
export const DATA_FORMAT = 4;

/** Ends a subscription. */
export type Unsubscribe = () => void;

/** Carries bundles from butlers to the collector. */
export interface Transport {
  /** The topic that RegisterPrefix returns, for butlers that publish by themselves. */
  readonly topic: string;
  /** The size of the largest message that the transport accepts. */
  readonly maxBytes: number;
  /** Whether `publish` can resolve before a handler has taken the bundle. */
  readonly isQueue: boolean;
  /**
   * Once this resolves, the bundle cannot be lost: a handler has taken it, or will be offered it
   * until one takes or refuses it. It may be offered more than once, and in any order. The bundle's
   * bytes are only lent: the caller may overwrite them once this has resolved.
   */
  publish(bundle: Bundle): Promise<void>;
  /**
   * A handler takes a bundle by resolving, and keeps no view of it. It refuses one with an error that is not
   * transient, which the publisher or else the operator is told of. Unsubscribing waits for running handlers.
   */
  subscribe(handler: (bundle: Bundle) => Promise<void>): () => Promise<void>;
}

/** A key of this size fits a key name in Datastore, which has the tightest limit of the backends. */
export const MAX_KEY_BYTES = 1500;

export interface Row {
  key: string;
  value: Buffer;
}

/** From `start`, up to but without `end`. */
export interface KeyRange {
  start: string;
  end: string;
}

/** Keys are not empty, have at most `MAX_KEY_BYTES` bytes, and sort by their UTF-8. */
export interface Database {
  get(key: string): Promise<Buffer | undefined>;
  /** The first rows of a range, in order. It sees every commit that has resolved. */
  scan(range: KeyRange, limit: number): Promise<Row[]>;
  /**
   * Commits all of the work's writes or, if it throws, none. The outcome is as if transactions ran
   * one at a time, so the work may be run again and must have no other effect. Durable once resolved.
   */
  transact<T>(work: (tx: Transaction) => Promise<T>): Promise<T>;
  /** Calls the listener after each commit that writes the key, and maybe at other times. */
  watch(key: string, listener: () => void): Unsubscribe;
}

export interface Transaction {
  /** Sees this transaction's own writes. */
  get(key: string): Promise<Buffer | undefined>;
  put(key: string, value: Buffer): void;
  delete(key: string): void;
  /** The action runs once, after the commit, and not at all if there is no commit. A crash can skip it. */
  afterCommit(action: () => void): void;
}

/** Identifies a stream permanently, unlike its path, which can be used again. Both parts are hex. */
export interface StreamKey {
  runId: string;
  /** The stream's hash ID. */
  id: string;
}

/**
 * Holds the blocks of streams that are not yet archived. A store may at any time put one block in the place of
 * several that follow each other. A listing then still covers all their entries.
 */
export interface StagingStore {
  /**
   * The blocks are durable once this resolves. A block is identified by its stream, last index and entry count. If
   * two blocks have the same identity, one of them is kept, whole.
   */
  put(stream: StreamKey, blocks: readonly Block[]): Promise<void>;
  /**
   * Lists the blocks whose last entry is `fromIndex` or later, sorted by last entry, without reading their data.
   * There may be gaps and overlaps.
   */
  list(stream: StreamKey, fromIndex: number): AsyncIterable<BlockSummary>;
  /** Returns the blocks in the order asked for, with `undefined` for a block that is gone or merged. */
  get(stream: StreamKey, blocks: readonly BlockSummary[]): Promise<(Block | undefined)[]>;
  /**
   * Removes the given blocks, or by default all of the stream's blocks. A block that has been merged since it was
   * listed stays, so a caller that gives blocks must list again to be sure.
   */
  remove(stream: StreamKey, blocks?: readonly BlockSummary[]): Promise<void>;
  /**
   * Once this resolves, the blocks that have been removed from a run's streams are in none of the store's files.
   * Without it they go in the store's own time. A service that cannot be asked for this does nothing.
   */
  scrub(runId: string): Promise<void>;
  /** Lists the streams that have blocks, in one run or by default in all. */
  streams(runId?: string): AsyncIterable<StreamKey>;
  /** Calls the listener once new entries of the stream can be read, and maybe at other times. */
  watch(stream: StreamKey, listener: () => void): Unsubscribe;
}

/** Holds archives. A name is segments of `a-z 0-9 . -`, joined by `/`. */
export interface ArchiveStore {
  /**
   * The object is durable once this resolves. It cannot be seen before then, or at all if the content throws. If the
   * name is taken, the first object stays. Returns the size of the object that has the name.
   */
  put(name: string, content: AsyncIterable<Uint8Array>): Promise<number>;
  /** Returns fewer bytes only at the object's end. Fails with NOT_FOUND if there is no such object. */
  read(name: string, offset: number, length: number): Promise<Buffer>;
  /** Lists the names that start with the prefix, in no fixed order. */
  list(prefix: string): AsyncIterable<string>;
  /** Succeeds if there is no such object. */
  delete(name: string): Promise<void>;
  /** Where an operator can find the object. */
  url(name: string): string;
}

/** A stream as another log service knows it. */
export interface ExportedLog {
  /** The cloud project that the log is written to. */
  destination: string;
  logId: string;
  resource: { type: string; labels: Record<string, string> };
  /** If there are too many labels, the first ones are kept. */
  labels: [key: string, value: string][];
  trace: string;
}

export interface ExportedRecord {
  /** The ID is the same in every attempt, so that the service can recognise a duplicate. */
  id: string;
  timeMs: number;
  /** At most 128 KiB. */
  text: string;
  /** These four come from a structured line. Its labels add to the log's, and its trace replaces the log's. */
  severity?: string;
  labels?: ExportedLog['labels'];
  trace?: string;
  spanId?: string;
}

/** Takes copies of text streams. Cloud Logging is its one backend, so it has no contract suite. */
export interface LogSink {
  write(
    log: ExportedLog,
    records: AsyncIterable<ExportedRecord>,
    signal: AbortSignal,
  ): Promise<void>;
}

export interface Ports {
  transport: Transport;
  database: Database;
  staging: StagingStore;
  archives: ArchiveStore;
}
