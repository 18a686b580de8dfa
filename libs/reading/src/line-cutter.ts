import { isUtf8 } from 'node:buffer';
import { endOfLine } from '@logdog/text/lines';
import { countLines, CR, type Entry, entryTime, LF, logdog } from '@logdog/wire';

/** A longer line comes in pieces, so that no answer has to hold it whole. */
export const MAX_PIECE_BYTES = 256 * 1024;

/** The position of the first byte of a text stream that a reader has not yet had. */
export interface Position {
  index: number;
  /** The byte offset in the entry `index`. */
  skip: number;
  /** The line, counted from 0. Anything on an earlier line is skipped. */
  line: number;
  /** The byte offset in `line`. */
  offset: number;
}

interface EntrySlice {
  entry: Entry;
  start: number;
  end: number;
}

/** Counts the bytes at the end that may start a character, or a CRLF, whose rest has yet to come. */
function unfinishedBytes(data: Buffer): number {
  if (data.at(-1) === CR) return 1;
  for (let bytes = 1; bytes <= Math.min(3, data.length); bytes++) {
    const ones = Math.clz32(~data.readUInt8(data.length - bytes) << 24);
    if (ones !== 1) return ones > bytes && ones <= 4 ? bytes : 0;
  }
  return 0;
}

/** Turns a stream's entries, in order, into lines. It keeps views of an entry's data until the line ends. */
export class LineCutter {
  private held: EntrySlice[] = [];
  private heldBytes = 0;

  /** As each line is yielded, `position` is replaced by the position just after it. */
  constructor(
    public position: Position,
    private readonly originMs: number,
  ) {}

  *push(entry: Entry): Generator<logdog.Line> {
    const { data, index } = entry;
    let at = index === this.position.index ? Math.min(this.position.skip, data.length) : 0;
    let line = entry.sequence + countLines(data.subarray(0, at));
    while (at < data.length) {
      const lineEnd = endOfLine(data, at);
      if (line > this.position.line) {
        yield* this.flush(true);
        this.position = { index, skip: at, line, offset: 0 };
      }
      let end = lineEnd || data.length;
      if (line >= this.position.line) {
        end = Math.min(end, at + MAX_PIECE_BYTES - this.heldBytes);
        this.held.push({ entry, start: at, end });
        this.heldBytes += end - at;
        if (end === lineEnd || this.heldBytes === MAX_PIECE_BYTES) yield* this.flush(false);
      }
      if (end === lineEnd) line++;
      at = end;
    }
    if (this.held.length === 0) this.passTo(index + 1);
  }

  /** Moves the position to the start of a later entry. Call `flush` first. */
  passTo(index: number): void {
    this.position = { ...this.position, index, skip: 0 };
  }

  /** Yields the line so far: all of it if `isLast`, and otherwise only its whole characters. */
  *flush(isLast: boolean): Generator<logdog.Line> {
    const { held } = this;
    const [first, last] = [held[0], held.at(-1)];
    if (!first || !last) return;
    const views = held.map(({ entry, start, end }) => entry.data.subarray(start, end));
    const all = views.length === 1 && views[0] ? views[0] : Buffer.concat(views);
    this.heldBytes = isLast ? 0 : unfinishedBytes(all);
    const data = all.subarray(0, all.length - this.heldBytes);
    if (data.length === 0) return;

    this.held = [];
    for (
      let left = this.heldBytes, slice;
      left > 0 && (slice = held.pop());
      left -= slice.end - slice.start
    )
      this.held.unshift({ ...slice, start: Math.max(slice.start, slice.end - left) });
    const { line, offset } = this.position;
    const ending = data.at(-1) !== LF ? '' : data.at(-2) === CR ? '\r\n' : '\n';
    const { entry, start: skip } = this.held[0] ?? { entry: last.entry, start: last.end };
    this.position = {
      ...(skip < entry.data.length
        ? { index: entry.index, skip }
        : { index: entry.index + 1, skip: 0 }),
      ...(ending ? { line: line + 1, offset: 0 } : { line, offset: offset + data.length }),
    };
    const value = data.subarray(0, data.length - ending.length);
    yield new logdog.Line({
      number: line + 1,
      offset,
      text: value.toString(),
      ending,
      raw: isUtf8(value) ? undefined : value,
      time: entryTime(this.originMs, first.entry),
    });
  }
}
