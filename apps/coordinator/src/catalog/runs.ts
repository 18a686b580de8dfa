// What holds for a run's record, whoever is asking.

import { timingSafeEqual } from 'node:crypto';
import { type ErrorCode, LogDogError, quote } from '@logdog/base';
import { checkName, formatPath } from '@logdog/names';
import { checkTagSet, encode, isValidTimestamp, logpb } from '@logdog/wire';
import type { Run } from './catalog.ts';

/** Half of Datastore's limit on a record. */
const MAX_STATUS_BYTES = 512 * 1024;
/** A reader of a run's output holds a block of each. */
const MAX_OUTPUT_STREAMS = 8;

export function sameSecret(a: Uint8Array, b: Uint8Array): boolean {
  return a.length > 0 && a.length === b.length && timingSafeEqual(a, b);
}

export function checkSecret(run: Run, secret: Uint8Array, code: ErrorCode): void {
  if (sameSecret(run.secret, secret)) return;
  const message = `The secret is wrong for ${quote(formatPath(run))}: use the one that RegisterPrefix returned.`;
  throw new LogDogError(code, message);
}

export function checkStatus(status: logpb.RunStatus): void {
  const refuse = (why: string) => new LogDogError('INVALID_ARGUMENT', `The run's status ${why}.`);
  if (encode(logpb.RunStatus, status).length > MAX_STATUS_BYTES) {
    throw refuse(`is too large: keep it to ${MAX_STATUS_BYTES} bytes`);
  }
  if (status.outputStreams.length > MAX_OUTPUT_STREAMS) {
    throw refuse(`names too many output streams: keep to ${MAX_OUTPUT_STREAMS}`);
  }
  if ([status.started, status.ended].some((time) => time && !isValidTimestamp(time))) {
    throw refuse('has an impossible time: use the years 1 to 9999');
  }
  checkTagSet(status.tags);
  for (const name of status.outputStreams) checkName(name, 'stream name');
  for (const { name } of status.streams) checkName(name, 'stream name');
}

/** The streams that a run's page shows. The original's butler does not say. */
export function outputStreams({ status }: Run): string[] {
  return status?.outputStreams ?? ['stdout', 'stderr'];
}

/** How many entries the butler, in its last status, said that a stream has. */
export function promisedEntries({ status }: Run, name: string): number | undefined {
  const end = status?.streams.find((stream) => stream.name === name);
  return end && end.terminalIndex + 1;
}

export function mayStillCome(run: Run, name: string): boolean {
  return !run.status?.ended || promisedEntries(run, name) !== undefined;
}
