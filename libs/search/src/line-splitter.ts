// Entries and blocks end anywhere. This makes whole lines of them, in UTF-8, and copies only those that straddle.

import { encodingOf, Recoder } from '@logdog/render';
import { countLines, type Entry, joinData, LF } from '@logdog/wire';

/** A longer line is yielded in pieces, so that it is never held whole. The pieces overlap, for a match at the cut. */
const MAX_LINE_BYTES = 4 * 1024 * 1024;
const OVERLAP_BYTES = 4096;
const NOTHING: Buffer = Buffer.alloc(0);

/** Whole lines, or a piece of one line. The data lasts only as long as the entries' data. */
export interface Chunk {
  /** The number of the first line. */
  line: number;
  data: Buffer;
}

/** A splitter's state. It is plain data, so that another thread can continue from it. */
export interface SplitState {
  /** Unknown until the first bytes show whether there is a byte-order mark. */
  encoding?: string;
  /** The index of the entry that is expected. */
  next: number;
  /** The number of the line that is not finished, and its bytes so far. */
  line: number;
  held: Uint8Array;
  /** The start of the unfinished line was not seen, so that line is left out. */
  isHeadless: boolean;
  /** Part of the log was missing. */
  hasLoss: boolean;
}

/** Whether an encoding is UTF-16, whose lines can be numbered only from the start, as entries count LF bytes. */
export const isWide = (encoding = '') => encoding.startsWith('utf-16');

export function splitFrom(start: Partial<SplitState> = {}): SplitState {
  return { next: 0, line: 1, held: NOTHING, isHeadless: false, hasLoss: false, ...start };
}

export class LineSplitter {
  constructor(
    private readonly contentType: string,
    readonly state = splitFrom(),
  ) {}

  /** Yields the lines that the entries finish. Entries that have already been seen are skipped. */
  *push(entries: Entry[]): Generator<Chunk> {
    const { state } = this;
    let run: Entry[] = [];
    for (const entry of entries) {
      if (entry.index < state.next) continue;
      if (entry.index > state.next || entry.dropped) {
        // The text before a loss and the text after it are not one line.
        yield* this.split(run);
        yield* this.end();
        run = [];
        Object.assign(state, {
          isHeadless: false,
          hasLoss: true,
          line: Math.max(state.line, entry.sequence + 1),
        });
      }
      run.push(entry);
      state.next = entry.index + 1;
    }
    yield* this.split(run);
  }

  /** Yields the last line, if it has no ending. */
  *end(): Generator<Chunk> {
    const held = this.held;
    this.state.held = NOTHING;
    if (held.length === 0) return;
    this.state.encoding ??= encodingOf(held, this.contentType, true)?.encoding;
    if (!this.state.isHeadless) yield this.chunk(held);
  }

  private get held(): Buffer {
    const { buffer, byteOffset, length } = this.state.held;
    return Buffer.from(buffer, byteOffset, length);
  }

  private *split(entries: Entry[]): Generator<Chunk> {
    const { state } = this;
    const last = entries.at(-1);
    if (!last) return;
    let [held, data] = [this.held, joinData(entries)];
    if (state.encoding === undefined || isWide(state.encoding))
      [held, data] = [NOTHING, held.length > 0 ? Buffer.concat([held, data]) : data];
    if (state.encoding === undefined) {
      const found = encodingOf(data, this.contentType, false);
      state.encoding = found?.encoding;
      data = data.subarray(found?.markBytes);
    }
    const wide = isWide(state.encoding);
    const end = wide
      ? afterLastWideLine(data, state.encoding === 'utf-16be')
      : data.lastIndexOf(LF) + 1;
    if (end > 0) {
      let start = 0;
      if (held.length > 0 || state.isHeadless) {
        start = data.indexOf(LF) + 1;
        if (!state.isHeadless) yield this.chunk(Buffer.concat([held, data.subarray(0, start)]));
        [held, state.isHeadless] = [NOTHING, false];
        state.line++;
      }
      const chunk = this.chunk(data.subarray(start, end));
      if (start < end) yield chunk;
      // Each entry has its line number, so only the last entry's lines need counting.
      state.line = wide
        ? state.line + countLines(chunk.data)
        : last.sequence + 1 + countLines(last.data);
    }
    held = state.isHeadless ? NOTHING : Buffer.concat([held, data.subarray(end)]);
    if (held.length > MAX_LINE_BYTES) {
      yield this.chunk(held);
      held = held.subarray(-OVERLAP_BYTES - (held.length % 2));
    }
    // Copy the bytes, since sending a view to a thread sends the whole buffer behind it.
    state.held = new Uint8Array(held);
  }

  private chunk(bytes: Buffer): Chunk {
    const { encoding = 'utf-8', line } = this.state;
    if (encoding === 'utf-8') return { line, data: bytes };
    const recoder = new Recoder('', { encoding });
    return { line, data: Buffer.from(recoder.newDecoder()(recoder.push(bytes, true), true)) };
  }
}

function afterLastWideLine(data: Buffer, isBigEndian: boolean): number {
  const lineFeed = isBigEndian ? LF << 8 : LF;
  let end = data.length - (data.length % 2);
  while (end > 0 && data.readUInt16LE(end - 2) !== lineFeed) end -= 2;
  return end;
}
