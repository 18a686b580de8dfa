// What a terminal would be left showing, as rows that each know their line of the log.
//
// It differs from a terminal wherever that would lose part of a log. A long line is given as one row, and
// clearing the screen, or moving to a row by its number, leaves the rows where they are.

import { columnAfter, fittingLength, isEven, sliceCells } from './cells.ts';
import { CONTROL, ESCAPE, isPrivate, rowsMoved, UNFINISHED } from './escapes.ts';
import { isSafeLink } from './links.ts';
import { sliceSpans, type Span, textOf } from './spans.ts';
import { afterLine, CONCEALED, restyled, type Style, styleOf } from './style.ts';

/** The bounds of cursor movement, where the size of the writer's terminal is not known. */
export const SCREEN = { columns: 160, rows: 100 };
/** The stream tag in which the butler records the width of a command's terminal. */
const COLUMNS_TAG = 'logdog.columns';

/** Returns the width of the terminal that a stream was written to, if that is known. */
export function columnsOf(tags: Record<string, string> = {}): number | undefined {
  const columns = Number(tags[COLUMNS_TAG]);
  return Number.isInteger(columns) && columns >= 2 && columns < MAX_ROW_LENGTH
    ? columns
    : undefined;
}

/** A longer line goes on in another row, so that none has to be held whole. */
const MAX_ROW_LENGTH = 64 * 1024;
/** Drawing over a row costs time for each of its spans, so a row with more spans than this loses its styles. */
const MAX_REDRAWN_SPANS = 200;
/** Each span repeats its link, so a link that is never closed ends after this many spans, or with its line. */
const MAX_LINK_SPANS = 64;

export interface Row {
  /** The line number, from 1. A line that only draws over earlier rows has no row, and a few lines have several. */
  line: number;
  spans: Span[];
  /** The row's place among the rows of all its run's streams. */
  order: number;
  timeMs: number;
  /** What the log lacks just before this row. */
  notes?: string[];
  /** The line continues in the next row. */
  continues?: boolean;
  /** How many spaces were left off the row's end. */
  spaces?: number;
}

interface ScreenRow extends Row {
  /** The row's width in cells, and how many code units have been drawn since it was last drawn over. */
  length: number;
  drawnUnits: number;
  /** Each code unit of the row takes one cell. */
  isEven: boolean;
  isUsed: boolean;
  /** The cursor has been on this row, but the log's lines have not reached it yet. */
  isAhead: boolean;
  /** `take` has returned this row, and it has not changed since. */
  isTaken: boolean;
}

/** Returns a row without its trailing spaces, unless they have a background colour. */
function trimmed({ line, spans, order, timeMs, notes, continues }: ScreenRow): Row {
  const kept = [...spans];
  let spaces = 0;
  for (let last; !continues && (last = kept.pop());) {
    const { text, style } = last;
    let end = text.length;
    while (style?.bg == null && text[end - 1] === ' ') end--;
    spaces += text.length - end;
    if (end === 0) continue;
    kept.push({ text: text.slice(0, end), style });
    break;
  }
  return { line, spans: kept, order, timeMs, notes, continues, spaces: spaces || undefined };
}

/** Joins the rows into which a terminal wrapped one line. */
function unwrapped(rows: Row[]): Row[] {
  const joined: Row[] = [];
  let length = 0;
  for (const row of rows) {
    const last = joined.at(-1);
    if (!last?.continues || last.line !== row.line || row.notes || length >= MAX_ROW_LENGTH) {
      joined.push(row);
      length = 0;
    } else {
      for (const span of row.spans) append(last.spans, span);
      last.continues = row.continues;
      last.spaces = row.spaces;
    }
    length += textOf(row.spans).length;
  }
  return joined;
}

function append(spans: Span[], { text, style }: Span): void {
  const last = spans.at(-1);
  if (last && last.style === style) spans[spans.length - 1] = { text: last.text + text, style };
  else spans.push({ text, style });
}

