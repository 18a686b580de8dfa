// Finds the lines of a stream that match a reader's search. Results are kept, and extended as the stream grows.

import { isFinal, type Run, type Stream } from '@logdog/catalog';
import type { Query, ScanState } from '@logdog/search';
import type { Baselines } from '../searching/baselines.ts';
import type { SearchParts } from '../searching/search.ts';
import { RecentWork } from './recent-work.ts';
import { countWhile } from './row-source.ts';

const MAX_KEPT = 16;
/** The most matches whose line numbers are kept. Later ones are only counted. */
const MAX_LISTED = 1_000_000;

export interface Sought {
  query: Query;
  /** If this is set, only lines that the base run lacks can match. */
  base?: Run;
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
  /** The stream's version when it was last scanned to its end. */
  version?: string;
}

export class MatchLists {
  private readonly scans = new RecentWork<MatchProgress>(MAX_KEPT);

  constructor(
    private readonly parts: SearchParts,
    readonly baselines: Baselines,
  ) {}

  /** `version` changes whenever the stream does. */
  of(
    {
      run,
      stream,
      isSilent,
      version,
    }: { run: Run; stream: Stream; isSilent: boolean; version: string },
    sought: Sought,
    signal: AbortSignal,
  ): Promise<Matches> {
    const { query, base } = sought;
    // A scan of a silent run skips missing entries. They may still come, so a sign of life starts a new scan.
    const stage = isFinal(stream) ? 'final' : isSilent && run.lastSeenMs;
    const key = JSON.stringify([stream.runId, stream.id, stage, { ...query, nowMs: 0 }, base?.id]);
    const fresh = (): MatchProgress => ({ lines: [], count: 0, pending: { lines: [], count: 0 } });
    return this.scans.inTurn(
      key,
      (kept) => kept ?? fresh(),
      async (scan) => {
        if (scan.version !== version) {
          // A scan of a final stream cannot be resumed, so it always starts from the beginning.
          if (isFinal(stream)) Object.assign(scan, fresh(), { state: undefined });
          scan.query ??= { ...query, known: base && (await this.baselines.linesOf(base)).memory };
          await this.catchUp(scan, scan.query, stream, isSilent, signal);
          scan.version = version;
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
