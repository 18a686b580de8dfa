// Encodes and decodes logdog.GetResponse, leaving its entries to the faster codec in entries.ts.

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

/** The entries are returned still encoded, for `decodeEntries`. */
export function splitGetResponse(bytes: Buffer): { head: logdog.GetResponse; entries: Buffer[] } {
  const { values, rest } = splitField(bytes, LOGS_FIELD);
  return { head: logdog.GetResponse.decode(rest), entries: values };
}
