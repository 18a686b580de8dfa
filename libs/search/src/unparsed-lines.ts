import { type Chunk, ENDS_IN_CR, startOfLine, whyNoFields } from '@logdog/text/lines';
import { countLines, CR, LF } from '@logdog/wire';

/** So many lines are examined for a reason, as a file may start with a title that has none. */
const MAX_EXAMINED = 20;

const rawLine = (chunk: Chunk, line: number) =>
  chunk.data.toString('utf8', startOfLine(chunk, line), startOfLine(chunk, line + 1));

/** Counts the lines that have no fields, and finds out why. */
export class UnparsedLines {
  count = 0;
  /** The first line for which a reason was found, or else the first line. */
  example: { line: number; cause?: string } | undefined;

  add(chunk: Chunk, line: number): void {
    if (++this.count > MAX_EXAMINED || this.example?.cause) return;
    const cause = whyNoFields(rawLine(chunk, line));
    if (cause || !this.example) this.example = { line, cause };
  }

  /** Looks for records that end in CR alone. The last of them hides the others, and may parse well. */
  checkEndings({ line, data }: Chunk, hasFields: (text: string) => boolean): void {
    if (this.example?.cause || !data.includes(CR)) return;
    const { index, 0: found } = /\r[^\r\n]+/.exec(data.toString('latin1')) ?? {};
    if (index === undefined || !found) return;
    const start = data.lastIndexOf(LF, index) + 1;
    if (
      hasFields(data.toString('utf8', start, index)) &&
      hasFields(data.toString('utf8', index + 1, index + found.length))
    )
      this.example = { line: line + countLines(data.subarray(0, start)), cause: ENDS_IN_CR };
  }
}
