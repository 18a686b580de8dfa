// Reads by polling the original's API, which never waits, so that it works with the original's server and ours. Our
// server can also be asked about the run, which tells whether more entries can still come.

import { backoffMs, type Clock, hasCode } from '@logdog/base';
import type { StreamPath } from '@logdog/names';
import { gapBetween } from '@logdog/storage';
import {
  decodeEntries,
  EMPTY_ENTRY,
  type Entry,
  type logdog,
  type logpb,
  METHODS,
  splitGetResponse,
} from '@logdog/wire';
import type { PatientConnection } from './patient-connection.ts';

const POLL = { minMs: 20, maxMs: 250 };
/** The original's server is polled less often: it is slow to show a write, and we should not add to its load. */
const POLL_ORIGINAL = { minMs: 250, maxMs: 5000 };
/** After an outage every run looks lost, until its butler has had time to come back. */
const OUTAGE_GRACE_MS = 5000;

export interface FetchOptions {
  index: number;
  /** For `count`, `fetchEntries` and `fetchBytes`, 0 means no limit. */
  count: number;
  fetchEntries: number;
  fetchBytes: number;
}

export class Poller {
  private isOriginal = false;
  private idlePolls = 0;

  constructor(
    private readonly connection: PatientConnection,
    private readonly path: StreamPath,
    private readonly clock: Clock,
    /** Called once if the stream does not exist yet. */
    private readonly onAbsent: () => void,
  ) {}

  /** Retries a call until the stream exists, or can no longer be opened. */
  async retryUntilFound<T>(call: () => Promise<T>): Promise<T> {
    for (let isLast = false, tries = 0; ; tries++) {
      try {
        return await call();
      } catch (error) {
        if (isLast || !hasCode(error, 'NOT_FOUND')) throw error;
      }
      const run = await this.run();
      const isPromised = run?.status?.streams.some(({ name }) => name === this.path.name);
      // If the run is over, try once more: the stream may have been opened just before the run ended.
      isLast = this.isSilent(run) || (Boolean(run?.status?.ended) && !isPromised);
      if (isLast) continue;
      if (tries === 0) this.onAbsent();
      await this.pause();
    }
  }

  /** Yields entries in order up to the stream's end, and a gap for any that will never arrive. */
  async *entries({
    index: next,
    count,
    fetchEntries,
    fetchBytes,
  }: FetchOptions): AsyncGenerator<
    { desc: logpb.LogStreamDescriptor; entries: Entry[] } | { gap: logpb.Gap }
  > {
    const { project, prefix, name } = this.path;
    let left = count || Infinity;
    let nonContiguous = false;
    while (left > 0) {
      const logCount = Math.min(fetchEntries || Infinity, left, 2 ** 31 - 1);
      const request = {
        project,
        path: `${prefix}/+/${name}`,
        state: true,
        index: next,
        logCount,
        byteCount: fetchBytes,
        nonContiguous,
      };
      const { head, entries: encoded } = splitGetResponse(
        await this.retryUntilFound(() => this.connection.callForBytes(METHODS.get, request)),
      );
      const { desc, state } = head;
      if (!desc || !state) throw new Error('The server sent no state for the stream');
      // An empty stream's placeholder entry is not decoded, because it is invalid for a binary stream.
      const entries = state.empty
        ? encoded.map(() => EMPTY_ENTRY)
        : decodeEntries(desc.streamType, encoded);
      for (let rest = entries; rest[0];) {
        const first = rest[0].index;
        if (first > next) yield { gap: gapBetween(next, first) };
        const consecutive = rest.filter(({ index }, at) => index === first + at);
        yield { desc, entries: consecutive };
        next = first + consecutive.length;
        rest = rest.slice(consecutive.length);
      }
      left -= entries.length;
      if (entries.length > 0) this.idlePolls = 0;

      const end = state.terminalIndex < 0 ? undefined : state.terminalIndex + 1;
      if (left > 0 && next >= (end ?? Infinity)) {
        // The terminal index of an expired stream is that of the last entry that arrived, so gaps can follow it.
        yield* state.gaps
          .filter(({ firstIndex }) => firstIndex >= (state.empty ? 0 : (end ?? 0)))
          .map((gap) => ({ gap }));
        return;
      }
      if (entries.length > 0) continue;
      if (nonContiguous) {
        // On the original's server, an empty archive has no terminal index, and that is not a gap.
        if (end !== undefined || !this.isOriginal) yield { gap: gapBetween(next, end) };
        return;
      }
      const run = await this.run();
      nonContiguous = run ? this.isSilent(run) : Boolean(state.archive);
      if (!nonContiguous) await this.pause();
    }
  }

  /** Returns the stream's run, or undefined from the original's server, which has no such method. */
  private async run(): Promise<logdog.Run | undefined> {
    if (this.isOriginal) return undefined;
    const { project, prefix } = this.path;
    return this.connection.call(METHODS.getRun, { project, prefix }).catch((error: unknown) => {
      if (!hasCode(error, 'UNIMPLEMENTED')) throw error;
      this.isOriginal = true;
      return undefined;
    });
  }

  private isSilent(run: logdog.Run | undefined): boolean {
    return (
      Boolean(run?.silent) && this.clock.nowMs() - this.connection.lastRetryMs >= OUTAGE_GRACE_MS
    );
  }

  private pause(): Promise<void> {
    return this.clock.sleep(backoffMs(this.isOriginal ? POLL_ORIGINAL : POLL, ++this.idlePolls));
  }
}
