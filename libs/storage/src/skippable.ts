// zstd's skippable frames, which `zstd -d` passes over: a magic number, a length, and any bytes.
// Ours begin those bytes with a CRC-32.

import { crc32 } from 'node:zlib';
import { LogDogError } from '@logdog/base';

/** zstd reserves the 16 numbers from 0x184d2a50. */
const MAGIC = {
  section: 0x184d2a5a,
  block: 0x184d2a5b,
  index: 0x184d2a5c,
  footer: 0x184d2a5d,
} as const;
type Kind = keyof typeof MAGIC;

/** The magic number, the length and the CRC, four bytes each and little-endian. */
export const SKIPPABLE_HEAD_BYTES = 12;

export function damaged(what: string, cause?: unknown): LogDogError {
  const message = `Stored data is damaged (${what}): restore it from a backup.`;
  return new LogDogError('DATA_LOSS', message, { cause });
}

/** Decodes a stored message, or fails with DATA_LOSS. A message can pass its checksum and still be nonsense. */
export function decodeStored<M>(
  type: { decode(bytes: Buffer): M },
  bytes: Buffer,
  what: string,
): M {
  try {
    return type.decode(bytes);
  } catch (cause) {
    throw damaged(`${what} cannot be decoded`, cause);
  }
}

/** Returns the CRC-32 of every byte but the four that hold the CRC itself. */
function checksum(bytes: Buffer): number {
  return crc32(bytes.subarray(SKIPPABLE_HEAD_BYTES), crc32(bytes.subarray(0, 8)));
}

/** Returns a skippable frame followed by `after`. The frame's CRC covers `after` too. */
export function writeSkippable(kind: Kind, payload: Buffer, ...after: Buffer[]): Buffer {
  const out = Buffer.concat([Buffer.alloc(SKIPPABLE_HEAD_BYTES), payload, ...after]);
  out.writeUInt32LE(MAGIC[kind], 0);
  out.writeUInt32LE(4 + payload.length, 4);
  out.writeUInt32LE(checksum(out), 8);
  return out;
}

/** Checks and splits the bytes that `writeSkippable` returned. It must be given exactly those bytes. */
export function readSkippable(kind: Kind, bytes: Buffer): { payload: Buffer; after: Buffer } {
  if (bytes.length < SKIPPABLE_HEAD_BYTES || bytes.readUInt32LE(0) !== MAGIC[kind]) {
    throw damaged(`no ${kind} where one should be`);
  }
  if (checksum(bytes) !== bytes.readUInt32LE(8)) throw damaged(`the ${kind} fails its checksum`);
  const end = 8 + bytes.readUInt32LE(4);
  return { payload: bytes.subarray(SKIPPABLE_HEAD_BYTES, end), after: bytes.subarray(end) };
}
