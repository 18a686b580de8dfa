// Whether a log is whole. Every reader reports from the one value that this file makes.

import { gapBetween } from '@logdog/storage';
import type { logpb } from '@logdog/wire';
import { isFinal, type Run, type Stream } from './records.ts';
import { mayStillCome, promisedEntries } from './runs.ts';

export interface Wholeness {
  /** Whether nothing more is expected: the reader has reached the stream's end, or its writer has gone. */
  hasEnded: boolean;
  /** The entries after the reader's last that are known to be lacking. Unless `hasEnded`, they are on their way. */
  missingEnd: logpb.Gap | undefined;
  /** Whether the log lacks a part that nobody is waiting for, at its end or earlier. */
  isIncomplete: boolean;
}

/** What a reader has met, once it has read all that is stored. */
export interface ReadSoFar {
  /** The index of the entry after the last one read. */
  next: number;
  /** Whether it has met a gap, a damaged block or dropped output. */
  hasLoss?: boolean;
  /** Whether nothing more is expected of the run. */
  isSilent: boolean;
}

/** `stream` is absent if nothing of the stream with that name has arrived. */
export function wholenessOf(
  run: Run,
  name: string,
  stream: Stream | undefined,
  read: ReadSoFar,
): Wholeness {
  const { next, hasLoss = false, isSilent } = read;
  const expected = stream?.entryCount ?? promisedEntries(run, name);
  const isAtEnd = next >= (expected ?? Infinity) || (!stream && !mayStillCome(run, name));
  const hasEnded = isAtEnd || isSilent || hasFailedSource(run, stream) || wasCutShort(run, name);
  // The original LogDog's butler sends no status, and never mentions a stream that stays empty.
  const isKnownShort = expected !== undefined || (hasEnded && Boolean(stream ?? run.status));
  const missingEnd = !isAtEnd && isKnownShort ? gapBetween(next, expected) : undefined;
  const isIncomplete = hasLoss || hasDrops(stream) || (hasEnded && missingEnd !== undefined);
  return { hasEnded, missingEnd, isIncomplete };
}

/** Whether the butler has given a stream up with no end, since its input could not be read. */
export const hasFailedSource = (run: Run, stream?: Stream | null) =>
  Boolean(stream && run.status?.error) &&
  (stream?.entryCount ?? promisedEntries(run, stream?.desc.name ?? '')) === undefined;

/** Whether the catalog alone shows that a stream is whole, which it does only once the stream is archived. */
export const isArchivedWhole = (stream: Stream) => isFinal(stream) && !hasDrops(stream);

const hasDrops = (stream?: Stream) => (stream?.archive?.droppedBytes ?? 0) > 0;

/** An upload that fails has no end, though other uploads may keep its run alive. */
function wasCutShort({ uploads }: Run, name: string): boolean {
  return Object.hasOwn(uploads?.faults ?? {}, name) && !Object.hasOwn(uploads?.open ?? {}, name);
}