/** The offsets are in cells. */
const slice = (row: ScreenRow, start: number, end?: number) =>
  (row.isEven ? sliceSpans : sliceCells)(row.spans, start, end);

function simplify(row: Row): void {
  if (row.spans.length > MAX_REDRAWN_SPANS) row.spans = [{ text: textOf(row.spans) }];
}

export class Terminal {
  /** The order and time of the text that is written next. */
  stamp = { order: 0, timeMs: 0 };
  private rows: ScreenRow[] = [];
  private row: ScreenRow;
  /** How far the cursor is above the last row. */
  private height = 0;
  private column = 0;
  private saved: { row: ScreenRow; column: number } | undefined;
  private held = '';
  private linkSpans = 0;

  /** With `columns`, long lines wrap as they did on the writer's terminal, and the cursor moves among those rows. */
  constructor(
    private line = 1,
    private style?: Style,
    private readonly columns?: number,
  ) {
    this.row = this.addRow();
  }

  /** The text may be cut anywhere. */
  write(more: string, isLast = false): void {
    const text = this.held + more;
    this.held = '';
    for (let at = 0, shown = ''; at < text.length || shown;) {
      CONTROL.lastIndex = at;
      const end = CONTROL.test(text) ? CONTROL.lastIndex - 1 : text.length;
      const control = text[end];
      shown += text.slice(at, end);
      at = end + 1;
      // Text is drawn only when the cursor is about to move, since binary junk has some other control every few bytes.
      if (control && !'\n\r\b\x1b'.includes(control)) {
        // The bell, a form feed and the two that switch fonts show nothing.
        if (!'\x07\x0c\x0e\x0f'.includes(control)) shown += '\ufffd';
        if (shown.length < MAX_ROW_LENGTH) continue;
      }
      if (shown) this.put(shown);
      shown = '';
      if (control === '\n') this.lineFeed();
      else if (control === '\r') this.column = 0;
      else if (control === '\b') this.column = Math.max(0, this.column - 1);
      else if (control === '\x1b') {
        if (!isLast && text.length - end < 4200 && UNFINISHED.test(text.slice(end))) {
          this.held = text.slice(end);
          return;
        }
        ESCAPE.lastIndex = end;
        const match = ESCAPE.exec(text);
        at = ESCAPE.lastIndex;
        if (match) this.escape(match);
      }
    }
  }

  /** Goes on at a later line number. The numbers between belong to the pieces of a line that has been joined. */
  renumber(line: number): void {
    if (line <= this.line) return;
    if (!this.row.isUsed && this.row.line === this.line) this.row.line = line;
    this.line = line;
  }

  /** Continues in a fresh row, after a part that the log lacks. */
  skipTo(line: number, note: string): void {
    this.write('', true);
    this.line = Math.max(this.line, line);
    this.moveDown(this.height);
    if (this.row.isUsed) this.row = this.addRow();
    Object.assign(this.row, this.stamp, {
      line: this.line,
      notes: [...(this.row.notes ?? []), note],
    });
    this.column = 0;
  }

  /**
   * Returns rows that have not been taken yet. `settled` rows can no longer change. `finished` rows are done for
   * now, and any of them is returned again if it is drawn over after all. `all` includes the row being written.
   */
  take(which: 'settled' | 'finished' | 'all'): Row[] {
    const { rows } = this;
    const due = rows
      .splice(0, Math.max(0, rows.length - SCREEN.rows))
      .filter(({ isTaken }) => !isTaken);
    if (which === 'all') {
      const shown = rows.findLastIndex(
        (row) => row.length > 0 || row.notes || (row.line < this.line && !row.isAhead),
      );
      due.push(...rows.slice(0, shown + 1).filter(({ isTaken }) => !isTaken));
    } else if (which === 'finished') {
      const finished = rows.slice(0, rows.length - 1 - this.height);
      due.push(...finished.slice(finished.findLastIndex(({ isTaken }) => isTaken) + 1));
    }
    for (const row of due) row.isTaken = true;
    return this.columns ? unwrapped(due.map(trimmed)) : due.map(trimmed);
  }

