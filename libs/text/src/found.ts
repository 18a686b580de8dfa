// The events of `/api/v1/search` and `/api/v1/diff`, which the viewer, `logdog grep` and `logdog diff` read.

export interface FoundLine {
  line: number;
  /** The line as people see it, without escapes. */
  text: string;
  /** The line is not a match, but is near one. */
  isContext?: boolean;
  /** Where each match starts and ends in `text`. */
  marks?: [start: number, end: number][];
  /** How many characters are left out before `text`, and after it. */
  offset?: number;
  cut?: number;
  fields?: Record<string, unknown>;
  /** In a diff with values: the base's line that differs from this one only in those. */
  was?: string;
}

export interface SearchTotals {
  runs: number;
  /** How many of the runs the index knew. */
  indexedRuns: number;
  streams: number;
  matches: number;
  /** How many lines were tested against `where` and had no fields. */
  unparsed: number;
  blocks: number;
  fetchedBlocks: number;
}

export const noTotals = (): SearchTotals => ({
  runs: 0,
  indexedRuns: 0,
  streams: 0,
  matches: 0,
  unparsed: 0,
  blocks: 0,
  fetchedBlocks: 0,
});

export interface SearchEnd {
  kind: 'end';
  totals?: SearchTotals;
  /** Why the search stopped before it had seen everything. */
  cutShort?: 'limit' | 'deadline' | 'pattern' | 'error';
  message?: string;
  /** A cursor from which the search can continue. */
  next?: string;
  /** In a diff without values: some lines were left out that differ only in a number or a version. */
  hasChangedValues?: boolean;
}

/** Comes after the stream's lines. */
export interface StreamOutcome {
  count: number;
  /** Whether part of the log is missing, and whether that includes its end. */
  isIncomplete?: boolean;
  lacksEnd?: boolean;
  /** Why some of the stream could not be read. */
  problem?: string;
  /** Why the stream may not have been read as its writer meant it. */
  note?: string;
}

export type SearchEvent<Run = unknown> =
  /** Names the run that a diff compares with. `isPartial` is set if not all of that run could be loaded. */
  | { kind: 'base'; run: Run; isPartial?: boolean }
  /** Comes before the events of the run's streams. */
  | { kind: 'run'; run: Run }
  | ({ kind: 'line'; stream: string } & FoundLine)
  | ({ kind: 'stream'; stream: string } & StreamOutcome)
  /** Gives the start times of some runs that have no events of their own. */
  | { kind: 'unmatched'; startedMs: number[] }
  | SearchEnd;
