// What the generated messages run on: protobufjs, with 64-bit integers as plain numbers.
//
// protobufjs has a switch for that, but it is global, and would change every other user of the
// library in the process. A value past 2^53 comes out rounded, so check a caller's with
// `Number.isSafeInteger`.

import protobuf from 'protobufjs/minimal.js';

export function asBuffer(bytes: Uint8Array): Buffer {
  // An unset `bytes` field is an empty array.
  if (bytes.length === 0) return Buffer.alloc(0);
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export class Reader extends protobuf.BufferReader {
  static override create(bytes: Uint8Array): Reader {
    return new Reader(asBuffer(bytes));
  }

  /** Passes over the value of the field whose tag has just been read. */
  skipField(tag: number): void {
    this.skipType(tag & 7, 0, tag >>> 3);
  }
}

for (const method of ['int64', 'uint64', 'sint64'] as const) {
  Object.defineProperty(Reader.prototype, method, {
    value(this: Reader): number {
      const { low, high, unsigned } = protobuf.Reader.prototype[method].call(this);
      return (unsigned ? high >>> 0 : high) * 2 ** 32 + (low >>> 0);
    },
  });
}

export type Writer = protobuf.Writer;

export default {
  Reader,
  Writer: protobuf.Writer,
  util: { ...protobuf.util, Long: undefined },
  roots: {},
};
