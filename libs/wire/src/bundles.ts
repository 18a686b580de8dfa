import { promisify } from 'node:util';
import { constants, deflate, inflate } from 'node:zlib';
import { BufferPool, LogDogError, messageOf, quote } from '@logdog/base';
import { checkName, checkProject, type RunPath } from '@logdog/names';
import { checkDescriptor } from './descriptors.ts';
import { decodeEntries, type Entry, MAX_COUNTER } from './entries.ts';
import { fieldHead, repeatedField, splitField, totalBytes } from './fields.ts';
import { frameHead, FrameReader, MAX_FRAME_BYTES } from './frames.ts';
import { logpb } from './generated/messages.js';
import { encode, toTimestamp } from './messages.ts';
import { asBuffer } from './runtime.ts';

export const PROTO_VERSION = '1';
/** Where a butler posts its bundles. */
export const BUNDLE_ROUTE = '/api/v1/bundles';
/** The bundle route sets this header when a run is gone. No 403 or 404 without it may make a butler discard output. */
export const RUN_GONE_HEADER = 'logdog-run-gone';
/** In the answer to a bundle: how many milliseconds the butler may gather output for, as nobody is watching it. */
export const GATHER_HEADER = 'logdog-gather-ms';
/** A butler sends its run's secret in this header, in base64, to ask why that run failed. */
export const RUN_SECRET_HEADER = 'Logdog-Run-Secret';
/** The refusal of a bundle whose run is gone. The response carries `RUN_GONE_HEADER`. */
export class RunGoneError extends LogDogError {}
/** How often a butler sends its status, to show that it is alive. */
export const HEARTBEAT_MS = 20_000;
/** The largest frame, plus room for the small metadata frame before it. */
export const MAX_BUNDLE_BYTES = MAX_FRAME_BYTES + 1024;
export const MAX_BUNDLE_STREAMS = 4096;
/** The most streams that a butler opens in a run. A server only estimates the count, and allows a quarter more. */
export const MAX_RUN_STREAMS = 100_000;
/** The most output streams that a run's status may name. A reader of the run's output holds a block of each. */
export const MAX_OUTPUT_STREAMS = 8;

const { ContentType, Compression } = logpb.ButlerMetadata;
const STREAMS_FIELD = 3; // ButlerLogBundle.entries
const ENTRIES_FIELD = 5; // ButlerLogBundle.Entry.logs
/** The original's threshold, below which zlib seldom gains. */
const MIN_COMPRESSED_BYTES = 860;
/** zlib makes a trip to the thread pool for each chunk, and its default chunk is only 16 KiB. */
const ZLIB_CHUNK_BYTES = 256 * 1024;

/** Buffers in which a butler joins the parts of a bundle, since zlib needs its input in one piece. */
const joinBuffers = new BufferPool(5 * 1024 * 1024, 3);

/** What a bundle says of one stream. */
export interface StreamUpdate<E> {
  desc: logpb.LogStreamDescriptor;
  /** The entries' indexes are consecutive. */
  entries: E[];
  /** Set once the stream has ended: how many entries it has in all. */
  entryCount?: number;
}

export interface BundleContent extends RunPath {
  secret: Uint8Array;
  timeMs: number;
  status?: logpb.RunStatus;
  /** The streams' entries come from `encodeEntry`. */
  streams: StreamUpdate<Buffer>[];
}

/** A bundle whose envelope has been opened. Its streams are still encoded. */
export interface Bundle extends RunPath {
  /** The whole message, as the butler sent it. */
  message: Buffer;
  secret: Buffer;
  status: logpb.RunStatus | undefined;
  /** Pass each of these to `decodeStream`. */
  streams: Buffer[];
  /** When a queue accepted the bundle, if it came through a queue. */
  queuedMs?: number;
}

/** Returns the message in pieces, which a socket can take without their being joined. */
export async function encodeBundle(content: BundleContent, compress: boolean): Promise<Buffer[]> {
  const body = bodyOf(content);
  if (!compress || totalBytes(body) < MIN_COMPRESSED_BYTES) return wrap(body, false);
  const options = { level: constants.Z_BEST_SPEED, chunkSize: ZLIB_CHUNK_BYTES };
  return joinBuffers.lend(totalBytes(body), async (whole) => {
    let at = 0;
    for (const part of body) at += part.copy(whole, at);
    return wrap([await promisify(deflate)(whole, options)], true);
  });
}

export const encodePlainBundle = (content: BundleContent) => wrap(bodyOf(content), false);

function bodyOf({ project, prefix, secret, status, timeMs, streams }: BundleContent): Buffer[] {
  const timestamp = toTimestamp(timeMs);
  return [
    encode(logpb.ButlerLogBundle, { project, prefix, secret, status, timestamp }),
    ...streams.flatMap(encodeStream),
  ];
}

function wrap(body: Buffer[], zlib: boolean): Buffer[] {
  const metadata = encode(logpb.ButlerMetadata, {
    type: ContentType.ButlerLogBundle,
    compression: zlib ? Compression.ZLIB : Compression.NONE,
    protoVersion: PROTO_VERSION,
  });
  return [frameHead(metadata.length), metadata, frameHead(totalBytes(body)), ...body];
}

