// Searches some blocks of one stream. It keeps nothing between tasks: all that the next needs is in the
// result. So any thread can take any task, and one that is stuck can be ended with no loss to other searches.

import { hasCode } from '@logdog/base';
import { BLOCK_BYTES, decodeRange } from '@logdog/storage';
import type { FoundLine } from '@logdog/text';
import {
  type Chunk,
  columnsOf,
  type OpenLine,
  type ReaderState,
  shownParts,
  TextReader,
  troubleWithStream,
  WholeLines,
} from '@logdog/text/lines';
import { asBuffer } from '@logdog/wire';
import { eachLine, eachLineShowing, eachLineWith, type LineVisitor } from './line-finder.ts';
import { addMarks } from './marks.ts';
import type { Pattern } from './pattern.ts';
import { type LastRecords, Matcher, patternOf, type Query, type StreamFacts } from './query.ts';
import { UnparsedLines } from './unparsed-lines.ts';

/** A task stops once it has this many lines to return, and is run again for the rest. */
export const MAX_LINES = 20_000;
/** The limit on the context kept from before a match, since it is sent with every task. */
const MAX_RECENT_CHARACTERS = 4 * 1024 * 1024;

/** What to return of the lines that match. */
export interface Showing {
  /** The most matches to return. Later ones are only counted. */
  matches: number;
  /** After this many matches no line is one, though it may be context. */
  maxCount?: number;
  /** Return only the numbers of the matching lines. */
  numbersOnly?: boolean;
  before?: number;
  after?: number;
  /** The most characters to return of a line, taken from around its first match. */
  width?: number;
  withFields?: boolean;
}

export interface ScanState {
  reader: ReaderState;
  open?: OpenLine;
  records?: LastRecords;
  /** The latest lines that have not been returned, kept as context for a later match. */
  recent: [line: number, text: string][];
  lastMatch: number;
}

export interface ScanTask {
  query: Query;
  stream: StreamFacts;
  showing: Showing;
  state: ScanState;
  /** `isPlain` comes from the block's filter, and means that no line needs rendering. */
  blocks: { bytes: Uint8Array; isPlain: boolean }[];
  /** Whether the stream's filters show that none of its lines is wrapped. */
  hasNoWrappers?: boolean;
  /** Entries from this index on are past the stream's end. */
  endIndex: number;
  /** Lines up to this one have been dealt with. */
  doneLine: number;
  /** Nothing follows for now, so a line that has no ending is searched too. */
  isLast: boolean;
}

export interface ScanResult {
  /** The state from before any unfinished last line, since that line may still grow. */
  state: ScanState;
  lines: FoundLine[];
  numbers: number[];
  count: number;
  unparsed: number;
  /** Set if the scan stopped early, at this line. */
  stoppedAt?: number;
  isDamaged: boolean;
  /** Why the stream, or one of its lines, was not read as its writer meant it. */
  note?: string;
}

/** Returns the pattern, unless lines with none of its words matter too, as context or as the record of a stack trace. */
const soughtPattern = ({ query, showing }: Pick<ScanTask, 'query' | 'showing'>) =>
  showing.before || showing.after || query.where ? undefined : patternOf(query);

let scratch: Buffer | undefined;

/** Changes the task's state, which is this thread's own copy. */
export async function scan(task: ScanTask): Promise<ScanResult> {
  const result = await scanUnmarked(task);
  addMarks(result.lines, patternOf(task.query));
  return result;
}

/** Works as `scan` does, but leaves the marks to the caller. Marking has a fixed cost, which many results can share. */
export async function scanUnmarked(task: ScanTask): Promise<ScanResult> {
  const reader = new TextReader(task.stream, task.state.reader);
  const whole = new WholeLines(task.state.open);
  const lines = new MatchCollector(task);
  // Take the scratch buffer away while it is in use, as tasks can overlap on a thread.
  const own = scratch ?? Buffer.allocUnsafe(2 * BLOCK_BYTES);
  scratch = undefined;
  let isDamaged = false;
  for (const { bytes, isPlain } of task.blocks) {
    const entries = await decodeRange(asBuffer(bytes), { from: 0, to: task.endIndex }, own).catch(
      (error: unknown) => {
        if (!hasCode(error, 'DATA_LOSS')) throw error;
        isDamaged = true;
        return [];
      },
    );
    for (const chunk of whole.push(reader.push(entries, task.hasNoWrappers)))
      lines.search(chunk, isPlain);
  }
  scratch = own;
  const state = {
    reader: task.isLast ? reader.copyOfState() : reader.state,
    open: { ...whole.open },
    records: new Map(lines.matcher.records),
    recent: [...lines.recent],
    lastMatch: lines.lastMatch,
  };
  if (task.isLast)
    for (const chunk of [...whole.push(reader.end()), ...whole.end()]) lines.search(chunk, false);
  const { count: unparsed, example } = lines.unparsed;
  const note = example?.cause
    ? `Line ${example.line} has no fields because ${example.cause}.`
    : lines.note;
  return { ...lines.found, unparsed, note, state, isDamaged };
}

