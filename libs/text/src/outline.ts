// One pass over a text stream, for all that a reader needs to open it anywhere: its errors, its groups, and places
// from which it can be rendered. Only lines with an escape or a keyword are decoded.

import { withoutConcealed } from './concealed.ts';
import { judge } from './errors.ts';
import { ESCAPE, isPrivate, rowsMoved, withoutEscapes } from './escapes.ts';
import { type Group, GROUP_WORDS, GroupFinder } from './groups.ts';
import type { Checkpoint, Passage, Redraw } from './passage.ts';
import { ERROR_WORDS } from './shapes/words.ts';
import { afterLine, CONCEALED, restyled, type Style } from './style.ts';
import { columnsOf, SCREEN } from './terminal.ts';
import { WordFinder } from './word-finder.ts';

/** Raise this when the same log would get a different outline. Stored outlines of other versions are not used. */
export const OUTLINE_VERSION = 3;

const [ESC, CR, LF, CLOSING_BRACE] = [0x1b, 0x0d, 0x0a, 0x7d];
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
/** A line of JSON is examined whole, up to this size, as its severity can come anywhere. */
const JUDGED_JSON_BYTES = 16 * 1024;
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
  /** They spare a reader the bulk of a progress bar. The outliner leaves them to a `RedrawFinder`. */
  redraws?: Redraw[];
  groups: Group[];
  errors: ErrorLine[];
  errorCount: number;
  lossCount: number;
}

/** Returns where a line's last redrawing starts. It skips a CR that a terminal added to a CRLF ending. */
const lastDrawing = (line: Uint8Array) =>
  line.length < 3 ? 0 : line.lastIndexOf(CR, line.length - 3) + 1;

