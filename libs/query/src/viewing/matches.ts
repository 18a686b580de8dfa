// Which lines of a stream match what a reader is looking for. It is remembered, and follows a live stream.

import { isFinal, type Run, type Stream } from '@logdog/catalog';
import type { Query, ScanState } from '@logdog/search';
import type { Baselines } from '../searching/baselines.ts';
import type { SearchParts } from '../searching/search.ts';
import { RecentWork } from './recent-work.ts';
import { countWhile } from './row-source.ts';

const MAX_KEPT = 16;
/** Any more are only counted. */
const MAX_LISTED = 1_000_000;

export interface Sought {
  query: Query;
  /** Only lines that this run lacks. */
  base?: Run;
}

export interface Matches {
  /** Ascending. */
  lines: number[];
  count: number;
}

interface MatchProgress extends Matches {
  query?: Query;
  state?: ScanState;
  /** What was found after that state, in a line that has no ending yet. */
  pending: Matches;
  /** The stream's, when it was last scanned to its end. */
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
    // What a silent run lacks has been passed over, and may come after all.
    const stage = isFinal(stream) ? 'final' : isSilent && run.lastSeenMs;
    const key = JSON.stringify([stream.runId, stream.id, stage, { ...query, nowMs: 0 }, base?.id]);
    const fresh = (): MatchProgress => ({ lines: [], count: 0, pending: { lines: [], count: 0 } });
    return this.scans.inTurn(
      key,
      (kept) => kept ?? fresh(),
      async (scan) => {
        if (scan.version !== version) {
          // A final stream is scanned in one go, or else again from its start.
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