class MatchCollector {
  readonly found: Omit<ScanResult, 'state' | 'isDamaged' | 'unparsed'> = {
    lines: [],
    numbers: [],
    count: 0,
  };
  readonly recent: ScanState['recent'];
  lastMatch: number;
  readonly matcher: Matcher;
  readonly unparsed = new UnparsedLines();
  note: string | undefined;
  private chunk: Chunk = { line: 0, data: Buffer.alloc(0) };
  private readonly sought: Pattern | undefined;

  constructor(private readonly task: ScanTask) {
    this.matcher = new Matcher(task.query, task.stream);
    this.matcher.records = new Map(task.state.records);
    this.sought = soughtPattern(task);
    this.recent = [...task.state.recent];
    this.lastMatch = task.state.lastMatch;
  }

  search(whole: Chunk, isPlain: boolean): void {
    if (this.found.stoppedAt !== undefined) return;
    const { visit, matcher } = this;
    const { clues, stems, mayShow } = this.sought ?? {};
    const { tags } = this.task.stream;
    const { data } = (this.chunk = whole);
    let { line } = whole;
    this.note ??= troubleWithStream(whole);
    if (this.task.query.where && !isPlain)
      this.unparsed.checkEndings(whole, (text) => Boolean(matcher.fieldsOf(text)));
    if (mayShow?.(data) === false) return;
    if (clues && stems && mayShow && !isPlain && !columnsOf(tags))
      return void eachLineShowing(whole, { clues, stems, mayShow }, visit);
    for (const part of isPlain ? [data] : shownParts(data, tags)) {
      const chunk = { line, data: part };
      line = clues ? eachLineWith(chunk, clues, visit) : eachLine(chunk, visit);
    }
    let size = 0;
    const tooFar = this.recent.findLastIndex(
      ([, text]) => (size += text.length) > MAX_RECENT_CHARACTERS,
    );
    this.recent.splice(0, tooFar + 1);
  }

  private readonly visit: LineVisitor = (text, line, isAscii) => {
    const { found, recent, matcher, task } = this;
    const { matches, maxCount = Infinity, numbersOnly, before = 0, after = 0 } = task.showing;
    if (found.stoppedAt !== undefined) return;
    const isDue = line > task.doneLine;
    const isMatch =
      (!isDue || found.count < maxCount) &&
      matcher.matches(text, this.chunk.envelopes?.get(line), isAscii);
    if (!isMatch && before + after === 0 && !matcher.hasMetUnparsed) return;
    if (isDue && matcher.hasMetUnparsed) this.unparsed.add(this.chunk, line);
    matcher.hasMetUnparsed = false;
    // A line is visited more than once if it is very long, or has a loss in it.
    if (line === this.lastMatch) return;
    if (isMatch) {
      this.lastMatch = line;
      const context = recent
        .splice(0)
        .filter(([number]) => number >= line - before && number > task.doneLine);
      if (!isDue || ++found.count > matches) return;
      if (numbersOnly) return void found.numbers.push(line);
      for (const [number, each] of context) this.addLine(number, each, true);
      this.addLine(line, text, false);
    } else if (this.lastMatch > 0 && line <= this.lastMatch + after) {
      if (isDue && found.count <= matches && found.lines.at(-1)?.line !== line)
        this.addLine(line, text, true);
    } else if (before > 0 && recent.at(-1)?.[0] !== line && recent.push([line, text]) > before)
      recent.shift();
    // A task that was run again would take a match in the last context for the start of more.
    if (found.lines.length >= MAX_LINES && found.count < maxCount) found.stoppedAt = line;
  };

  private addLine(line: number, whole: string, isContext: boolean): void {
    const { width = Infinity, withFields } = this.task.showing;
    const pattern = isContext ? undefined : this.matcher.pattern;
    const first = whole.length > width ? (pattern?.test.for(whole).exec(whole)?.index ?? 0) : 0;
    const offset = Math.max(0, Math.min(first - Math.floor(width / 4), whole.length - width));
    const text = whole.slice(offset, offset + width);
    this.found.lines.push({
      line,
      text,
      isContext: isContext || undefined,
      offset: offset || undefined,
      cut: whole.length - offset - text.length || undefined,
      fields: withFields
        ? this.matcher.fieldsOf(whole, this.chunk.envelopes?.get(line))
        : undefined,
    });
  }
}
