// One search over many streams. Several are scanned at once, but results are reported in the streams' order.

import { setMaxListeners } from 'node:events';
import { type Clock, giveWay, hasCode, messageOf } from '@logdog/base';
import { isFinal, pathOf, type Run, silentFromMs, type Stream, wholenessOf } from '@logdog/catalog';
import type { ArchiveResult, Query, Showing } from '@logdog/search';
import type { SearchEnd, SearchEvent, StreamOutcome } from '@logdog/text';
import { noTotals } from '@logdog/text/found';
import type { logdog } from '@logdog/wire';
import { ArchiveBatches } from './archive-batches.ts';
import { formatCursor, type SearchCursor } from './cursors.ts';
import { readAhead } from './read-ahead.ts';
import { MAX_TASK_MS, type ScanPool, THREADS } from './scan-pool.ts';
import type { SearchTarget, Skipped } from './scope.ts';
import { isSmall, type Progress, type Scanned, type StreamScans } from './stream-scans.ts';

/**
 * Limits on scanning ahead. Each thread has a stream to go on with, and more are started only within `bytes`, as they
 * would hold up the stream whose turn it is.
 */
const AHEAD = { targets: 512, bytes: 32 * 1024 * 1024, characters: 500_000, results: 1000 };
const MIN_TASK_MS = 2000;

export interface SearchParts {
  scans: StreamScans;
  pool: ScanPool;
  clock: Clock;
}

export interface SearchWanted {
  query: Query;
  /** `showing.matches` and `showing.maxCount` apply to each stream separately. */
  showing: Showing;
  /** The most matches to give in all. */
  limit: number;
  timeoutMs: number;
}

/** This many events take a few milliseconds to format and send. */
const EVENTS_AT_ONCE = 1000;

export type SearchEvents = SearchEvent<logdog.Run>[];

/** What a search needs of a scan's result. A whole archive has no state to go on from. */
type Found = Omit<Scanned, 'state'> & { state?: Scanned['state']; hasLoss?: boolean };

interface StartedTarget extends SearchTarget {
  results?: AsyncIterable<Found>;
}

function weightOfTarget({ stream, results }: StartedTarget): number {
  const bytes = results ? (stream?.archive?.logBytes ?? AHEAD.bytes / 8) : 0;
  return Math.max(1 / AHEAD.targets, Math.min(1 / THREADS, bytes / AHEAD.bytes));
}

const weightOfResult = ({ lines }: Scanned) =>
  lines.reduce((sum, { text }) => sum + (100 + text.length) / AHEAD.characters, 1 / AHEAD.results);

export class Search {
  readonly totals = noTotals();
  private given = 0;
  private deadlineMs = 0;
  /** Unset until some progress has been made, so that a search that resumes from it always gets further. */
  private cursor: SearchCursor | undefined;
  private cut: Pick<SearchEnd, 'cutShort' | 'message'> | undefined;

  constructor(
    private readonly parts: SearchParts,
    private readonly wanted: SearchWanted,
  ) {}

  /** Searches the targets in order. The last event is always `end`. */
  async *through(
    targets: AsyncIterable<SearchTarget>,
    readerGone: AbortSignal,
  ): AsyncGenerator<SearchEvents> {
    const over = new AbortController();
    const signal = AbortSignal.any([readerGone, over.signal]);
    setMaxListeners(0, signal);
    this.deadlineMs = this.parts.clock.nowMs() + this.wanted.timeoutMs;
    try {
      let last: SearchTarget | undefined;
      for await (const target of readAhead(this.start(targets, signal), weightOfTarget, signal)) {
        signal.throwIfAborted();
        if (last && last.place !== target.place) this.cursor = { place: last.place };
        if (this.cutIfLate()) break;
        const { run, stream, results, start, skipped } = (last = target);
        if (run && stream && results) yield* this.report(target, run, stream, results);
        else if (skipped) yield this.skip(target, skipped);
        else if (start) {
          this.totals.runs++;
          this.totals.indexedRuns += Number(start.isIndexed);
          yield [{ kind: 'run', run: start.view }];
        }
        if (this.cut) break;
      }
    } finally {
      over.abort();
    }
    yield [
      {
        kind: 'end',
        totals: this.totals,
        ...this.cut,
        next: this.cut && this.cursor && formatCursor(this.cursor),
      },
    ];
  }

  /** Starts the scan of each target that is pulled. */
  private async *start(
    targets: AsyncIterable<SearchTarget>,
    signal: AbortSignal,
  ): AsyncGenerator<StartedTarget> {
    const { query, showing, limit, timeoutMs } = this.wanted;
    const scanner = this.parts.pool.scanner(
      signal,
      Math.max(MIN_TASK_MS, Math.min(MAX_TASK_MS, timeoutMs)),
    );
    const common = {
      query,
      scanner,
      totals: this.totals,
      showing: { ...showing, matches: Math.min(showing.matches, limit) },
    };
    const { scans } = this.parts;
    const batches = new ArchiveBatches(scanner, { query, showing: common.showing });
    for await (const target of targets) {
      const { stream, from, skipped, indexed } = target;
      if (!stream || skipped) {
        yield target;
        continue;
      }
      const inParts = () => scans.scan({ ...common, stream, from });
      const scanning =
        isSmall(stream, Boolean(indexed)) &&
        !from &&
        scans.scanSmall(stream, batches, indexed?.hasNoWrappers);
      // A failure is thrown when its stream's turn comes, which it may never do.
      if (scanning) scanning.catch(() => undefined);
      const results = scanning
        ? this.whole(scanning, inParts)
        : readAhead(inParts(), weightOfResult, signal);
      yield Object.assign(target, { results });
    }
  }

