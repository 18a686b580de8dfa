// RecordIO: a frame is its length as a varint, and then that many bytes.

import { LogDogError } from '@logdog/base';
import { varintBytes, writeVarint } from './fields.ts';

/** The original's limit on a frame, on a bundle once inflated, and on a datagram. */
export const MAX_FRAME_BYTES = 10 * 1024 * 1024;

const MAX_VARINT_BYTES = 10;

export function frameHead(length: number): Buffer {
  const head = Buffer.allocUnsafe(varintBytes(length));
  writeVarint(head, 0, length);
  return head;
}

/** Finds the frames in bytes that come in chunks of any size. */
export class FrameReader {
  /** The offset in its chunk at which the latest frame ended, for input that is not framed after that. */
  usedBytes = 0;
  private length = 0;
  private lengthBytes = 0;
  private inBody = false;
  private parts: Buffer[] = [];
  private partBytes = 0;

  constructor(private readonly maxFrameBytes = MAX_FRAME_BYTES) {}

  /** False if the input so far ends in the middle of a frame. */
  get isBetweenFrames(): boolean {
    return this.lengthBytes === 0;
  }

  /** Yields the frames that this chunk completes. They may be views of the chunk. */
  *push(chunk: Buffer): Generator<Buffer> {
    for (let at = 0; at < chunk.length;) {
      while (!this.inBody && at < chunk.length) this.readLengthByte(chunk.readUInt8(at++));
      if (!this.inBody) return;

      const part = chunk.subarray(at, at + this.length - this.partBytes);
      at += part.length;
      this.parts.push(part);
      this.partBytes += part.length;
      if (this.partBytes < this.length) return;

      const frame = this.parts.length === 1 ? part : Buffer.concat(this.parts);
      this.length = this.lengthBytes = this.partBytes = 0;
      this.inBody = false;
      this.parts = [];
      this.usedBytes = at;
      yield frame;
    }
  }

  private readLengthByte(byte: number): void {
    this.length += (byte & 0x7f) * 2 ** (7 * this.lengthBytes++);
    this.inBody = byte < 0x80;
    if (this.length > this.maxFrameBytes || this.lengthBytes > MAX_VARINT_BYTES) {
      throw new LogDogError(
        'INVALID_ARGUMENT',
        `A frame claims more than the limit of ${this.maxFrameBytes} bytes: send smaller ones, each after its length as a varint.`,
      );
    }
  }
}
