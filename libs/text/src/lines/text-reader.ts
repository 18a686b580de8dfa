// Turns the entries of a text stream into the text that people mean: numbered, decoded and unwrapped. The viewer,
// `cat`, search and every section read a stream through this class, so they agree on each line.

import {
  asBuffer,
  describeDropped,
  describeGap,
  type Entry,
  joinData,
  logpb,
  mayInclude,
  timestampMs,
} from '@logdog/wire';
import type { EntryStart, Passage } from '../passage.ts';
import {
  charsetOf,
  countLineEnds,
  isWide,
  LineNumbering,
  type Numbered,
  type NumberingState,
  startOfLine,
  toUtf8,
} from './numbering.ts';
import { freshUnwrapState, Unwrapper, type UnwrapState } from './unwrapper.ts';
import { WRAPPER_WORDS } from './wrappers.ts';

const NOTHING: Buffer = Buffer.alloc(0);
/** In these encodings only a space or a control character is sure to be a whole character. */
const MULTI_BYTE = /^(shift_jis|euc-|gb|big5|iso-2022)/;
const MAX_UNDECODED_BYTES = 64 * 1024;

/** The parts of a stream's descriptor that say how to read it. */
export interface TextFacts {
  contentType: string;
  tags?: Record<string, string>;
  timestamp?: logpb.LogStreamDescriptor['timestamp'];
}

/** It is plain data, so that another thread can continue from it. */
export interface ReaderState {
  /** The index of the entry that is expected. */
  next: number;
  /** Whether part of the log was missing. */
  hasLoss: boolean;
  /** Only the lines from `firstLine`, up to but without `endLine`, are given. */
  firstLine: number;
  endLine: number;
  numbering: NumberingState;
  unwrapping: UnwrapState;
  /** Bytes that may end inside a character, and the line that they are on. */
  undecoded?: { line: number; data: Uint8Array };
}

/** The default is the start of the stream. In UTF-16, any other entry needs `encoding` and a true `line`. */
export function readerStateAt(
  start: Partial<
    EntryStart & Pick<ReaderState, 'firstLine' | 'endLine'> & { encoding: string }
  > = {},
): ReaderState {
  const { index = 0, line = 1, oddByte, encoding, firstLine = 1, endLine = Infinity } = start;
  const held = oddByte == null ? NOTHING : Uint8Array.of(oddByte);
  // In the first entry, the byte-order mark is still to come.
  const numbering = { encoding: index > 0 ? encoding : undefined, line, held };
  return {
    next: index,
    hasLoss: false,
    firstLine,
    endLine,
    numbering,
    unwrapping: freshUnwrapState(),
  };
}

export class TextReader {
  private readonly numbering: LineNumbering;
  private readonly originMs: number;
  private readonly notes: string[] = [];
  private stamp = { order: 0, timeMs: 0 };
  /** Whether every line before `endLine` has been given. */
  isPastEnd = false;

  constructor(
    private readonly facts: TextFacts,
    readonly state = readerStateAt(),
  ) {
    this.numbering = new LineNumbering(facts.contentType, state.numbering);
    this.originMs = facts.timestamp ? timestampMs(facts.timestamp) : 0;
  }

  get encoding(): string {
    return this.state.numbering.encoding ?? charsetOf(this.facts.contentType);
  }

  /** The numbers of the first and the last line that have been read and not yet given, if there are any. */
  get heldLines(): [first: number, last: number] | undefined {
    const { unwrapping, undecoded } = this.state;
    const { held, waiting, lastWrapped } = unwrapping;
    const first = waiting[0]?.line ?? held?.line ?? undecoded?.line;
    return first === undefined ? undefined : [first, undecoded?.line ?? held?.line ?? lastWrapped];
  }

  /** Whether reading could be resumed in the middle of the stream, with only its encoding known. */
  get canStartAnywhere(): boolean {
    return !isWide(this.encoding) && !this.state.unwrapping.hasSplitLines;
  }