  private async *whole(
    scanning: Promise<ArchiveResult | undefined>,
    inParts: () => AsyncIterable<Scanned>,
  ): AsyncGenerator<Found> {
    const result = await scanning;
    if (!result) {
      yield* inParts();
      return;
    }
    this.totals.blocks += result.blockCount;
    this.totals.fetchedBlocks += result.blockCount;
    yield Object.assign(result, { doneLine: Infinity });
  }

  private skip({ place, stream }: SearchTarget, skipped: Skipped): SearchEvents {
    const { totals } = this;
    totals.runs += skipped.runs;
    totals.indexedRuns += skipped.runs;
    totals.streams += skipped.streams;
    totals.blocks += skipped.blocks;
    this.cursor = { place, name: stream?.desc.name };
    return skipped.events;
  }

  private async *report(
    { place, from }: SearchTarget,
    run: Run,
    stream: Stream,
    results: AsyncIterable<Found>,
  ): AsyncGenerator<SearchEvents> {
    const { limit, showing } = this.wanted;
    const { maxCount = Infinity } = showing;
    const [path, { name }] = [pathOf(stream), stream.desc];
    const givenBefore = this.given;
    const countWith = (more: number) => (from?.earlierCount ?? 0) + more;
    /** Moves the cursor to a line that has `count` of this search's matches up to it, or else past the stream. */
    const advance = (progress?: Progress, count = 0) => {
      const earlierCount = (maxCount < Infinity && countWith(count)) || undefined;
      const hasMore = progress && countWith(count) < maxCount;
      this.cursor = { place, name, progress: hasMore ? { ...progress, earlierCount } : undefined };
    };
    const hasEnough = () => countWith(outcome.count) >= maxCount;
    const outcome: StreamOutcome = { count: 0 };
    let [lastMatch, lastLine] = [0, 0];
    let read = { next: 0, hasLoss: false };
    let hasSeenAll = false;
    try {
      for await (const result of results) {
        if (this.given < limit && !hasEnough() && this.cutIfLate()) break;
        const events: SearchEvents = [];
        for (const found of result.lines) {
          // At the limit, only the last match's trailing context is left to give, and it ends before the next match.
          const isAfter =
            found.isContext &&
            found.line === lastLine + 1 &&
            found.line <= lastMatch + (showing.after ?? 0);
          if (this.given === limit && !isAfter) break;
          lastLine = found.line;
          events.push({ kind: 'line', stream: path, ...found });
          if (!found.isContext) [this.given, lastMatch] = [this.given + 1, found.line];
          if (this.given === limit)
            advance({ ...result, doneLine: found.line }, this.given - givenBefore);
        }
        while (events.length > 0) {
          yield events.splice(0, EVENTS_AT_ONCE);
          if (events.length > 0) await giveWay();
        }
        outcome.count += result.count;
        outcome.note ??= result.note;
        if (result.isDamaged) outcome.problem = 'Part of it is damaged: run logdog verify.';
        this.totals.unparsed += result.unparsed;
        read = {
          next: result.state?.reader.next ?? Infinity,
          hasLoss: read.hasLoss || Boolean(result.state?.reader.hasLoss ?? result.hasLoss),
        };
        if (this.given < limit && result.doneLine > (from?.doneLine ?? 0))
          advance(result, outcome.count);
        if (this.given === limit && result.doneLine >= lastMatch + (showing.after ?? 0)) break;
      }
      hasSeenAll = !this.cut && this.given < limit && !hasEnough();
    } catch (error) {
      if (hasCode(error, 'DEADLINE_EXCEEDED')) {
        this.cut = {
          cutShort: 'pattern',
          message: `${messageOf(error)} That was in ${path}, and the cursor leads past that stream.`,
        };
        advance();
      } else if (hasCode(error, 'NOT_FOUND', 'DATA_LOSS', 'FAILED_PRECONDITION'))
        outcome.problem = messageOf(error);
      else throw error;
    }
    if (this.given === limit) {
      this.cut = {
        cutShort: 'limit',
        message: 'The search stopped at its limit, and there may be more.',
      };
      outcome.count = this.given - givenBefore;
    } else if (!this.cut) advance();
    const { count, note, problem } = outcome;
    this.totals.streams++;
    this.totals.matches += count;
    // A search that stopped early, or skipped blocks of a final archive, has not shown where the stream ends.
    const next = hasSeenAll && !isFinal(stream) ? read.next : Infinity;
    const isSilent = this.parts.clock.nowMs() >= silentFromMs(run);
    const { hasLoss } = read;
    const whole = wholenessOf(run, name, stream, { next, hasLoss, isSilent });
    const lacksEnd = whole.missingEnd && true;
    const isIncomplete = whole.isIncomplete || lacksEnd;
    yield [{ kind: 'stream', stream: path, count, note, problem, isIncomplete, lacksEnd }];
  }

  /** Cuts the search short if its time is up, and returns whether it did. Call it only when work remains. */
  private cutIfLate(): boolean {
    if (!this.cursor || this.parts.clock.nowMs() < this.deadlineMs) return false;
    this.cut = {
      cutShort: 'deadline',
      message: 'The search ran out of time before it had seen everything.',
    };
    return true;
  }
}
