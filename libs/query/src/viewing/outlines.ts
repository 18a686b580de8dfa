import { giveWay, LogDogError } from '@logdog/base';
import {
  isFinal,
  type Run,
  type Stream,
  versionOf,
  type Wholeness,
  wholenessOf,
} from '@logdog/catalog';
import { indexAfter, type StreamReader } from '@logdog/reading';
import { outlineSection, StoredSections } from '@logdog/sections';
import type { ArchiveStore } from '@logdog/storage';
import { type Outline, Outliner } from '@logdog/text';
import { RedrawFinder, TextReader } from '@logdog/text/lines';
import { type Entry, logpb } from '@logdog/wire';
import { RecentWork } from './recent-work.ts';

const MAX_STREAMS = 256;
/** Reading gives way between blocks, but one block of such passages can take long by itself. */
const LONG_PASSAGE_BYTES = 8 * 1024;
const MAX_TAIL = { bytes: 1024 * 1024, entries: 8192 };

export interface Outlined {
  outline: Outline;
  /** The stream's last entries, which save a follower from reading many small blocks at each request. */
  tail: Entry[];
  wholeness: Wholeness;
}

/** One stream's outline, as far as it has been made. */
class OutlineProgress {
  stored: Outline | undefined;
  next = 0;
  hasLoss = false;
  tail: Entry[] = [];
  /** The run's `lastSeenMs` when its silence was taken for the end. A later sign of life voids this outline. */
  silentSinceMs: number | undefined;
  readonly outliner: Outliner;
  readonly redraws: RedrawFinder;
  readonly text: TextReader;

  constructor({ desc }: Stream) {
    this.outliner = new Outliner(desc.tags);
    this.redraws = new RedrawFinder(desc.tags);
    this.text = new TextReader(desc);
  }

  trimTail(): void {
    const from = this.outliner.outlineOf(this.text).checkpoints.at(-1)?.index ?? 0;
    let bytes = 0;
    this.tail = this.tail.slice(-MAX_TAIL.entries);
    const cut = this.tail.findLastIndex(
      ({ index, data }) => index < from || (bytes += data.length) > MAX_TAIL.bytes,
    );
    this.tail = this.tail.slice(cut + 1);
  }
}

/** Takes a stream's outline from its archive, or else scans it, and remembers how far it got. */
export class Outlines {
  private readonly sections: StoredSections;
  private readonly scans = new RecentWork<OutlineProgress>(MAX_STREAMS);

  constructor(
    private readonly reader: StreamReader,
    archives: ArchiveStore,
  ) {
    this.sections = new StoredSections(archives);
  }

  of(run: Run, stream: Stream, isSilent: boolean, signal: AbortSignal): Promise<Outlined> {
    const key = `${versionOf(stream)} ${isFinal(stream)}`;
    return this.scans.inTurn(
      key,
      (kept) =>
        kept && (kept.silentSinceMs ?? run.lastSeenMs) === run.lastSeenMs
          ? kept
          : new OutlineProgress(stream),
      (scan) => this.catchUp(scan, run, stream, isSilent, signal),
    );
  }

  private async catchUp(
    scan: OutlineProgress,
    run: Run,
    stream: Stream,
    isSilent: boolean,
    signal: AbortSignal,
  ): Promise<Outlined> {
    const wholenessAt = (next: number, hasLoss: boolean) =>
      wholenessOf(run, stream.desc.name, stream, { next, hasLoss, isSilent });
    if (scan.next === 0) scan.stored ??= await this.sections.read(outlineSection, stream);
    if (scan.stored)
      return {
        outline: scan.stored,
        tail: [],
        wholeness: wholenessAt(Infinity, scan.stored.lossCount > 0),
      };

    for await (const item of this.reader.entries(stream, { from: scan.next, skipGaps: isSilent })) {
      if (item instanceof logpb.Gap && !item.damaged) scan.silentSinceMs = run.lastSeenMs;
      for (const passage of scan.text.push(item)) {
        scan.outliner.push(passage);
        scan.redraws.push(passage);
        if (passage.data.length >= LONG_PASSAGE_BYTES) await giveWay();
      }
      scan.hasLoss ||= !Array.isArray(item) || scan.text.state.hasLoss;
      // The tail has no gaps, as only the stores can say what is missing.
      if (Array.isArray(item)) for (const entry of item) scan.tail.push(entry);
      else scan.tail = [];
      scan.next = Math.max(scan.next, indexAfter(item));
      if (scan.tail.length > 2 * MAX_TAIL.entries || (Array.isArray(item) && item.length > 1))
        scan.trimTail();
      if (signal.aborted) throw new LogDogError('CANCELLED', 'The reader has gone.');
    }
    scan.trimTail();
    const wholeness = wholenessAt(scan.next, scan.hasLoss);
    if (wholeness.hasEnded) {
      if (wholeness.missingEnd) scan.silentSinceMs = run.lastSeenMs;
      for (const passage of scan.text.end()) scan.outliner.push(passage);
      scan.outliner.end();
    }
    const outline = scan.outliner.outlineOf(scan.text);
    return {
      outline: {
        ...outline,
        checkpoints: [...outline.checkpoints],
        redraws: scan.redraws.redrawsIn(outline.encoding),
      },
      tail: [...scan.tail],
      wholeness,
    };
  }
}
