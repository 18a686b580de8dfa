// Reads the parts of some streams that may explain a failure, as one log in the order written.

import type { RowSource, SourceRow } from '@logdog/query';
import { nearestNamed, type Outline, type Span, textOf } from '@logdog/text';
import { partsToRead, WHOLE_LINES } from './parts.ts';
import type { LogLine } from './ranking/lines.ts';

/** Lines are cut at this many characters, in the answer too. */
const WIDTH = 1000;
/**
 * A range is what lies between two checkpoints. It is about 128 KiB, unless it has a huge line or draws over itself.
 * No range is started once `bytes` have been read of a stream, and none is read past `rangeBytes`.
 */
const LIMITS = { rangesInPart: 8, bytes: 3 * 1024 * 1024, rangeBytes: 40 * 1024 * 1024 };

/** How a stream differs from the last good run. */
export interface Novelty {
  /** Takes the text that an outline has of an error line. */
  isKnownError: (text: string) => boolean;
  newLines: () => Promise<number[]>;
}

type Source = Pick<RowSource, 'outline' | 'rangeAt'> & { novelty?: Novelty };

async function rowsOf(source: Source): Promise<SourceRow[]> {
  const {
    outline: { lines, errors },
    novelty,
  } = source;
  const newErrors = errors.filter(({ text }) => !novelty?.isKnownError(text));
  const parts = partsToRead(lines, newErrors, lines > WHOLE_LINES ? await novelty?.newLines() : []);
  const ranges: Awaited<ReturnType<Source['rangeAt']>>[] = [];
  const rows = new Map<number, SourceRow>();
  let bytes = 0;
  for (const [first, last] of parts) {
    // A part is read from its end, which matters most if its lines are too long for all of it to be read.
    for (let [line, count] = [last, 0]; line >= first && count < LIMITS.rangesInPart; count++) {
      let range = ranges.find((each) => each.first <= line && line < each.next);
      if (!range) {
        if (bytes > LIMITS.bytes) break;
        ranges.push((range = await source.rangeAt(line, WIDTH, LIMITS.rangeBytes)));
        bytes += range.bytes ?? 0;
      }
      for (const row of range.rows)
        if (row.line >= first && row.line <= last) rows.set(row.line, row);
      line = range.first - 1;
    }
  }
  // The start of each error line is known even where the log could not be read.
  if (bytes > LIMITS.bytes)
    for (const { line, order, text } of errors)
      if (!rows.has(line)) rows.set(line, { line, order, spans: [{ text }] });
  return [...rows.values()].sort((a, b) => a.line - b.line);
}

function isRed({ text, style }: Span): boolean {
  const colour = style?.bg ?? style?.fg;
  return colour != null && nearestNamed(colour) % 8 === 1 && text.trim() !== '';
}

/** Returns a test that must be given ascending line numbers. */
function foldedIn({ groups }: Outline): (line: number) => boolean {
  let [next, foldedTo] = [0, 0];
  return (line) => {
    for (let group; (group = groups[next]) && group.line <= line; next++)
      foldedTo = Math.max(foldedTo, group.lastLine);
    return line <= foldedTo;
  };
}

export async function readLines(sources: Source[]): Promise<LogLine[]> {
  const streams = await Promise.all(
    sources.map(async (own, source) => {
      const isFolded = foldedIn(own.outline);
      let order = 0;
      return (await rowsOf(own)).map(({ line, spans, order: written }, at, rows) => ({
        // A row that was drawn over takes a later order, which must not move it within its stream.
        order: (order = Math.max(order, written)),
        advance: line - (rows[at - 1]?.line ?? 0),
        read: {
          source,
          line,
          text: textOf(spans),
          isRed: spans.some(isRed),
          isFolded: isFolded(line),
        },
      }));
    }),
  );
  let position = 0;
  return streams
    .flat()
    .sort((a, b) => a.order - b.order)
    .map(({ order, advance, read }) => ({ ...read, order, position: (position += advance) }));
}
