// Finds the lines of a stream that match a reader's search. Results are kept, and extended as the stream grows.

import { countWhile } from '@logdog/base';
import { isFinal, type Run, type Stream, versionOf } from '@logdog/catalog';
import { compileWhere, type Query, type ScanState } from '@logdog/search';
import type { Baselines } from '../searching/baselines.ts';
import type { SearchParts } from '../searching/search.ts';
import { RecentWork } from './recent-work.ts';

const MAX_KEPT = 16;
/** The most matches whose line numbers are kept. Later ones are only counted. */
const MAX_LISTED = 1_000_000;

/** The matches of a filter with an age in it are kept this long, or ten times as long as their scan took. */
const AGE_PRECISION_MS = 1000;

export const hasAge = ({ where, nowMs }: Query) =>
  Boolean(where?.trim() && compileWhere(where, nowMs).hasAge);

export interface Sought {
  query: Query;
  /** If this is set, only lines that the base run lacks can match. */
  base?: { run: Run; version: string };
}

export interface Matches {
  /** The numbers of the matching lines, ascending. */
  lines: number[];
  count: number;
}

interface MatchProgress extends Matches {
  query?: Query;
  state?: ScanState;
  /** Matches found after `state`, in a line that has no ending yet. */
  pending: Matches;
  /** How many entries the stream had when it was last scanned to its end. */
  endIndex?: number;
  /** For a filter with an age in it, the time from which the matches are out of date. */
  staleMs?: number;
}

export class MatchLists {
  private readonly scans = new RecentWork<MatchProgress>(MAX_KEPT);

  constructor(
    private readonly parts: SearchParts,
    readonly baselines: Baselines,
  ) {}

  of(
    {
      run,
      stream,
      isSilent,
      endIndex,
    }: { run: Run; stream: Stream; isSilent: boolean; endIndex: number },
    sought: Sought,
    signal: AbortSignal,
  ): Promise<Matches> {
    const { query, base } = sought;
    // A scan of a silent run skips missing entries. They may still come, so a sign of life starts a new scan.
    const stage = isFinal(stream) ? 'final' : isSilent && run.lastSeenMs;
    const key = JSON.stringify([versionOf(stream), stage, { ...query, nowMs: 0 }, base?.version]);
    const fresh = (): MatchProgress => ({ lines: [], count: 0, pending: { lines: [], count: 0 } });
    return this.scans.inTurn(
      key,
      (kept) => (kept && query.nowMs < (kept.staleMs ?? Infinity) ? kept : fresh()),
      async (scan) => {
        if (scan.endIndex !== endIndex) {
          // A scan of a final stream cannot be resumed, so it always starts from the beginning.
          if (isFinal(stream)) Object.assign(scan, fresh(), { state: undefined });
          scan.query ??= {
            ...query,
            known: base && (await this.baselines.linesOf(base.run)).memory,
          };
          await this.catchUp(scan, scan.query, stream, isSilent, signal);
          scan.endIndex = endIndex;
          const tookMs = this.parts.clock.nowMs() - query.nowMs;
          if (hasAge(query)) scan.staleMs ??= query.nowMs + Math.max(AGE_PRECISION_MS, 10 * tookMs);
          if (isFinal(stream)) scan.query = undefined;
        }
        const { lines, count, pending } = scan;
        return {
          lines: pending.count > 0 ? lines.concat(pending.lines) : lines,
          count: count + pending.count,
        };
      },
    );
  }

  private async catchUp(
    scan: MatchProgress,
    query: Query,
    stream: Stream,
    isSilent: boolean,
    signal: AbortSignal,
  ): Promise<void> {
    const showing = { matches: MAX_LISTED - scan.lines.length, numbersOnly: true };
    const scanner = this.parts.pool.scanner(signal);
    for await (const result of this.parts.scans.scan({
      stream,
      query,
      showing,
      scanner,
      state: scan.state,
      stopsAtGaps: !isSilent,
    })) {
      const { numbers, count, state } = result;
      const settled = countWhile(numbers, (line) => line <= state.lastMatch);
      scan.pending = { lines: numbers.slice(settled), count: numbers.length - settled };
      for (const line of numbers.slice(0, settled)) scan.lines.push(line);
      scan.count += count - scan.pending.count;
      scan.state = state;
    }
  }
}
