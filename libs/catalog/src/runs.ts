// Checks and facts about a run's record that do not depend on the caller.

import { timingSafeEqual } from 'node:crypto';
import { invalidArgument, LogDogError } from '@logdog/base';
import { checkName } from '@logdog/names';
import {
  checkTagSet,
  encode,
  HEARTBEAT_MS,
  isValidTimestamp,
  logdog,
  logpb,
  MAX_COUNTER,
  MAX_OUTPUT_STREAMS,
  toTimestamp,
} from '@logdog/wire';
import { keyOf, type Run, type Stream } from './records.ts';
import { wrongSecret } from './refusals.ts';

/** This is half of Datastore's limit on a record. */
const MAX_STATUS_BYTES = 512 * 1024;

/** This allows for several missed heartbeats, and still shows a run as lost within two minutes. */
export const LOST_AFTER_MS = 4.5 * HEARTBEAT_MS;

export function sameSecret(a: Uint8Array, b: Uint8Array): boolean {
  return a.length > 0 && a.length === b.length && timingSafeEqual(a, b);
}

export function checkSecret(run: Run, secret: Uint8Array): void {
  if (!sameSecret(run.secret, secret)) throw invalidArgument(wrongSecret(run));
}

export function checkStatus(status: logpb.RunStatus): void {
  const refuse = (why: string) => new LogDogError('INVALID_ARGUMENT', `The run's status ${why}.`);
  if (encode(logpb.RunStatus, status).length > MAX_STATUS_BYTES) {
    throw refuse(`is too large: keep it to ${MAX_STATUS_BYTES} bytes`);
  }
  if (status.outputStreams.length > MAX_OUTPUT_STREAMS) {
    throw refuse(`names too many output streams: keep to ${MAX_OUTPUT_STREAMS}`);
  }
  const times = [status, ...status.steps].flatMap(({ started, ended }) => [started, ended]);
  if (times.some((time) => time && !isValidTimestamp(time))) {
    throw refuse('has an impossible time: use the years 1 to 9999');
  }
  checkTagSet(status.tags);
  for (const name of status.outputStreams) checkName(name, 'stream name');
  for (const { name, terminalIndex } of status.streams) {
    checkName(name, 'stream name');
    if (terminalIndex < -1 || terminalIndex > MAX_COUNTER)
      throw refuse('has an impossible terminal index: use -1 to 2^52');
  }
}

/** Returns the streams that a run's page shows. The original LogDog's butler names none, hence the default. */
export function outputStreams({ status }: Pick<Run, 'status'>): string[] {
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

/** Makes a placeholder record for a stream that is known only from the run's last status. */
export function provisionalStream(run: Run, name: string): Stream {
  const { project, prefix, lastSeenMs: now } = run;
  const desc = new logpb.LogStreamDescriptor({
    prefix,
    name,
    contentType: 'text/plain',
    timestamp: toTimestamp(now),
  });
  const fields = { ...keyOf(run, name), project, desc, createdMs: now, updatedMs: now };
  return new logdog.store.StreamRecord({ ...fields, provisional: true }) as Stream;
}

/** Returns the time from which the run counts as silent, unless a bundle arrives first. */
export function silentFromMs({ expiredMs, status, lastSeenMs }: Run): number {
  if (expiredMs) return 0;
  // The original LogDog's butler sends no status and no heartbeat, so its silence means nothing.
  return status ? lastSeenMs + LOST_AFTER_MS : Infinity;
}
