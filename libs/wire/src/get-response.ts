// logdog.GetResponse, with its entries going through the direct codec.

import { repeatedField, splitField } from './fields.ts';
import { logdog } from './generated/messages.js';
import { encode } from './messages.ts';

const LOGS_FIELD = 4;

/** Takes entries from `encodeEntry`. */
export function encodeGetResponse(
  fields: logdog.GetResponse.$Properties,
  entries: readonly Buffer[],
): Buffer {
  return Buffer.concat([encode(logdog.GetResponse, fields), ...repeatedField(LOGS_FIELD, entries)]);
}

/** Gives entries for `decodeEntries`. */
export function splitGetResponse(bytes: Buffer): { head: logdog.GetResponse; entries: Buffer[] } {
  const { values, rest } = splitField(bytes, LOGS_FIELD);
  return { head: logdog.GetResponse.decode(rest), entries: values };
}
