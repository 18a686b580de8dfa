import { invalidArgument, quote } from '@logdog/base';
import { checkName, checkTags } from '@logdog/names';
import { STREAM_TYPE_NAMES, type StreamTypeName } from './entries.ts';
import type { logpb } from './generated/messages.js';
import { isValidTimestamp } from './messages.ts';

/** These limits keep a catalog record, and a page of records, to a size that any database and reader takes. */
const MAX_TAG_BYTES = 64 * 1024;
const MAX_CONTENT_TYPE_BYTES = 1024;

export const DEFAULT_CONTENT_TYPES: Record<StreamTypeName, string> = {
  text: 'text/plain; charset=utf-8',
  binary: 'application/octet-stream',
  datagram: 'application/x-logdog-datagram',
};

/** A text stream with this media type is read as a JUnit XML report of its run's tests. */
export const TEST_REPORT_TYPE = 'application/junit+xml';

export const isTestReport = ({ contentType }: logpb.LogStreamDescriptor) =>
  contentType === TEST_REPORT_TYPE;

export function checkTagSet(tags: Record<string, string>): void {
  checkTags(tags);
  let bytes = 0;
  for (const [key, value] of Object.entries(tags)) bytes += Buffer.byteLength(key + value);
  if (bytes > MAX_TAG_BYTES)
    throw invalidArgument(`The tags come to ${bytes} bytes: keep them to ${MAX_TAG_BYTES}.`);
}

export function checkContentType(contentType: string, whose = 'A stream'): void {
  if (contentType !== '' && Buffer.byteLength(contentType) <= MAX_CONTENT_TYPE_BYTES) return;
  const message = `${whose} needs a content type of 1 to ${MAX_CONTENT_TYPE_BYTES} bytes, like text/plain.`;
  throw invalidArgument(message);
}

/** Checks every field but the prefix, which butlers leave empty. */
export function checkDescriptor(desc: logpb.LogStreamDescriptor): void {
  checkName(desc.name, 'stream name');
  checkTagSet(desc.tags);
  const refuse = (why: string) => invalidArgument(`The stream ${quote(desc.name)} ${why}.`);
  if (!(desc.streamType in STREAM_TYPE_NAMES)) {
    throw refuse(`has the unknown type ${desc.streamType}: use text, binary or datagram`);
  }
  checkContentType(desc.contentType, `The stream ${quote(desc.name)}`);
  if (Buffer.byteLength(desc.binaryFileExt) > MAX_CONTENT_TYPE_BYTES) {
    throw refuse(`has a binary_file_ext of over ${MAX_CONTENT_TYPE_BYTES} bytes: shorten it`);
  }
  if (!desc.timestamp || !isValidTimestamp(desc.timestamp)) {
    throw refuse('needs a timestamp in the years 1 to 9999');
  }
}