function join(a: Uint8Array, b: Uint8Array): Uint8Array {
  const both = new Uint8Array(a.length + b.length);
  both.set(a);
  both.set(b, a.length);
  return both;
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
let words: WordFinder | undefined;

/** What an outline needs to know of the reader whose passages it is made from. */
interface Source {
  encoding: string;
  state: { next: number };
  heldLines: [first: number, last: number] | undefined;
}

export class Outliner {
  private readonly groups: GroupFinder;
  private readonly columns: number;
  private readonly checkpoints: Checkpoint[] = [];
  private readonly errors: ErrorLine[] = [];
  private readonly counts = { lastOrder: 0, errorCount: 0, lossCount: 0 };
  private line = 1;
  private style: Style | undefined;
  /** These three describe the unfinished line: when it began, its unscanned bytes, and whether it has been judged. */
  private begun: Pick<Passage, 'order' | 'timeMs'> | undefined;
  private held = NOTHING;
  private isJudged = false;
  /** The most rows that there can be below the cursor. */
  private rowsBelow = 0;
  /** The bytes since the last checkpoint. */
  private bytes = 0;
  /** A place that becomes a checkpoint once it scrolls off the screen. `depth` is how far below it the cursor is. */
  private candidate:
    { checkpoint: Checkpoint; depth: number; savedDepth?: number; bytes: number } | undefined;
  /** The entry that is being read, if a checkpoint may be made in it. */
  private entry: Passage['entry'];

  /** `tags` are the stream's. Buildkite's headings look like a diff's, so they are off by default. */
  constructor(tags: Record<string, string>) {
    this.groups = new GroupFinder((tags['logdog.groups'] ?? tags.ci) === 'buildkite');
    this.columns = columnsOf(tags) ?? Infinity;
  }

  /** Returns the outline so far. Its arrays are not copies, and go on growing. */
  outlineOf({ encoding, state, heldLines }: Source): Outline {
    const { checkpoints, errors, line } = this;
    const lines = heldLines?.[1] ?? (this.begun ? line : line - 1);
    return {
      ...this.counts,
      encoding,
      endIndex: state.next,
      lines,
      checkpoints,
      errors,
      groups: this.groups.groups,
    };
  }

  push(passage: Passage): void {
    const { order, timeMs, note } = passage;
    const stamp = { order, timeMs };
    if (note) {
      this.end();
      this.counts.lossCount++;
      this.begun = stamp;
    }
    this.line = Math.max(this.line, passage.line);
    this.counts.lastOrder = order;
    this.entry = passage.entry;
    // No checkpoint can be made among the pieces of split lines, so the place after them is offered.
    if (passage.isJump && !this.candidate) this.offerCheckpoint(order);
    let { data } = passage;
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
    if (this.begun) this.examine(this.held, true, true, JUDGED_BYTES);
    this.held = NOTHING;
    this.isJudged = false;
  }

  private scan(data: Uint8Array, stamp: Pick<Passage, 'order' | 'timeMs'>): void {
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
      const isJson =
        end - start > JUDGED_BYTES &&
        data[end - 1 - Number(data[end - 1] === CR)] === CLOSING_BRACE;
      const judgedBytes = isJson ? JUDGED_JSON_BYTES : JUDGED_BYTES;
      const hasKeyword =
        this.groups.hasHeadings ||
        words.isIn(view, start, Math.min(end, start + judgedBytes)) ||
        (drawn > start && words.isIn(view, drawn, Math.min(end, drawn + JUDGED_BYTES)));
      if (escape < end || hasKeyword)
        this.examine(data.subarray(start, end), escape < end, hasKeyword, judgedBytes);
      this.bytes += end + 1 - start;
      this.isJudged = !isWhole;
      if (isWhole) this.lineFeed(stamp.order);
    }
  }

  private examine(
    raw: Uint8Array,
    hasEscapes: boolean,
    hasKeyword: boolean,
    leastBytes: number,
  ): void {
    let bytes = raw;
    if (hasEscapes) {
      const whole = decoder.decode(raw);
      // Concealed text can be long enough to push a line's own words past what was searched for keywords.
      if (this.trackEscapes(whole))
        [bytes, hasKeyword] = [new TextEncoder().encode(withoutConcealed(whole)), true];
    }
    if (!hasKeyword || this.isJudged || !this.begun) return;
    // Escapes take up bytes too, so read more of a line that has them.
    const judgedBytes = hasEscapes ? 4 * leastBytes : leastBytes;
    const textFrom = (at: number) =>
      withoutEscapes(decoder.decode(bytes.subarray(at, at + judgedBytes))).trimEnd();
    const [text, drawn] = [textFrom(0), lastDrawing(bytes)];
    this.groups.push(text, this.line, this.begun);
    // A carriage return goes back only to the start of the last row of a line that has wrapped.
    const hasWrapped = drawn > 0 && (text.indexOf('\r') + 1 || text.length) > this.columns + 1;
    const shown = hasWrapped
      ? text.slice(0, this.columns)
      : (drawn > 0 && textFrom(drawn)) || text.slice(text.lastIndexOf('\r') + 1);
    const { weight, words } = judge(shown);
    if (weight === 0 || this.errors.at(-1)?.line === this.line) return;
    this.counts.errorCount++;
    this.groups.expandOpen();
    if (this.errors.length === 2 * ERRORS_AT_EACH_END) this.errors.splice(ERRORS_AT_EACH_END, 1);
    // The text is copied, since a slice would keep the whole line in memory.
    const start = Array.from(words.slice(0, MAX_ERROR_LENGTH)).join('');
    this.errors.push({ line: this.line, order: this.begun.order, weight, text: start });
  }

  /** Keeps track of the style, and of where the cursor may be. Returns whether any of the text is concealed. */
  private trackEscapes(text: string): boolean {
    let flags = 0;
    ESCAPE.lastIndex = 0;
    for (let match; (match = ESCAPE.exec(text));) {
      const [, parameters, letter, , , short] = match;
      if (parameters && isPrivate(parameters)) continue;
      if (letter === 'm') this.style = restyled(this.style, parameters ?? '');
      else this.move(parameters, letter ?? short);
      flags |= this.style?.flags ?? 0;
    }
    this.style = afterLine(this.style);
    return Boolean(flags & CONCEALED);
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
    const { candidate } = this;
    this.line++;
    this.begun = undefined;
    if (this.rowsBelow > 0) this.rowsBelow--;
    if (!candidate) this.offerCheckpoint(order);
    else if (++candidate.depth >= SCREEN.rows || this.isOverdue) {
      this.checkpoints.push(candidate.checkpoint);
      this.bytes -= candidate.bytes;
      this.candidate = undefined;
    }
  }

  /** Makes the start of the present line the candidate, if a checkpoint is due and can be made there. */
  private offerCheckpoint(order: number): void {
    const { entry, line, bytes } = this;
    if (
      bytes < CHECKPOINT_SPACING.bytes &&
      line - (this.checkpoints.at(-1)?.line ?? 1) < CHECKPOINT_SPACING.lines
    )
      return;
    if (!entry || (this.rowsBelow > 0 && !this.isOverdue)) return;
    const checkpoint = { ...this.style, ...entry, line, lineFeeds: line - entry.line, order };
    this.candidate = { checkpoint, depth: 0, bytes };
  }
}
