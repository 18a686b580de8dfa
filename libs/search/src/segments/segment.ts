// Reads the parts of a segment. Each read fails with DATA_LOSS if its part is damaged.

import { countWhile } from '@logdog/base';
import { type Archive, damaged } from '@logdog/storage';
import { logdog } from '@logdog/wire';
import {
  gramsSection,
  HEAD,
  INDEX_VERSION,
  type RunEntry,
  runsSection,
  type RunWithGrams,
} from './layout.ts';

const { SegmentGrams, SegmentHead, SegmentRuns } = logdog.store;

/** The slots of `grams[at]` are those from `starts[at]`, up to but without `starts[at + 1]`. */
export interface GramPage {
  grams: Uint32Array;
  starts: Uint32Array;
  slots: Uint16Array;
}

export function slotsWith({ grams, starts, slots }: GramPage, gram: number): Uint16Array {
  const at = countWhile(grams, (each) => each < gram);
  return grams[at] === gram ? slots.subarray(starts[at], starts[at + 1]) : new Uint16Array();
}

async function read(holder: Archive, kind: string): Promise<Buffer> {
  const bytes = await holder.section({ kind, version: INDEX_VERSION });
  if (bytes) return bytes;
  throw damaged(`a segment of the search index has no sound section ${kind}`);
}

export class Segment {
  private constructor(
    private readonly holder: Archive,
    readonly head: logdog.store.SegmentHead,
  ) {}

  static async open(holder: Archive): Promise<Segment> {
    return new Segment(holder, SegmentHead.decode(await read(holder, HEAD)));
  }

  async runs(page: number): Promise<RunEntry[]> {
    return SegmentRuns.decode(await read(this.holder, runsSection(page))).runs;
  }

  async grams(page: number): Promise<GramPage> {
    const { gramSteps, counts, slotSteps } = SegmentGrams.decode(
      await read(this.holder, gramsSection(page)),
    );
    const grams = new Uint32Array(counts.length);
    const starts = new Uint32Array(counts.length + 1);
    const slots = new Uint16Array(slotSteps.length);
    for (let at = 0, gram = 0, filled = 0; at < counts.length; starts[++at] = filled) {
      grams[at] = gram += gramSteps[at] as number;
      for (let slot = 0, end = filled + (counts[at] as number); filled < end; filled++)
        slots[filled] = slot += slotSteps[filled] as number;
    }
    return { grams, starts, slots };
  }

  /** Returns all that the segment was written from. */
  async unpack(): Promise<RunWithGrams[]> {
    const { pages, gramPages, unskippable } = this.head;
    const entries = (await Promise.all(pages.map((_, page) => this.runs(page)))).flat();
    const all: GramPage[] = [];
    for (let page = 0; page < gramPages; page++) all.push(await this.grams(page));

    const left = new Uint32Array(pages.reduce((sum, page) => sum + page.runs + page.streams, 0));
    for (const { slots } of all) for (const slot of slots) (left[slot] as number)++;
    const lists: RunWithGrams['slots'] = Array.from(left, (count) => new Uint32Array(count));
    for (const { grams, starts, slots } of all) {
      for (let at = 0, filled = 0; at < grams.length; at++) {
        for (const end = starts[at + 1] as number; filled < end; filled++) {
          const slot = slots[filled] as number;
          (lists[slot] as Uint32Array)[--(left[slot] as number)] = grams[at] as number;
        }
      }
    }
    for (const slot of unskippable) lists[slot] = undefined;
    let next = 0;
    return entries.map((entry) => ({
      entry,
      slots: lists.slice(next, (next += 1 + entry.streams.length)),
    }));
  }
}
