// Passages end anywhere. This gathers them into whole lines, and copies only the lines that straddle two calls.

import { asBuffer, countLines, joinData, LF } from '@logdog/wire';
import type { Envelope, Passage } from '../passage.ts';

/** A longer line is given in pieces, so that it is never held whole. The pieces overlap, for a match at the cut. */
const MAX_LINE_BYTES = 4 * 1024 * 1024;
const OVERLAP_BYTES = 4096;
const MIN_UNCOPIED_BYTES = 4096;
const NOTHING: Buffer = Buffer.alloc(0);

/** Whole lines with consecutive numbers, or a piece of one line. The data lasts only as long as the passages' data. */
export interface Chunk {
  /** The number of the first line. */
  line: number;
  data: Buffer;
  /** By line number, for the lines that had a wrapper. */
  envelopes?: Map<number, Envelope>;
}

/** The line that has no ending yet. It is plain data, so that another thread can continue from it. */
export interface OpenLine {
  line: number;
  held: Uint8Array;
}

/** Passages that do not lie side by side in memory are copied to make one chunk, unless one of them is long. */
function isWorthAChunk(before: Uint8Array, data: Uint8Array): boolean {
  if (Math.max(before.length, data.length) < MIN_UNCOPIED_BYTES) return false;
  return before.buffer !== data.buffer || before.byteOffset + before.length !== data.byteOffset;
}

export class WholeLines {
  constructor(readonly open: OpenLine = { line: 1, held: NOTHING }) {}

  /** Yields the lines that the passages finish. */
  *push(passages: Passage[]): Generator<Chunk> {
    let from = 0;
    for (const [at, { note, isJump, data }] of passages.entries()) {
      const isBreak = Boolean(note ?? isJump);
      if (!isBreak && !isWorthAChunk(passages[at - 1]?.data ?? NOTHING, data)) continue;
      yield* this.gather(passages.slice(from, at));
      if (isBreak) yield* this.end();
      from = at;
    }
    yield* this.gather(passages.slice(from));
  }

  /** Yields the last line, if it has no ending. */
  *end(): Generator<Chunk> {
    const { line, held } = this.open;
    this.open.held = NOTHING;
    if (held.length > 0) yield { line, data: asBuffer(held) };
  }

  private *gather(passages: Passage[]): Generator<Chunk> {
    const { open } = this;
    const [first, last] = [passages[0], passages.at(-1)];
    if (!first || !last) return;
    const data = joinData(passages);
    const end = data.lastIndexOf(LF) + 1;
    let { line } = first;
    let { held } = open;
    if (end > 0) {
      const start = held.length > 0 ? data.indexOf(LF) + 1 : 0;
      if (start > 0) yield { line: line++, data: Buffer.concat([held, data.subarray(0, start)]) };
      let envelopes: Chunk['envelopes'];
      for (const each of passages)
        if (each.envelope) (envelopes ??= new Map()).set(each.line, each.envelope);
      if (start < end) yield { line, data: data.subarray(start, end), envelopes };
      held = NOTHING;
    }
    // Each passage has its line number, so only the last passage's lines need counting.
    open.line = last.line + countLines(asBuffer(last.data));
    let rest = Buffer.concat([held, data.subarray(end)]);
    if (rest.length > MAX_LINE_BYTES) {
      yield { line: open.line, data: rest };
      rest = rest.subarray(-OVERLAP_BYTES);
    }
    // The bytes are copied, since sending a view to a thread sends the whole buffer behind it.
    open.held = new Uint8Array(rest);
  }
}
