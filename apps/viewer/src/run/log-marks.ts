// The lines that are marked: those that the URL's hash names, or else a failed run's cause.

import type { Stretch, ViewRow } from '@logdog/text';
import { replaceUrl } from '../shell/address.ts';
import { formatRange, type NamedLine, parseRange } from './line-ranges.ts';
import type { LineAt } from './log-urls.ts';
import type { LogWatch } from './log-watch.ts';
import { type LogWindow, rangeQuery } from './log-window.ts';

export type Marked = LineAt & { through?: LineAt };

const currentHash = () => location.hash.slice(1);

export class LogMarks {
  /** All that was written between the ends of the range `hash`, which only the server can tell. */
  private located: { hash: string; range?: Stretch } | undefined;
  /** The names of the streams that are shown, if they had to be asked for before any rows. */
  private askedNames: string[] | undefined;

  constructor(
    private readonly log: LogWindow,
    private readonly watch: LogWatch,
  ) {}

  /** The names of the streams that are shown. */
  get names(): string[] {
    const { view, client } = this.log;
    return view?.streams.map(({ name }) => name) ?? this.askedNames ?? client.names;
  }

  /** The lines that the hash names, unless it names a stream that is not shown. */
  get linked(): Marked | undefined {
    const { from, to } = parseRange(currentHash()) ?? {};
    const start = from && this.lineAt(from);
    const through = to && this.lineAt({ name: from?.name, ...to });
    return start && (through || !to) ? { ...start, through } : undefined;
  }

  get marked(): Marked | undefined {
    const { errors, cause = -1 } = this.watch.errors;
    return this.linked ?? errors[cause];
  }

  /** Whether the hash names a line that has not been written. */
  get isPastEnd(): boolean {
    const { linked, log } = this;
    return Boolean(linked && linked.line > (log.view?.streams[linked.source]?.lines ?? Infinity));
  }

  /** The row at the start of the mark, if it is visible. A line with no row of its own is in the row before it. */
  get rowInView(): ViewRow | undefined {
    const { marked, log } = this;
    if (!marked || marked.line >= (log.view?.next[marked.source] ?? 0)) return undefined;
    const row = log.view?.rows.findLast(
      ({ source, line }) => source === marked.source && line <= marked.line,
    );
    return row && log.rowsInView.includes(row) ? row : undefined;
  }

  /** Returns a test of whether a row is marked, as things are now. */
  tester(): (row: LineAt) => boolean {
    const { marked, located } = this;
    const range = located?.hash === currentHash() ? located.range : undefined;
    return ({ source, line }) =>
      range
        ? line >= (range.first[source] ?? 1) && line < (range.next[source] ?? 1)
        : source === marked?.source && line === marked.line;
  }

  /** Only the server knows the names of a run's output streams. Call this before `lineAt` if no rows are loaded. */
  async learnNames(): Promise<void> {
    const { client } = this.log;
    if (this.names.length > 0) return;
    this.askedNames = (await client.retry(() => client.rows({})))?.streams.map(({ name }) => name);
  }

  lineAt({ name, line }: NamedLine): LineAt | undefined {
    const source = name === undefined ? 0 : this.names.indexOf(name);
    return source < 0 ? undefined : { source, line };
  }

  hashOf(from: LineAt, to?: LineAt): string {
    const named = ({ source, line }: LineAt, implied: number) => ({
      name: source === implied ? undefined : this.names[source],
      line,
    });
    return formatRange({ from: named(from, 0), to: to && named(to, from.source) });
  }

  /** Marks a row or, with `extend`, all from the start of the present mark to that row. */
  mark(row: ViewRow, extend: boolean): void {
    const { marked, log } = this;
    log.setFollowing(false);
    if (!extend || !marked || (marked.source === row.source && marked.line === row.line))
      return replaceUrl({}, this.hashOf(row));
    const isRowFirst = (log.placeBy(row)?.[marked.source] ?? 1) <= marked.line;
    replaceUrl({}, isRowFirst ? this.hashOf(row, marked) : this.hashOf(marked, row));
    void this.locate();
  }

  /** Finds which lines of each stream are inside the hash's range. */
  async locate(): Promise<void> {
    const {
      linked,
      log: { client },
    } = this;
    const hash = currentHash();
    if (!linked?.through) return;
    const view = await client.retry(() => client.rows(rangeQuery(linked, linked.through)));
    if (hash !== currentHash()) return;
    this.located = { hash, range: view?.range };
    client.onChange();
  }
}
