import { countWhile } from '@logdog/base';
import { type Outline, textOf, type ViewRow } from '@logdog/text';

/** `order` is the row's place among the rows of all the run's streams. */
export type SourceRow = Pick<
  ViewRow,
  'line' | 'spans' | 'timeMs' | 'cut' | 'spaces' | 'notes' | 'isLive'
> & {
  order: number;
};

/** The rows of the lines from `first` up to, but not including, `next`. Not every line has a row. */
export interface RowRange {
  first: number;
  next: number;
  rows: SourceRow[];
  /** How many bytes of text were read to make the rows. */
  bytes?: number;
}

/** A stream as it is at one moment, as numbered rows. */
export interface RowSource {
  /** For a stream that is not text, only `lines` and `endIndex` are filled in. */
  outline: Outline;
  hasEnded: boolean;
  isIncomplete: boolean;
  /** Rows are cut at `width` characters. Any rows after the first `maxBytes` of the range are left out. */
  rangeAt(line: number, width: number, maxBytes?: number): Promise<RowRange>;
}

export const bareOutline = (lines: number, endIndex: number): Outline => ({
  ...{ encoding: '', lines, endIndex, lastOrder: 0, errorCount: 0, lossCount: 0 },
  ...{ checkpoints: [], groups: [], errors: [] },
});

/** Returns the text of some lines, which must be in order, each cut at `width`. A line with no row has none. */
export async function textsOf(
  source: RowSource,
  lines: number[],
  width: number,
): Promise<(string | undefined)[]> {
  const texts: (string | undefined)[] = [];
  let range: RowRange | undefined;
  for (const line of lines) {
    if (!range || line >= range.next) range = await source.rangeAt(line, width);
    const row = range.rows[countWhile(range.rows, (each) => each.line < line)];
    texts.push(row?.line === line ? textOf(row.spans) : undefined);
  }
  return texts;
}