  /** The row that is being written, if the cursor is on the last row. */
  get openRow(): Row | undefined {
    return this.height === 0 && !this.row.isTaken ? this.row : undefined;
  }

  private addRow(isAhead = false): ScreenRow {
    const { order, timeMs } = this.stamp;
    const row = {
      line: this.line,
      spans: [],
      order,
      timeMs,
      length: 0,
      drawnUnits: 0,
      isEven: true,
      isUsed: false,
      isAhead,
      isTaken: false,
    };
    this.rows.push(row);
    return row;
  }

  /** A row takes the time of its first character, and not of the line feed before it. */
  private use(): ScreenRow {
    const { row } = this;
    if (!row.isUsed) ({ order: row.order, timeMs: row.timeMs } = this.stamp);
    row.isUsed = true;
    return row;
  }

  private put(text: string): void {
    const { columns } = this;
    if ((this.style?.flags ?? 0) & CONCEALED) return;
    if (this.style?.link && ++this.linkSpans > MAX_LINK_SPANS) this.endLink();
    if (!columns) return this.draw(text);
    for (let rest = text; ; this.wrap()) {
      const length = fittingLength(rest, this.column, columns);
      if (length > 0) this.draw(rest.slice(0, length));
      if (!(rest = rest.slice(length))) return;
    }
  }

  private wrap(): void {
    const { line } = Object.assign(this.row, { continues: true });
    if (this.height === 0) this.row = this.addRow();
    else this.moveDown(1);
    Object.assign(this.row, { line, isAhead: false });
    this.column = 0;
  }

  private draw(text: string): void {
    const row = this.use();
    const { column, style } = this;
    const isTextEven = isEven(text);
    this.column = isTextEven ? column + text.length : columnAfter(text, column);
    row.isTaken = false;
    if (column > row.length) row.spans.push({ text: ' '.repeat(column - row.length) });
    if (column < row.length && this.column > column) {
      simplify(row);
      row.spans = [...slice(row, 0, column), { text, style }, ...slice(row, this.column)];
      row.drawnUnits = 0;
    } else append(row.spans, { text, style });
    row.isEven &&= isTextEven;
    row.length = Math.max(row.length, this.column);
    // Characters of no width count too, or a row of them could grow without limit.
    if (Math.max(this.column, (row.drawnUnits += text.length)) < MAX_ROW_LENGTH) return;
    this.column = row.drawnUnits = 0;
    if (this.height > 0) return;
    row.continues = true;
    this.row = this.addRow();
  }

  private endLink(): void {
    if (this.style?.link) this.style = styleOf({ ...this.style, link: undefined });
  }

  private lineFeed(): void {
    this.style = afterLine(this.style);
    this.use().isAhead = false;
    if (this.columns) this.row.continues = undefined;
    this.line++;
    this.column = 0;
    if (this.height === 0) {
      this.row = this.addRow();
      return;
    }
    this.moveDown(1);
    const below = this.rows.slice(-1 - this.height);
    if (below[0]?.isAhead) for (const row of below) row.line = this.line;
    this.row.isAhead = false;
  }

  private moveDown(count: number): void {
    const { rows } = this;
    // Only a screen that is not yet full has empty rows below.
    for (
      ;
      this.line < SCREEN.rows && count > this.height && rows.length < SCREEN.rows;
      this.height++
    )
      this.addRow(true);
    this.height = Math.max(0, Math.min(this.height - count, rows.length - 1, SCREEN.rows - 1));
    this.row = rows[rows.length - 1 - this.height] ?? this.row;
  }

