// What a search says of the runs in which it has found nothing.

import { formatPath } from '@logdog/names';
import type { SearchEvent } from '@logdog/text';
import { type logdog, timestampMs } from '@logdog/wire';

/** They get `all` their events, only those of their `streams`, only their start `times`, or `none`. */
export const UNMATCHED = ['all', 'streams', 'times', 'none'] as const;
export type Unmatched = (typeof UNMATCHED)[number];

type Event = SearchEvent<logdog.Run>;

function isNews(event: Event): boolean {
  if (event.kind !== 'stream') return event.kind === 'line';
  return Boolean(event.count || event.isIncomplete || event.problem || event.note);
}

/**
 * Leaves out the events that `unmatched` does not ask for. A run keeps its event if it has a match or a warning, if
 * something is wrong with one of its streams, or if a cursor leads into it, so that no run is counted twice.
 */
export async function* withoutUnmatched(
  source: AsyncIterable<Event[]>,
  unmatched: Exclude<Unmatched, 'all'>,
  startsInRun: boolean,
): AsyncGenerator<Event[]> {
  /** The event of the latest run, and those that came after it, until it is known whether the run has news. */
  let held: [Event & { kind: 'run' }, ...Event[]] | undefined;
  let isFirst = true;
  for await (const events of source) {
    const kept: Event[] = [];
    const settle = (hasNews: boolean) => {
      if (!held) return;
      const [first, ...streams] = held;
      const started = first.run.serverStarted;
      if (hasNews) kept.push(first);
      else if (started && unmatched === 'times')
        kept.push({ kind: 'unmatched', startedMs: [timestampMs(started)] });
      for (const each of streams) kept.push(each);
      held = undefined;
    };
    for (const event of events) {
      if (event.kind === 'run') {
        settle(false);
        held = [event];
        if (event.run.status?.warning || (isFirst && startsInRun)) settle(true);
        isFirst = false;
      } else if (event.kind !== 'stream' || isNews(event)) {
        settle(isNews(event) || (event.kind === 'end' && Boolean(event.cutShort)));
        kept.push(event);
      } else if (unmatched === 'streams') {
        if (held && !event.stream.startsWith(`${formatPath(held[0].run)}/+/`)) settle(false);
        (held ?? kept).push(event);
      }
    }
    if (kept.length > 0) yield kept;
  }
}
