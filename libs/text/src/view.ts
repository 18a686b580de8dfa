// The JSON of `/api/v1/rows` and `/api/v1/errors`, which the viewer and `logdog cat --errors` read.

import type { Span } from './spans.ts';
import type { Basis, WhyLine } from './why.ts';

/** A line number, from 1, for each stream that is shown. */
export type Place = number[];

/** The rows of some streams from `first`, up to but without `next`. */
export interface Stretch {
  first: Place;
  next: Place;
}

export interface ViewRow {
  /** The index of the stream that the row is from. */
  source: number;
  line: number;
  /** How many lines, of all the streams together, come up to this row. */
  position: number;
  spans: Span[];
  timeMs?: number;
  /** How many characters are left out of the row's end. */
  cut?: number;
  /** The text around the row's first match, if that is in the part that is left out. */
  farMatch?: Span[];
  /** How many spaces follow the row's text. They are not shown, but they are copied. */
  spaces?: number;
  notes?: string[];
  isError?: boolean;
  /** The row may still change. */
  isLive?: boolean;
  /** The group that this row is the heading of. A group with no end has no duration. */
  group?: { isFolded: boolean; lines: number; durationMs?: number };
  /** How many groups the row is inside. */
  depth?: number;
  /** The row's number among the lines that match the search, from 1. */
  match?: number;
  /** Finding the extent of the match in this row could hang the page. */
  isSlowToMark?: boolean;
  /** The parsed fields, if the line is structured. Those of a row that is cut are shortened too. */
  fields?: Record<string, unknown>;
}

/** Whether a stream has structured lines. It is `unknown` if the sample has none, but is not the whole stream. */
export type FieldSample = 'some' | 'none' | 'unknown';

export interface ViewStream {
  name: string;
  /** Absent if the stream has not arrived yet. */
  type?: 'text' | 'binary' | 'datagram';
  lines: number;
  hasEnded: boolean;
  isIncomplete: boolean;
}

export interface View<Run = unknown> extends Stretch {
  run: Run;
  streams: ViewStream[];
  rows: ViewRow[];
  atStart: boolean;
  atEnd: boolean;
  /** The index of the row that was asked for. */
  target: number;
  /** If a range of lines was asked for: all that was written from one of its ends to the other. */
  range?: Stretch;
  /** The groups that had to be opened to show the target row or the range, each as `source:line`. */
  opened: string[];
  hasGroups: boolean;
  /** If that was asked: what a sample of each text stream says of its structured lines. */
  fieldSamples?: FieldSample[];
  /** In a search: the number of matching lines, the pattern to mark in them, and the prefix of a diff's base run. */
  matches?: {
    count: number;
    marks?: [source: string, flags: string];
    base?: string;
    /** The filter has an age in it, so its matches change though the log does not. */
    movesWithClock?: boolean;
  };
  /** This changes whenever anything that is shown changes. */
  version: string;
}

export interface ViewError {
  source: number;
  line: number;
  position: number;
  weight: number;
  text: string;
}

export interface ErrorList {
  errors: ViewError[];
  /** The number of errors, which can be more than are listed. */
  count: number;
  /** The index in `errors` of the likeliest cause. */
  cause?: number;
  basis?: Basis;
  /** Where the cause is, if an inner run or a file has it. The streams that are shown may have a copy of it. */
  elsewhere?: WhyLine & { step?: string };
}