  /** A long row was several on its screen, and a program that moves the cursor counts those. */
  private moveOnScreen(count: number): void {
    if (this.columns) {
      this.moveDown(count);
      this.column = Math.min(this.column, this.columns - 1);
      return;
    }
    const { columns } = SCREEN;
    const parts = () => Math.max(1, Math.ceil(this.row.length / columns));
    const step = (by: number) => {
      const { row } = this;
      this.moveDown(by);
      return this.row !== row;
    };
    let part = Math.min(Math.floor(this.column / columns), parts() - 1) + count;
    while (part < 0 && step(-1)) part += parts();
    for (let own = parts(); part >= own && step(1); own = parts()) part -= own;
    this.column = Math.max(0, Math.min(part, parts() - 1)) * columns + (this.column % columns);
  }

  private escape([, parameters, letter, kind, text = '', short]: RegExpExecArray): void {
    if (kind === ']' && text.startsWith('8;')) {
      this.linkSpans = 0;
      const link = text.replace(/^8;[^;]*;?/, '');
      this.style = styleOf({ ...this.style, link: isSafeLink(link) ? link : undefined });
    }
    if (parameters && isPrivate(parameters)) return;
    const moved = rowsMoved(parameters, letter ?? short);
    if (moved) this.moveOnScreen(moved);
    const count = parseInt(parameters ?? '') || 0;
    const toColumn = (column: number) =>
      (this.column = Math.max(
        0,
        Math.min(column, Math.max(this.column, (this.columns ?? SCREEN.columns) - 1)),
      ));
    if (letter === 'm') this.style = restyled(this.style, parameters ?? '');
    else if (letter === 'K') this.eraseInRow(count);
    else if (letter === 'J' && count === 0) this.eraseBelow();
    else if (letter === 'C') toColumn(this.column + (count || 1));
    else if (letter === 'D') toColumn(this.column - (count || 1));
    else if (letter === 'G') toColumn(count - 1);
    else if (letter === 'E' || letter === 'F') this.column = 0;
    else if (letter === 's' || short === '7') this.saved = { row: this.row, column: this.column };
    else if ((letter === 'u' || short === '8') && this.saved) {
      const at = this.rows.lastIndexOf(this.saved.row);
      if (at < 0 || at < this.rows.length - SCREEN.rows) return;
      this.moveDown(at - (this.rows.length - 1 - this.height));
      this.column = this.saved.column;
    }
  }

  /** Once the last rows are all empty, what is drawn there belongs to this line and the next. */
  private eraseInRow(part: number): void {
    this.erase(part);
    if (this.height === 0 || this.row.length > 0) return;
    const last = this.rows.slice(-1 - this.height);
    if (last.some(({ length, notes }) => length > 0 || notes)) return;
    for (const row of last)
      Object.assign(row, { line: this.line, isUsed: false, isAhead: row !== this.row });
  }

  /** Part 0 erases from the cursor on, 1 erases up to the cursor, and 2 erases the whole row. */
  private erase(part: number): void {
    const { row, column } = this;
    if (part !== 0 || column < row.length) simplify(row);
    if (part === 1 && column < row.length) {
      row.spans = [{ text: ' '.repeat(column + 1) }, ...slice(row, column + 1)];
    } else {
      const length = part === 0 ? column : 0;
      if (length >= row.length) return;
      row.spans = slice(row, 0, length);
      row.length = length;
      row.drawnUnits = 0;
      if (this.columns) this.unjoin(length === 0);
    }
    row.isTaken = false;
  }

  /** A wrapped line no longer goes on from a row whose end is erased, nor into a row that is empty. */
  private unjoin(isEmpty: boolean): void {
    const above = this.rows.at(-2 - this.height);
    this.row.continues = undefined;
    if (isEmpty && above) above.continues = undefined;
  }

  /** Erases from the cursor down. Rows drawn next belong to later lines. Notes about losses are kept. */
  private eraseBelow(): void {
    const { row } = this;
    this.erase(0);
    const notes = this.rows
      .splice(this.rows.length - this.height)
      .flatMap((each) => each.notes ?? []);
    if (notes.length > 0) row.notes = [...(row.notes ?? []), ...notes];
    this.height = 0;
    row.continues = undefined;
    if (row.length === 0) Object.assign(row, { line: this.line, isUsed: false });
  }
}
