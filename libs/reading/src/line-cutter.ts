import { isUtf8 } from 'node:buffer';
import { countLines, CR, type Entry, entryTime, LF, logdog } from '@logdog/wire';

/** A longer line comes in pieces, so that no answer has to hold it whole. */
export const MAX_PIECE_BYTES = 256 * 1024;

/** The first byte of a text stream that a reader has not had. */
export interface Position {
  index: number;
  /** Bytes into that entry. */
  skip: number;
  /** From 0. Anything on an earlier line is passed over. */
  line: number;
  /** Bytes into that line. */
  offset: number;
}

interface Part {
  entry: Entry;
  start: number;
  end: number;
}

/** How many last bytes may be the start of a character, or of CRLF, whose rest has yet to come. */
function openTail(data: Buffer): number {
  if (data.at(-1) === CR) return 1;
  for (let bytes = 1; bytes <= Math.min(3, data.length); bytes++) {
    const ones = Math.clz32(~data.readUInt8(data.length - bytes) << 24);
    if (ones !== 1) return ones > bytes && ones <= 4 ? bytes : 0;
  }
  return 0;
}

/** Turns a stream's entries, in order, into lines. It keeps views of them until their line ends. */
export class LineCutter {
  private held: Part[] = [];
  private heldBytes = 0;

  /** `position` is replaced as each line is given, by the one just after it. */
  constructor(
    public position: Position,
    private readonly originMs: number,
  ) {}

  *push(entry: Entry): Generator<logdog.Line> {
    const { data, index } = entry;
    let at = index === this.position.index ? Math.min(this.position.skip, data.length) : 0;
    let line = entry.sequence + countLines(data.subarray(0, at));
    while (at < data.length) {
      const lineEnd = data.indexOf(LF, at) + 1;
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

  /** Goes on at a later entry. Flush first. */
  passTo(index: number): void {
    this.position = { ...this.position, index, skip: 0 };
  }

  /** Gives what there is of the open line: all of it if nothing can follow, or else its whole characters. */
  *flush(isLast: boolean): Generator<logdog.Line> {
    const { held } = this;
    const [first, last] = [held[0], held.at(-1)];
    if (!first || !last) return;
    const views = held.map(({ entry, start, end }) => entry.data.subarray(start, end));
    const all = views.length === 1 && views[0] ? views[0] : Buffer.concat(views);
    this.heldBytes = isLast ? 0 : openTail(all);
    const data = all.subarray(0, all.length - this.heldBytes);
    if (data.length === 0) return;

    this.held = [];
    for (
      let left = this.heldBytes, part;
      left > 0 && (part = held.pop());
      left -= part.end - part.start
    )
      this.held.unshift({ ...part, start: Math.max(part.start, part.end - left) });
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