function encodeStream({ desc, entries, entryCount }: StreamUpdate<Buffer>): Buffer[] {
  const end = entryCount ? { terminal: true, terminalIndex: entryCount - 1 } : {};
  const parts = [
    encode(logpb.ButlerLogBundle.Entry, { desc, ...end, endedEmpty: entryCount === 0 }),
    ...repeatedField(ENTRIES_FIELD, entries),
  ];
  return [fieldHead(STREAMS_FIELD, totalBytes(parts)), ...parts];
}

/** Returns an upper bound on a message's size once inflated. zlib's best ratio is 1,032 to 1. */
export const mostInflatedBytes = ({ length }: Buffer) => Math.min(MAX_FRAME_BYTES, 1032 * length);

/** Fails with INVALID_ARGUMENT, unless the message is a bundle with a valid project and prefix. */
export async function openBundle(message: Buffer): Promise<Bundle> {
  try {
    const { values: streams, rest } = splitField(await unwrap(message), STREAMS_FIELD);
    const { project, prefix, secret, status } = logpb.ButlerLogBundle.decode(rest);
    if (streams.length > MAX_BUNDLE_STREAMS)
      throw new Error(`it has over ${MAX_BUNDLE_STREAMS} streams`);
    checkProject(project);
    checkName(prefix, 'prefix');
    const bundle = { message, project, prefix, streams };
    return { ...bundle, secret: asBuffer(secret), status: status ?? undefined };
  } catch (cause) {
    throw refusal('The bundle', cause);
  }
}

async function unwrap(message: Buffer): Promise<Buffer> {
  const reader = new FrameReader();
  const [head, body, extra] = reader.push(message);
  if (!head || !body || extra || !reader.isBetweenFrames) {
    throw new Error('it is not two whole frames');
  }
  const { type, compression, protoVersion } = logpb.ButlerMetadata.decode(head);
  if (type !== ContentType.ButlerLogBundle) throw new Error(`its content type is ${type}, not 1`);
  if (protoVersion !== PROTO_VERSION) {
    throw new Error(`its version is ${quote(protoVersion)}, not "${PROTO_VERSION}"`);
  }
  if (!(compression in Compression)) throw new Error(`its compression ${compression} is unknown`);
  if (compression === Compression.NONE) return body;
  const options = { maxOutputLength: MAX_FRAME_BYTES, chunkSize: ZLIB_CHUNK_BYTES };
  return promisify(inflate)(body, options).catch((cause: unknown) => {
    const tooBig = cause instanceof RangeError;
    throw new Error(tooBig ? `it inflates past ${MAX_FRAME_BYTES} bytes` : 'its zlib data is bad');
  });
}

/**
 * Decodes one of a bundle's streams, and fails with INVALID_ARGUMENT unless all of it is valid.
 * The entries' data go into `out`, if that is given, which must be as large as `encoded`.
 */
export function decodeStream(encoded: Buffer, out?: Buffer): StreamUpdate<Entry> {
  let what = 'A stream in the bundle';
  try {
    const { values, rest } = splitField(encoded, ENTRIES_FIELD);
    const { desc, terminal, terminalIndex, endedEmpty } = logpb.ButlerLogBundle.Entry.decode(rest);
    if (!desc) throw new Error('it has no descriptor');
    checkDescriptor(desc);
    what = `The stream ${quote(desc.name)} in the bundle`;

    const entries = decodeEntries(desc.streamType, values, out);
    const first = entries[0]?.index ?? 0;
    if (entries.some(({ index }, at) => index !== first + at)) {
      throw new Error('its entries are not consecutive');
    }
    if (terminalIndex > MAX_COUNTER) throw new Error('its terminal index is past 2^52');
    if (endedEmpty && (terminal || entries.length > 0)) {
      throw new Error('it has entries, yet claims to have ended empty');
    }
    if (!terminal && !endedEmpty) return { desc, entries };
    return { desc, entries, entryCount: terminal ? terminalIndex + 1 : 0 };
  } catch (cause) {
    throw refusal(what, cause);
  }
}

/** Returns one of a bundle's streams as `encodeBundle` took it. It checks little, so use it only on our own bundles. */
export function splitStream(encoded: Buffer): StreamUpdate<Buffer> {
  const { values: entries, rest } = splitField(encoded, ENTRIES_FIELD);
  const { desc, terminal, terminalIndex, endedEmpty } = logpb.ButlerLogBundle.Entry.decode(rest);
  if (!desc) throw new Error('a stream has no descriptor');
  return { desc, entries, entryCount: terminal ? terminalIndex + 1 : endedEmpty ? 0 : undefined };
}

function refusal(what: string, cause: unknown): LogDogError {
  if (cause instanceof LogDogError) return cause;
  const message = `${what} is not valid, as ${messageOf(cause)}: send it as protos/logpb/butler.proto says.`;
  return new LogDogError('INVALID_ARGUMENT', message, { cause });
}
