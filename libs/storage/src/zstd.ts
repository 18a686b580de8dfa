// zstd from `node:zlib` where Node has it (22.15 and later), and from two packages before that.
// The addon could decompress too, but it is four times slower at it, and holds on to memory.

import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { Budget } from '@logdog/base';
import { damaged } from './skippable.ts';

/** The thorough level takes twice as long as the usual one, and makes a log about a tenth smaller. */
const LEVELS = { usual: 3, thorough: 6 };

export interface Effort {
  /** The data will soon be joined to more, and compressed again. */
  isInterim?: boolean;
  /** The data will be kept as it is, and there is too little of it for the time to matter. */
  isThorough?: boolean;
}

/** Data up to this size is not compressed: a line or two hardly shrinks, and is not worth a trip to a thread. */
const MAX_RAW_BYTES = 255;
/** The same, for data that will soon be joined to more and compressed then, such as a second of a live stream. */
const MAX_INTERIM_RAW_BYTES = 4096;

/** This is far larger than any block or section. It keeps a damaged size from asking for all of memory. */
const MAX_UNPACKED_BYTES = 256 * 1024 * 1024;

/** This is `ZSTD_c_compressionLevel`. */
const LEVEL_PARAMETER = 100;

interface NodeZstd {
  zstdCompress(data: Buffer, options: object, done: zlib.CompressCallback): void;
  zstdDecompressSync(frame: Buffer, options: object): Buffer;
}
const builtIn = 'zstdCompress' in zlib ? (zlib as unknown as NodeZstd) : undefined;

/** This leaves one of the four threads of Node's pool for syncing files, which a watched line waits for. */
const compressions = new Budget(3);
let compressor: Promise<(data: Buffer, level: number) => Promise<Buffer>> | undefined;
let decompressor: Promise<(frame: Buffer, bytes: number, scratch?: Buffer) => Buffer> | undefined;

/** Runs on the thread pool. The data must stay as it is until this resolves. */
export async function compress(
  data: Buffer,
  { isInterim, isThorough }: Effort = {},
): Promise<Buffer> {
  if (data.length <= (isInterim ? MAX_INTERIM_RAW_BYTES : MAX_RAW_BYTES)) return rawFrame(data);
  const level = LEVELS[isThorough ? 'thorough' : 'usual'];
  return compressions.spend(1, async () => (await (compressor ??= loadCompressor()))(data, level));
}

/** Fails with DATA_LOSS unless the result has exactly `bytes` bytes. The result may be in `scratch`, if it fits. */
export async function decompress(frame: Buffer, bytes: number, scratch?: Buffer): Promise<Buffer> {
  if (bytes === 0) return Buffer.alloc(0);
  const unpack = await (decompressor ??= loadDecompressor());
  let cause: unknown;
  try {
    const data =
      bytes > 0 && bytes <= MAX_UNPACKED_BYTES ? unpack(frame, bytes, scratch) : undefined;
    if (data?.length === bytes) return data;
  } catch (error) {
    cause = error;
  }
  throw damaged('a zstd frame does not give the bytes that it should', cause);
}

/** A zstd frame that holds the data as it is (RFC 8878): one segment, of one raw and last block. */
function rawFrame(data: Buffer): Buffer {
  const { length } = data;
  // A size of two bytes counts from 256.
  const size = length < 256 ? [0x20, length] : [0x60, length & 0xff, (length >> 8) - 1];
  const head = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, ...size, 0, 0, 0]);
  head.writeUIntLE((length << 3) | 1, head.length - 3, 3);
  return Buffer.concat([head, data]);
}

async function loadCompressor(): NonNullable<typeof compressor> {
  if (builtIn) {
    const run = promisify(builtIn.zstdCompress.bind(builtIn));
    // Each chunk of output costs a trip to the thread pool.
    return (data, level) =>
      run(data, { chunkSize: 1024 + (data.length >> 3), params: { [LEVEL_PARAMETER]: level } });
  }
  const { Encoder } = await import('@toondepauw/node-zstd');
  const [usual, thorough] = [new Encoder(LEVELS.usual), new Encoder(LEVELS.thorough)];
  return (data, level) => (level === LEVELS.usual ? usual : thorough).encode(data);
}

async function loadDecompressor(): NonNullable<typeof decompressor> {
  // A worker decompresses block after block. `node:zlib` makes a new buffer for each, which doubles a search's memory.
  if (builtIn && (await import('node:worker_threads')).isMainThread) {
    // With a byte to spare the result fits one chunk, and is not copied.
    return (frame, bytes) =>
      builtIn.zstdDecompressSync(frame, { chunkSize: bytes + 64, maxOutputLength: bytes });
  }
  return (await import('./zstd-wasm.ts')).loadWasmDecompressor();
}