  /**
   * Returns the text of some entries, which lasts only as long as their data. Entries that have been seen are
   * skipped. A caller who knows that the stream has no wrappers saves the time of looking for them.
   */
  push(item: Entry[] | logpb.Gap, hasNoWrappers = false): Passage[] {
    if (item instanceof logpb.Gap) {
      this.notes.push(`${describeGap(item)}.`);
      return [];
    }
    const { state, numbering, notes } = this;
    const out: Passage[] = [];
    const unwrapper = new Unwrapper(state.unwrapping, out);
    const mayHaveWords = !hasNoWrappers && mayInclude(joinData(item), ...WRAPPER_WORDS);
    for (const entry of item) {
      const { index, dropped } = entry;
      if (index < state.next) continue;
      if (index > state.next && notes.length === 0)
        this.push(new logpb.Gap({ firstIndex: state.next, entryCount: index - state.next }));
      if (dropped) notes.push(`${describeDropped(dropped)} here.`);
      // The text before a loss and the text after it are not one line.
      if (notes.length > 0) this.flush(unwrapper);
      this.stamp = {
        order: entry.prefixIndex,
        timeMs: Math.floor(this.originMs + entry.timeOffsetUs / 1000),
      };
      if (notes.length > 0) {
        numbering.skipTo(entry);
        out.push({
          ...this.stamp,
          line: state.numbering.line,
          data: NOTHING,
          note: notes.splice(0).join(' '),
        });
        state.hasLoss = true;
      }
      state.next = index + 1;

      const { held } = state.numbering;
      const { line, data, markBytes } = numbering.push(entry, hasNoWrappers);
      const { encoding } = state.numbering;
      const start = {
        index,
        line,
        oddByte: isWide(encoding) && held.length % 2 ? held.at(-1) : undefined,
      };
      const text = this.decode({ line, data: markBytes ? data.subarray(markBytes) : data });
      const { order, timeMs } = this.stamp;
      const passage = { line, data: text, order, timeMs, entry: start };
      if (hasNoWrappers) out.push(passage);
      else unwrapper.push(passage, mayHaveWords || isWide(encoding));
    }
    return this.clipped(out);
  }

  /** Returns a copy that `end` does not change. */
  copyOfState(): ReaderState {
    const { numbering, unwrapping } = this.state;
    return {
      ...this.state,
      numbering: { ...numbering },
      unwrapping: this.heldLines ? structuredClone(unwrapping) : { ...unwrapping },
    };
  }

  /** Returns the text that is still held, at the stream's end. */
  end(): Passage[] {
    const out: Passage[] = [];
    this.flush(new Unwrapper(this.state.unwrapping, out));
    return this.clipped(out);
  }

  private flush(unwrapper: Unwrapper): void {
    const { state } = this;
    const rest = this.numbering.end();
    const { line, data } = rest.data.length > 0 ? rest : (state.undecoded ?? rest);
    state.undecoded = undefined;
    unwrapper.push(
      { ...this.stamp, line, data: toUtf8(asBuffer(data), state.numbering.encoding) },
      true,
    );
    unwrapper.end();
  }

  private decode(numbered: Numbered): Buffer {
    const { state } = this;
    const { encoding = 'utf-8' } = state.numbering;
    if (encoding === 'utf-8' || !MULTI_BYTE.test(encoding)) return toUtf8(numbered.data, encoding);
    const data = Buffer.concat([state.undecoded?.data ?? NOTHING, numbered.data]);
    let end = data.findLastIndex((byte) => byte <= 0x20 && byte !== 0x1b) + 1;
    if (data.length - end > MAX_UNDECODED_BYTES) end = data.length;
    const line = numbered.line + countLineEnds(numbered.data);
    state.undecoded =
      end < data.length ? { line, data: new Uint8Array(data.subarray(end)) } : undefined;
    return toUtf8(data.subarray(0, end), encoding);
  }

  private clipped(passages: Passage[]): Passage[] {
    const { firstLine, endLine } = this.state;
    if (endLine === Infinity && (passages[0]?.line ?? firstLine) >= firstLine) return passages;
    return passages.flatMap((passage) => {
      if (endLine === Infinity && passage.line >= firstLine) return passage;
      const numbered = { line: passage.line, data: asBuffer(passage.data) };
      const data = numbered.data.subarray(
        startOfLine(numbered, firstLine),
        startOfLine(numbered, endLine),
      );
      this.isPastEnd ||= passage.line + countLineEnds(numbered.data) >= endLine;
      if (passage.line >= endLine || (passage.line < firstLine && data.length === 0)) return [];
      return { ...passage, line: Math.max(firstLine, passage.line), data };
    });
  }
}
