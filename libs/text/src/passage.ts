import type { Style } from './style.ts';

/** What a container runtime has recorded about a line, in the wrapper around it. */
export interface Envelope {
  time: string;
  stream: string;
}

/** The state in which an entry is met, from which a reader can start at that entry. */
export interface EntryStart {
  index: number;
  /** The number of the line on which the entry starts. */
  line: number;
  /** In UTF-16, the byte just before the entry, if it is the first half of a code unit. */
  oddByte?: number | null;
}

/** Some of a stream's text, in UTF-8 and without wrappers. It may start and end inside a line. */
export interface Passage {
  /** The number of the line on which the passage starts, from 1. */
  line: number;
  data: Uint8Array;
  /** The passage's place among those of all its run's streams. */
  order: number;
  timeMs: number;
  /** The entry in which the passage ends. It is absent if reading cannot be resumed after the passage. */
  entry?: EntryStart;
  /** Says what the log lacks just before the passage. */
  note?: string;
  /** The passage's line number may not follow from the passage before, as the pieces of a split line were joined. */
  isJump?: boolean;
  /** Present if the passage is one line that had a wrapper. */
  envelope?: Envelope;
}

/** The start of a line that nothing after it draws above, so that rendering can begin there. */
export interface Checkpoint extends Style {
  line: number;
  order: number;
  /** The checkpoint is in the entry with this index, after `lineFeeds` line ends. */
  index: number;
  lineFeeds: number;
  oddByte?: EntryStart['oddByte'];
}

/** Entries in the middle of a line that draw over each other, from the index `from` up to but without `to`. */
export interface Redraw {
  from: number;
  to: number;
  /** A few bytes that leave a terminal as all of those entries would. */
  data: Uint8Array;
}
