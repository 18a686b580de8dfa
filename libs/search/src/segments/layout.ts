// A segment is the search index of some thousands of runs: what a search must know of each, and for each gram the
// streams that have it. search_index.proto has its messages.

import type { logdog } from '@logdog/wire';

/** Raise this with any change to a segment's form, to its grams, or to the text that people see. It is then built anew. */
export const INDEX_VERSION = 1;

/** A page of grams has about this many slots in all. Smaller pages are quicker to read, and compress less. */
export const SLOTS_IN_PAGE = 8192;

export const HEAD = 'head';
export const runsSection = (page: number) => `runs-${page}`;
export const gramsSection = (page: number) => `grams-${page}`;

/** The grams that differ only in their last byte make a row, which stays on one page, as its steps are then small. */
export const ROW_GRAMS = 32;
export const pageOfGram = (gram: number, pages: number) => Math.floor(gram / ROW_GRAMS) % pages;

export type RunEntry = logdog.store.SegmentRuns.Run;

export interface RunWithGrams {
  entry: RunEntry;
  /** The grams of each of its slots, or undefined for a slot that no search may skip. The run's own slot has none. */
  slots: (Uint32Array | undefined)[];
}

/** The weight keeps a rewrite to a few tenths of a second, and a slot's number within 16 bits. Readers need neither limit. */
export const SEGMENT_LIMITS = { weight: 4_000_000, pageRuns: 256 };
export type SegmentLimits = typeof SEGMENT_LIMITS;
const SLOT_WEIGHT = 128;

/** How much work it is to write a run into a segment, where one gram of one stream is 1. */
export const weightOf = ({ slots }: RunWithGrams) =>
  slots.reduce((sum, grams) => sum + SLOT_WEIGHT + (grams?.length ?? 0), 0);
