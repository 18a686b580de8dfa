import {
  backoffMs,
  type Clock,
  codeNamed,
  isTransient,
  LogDogError,
  printable,
  steadyClock,
} from '@logdog/base';
import { pageUrl, type StreamPath } from '@logdog/names';
import { BLOCK_BYTES, decodeRange } from '@logdog/storage';
import { type Entry, logdog, type logpb } from '@logdog/wire';
import type { Connection } from './connection.ts';
import { readEvents } from './events.ts';
import { LineRange } from './line-range.ts';

const RETRY = { minMs: 50, maxMs: 1000 };
/** How long a reader keeps trying to reconnect. It is long enough for a server to be upgraded. */
export const MAX_OUTAGE_MS = 5 * 60_000;

export interface ReadOptions {
  /** Wait for the stream's end, as is the default, or stop at what is there now. */
  follow?: boolean;
  /** Only these lines of a text stream. They count from 1, and include the last. */
  lines?: { first: number; last?: number };
  /** Start this many lines before the present end of a text stream. */
  tail?: number;
  /** Give whole entries, for a reader that picks the lines itself and stops after the last of them. */
  wholeEntries?: boolean;
  /** Reading is faster with this, but an item's data last only until the next item is asked for. */
  reuseMemory?: boolean;
  /** Called when a connection is lost that had been working. */
  onReconnecting?: (error: unknown) => void;
  /** Called at the stream's end with the warnings of the run's butler, if there are any. */
  onWarning?: (warning: string) => void;
  clock?: Clock;
}

export type ReadItem =
  | { desc: logpb.LogStreamDescriptor; entries: Entry[]; firstLine?: number }
  /** A gap comes in its place among the entries. Apart from damage, a follower gets one only if the run is silent. */
  | { gap: logpb.Gap }
  /** The last item, if the stream stops short because its run is lost. */
  | { lost: true };

/**
 * Reads a stream, each entry once and in order. Blocks come as they are stored and are decompressed
 * here. Once it has reached the server, it rides out a lost connection and goes on where it was.
 */
export async function* readStream(
  connection: Pick<Connection, 'get'>,
  path: StreamPath,
  {
    follow = true,
    lines,
    tail,
    wholeEntries,
    reuseMemory,
    onReconnecting,
    onWarning,
    clock = steadyClock,
  }: ReadOptions = {},
): AsyncGenerator<ReadItem> {
  let start: logdog.ReadEvent.Start | undefined;
  let next = 0;
  let range: LineRange | undefined;
  const scratch = reuseMemory ? Buffer.allocUnsafe(2 * BLOCK_BYTES) : undefined;
  let outage: { sinceMs: number; failures: number } | undefined;
  let hasReached = false;

  for (;;) {
    const query = new URLSearchParams({ format: 'blocks', follow: String(follow) });
    if (start) {
      query.set('run', start.runId);
      query.set('from', String(next));
    } else if (lines) query.set('line', String(lines.first));
    else if (tail !== undefined) query.set('tail', String(tail));

    try {
      let eventCount = 0;
      for await (const event of readEvents(
        connection,
        `${pageUrl('', path)}?${query.toString()}`,
        logdog.ReadEvent,
      )) {
        hasReached = true;
        if (event.error) {
          throw new LogDogError(codeNamed(event.error.grpcCode), printable(event.error.msg));
        }
        // If the server keeps failing just after it starts to answer, the outage is not over.
        if (event.block || ++eventCount > 2) outage = undefined;
        if (event.start && !start) [start, next] = [event.start, event.start.index];
        if (event.end) {
          const rest = range?.end() ?? [];
          if (start?.desc && rest.length > 0) yield { desc: start.desc, entries: rest };
          if (event.end.warning) onWarning?.(event.end.warning);
          if (event.end.lost) yield { lost: true };
          return;
        }
        if (event.gap) {
          next = event.gap.firstIndex + (event.gap.entryCount ?? 0);
          yield { gap: event.gap };
        }
        if (!event.block || !start?.desc) continue;

        const entries = await decodeRange(event.block as Buffer, { from: next }, scratch);
        next = (entries.at(-1)?.index ?? next - 1) + 1;
        const [desc, firstLine] = [start.desc, start.line + 1];
        if (wholeEntries) yield { desc, entries, firstLine };
        else if (firstLine === 1 && !lines?.last) yield { desc, entries };
        else {
          range ??= new LineRange(desc.contentType, firstLine, (lines?.last ?? Infinity) + 1);
          yield { desc, entries: range.push(entries) };
          if (range.isPast) return;
        }
      }
      throw new LogDogError('UNAVAILABLE', 'The server stopped before the end: check its log.');
    } catch (error) {
      if (!hasReached || !(error instanceof LogDogError) || !isTransient(error)) throw error;
      if (!outage) onReconnecting?.(error);
      outage ??= { sinceMs: clock.nowMs(), failures: 0 };
      if (clock.nowMs() - outage.sinceMs >= MAX_OUTAGE_MS) throw error;
      await clock.sleep(backoffMs(RETRY, ++outage.failures));
    }
  }
}
