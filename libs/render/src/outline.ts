// One pass over a text stream, for all that a reader needs to open it anywhere: its errors, its groups, and places
// from which it can be rendered. Only lines with an escape or a keyword are decoded.

import { ERROR_WORDS, weightOf } from './errors.ts';
import { ESCAPE, isPrivate, rowsMoved, withoutEscapes } from './escapes.ts';
import { type Group, GROUP_WORDS, GroupFinder } from './groups.ts';
import { type Checkpoint, type Decoder, join, LF, type Piece, Recoder } from './pieces.ts';
import { splitPrefix } from './prefixes.ts';
import { restyled, type Style } from './style.ts';
import { SCREEN } from './terminal.ts';
import { WordFinder } from './word-finder.ts';

/** Raise this when the same log would get a different outline. Stored outlines of other versions are not used. */
export const OUTLINE_VERSION = 1;

const [ESC, CR] = [0x1b, 0x0d];
/** How far apart checkpoints are, unless the log is drawing over itself there. */
const CHECKPOINT_SPACING = {
  bytes: 128 * 1024,
  lines: 2000,
  maxBytes: 8 * 1024 * 1024,
  maxLines: 50_000,
};
/** If a log has too many errors, this many of the first and this many of the last are kept. */
const ERRORS_AT_EACH_END = 500;
/** Only this much of a line is examined: its start, or the start of what follows its last carriage return. */
const JUDGED_BYTES = 400;
const MAX_ERROR_LENGTH = 200;
const MAX_HELD_BYTES = 64 * 1024;
const NOTHING: Uint8Array = new Uint8Array();

export interface ErrorLine {
  line: number;
  order: number;
  weight: number;
  /** The start of the line, without any timestamp or level. */
  text: string;
}

export interface Outline {
  encoding: string;
  /** The number of lines, including an unfinished last one. */
  lines: number;
  /** `endIndex` is one past the index of the last entry seen, and `lastOrder` is that entry's order. */
  endIndex: number;
  lastOrder: number;
  /** The stream's start is a checkpoint too, but is not listed. */
  checkpoints: Checkpoint[];
  groups: Group[];
  errors: ErrorLine[];
  errorCount: number;
  lossCount: number;
}

/** Returns where a line's last redrawing starts. It skips a CR that a terminal added to a CRLF ending. */
const lastDrawing = (line: Uint8Array) =>
  line.length < 3 ? 0 : line.lastIndexOf(CR, line.length - 3) + 1;

let words: WordFinder | undefined;

export class Outliner {
  private readonly recoder: Recoder;
  private readonly groups: GroupFinder;
  private readonly checkpoints: Checkpoint[] = [];
  private readonly errors: ErrorLine[] = [];
  private readonly counts = { endIndex: 0, lastOrder: 0, errorCount: 0, lossCount: 0 };
  private decoder: Decoder | undefined;
  private line = 1;
  private style: Style | undefined;
  /** These three describe the unfinished line: when it began, its unscanned bytes, and whether it has been judged. */
  private begun: Pick<Piece, 'order' | 'timeMs'> | undefined;
  private held = NOTHING;
  private isJudged = false;
  /** The most rows that there can be below the cursor. */
  private rowsBelow = 0;
  /** The bytes since the last checkpoint. */
  private bytes = 0;
  /** A place that becomes a checkpoint once it scrolls off the screen. `depth` is how far below it the cursor is. */
  private candidate:
    { checkpoint: Checkpoint; depth: number; savedDepth?: number; bytes: number } | undefined;
  private place = { index: 0, lineFeeds: 0, oddByte: undefined as number | undefined };

  /** `tags` are the stream's. Buildkite's headings look like a diff's, so they are off by default. */
  constructor(contentType: string, tags: Record<string, string>) {
    this.recoder = new Recoder(contentType);
    this.groups = new GroupFinder((tags['logdog.groups'] ?? tags.ci) === 'buildkite');
  }

  /** The outline so far. Its arrays are not copies, and go on growing. */
  get outline(): Outline {
    const { checkpoints, errors, recoder, line } = this;
    return {
      ...this.counts,
      encoding: recoder.encoding,
      lines: this.begun ? line : line - 1,
      checkpoints,
      errors,
      groups: this.groups.groups,
    };
  }

  push(piece: Piece): void {
    const { index, order, timeMs, loss } = piece;
    const stamp = { order, timeMs };
    if (loss) {
      this.end();
      this.counts.lossCount++;
      this.line = Math.max(this.line, loss.line);
      this.begun = stamp;
    }
    Object.assign(this.counts, { endIndex: index + 1, lastOrder: order });
    this.place = { index, lineFeeds: 0, oddByte: this.recoder.oddByte };
    let data = this.recoder.push(piece.data);
    if (this.held.length > 0) {
      const end = data.indexOf(LF) + 1 || data.length;
      const start = this.held;
      this.held = NOTHING;
      this.scan(join(start, data.subarray(0, end)), stamp);
      data = data.subarray(end);
    }
    this.scan(data, stamp);
  }

  /** Examines the last line, if it has no line feed. */
  end(): void {
    if (this.begun) this.examine(this.held, true, true);
    this.held = NOTHING;
    this.isJudged = false;
  }

