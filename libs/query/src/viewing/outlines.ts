import { setImmediate } from 'node:timers/promises';
import { hasCode, LogDogError } from '@logdog/base';
import { isFinal, promisedEntries, type Run, type Stream } from '@logdog/catalog';
import { indexAfter, type StreamReader } from '@logdog/reading';
import { type Outline, Outliner, type Piece } from '@logdog/render';
import { storedOutline } from '@logdog/sections';
import { Archive, type ArchiveStore } from '@logdog/storage';
import { logpb, pieceMaker } from '@logdog/wire';
import { RecentWork } from './recent-work.ts';

const MAX_STREAMS = 64;
const MAX_TAIL = { bytes: 1024 * 1024, pieces: 8192 };

export interface Outlined {
  outline: Outline;
  /** The stream's last entries, which save a follower from reading many small blocks at each request. */
  tail: Piece[];
  /** Whether every entry of the stream has been read or skipped as missing. */
  isWhole: boolean;
}

/** One stream's outline, as far as it has been made. */
class OutlineProgress {
  stored: Outline | undefined;
  next = 0;
  tail: Piece[] = [];
  /** The run's `lastSeenMs` when its silence was taken for the end. A later sign of life voids this outline. */
  silentSinceMs: number | undefined;
  readonly outliner: Outliner;
  readonly piecesOf: ReturnType<typeof pieceMaker>;

  constructor({ desc }: Stream) {
    this.outliner = new Outliner(desc.contentType, desc.tags);
    this.piecesOf = pieceMaker(desc);
  }

  trimTail(): void {
    const from = this.outliner.outline.checkpoints.at(-1)?.index ?? 0;
    let bytes = 0;
    this.tail = this.tail.slice(-MAX_TAIL.pieces);
    const cut = this.tail.findLastIndex(
      ({ index, data }) => index < from || (bytes += data.length) > MAX_TAIL.bytes,
    );
    this.tail = this.tail.slice(cut + 1);
  }
}

/** Takes a stream's outline from its archive, or else scans it, and remembers how far it got. */
export class Outlines {
  private readonly scans = new RecentWork<OutlineProgress>(MAX_STREAMS);

  constructor(
    private readonly reader: StreamReader,
    private readonly archives: ArchiveStore,
  ) {}

  of(run: Run, stream: Stream, isSilent: boolean, signal: AbortSignal): Promise<Outlined> {
    const key = `${stream.runId} ${stream.id} ${isFinal(stream)}`;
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
    if (scan.next === 0) scan.stored ??= await this.load(stream);
    if (scan.stored) return { outline: scan.stored, tail: [], isWhole: true };

    for await (const item of this.reader.entries(stream, { from: scan.next, skipGaps: isSilent })) {
      if (item instanceof logpb.Gap && !item.damaged) scan.silentSinceMs = run.lastSeenMs;
      for (const piece of scan.piecesOf(item)) {
        scan.outliner.push(piece);
        scan.tail.push(piece);
      }
      scan.next = Math.max(scan.next, indexAfter(item));
      if (scan.tail.length > 2 * MAX_TAIL.pieces || (Array.isArray(item) && item.length > 1))
        scan.trimTail();
      // An embedded store answers synchronously, so without this pause other requests would get no turn.
      await setImmediate();
      if (signal.aborted) throw new LogDogError('CANCELLED', 'The reader has gone.');
    }
    scan.trimTail();
    const isWhole =
      scan.next >= (stream.entryCount ?? promisedEntries(run, stream.desc.name) ?? Infinity);
    if (isSilent && !isWhole) scan.silentSinceMs = run.lastSeenMs;
    if (isWhole || isSilent) scan.outliner.end();
    const { outline } = scan.outliner;
    return {
      outline: { ...outline, checkpoints: [...outline.checkpoints] },
      tail: [...scan.tail],
      isWhole,
    };
  }

  private async load(stream: Stream): Promise<Outline | undefined> {
    if (!stream.archive || !isFinal(stream)) return undefined;
    try {
      return await storedOutline(
        await Archive.open(this.archives, stream.archive.name, stream.archive.storedBytes),
      );
    } catch (error) {
      // The scan that follows will fail with a better message.
      if (hasCode(error, 'NOT_FOUND', 'DATA_LOSS')) return undefined;
      throw error;
    }
  }
}
