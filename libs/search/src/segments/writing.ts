import { encodeSections, type Section } from '@logdog/storage';
import { encode, logdog } from '@logdog/wire';
import { GRAM_COUNT } from '../grams.ts';
import {
  gramsSection,
  HEAD,
  INDEX_VERSION,
  ROW_GRAMS,
  type RunEntry,
  runsSection,
  type RunWithGrams,
  SLOTS_IN_PAGE,
} from './layout.ts';

const { SegmentGrams, SegmentHead, SegmentRuns } = logdog.store;

/** The runs must be in the order of their places. */
export function encodeSegment(
  project: string,
  runs: RunWithGrams[],
  pageRuns: number,
): Promise<Buffer> {
  const slots = runs.flatMap((run) => run.slots);
  const gramPages = encodeGrams(slots);
  const runPages = Array.from({ length: Math.ceil(runs.length / pageRuns) }, (_, page) =>
    runs.slice(page * pageRuns, (page + 1) * pageRuns).map(({ entry }) => entry),
  );
  const head = encode(SegmentHead, {
    pages: runPages.map(sumUp),
    gramPages: gramPages.length,
    unskippable: slots.flatMap((grams, slot) => (grams ? [] : slot)),
  });
  const section = (kind: string, bytes: Buffer): Section => ({
    kind,
    version: INDEX_VERSION,
    bytes,
  });
  // The head comes last, so that one read gets it with the list of sections.
  return encodeSections(project, [
    ...gramPages.map((bytes, page) => section(gramsSection(page), bytes)),
    ...runPages.map((own, page) => section(runsSection(page), encode(SegmentRuns, { runs: own }))),
    section(HEAD, head),
  ]);
}

function sumUp(runs: RunEntry[]): logdog.store.SegmentHead.Page {
  const streams = runs.flatMap((run) => run.streams);
  let sharedPrefix = runs[0]?.prefix ?? '';
  for (const { prefix } of runs)
    while (!prefix.startsWith(sharedPrefix)) sharedPrefix = sharedPrefix.slice(0, -1);
  return new SegmentHead.Page({
    runs: runs.length,
    streams: streams.length,
    blocks: streams.reduce((sum, { blocks }) => sum + blocks, 0),
    firstPlace: runs[0]?.place,
    lastPlace: runs.at(-1)?.place,
    sharedPrefix,
  });
}

/** Turns the grams of each slot into the slots of each gram, by a counting sort, and returns the pages of those. */
function encodeGrams(slots: RunWithGrams['slots']): Buffer[] {
  // The table takes 8 MB, which a segment of only long logs has no use for.
  if (slots.every((grams) => !grams?.length)) return [encode(SegmentGrams, {})];
  const starts = new Uint32Array(GRAM_COUNT + 1);
  for (const grams of slots) for (const gram of grams ?? []) (starts[gram] as number)++;
  for (let gram = 1; gram <= GRAM_COUNT; gram++)
    (starts[gram] as number) += starts[gram - 1] as number;
  const sorted = new Uint16Array(starts[GRAM_COUNT] as number);
  for (let slot = slots.length - 1; slot >= 0; slot--)
    for (const gram of slots[slot] ?? []) sorted[--(starts[gram] as number)] = slot;

  const pageCount = Math.max(1, Math.ceil(sorted.length / SLOTS_IN_PAGE));
  return Array.from({ length: pageCount }, (_, page) => {
    const { gramSteps, counts, slotSteps } = new SegmentGrams();
    let lastGram = 0;
    for (let row = page * ROW_GRAMS; row < GRAM_COUNT; row += pageCount * ROW_GRAMS) {
      for (let gram = row; gram < row + ROW_GRAMS; gram++) {
        const start = starts[gram] as number;
        const end = starts[gram + 1] as number;
        if (start === end) continue;
        gramSteps.push(gram - lastGram);
        counts.push(end - start);
        lastGram = gram;
        for (let at = start, last = 0; at < end; last = sorted[at++] as number)
          slotSteps.push((sorted[at] as number) - last);
      }
    }
    return encode(SegmentGrams, { gramSteps, counts, slotSteps });
  });
}
