import { countWhile } from '@logdog/base';
import { DIM, type ViewRow, withoutMarkers } from '@logdog/text';
import type { Folds } from './folds.ts';
import type { RowRange, RowSource, SourceRow } from './row-source.ts';

export type WalkedRow = Omit<ViewRow, 'position'> & { order: number };

const nearestIn = (lines: number[], line: number, step: 1 | -1) =>
  lines[countWhile(lines, (each) => each < line + Number(step < 0)) - Number(step < 0)];

const DRAWN_OVER = [
  {
    text: 'This line matches, but later output drew over it. The raw log has it.',
    style: { flags: DIM },
  },
];

/** Walks the rows of one stream that are not folded away, in either direction. It lasts for one request. */
export class RowWalker {
  private readonly ranges: RowRange[] = [];

  constructor(
    readonly source: number,
    readonly rows: RowSource,
    readonly folds: Folds,
    private readonly width: number,
    /** The lines that match the reader's search, and whether to leave out all others. */
    readonly matches?: { lines: number[]; isOnly: boolean },
  ) {}

  get lines(): number {
    return this.rows.outline.lines;
  }

  /** Counts the lines from `first`, up to but without `next`, that no search leaves out. */
  countBetween(first: number, next: number): number {
    const { matches } = this;
    const before = (line: number) =>
      matches?.isOnly
        ? countWhile(matches.lines, (each) => each < line)
        : Math.min(line - 1, this.lines);
    return before(next) - before(first);
  }

  /** Yields the rows of those lines a range at a time, which is far quicker than walking. It ignores folds. */
  async *rowsBetween(first: number, next: number): AsyncGenerator<WalkedRow[]> {
    const { lines: matches = [], isOnly = false } = this.matches ?? {};
    for (let from = first; ;) {
      const line = isOnly ? (nearestIn(matches, from, 1) ?? Infinity) : from;
      if (line >= next || line > this.lines) return;
      const range = await this.rows.rangeAt(line, this.width);
      yield range.rows
        .map((row) => (row.line >= line && row.line < next ? this.annotate(row) : undefined))
        .filter((row) => row !== undefined)
        .filter(({ match }) => !isOnly || match !== undefined);
      from = range.next;
    }
  }

  /** Returns the first row that is at the line `from`, or beyond it in the direction of `step`. */
  async nearest(from: number, step: 1 | -1): Promise<WalkedRow | undefined> {
    for (let line = from; line >= 1 && line <= this.lines;) {
      const wanted = this.matches?.isOnly ? nearestIn(this.matches.lines, line, step) : line;
      if (wanted === undefined || wanted > this.lines) return undefined;
      line = wanted;
      const hiding = this.folds.hiding(line);
      if (hiding) {
        line = step > 0 ? this.folds.endOf(hiding) + 1 : hiding.line;
        continue;
      }
      const { first, next, rows } = await this.rangeAt(line);
      const limit = step > 0 ? line : line + 1;
      const row = rows[countWhile(rows, (each) => each.line < limit) - Number(step < 0)];
      const shown = row?.line === line && this.annotate(row);
      if (shown) return shown;
      const match = nearestIn(this.matches?.lines ?? [], line, step);
      if (match === line)
        return {
          source: this.source,
          line,
          order: (row ?? rows.at(step > 0 ? -1 : 0))?.order ?? 0,
          spans: DRAWN_OVER,
          match: 0,
        };
      line = row?.line === line ? line + step : (row?.line ?? (step > 0 ? next : first - 1));
      if (match !== undefined && step * match < step * line) line = match;
    }
    return undefined;
  }

  /** Returns this stream's first line that was written after a row of another stream. */
  async lineAfter(other: { order: number; source: number }): Promise<number> {
    const isBefore = ({ order }: { order: number }) =>
      (order - other.order || this.source - other.source) < 0;
    const { checkpoints } = this.rows.outline;
    const start = checkpoints[countWhile(checkpoints, isBefore) - 1]?.line ?? 1;
    if (start > this.lines) return start;
    const { rows, next } = await this.rangeAt(start);
    return rows[countWhile(rows, isBefore)]?.line ?? Math.min(next, this.lines + 1);
  }

  private async rangeAt(line: number): Promise<RowRange> {
    const known = this.ranges.find(({ first, next }) => first <= line && line < next);
    if (known) return known;
    const range = await this.rows.rangeAt(line, this.width);
    this.ranges.unshift(range);
    this.ranges.length = Math.min(this.ranges.length, 3);
    return range;
  }

  /** Adds a row's group, match and error details. Returns undefined for a row that only ends a group. */
  private annotate(row: SourceRow): WalkedRow | undefined {
    const { folds, source } = this;
    const { line, order, timeMs, cut, spaces, notes, isLive } = row;
    const { errors } = this.rows.outline;
    const { group, isFolded = false } = folds.headedBy(line) ?? {};
    const isMarked = Boolean(group) || (folds.isEnd(line) && row.spans.length > 0);
    const spans = isMarked ? withoutMarkers(row.spans, group?.title) : row.spans;
    const { lines: matches = [], isOnly = false } = this.matches ?? {};
    const isMatch = nearestIn(matches, line, 1) === line;
    if (!spans && !notes && !isMatch) return undefined;
    // The fields are listed, as spreading the row takes most of the time of copying a long log.
    return {
      source,
      line,
      order,
      timeMs,
      cut,
      spaces,
      notes,
      isLive,
      spans: spans ?? (isMatch ? row.spans : []),
      // The 0 is a placeholder: `rowWindow` numbers the matches.
      match: isMatch ? 0 : undefined,
      isError: errors[countWhile(errors, (each) => each.line < line)]?.line === line || undefined,
      group: isOnly
        ? undefined
        : group && {
            isFolded,
            lines: folds.endOf(group) - line,
            durationMs: group.lastLine ? group.durationMs : undefined,
          },
      depth: (!isOnly && folds.depthOf(line)) || undefined,
    };
  }
}
