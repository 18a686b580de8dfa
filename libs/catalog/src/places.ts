// When a run started, and its place in a list that is ordered by time.

import { keyAfter, type KeyRange, sortable } from '@logdog/storage';
import { type google, timestampMs } from '@logdog/wire';
import type { Run } from './records.ts';

/** A run that was registered sooner than this after its start counts as having started then. */
const PROMPT_MS = 200;
/** A run that seems to have waited longer than this more likely had a wrong clock. */
const MAX_WAIT_MS = 30 * 86_400_000;
const LATEST_MS = 2 ** 52;

/**
 * Returns when a run started, by the server's clock. `sent` is the butler's own time at the registration, so an error
 * in its clock cancels out. Older butlers do not send it, and their clock is taken to agree with the server's.
 */
export function estimateStart(
  { status, createdMs }: Pick<Run, 'status' | 'createdMs'>,
  sent?: google.protobuf.Timestamp | null,
): number {
  if (!status?.started) return createdMs;
  const waitedMs = Math.round((sent ? timestampMs(sent) : createdMs) - timestampMs(status.started));
  return waitedMs > PROMPT_MS && waitedMs < Math.min(MAX_WAIT_MS, createdMs)
    ? createdMs - waitedMs
    : createdMs;
}

export const startOf = ({ startedMs, createdMs }: Run) => startedMs || createdMs;

/** Encodes a time so that later times sort first, as the Database scans only forwards. */
const countdown = (ms: number) => sortable(LATEST_MS - Math.min(LATEST_MS, Math.max(-1, ms)));

/** A place is a sort key. A newer run's place sorts before an older run's. */
export const placeAt = (ms: number, runId: string) => `${countdown(ms)}/${runId}`;

export const placeOf = (run: Run, isByStart = false) =>
  placeAt(isByStart ? startOf(run) : run.createdMs, run.id);

/** Returns a key that sorts before a place, with no real place between them. It is no place itself. */
export const justBefore = (place: string) => place.slice(0, -1);

export const idAt = (place: string) => place.slice(place.indexOf('/') + 1);

export const timeAt = (place: string) => LATEST_MS - parseInt(place, 16);

export const isPlace = (text: string) => /^[0-9a-f]{14}\/[0-9a-f]{32}$/.test(text);

/** The places after `after`, up to and with `through`. */
export interface Bounds {
  after: string;
  through: string;
}

export interface Period {
  /** Only runs of this time or later are found. */
  sinceMs?: number;
  /** Only runs before this time are found. */
  untilMs?: number;
  /** The search resumes after this place. */
  after?: string;
  /** The search ends at this place. */
  through?: string;
}

/** Returns the keys of a period, in a list whose keys are `listKey` and then a place. */
export function rangeOf(
  listKey: string,
  { sinceMs = 0, untilMs = Infinity, after = '', through }: Period,
): KeyRange {
  const newest = countdown(Math.ceil(untilMs) - 1);
  const oldest = countdown(Math.ceil(sinceMs) - 1);
  return {
    start: listKey + (after > newest ? keyAfter(after) : newest),
    end: listKey + (through !== undefined && through < oldest ? keyAfter(through) : oldest),
  };
}
