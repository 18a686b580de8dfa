// An encoded message is its fields one after another, in any order. So the one field that holds a
// log's bytes can be handled apart, without a copy, while protobufjs does all the others.

import { Reader } from './runtime.ts';

const LENGTH_DELIMITED = 2;

export function varintBytes(value: number): number {
  let bytes = 1;
  while ((value >>>= 7) > 0) bytes++;
  return bytes;
}

/** Returns where the varint ends. For values under 2^32. */
export function writeVarint(target: Buffer, at: number, value: number): number {
  for (; value > 0x7f; value >>>= 7) target[at++] = (value & 0x7f) | 0x80;
  target[at++] = value;
  return at;
}

export function totalBytes(parts: readonly Uint8Array[]): number {
  return parts.reduce((sum, part) => sum + part.length, 0);
}

/** What goes before `length` bytes to make them the value of a field. */
export function fieldHead(field: number, length: number): Buffer {
  const tag = (field << 3) | LENGTH_DELIMITED;
  const head = Buffer.allocUnsafe(varintBytes(tag) + varintBytes(length));
  writeVarint(head, writeVarint(head, 0, tag), length);
  return head;
}

/** Takes a repeated field's encoded values, and returns the pieces of the whole field. */
export function repeatedField(field: number, values: readonly Buffer[]): Buffer[] {
  return values.flatMap((value) => [fieldHead(field, value.length), value]);
}

/** This is far more fields than a real bundle has. Each field costs us an object, but its sender only two bytes. */
const MAX_FIELDS = 500_000;

/** Takes a field's values out of a message, as views. `rest` is still a valid message. */
export function splitField(message: Buffer, field: number): { values: Buffer[]; rest: Buffer } {
  const values: Buffer[] = [];
  const rest: Buffer[] = [];
  for (const reader = new Reader(message); reader.pos < reader.len;) {
    const start = reader.pos;
    const tag = reader.tag();
    if (tag === ((field << 3) | LENGTH_DELIMITED)) {
      values.push(reader.bytes() as Buffer);
    } else {
      reader.skipField(tag);
      rest.push(message.subarray(start, reader.pos));
    }
    if (values.length + rest.length > MAX_FIELDS) throw new Error(`over ${MAX_FIELDS} fields`);
  }
  return { values, rest: values.length === 0 ? message : Buffer.concat(rest) };
}
