// Makes new segments from old ones and from the archives of more runs. It reads no store, so it can run on any thread.

import { setImmediate } from 'node:timers/promises';
import { hasCode } from '@logdog/base';
import { Archive, BLOCK_BYTES, decodeBlock } from '@logdog/storage';
import { type TextFacts, TextReader } from '@logdog/text/lines';
import { asBuffer, logdog, totalBytes } from '@logdog/wire';
import { GramSet } from '../grams.ts';
import { isNoise, ShownGrams } from '../shown-grams.ts';
import { type RunWithGrams, type SegmentLimits, weightOf } from './layout.ts';
import { Segment } from './segment.ts';
import { encodeSegment } from './writing.ts';

const { SegmentRuns } = logdog.store;
/** Once a run's streams have this many grams, the rest are given none, and so are never skipped. */
const MAX_RUN_GRAMS = 1_000_000;

export interface StreamToIndex {
  name: string;
  facts: TextFacts;
  /** It is absent for a stream that every search must read. */
  archive?: Uint8Array;
}

export interface RunToIndex {
  place: string;
  prefix: string;
  /** It is absent for a run that a search must look up in the catalog. */
  known?: {
    state: logdog.Run.State;
    tags: Record<string, string>;
    /** Every search tells of a run's warning. */
    hasWarning: boolean;
    streams: StreamToIndex[];
  };
}

export interface SegmentOrder {
  project: string;
  limits: SegmentLimits;
  old: Uint8Array[];
  /** Each takes the place of any run that the old segments have at its place. */
  added: RunToIndex[];
  removedPlaces: string[];
}

export interface BuiltSegment {
  bytes: Uint8Array;
  weight: number;
  lastPlace: string;
}

/** Returns the new segments in order, or undefined if an old one is damaged. */
export async function buildSegments(order: SegmentOrder): Promise<BuiltSegment[] | undefined> {
  const runs = new Map<string, RunWithGrams>();
  try {
    for (const bytes of order.old)
      for (const run of await (await Segment.open(Archive.of(asBuffer(bytes)))).unpack())
        runs.set(run.entry.place, run);
  } catch (error) {
    if (hasCode(error, 'DATA_LOSS')) return undefined;
    throw error;
  }
  for (const place of order.removedPlaces) runs.delete(place);
  const reader = new GramReader();
  for (const run of order.added) runs.set(run.place, await reader.readRun(run));

  const built: BuiltSegment[] = [];
  const inOrder = [...runs.values()].sort((a, b) => (a.entry.place < b.entry.place ? -1 : 1));
  for (const part of evenParts(inOrder, order.limits.weight))
    built.push({
      bytes: await encodeSegment(order.project, part, order.limits.pageRuns),
      weight: totalWeight(part),
      lastPlace: part.at(-1)?.entry.place ?? '',
    });
  return built;
}

const totalWeight = (runs: RunWithGrams[]) => runs.reduce((sum, run) => sum + weightOf(run), 0);

/** Cuts the runs into as few parts as fit a segment each, give or take one run. */
function evenParts(runs: RunWithGrams[], maxWeight: number): RunWithGrams[][] {
  const total = totalWeight(runs);
  const share = total / Math.ceil(total / maxWeight);
  const parts: RunWithGrams[][] = [];
  let before = 0;
  for (const run of runs) {
    (parts[Math.floor(before / share)] ??= []).push(run);
    before += weightOf(run);
  }
  return parts.filter(Boolean);
}

/** Reads the grams of one run after another, with the same memory. */
class GramReader {
  private readonly grams = new GramSet(true);
  private readonly scratch = Buffer.allocUnsafe(2 * BLOCK_BYTES);

  async readRun({ place, prefix, known }: RunToIndex): Promise<RunWithGrams> {
    const entry = new SegmentRuns.Run({ place, prefix, isUnknown: !known });
    const run: RunWithGrams = {
      entry,
      slots: [known?.hasWarning === false ? new Uint32Array() : undefined],
    };
    if (!known) return run;
    Object.assign(entry, { state: known.state, tags: JSON.stringify(known.tags) });
    for (const { name, facts, archive } of known.streams) {
      const hasRoom = weightOf(run) < MAX_RUN_GRAMS;
      const read = archive && hasRoom ? await this.read(facts, archive) : undefined;
      const grams = this.grams.take();
      entry.streams.push(new SegmentRuns.Stream({ name, ...read }));
      run.slots.push(read && grams);
    }
    return run;
  }

  /** Returns undefined for a stream that has noise, or of which a search must say that something is wrong with it. */
  private async read(facts: TextFacts, archive: Uint8Array) {
    const [reader, shown] = [new TextReader(facts), new ShownGrams(facts.tags, this.grams)];
    try {
      const blocks = Archive.blocksIn(asBuffer(archive));
      for (const block of blocks) {
        const entries = await decodeBlock(block, this.scratch);
        const logBytes = totalBytes(entries.map(({ data }) => data));
        if (isNoise({ storedBytes: block.length, logBytes })) return undefined;
        shown.add(reader.push(entries));
        // The thread has other jobs too.
        await setImmediate();
      }
      shown.add(reader.end());
      shown.end();
      if (shown.trouble ?? reader.state.hasLoss) return undefined;
      return { blocks: blocks.length, hasNoWrappers: !shown.hasWrappers };
    } catch (error) {
      if (hasCode(error, 'DATA_LOSS', 'FAILED_PRECONDITION')) return undefined;
      throw error;
    }
  }
}
