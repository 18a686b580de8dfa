import { isWide, LineNumbering, startOfLine, endOfLine } from '@logdog/text/numbering';
import type { Entry } from '@logdog/wire';

/** Cuts a text stream's entries down to the exact bytes of some lines. A stream in UTF-16 must come from its start. */
export class LineRange {
  /** Whether the last line that is wanted has been finished. */
  isPast = false;
  private readonly numbering: LineNumbering;
  private last: Entry | undefined;

  /** The lines count from 1, and `endLine` is the first that is not wanted. */
  constructor(
    contentType: string,
    private readonly firstLine: number,
    private readonly endLine: number,
  ) {
    this.numbering = new LineNumbering(contentType);
  }

  push(entries: Entry[]): Entry[] {
    const { numbering } = this;
    return entries.flatMap((entry) => {
      const isAfterLoss = entry.dropped ?? entry.index > (this.last?.index ?? Infinity) + 1;
      const before = isAfterLoss && isWide(numbering.state.encoding) ? this.end() : [];
      if (isAfterLoss) numbering.skipTo(entry);
      this.last = entry;
      return [...before, ...this.cut(entry, numbering.push(entry))];
    });
  }

  /** Returns any bytes that were held as a possible start of a character. */
  end(): Entry[] {
    const rest = this.numbering.end();
    return this.last && rest.data.length > 0
      ? this.cut({ ...this.last, dropped: undefined }, rest)
      : [];
  }

  private cut(entry: Entry, numbered: { line: number; data: Buffer }): Entry[] {
    const { firstLine, endLine, isPast: wasPast } = this;
    const [{ line, data }, { encoding }] = [numbered, this.numbering.state];
    const startOf = (wanted: number) => startOfLine(numbered, wanted, encoding);
    const [start, stop] = [startOf(firstLine), startOf(endLine)];
    // The last line is finished if it starts in this entry or before, and has its end here.
    this.isPast ||= endLine !== Infinity && endOfLine(data, startOf(endLine - 1), encoding) > 0;
    if (wasPast || (line < firstLine && start >= stop)) return [];
    // A drop before the first line wanted is none of this reader's concern.
    const dropped = line >= firstLine ? entry.dropped : undefined;
    return [
      {
        ...entry,
        dropped,
        sequence: Math.max(firstLine, line) - 1,
        data: data.subarray(start, stop),
      },
    ];
  }
}