  private scan(data: Uint8Array, stamp: Pick<Piece, 'order' | 'timeMs'>): void {
    words ??= new WordFinder([...ERROR_WORDS, ...GROUP_WORDS]);
    const view = new DataView(data.buffer, data.byteOffset, data.length);
    let escape = -1;
    for (let start = 0, end; start < data.length; start = end + 1) {
      this.begun ??= stamp;
      end = data.indexOf(LF, start);
      const isWhole = end >= 0;
      if (!isWhole) end = data.length;
      if (!isWhole && end - start < MAX_HELD_BYTES) {
        this.held = new Uint8Array(data.subarray(start));
        return;
      }
      if (escape < start) escape = (data.indexOf(ESC, start) + 1 || data.length + 1) - 1;
      const drawn =
        end - start > JUDGED_BYTES ? start + lastDrawing(data.subarray(start, end)) : start;
      const hasKeyword =
        this.groups.hasHeadings ||
        words.isIn(view, start, Math.min(end, start + JUDGED_BYTES)) ||
        (drawn > start && words.isIn(view, drawn, Math.min(end, drawn + JUDGED_BYTES)));
      if (escape < end || hasKeyword)
        this.examine(data.subarray(start, end), escape < end, hasKeyword);
      this.bytes += end + 1 - start;
      this.isJudged = !isWhole;
      if (isWhole) this.lineFeed(stamp.order);
    }
  }

  private examine(bytes: Uint8Array, hasEscapes: boolean, hasKeyword: boolean): void {
    const decode = (this.decoder ??= this.recoder.newDecoder());
    if (hasEscapes) this.trackEscapes(decode(bytes, true));
    if (!hasKeyword || this.isJudged || !this.begun) return;
    // Escapes take up bytes too, so read more of a line that has them.
    const judgedBytes = hasEscapes ? 4 * JUDGED_BYTES : JUDGED_BYTES;
    const textFrom = (at: number) =>
      withoutEscapes(decode(bytes.subarray(at, at + judgedBytes), true)).trimEnd();
    const [text, drawn] = [textFrom(0), lastDrawing(bytes)];
    this.groups.push(text, this.line, this.begun);
    const shown = (drawn > 0 && textFrom(drawn)) || text.slice(text.lastIndexOf('\r') + 1);
    const weight = weightOf(shown);
    if (weight === 0 || this.errors.at(-1)?.line === this.line) return;
    this.counts.errorCount++;
    this.groups.expandOpen();
    if (this.errors.length === 2 * ERRORS_AT_EACH_END) this.errors.splice(ERRORS_AT_EACH_END, 1);
    // The text is copied, since a slice would keep the whole line in memory.
    const start = Array.from(splitPrefix(shown).words.slice(0, MAX_ERROR_LENGTH)).join('');
    this.errors.push({ line: this.line, order: this.begun.order, weight, text: start });
  }

  /** Keeps track of the style, and of where the cursor may be. */
  private trackEscapes(text: string): void {
    ESCAPE.lastIndex = 0;
    for (let match; (match = ESCAPE.exec(text));) {
      const [, parameters, letter, , , short] = match;
      if (parameters && isPrivate(parameters)) continue;
      if (letter === 'm') this.style = restyled(this.style, parameters ?? '');
      else this.move(parameters, letter ?? short);
    }
  }

  private move(parameters: string | undefined, letter: string | undefined): void {
    const { candidate } = this;
    const isRestore = parameters === undefined ? letter === '8' : letter === 'u';
    const moved = rowsMoved(parameters, letter);
    if (letter === 'J' && !parseInt(parameters ?? '1')) this.rowsBelow = 0;
    else
      this.rowsBelow = Math.min(
        SCREEN.rows,
        this.rowsBelow + (isRestore ? Infinity : Math.abs(moved)),
      );
    if (!candidate) return;
    if (parameters === undefined ? letter === '7' : letter === 's')
      candidate.savedDepth = candidate.depth;
    // A move down may stop at the last row, so only moves up are counted.
    else
      candidate.depth = isRestore
        ? (candidate.savedDepth ?? -1)
        : candidate.depth + Math.min(0, moved);
    if (candidate.depth < 0 && !this.isOverdue) this.candidate = undefined;
  }

  /** Whether a checkpoint must be made now, even though the log is drawing over itself. */
  private get isOverdue(): boolean {
    return (
      this.bytes >= CHECKPOINT_SPACING.maxBytes ||
      this.line - (this.checkpoints.at(-1)?.line ?? 1) >= CHECKPOINT_SPACING.maxLines
    );
  }

  private lineFeed(order: number): void {
    const { candidate, checkpoints } = this;
    this.line++;
    this.place.lineFeeds++;
    this.begun = undefined;
    if (this.rowsBelow > 0) this.rowsBelow--;
    if (!candidate) {
      if (this.rowsBelow > 0 && !this.isOverdue) return;
      if (
        this.bytes < CHECKPOINT_SPACING.bytes &&
        this.line - (checkpoints.at(-1)?.line ?? 1) < CHECKPOINT_SPACING.lines
      )
        return;
      const checkpoint = { ...this.style, ...this.place, line: this.line, order };
      this.candidate = { checkpoint, depth: 0, bytes: this.bytes };
    } else if (++candidate.depth >= SCREEN.rows || this.isOverdue) {
      checkpoints.push(candidate.checkpoint);
      this.bytes -= candidate.bytes;
      this.candidate = undefined;
    }
  }
}
