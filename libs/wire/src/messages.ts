import { LogDogError, messageOf } from '@logdog/base';
import { google } from './generated/messages.js';
import { asBuffer, type Writer } from './runtime.ts';

/** A generated class: `Message` is an instance, and `Fields` what its constructor takes. */
export interface MessageType<Message, Fields> {
  new (fields?: Fields): Message;
  encode(message: NoInfer<Message>): Writer;
  decode(bytes: Uint8Array): NoInfer<Message>;
}

export function encode<M, F>(type: MessageType<M, F>, fields: NoInfer<F>): Buffer {
  return asBuffer(type.encode(new type(fields)).finish());
}

/** Decodes a message from a caller, and fails with INVALID_ARGUMENT if it is damaged. */
export function decodeSent<M, F>(type: MessageType<M, F>, bytes: Uint8Array): M {
  try {
    return type.decode(bytes);
  } catch (cause) {
    const message = `The bytes sent are not a ${type.name} message (${messageOf(cause)}): see protos/.`;
    throw new LogDogError('INVALID_ARGUMENT', message, { cause });
  }
}

export function toTimestamp(ms: number): google.protobuf.Timestamp {
  const seconds = Math.floor(ms / 1000);
  return new google.protobuf.Timestamp({ seconds, nanos: Math.floor(ms - seconds * 1000) * 1e6 });
}

export function timestampMs({ seconds, nanos }: google.protobuf.Timestamp): number {
  return seconds * 1000 + nanos / 1e6;
}

export function isoTime(time: google.protobuf.Timestamp | null | undefined): string | undefined {
  return time ? new Date(timestampMs(time)).toISOString() : undefined;
}

/** The years 1 to 9999, outside which a timestamp has no JSON form. */
export const FIRST_MS = -62_135_596_800_000;
export const LAST_MS = 253_402_300_799_999;

export function isValidTimestamp({ seconds, nanos }: google.protobuf.Timestamp): boolean {
  return seconds * 1000 >= FIRST_MS && seconds * 1000 <= LAST_MS && nanos >= 0 && nanos < 1e9;
}

export function toDuration(us: number): google.protobuf.Duration {
  const seconds = Math.trunc(us / 1e6);
  return new google.protobuf.Duration({ seconds, nanos: (us - seconds * 1e6) * 1000 });
}

export function durationUs({ seconds, nanos }: google.protobuf.Duration): number {
  return seconds * 1e6 + Math.trunc(nanos / 1000);
}
