// Where a butler's streams go: to a server, to an outer butler, or to files.

import { invalidArgument, LogDogError, quote } from '@logdog/base';
import { MAX_NAME_BYTES, type Tags } from '@logdog/names';
import {
  checkDescriptor,
  DEFAULT_CONTENT_TYPES,
  type Handshake,
  logpb,
  MAX_FRAME_BYTES,
  type StepNews,
  StreamType,
  MAX_RUN_STREAMS,
  streamTypeNamed,
  toTimestamp,
} from '@logdog/wire';

export type StreamOptions = Handshake;

export interface StreamWriter {
  /**
   * Takes the data at once, as one datagram if this is a datagram stream, and resolves when there is room for more.
   * The data must not change until then. A later failure to deliver it is not reported here.
   */
  write(data: Buffer): Promise<void>;
  /**
   * Resolves once all that has been written is stored, as far as this sink can know, or else fails. Output that is
   * being gathered is sent at once, unless `mayGather` is set.
   */
  stored(options?: { mayGather?: boolean }): Promise<void>;
  /** Call this before the end if the stream's source has failed, so that readers know that the log is not whole. */
  markCut?(): void;
  end(): void;
}

export interface RunEnd {
  exitCode: number;
  /** The real exit code is not known, and `exitCode` is only a placeholder. */
  exitUnknown?: boolean;
  signal?: string;
  error?: string;
}

export interface Delivery {
  /** Everything that was not dropped has been delivered, with the end of each stream and of the run. */
  finished: boolean;
  /** The spool's folder, if undelivered output is waiting there. */
  spool?: string;
  /** Delivery did not finish, but the run's end is not lost. */
  isEndKept?: boolean;
  /** The streams that have bytes which were neither delivered nor spooled. */
  lost: { name: string; bytes: number }[];
  /** Why delivery did not finish. */
  error?: unknown;
  /** Why the spool could not be used, unless it was merely full. */
  spoolError?: unknown;
  isSpoolFull?: boolean;
}

export interface Sink {
  /** The sink masks `::add-mask::` lines itself, and must see their values to mask its other streams. */
  readonly learnsSecrets?: boolean;
  /** Throws if the stream is not valid, or its name is taken. */
  openStream(options: StreamOptions): StreamWriter;
  /** Adds a warning to the run's record, where its readers see it. */
  record?(warning: string): void;
  /** Records how an inner run has ended. */
  recordStep?(step: StepNews): void;
  /** Ends the streams and the run. It never fails. */
  close(end: RunEnd): Promise<Delivery>;
  /** A synchronous `close`, for a process that is exiting. It saves what it can. */
  closeNow?(end: RunEnd): Delivery;
  /** Ends every wait at once, as when the user interrupts. */
  abandon(): void;
}

/** Makes the descriptors of one run's streams, each with a name of its own. */
export class Descriptors {
  private readonly names = new Set<string>();

  /** Every stream gets these tags, unless it has its own tag with the same key. */
  constructor(private readonly tags: Tags = {}) {}

  add(options: StreamOptions, nowMs: number): logpb.LogStreamDescriptor {
    const {
      type = 'text',
      contentType = DEFAULT_CONTENT_TYPES[type],
      timestampMs = nowMs,
    } = options;
    if (this.names.size === MAX_RUN_STREAMS)
      throw new LogDogError(
        'FAILED_PRECONDITION',
        `The run has ${MAX_RUN_STREAMS} streams, which is the limit: start another run.`,
      );
    let { name } = options;
    for (let count = 2; this.names.has(name); count++) {
      if (!options.renameIfTaken)
        throw new LogDogError(
          'ALREADY_EXISTS',
          `The run has a stream ${quote(name)} already: choose another name.`,
        );
      name = `${options.name.slice(0, MAX_NAME_BYTES - 10)}${options.name.length > MAX_NAME_BYTES - 10 ? 'x' : ''}-${count}`;
    }
    const desc = new logpb.LogStreamDescriptor({
      name,
      contentType,
      streamType: streamTypeNamed(type),
      timestamp: toTimestamp(timestampMs),
      tags: { ...this.tags, ...options.tags },
    });
    checkDescriptor(desc);
    this.names.add(name);
    return desc;
  }
}

export function checkWrite(desc: logpb.LogStreamDescriptor, hasEnded: boolean, data: Buffer): void {
  if (hasEnded)
    throw new LogDogError(
      'FAILED_PRECONDITION',
      `The stream ${quote(desc.name)} has ended: write to a new one.`,
    );
  if (desc.streamType === StreamType.DATAGRAM && data.length > MAX_FRAME_BYTES)
    throw invalidArgument(`A datagram is ${data.length} bytes: keep each to ${MAX_FRAME_BYTES}.`);
}

export const endedEarly = () =>
  new LogDogError(
    'CANCELLED',
    'The program ended before its run was closed: await run.close() first.',
  );
