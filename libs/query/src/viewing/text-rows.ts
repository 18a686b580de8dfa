import { setImmediate } from 'node:timers/promises';
import type { Stream } from '@logdog/catalog';
import { indexAfter, type StreamReader } from '@logdog/reading';
import { type Outline, type Row, SCREEN, sliceSpans, textOf } from '@logdog/text';
import { Renderer } from '@logdog/text/lines';
import type { Entry, logpb } from '@logdog/wire';
import type { Outlined } from './outlines.ts';
import { countWhile, type RowRange, type RowSource, type SourceRow } from './row-source.ts';

const TURN_BYTES = 512 * 1024;

/** Joins the rows of one line, and cuts each line to a width. */
class LineJoiner {
  readonly rows: SourceRow[] = [];
  private length = 0;
  private continues = false;

  constructor(private readonly width: number) {}

  add(rows: Row[]): void {
    for (const { line, order, timeMs, notes, spans: own, continues = false } of rows) {
      let row = this.rows.at(-1);
      const spans = row?.line === line && !this.continues ? [{ text: '\n' }, ...own] : own;
      if (row?.line !== line) {
        this.rows.push((row = { line, order, timeMs, spans: [] }));
        this.length = 0;
      }
      if (notes) row.notes = [...(row.notes ?? []), ...notes];
      row.spans = row.spans.concat(sliceSpans(spans, 0, this.width - this.length));
      this.length += textOf(spans).length;
      if (this.length > this.width) row.cut = this.length - this.width;
      this.continues = continues;
    }
  }
}

async function* storedEntries(
  reader: StreamReader,
  stream: Stream,
  from: number,
  to: number,
): AsyncGenerator<Entry[] | logpb.Gap> {
  for await (const item of reader.entries(stream, { from, skipGaps: true })) {
    yield Array.isArray(item) ? item.filter(({ index }) => index < to) : item;
    if (indexAfter(item) >= to) return;
  }
}

/** Returns a text stream's rows. Each range between two checkpoints is rendered by itself. */
export function textRows(
  reader: StreamReader,
  stream: Stream,
  { outline, tail, wholeness: { hasEnded, isIncomplete } }: Outlined,
): RowSource {
  const { checkpoints, encoding, lines, endIndex } = outline;

  const entries = (from: number, to: number) =>
    (tail[0]?.index ?? Infinity) <= from
      ? [tail.filter(({ index }) => index >= from && index < to)]
      : storedEntries(reader, stream, from, to);

  async function rangeAt(line: number, width: number, maxBytes = Infinity): Promise<RowRange> {
    const at = countWhile(checkpoints, (each) => each.line <= line);
    const [from, to] = [checkpoints[at - 1], checkpoints[at]];
    const renderer = Renderer.between(stream.desc, { encoding, from, to });
    const joined = new LineJoiner(width);
    let [bytes, turnAt] = [0, TURN_BYTES];
    for await (const item of entries(from?.index ?? 0, to ? to.index + 1 : endIndex)) {
      if (!Array.isArray(item)) renderer.push(item);
      for (const entry of Array.isArray(item) ? item : []) {
        renderer.push([entry]);
        joined.add(renderer.take('settled'));
        // Let other requests have a turn. Only a long line or a long redraw makes a range this large.
        if ((bytes += entry.data.length) > turnAt) turnAt = await setImmediate(bytes + TURN_BYTES);
      }
      if (bytes > maxBytes) break;
    }
    joined.add(renderer.end(!hasEnded));
    const [first, next] = [from?.line ?? 1, to?.line ?? lines + 1];
    const rows = joined.rows.filter((row) => row.line < next);
    if (!to && !hasEnded) for (const row of rows.slice(-SCREEN.rows)) row.isLive = true;
    return { first, next, rows, bytes };
  }

  return { outline, hasEnded, isIncomplete, rangeAt };
}

/** Returns a renderer that is ready for the entry `index`, as if all earlier rows had been rendered and taken. */
export async function rendererAt(
  reader: StreamReader,
  stream: Stream,
  outline: Outline,
  index: number,
): Promise<Renderer> {
  const { checkpoints, encoding } = outline;
  const from = checkpoints[countWhile(checkpoints, (each) => each.index < index) - 1];
  const renderer = Renderer.between(stream.desc, { encoding, from });
  for await (const item of storedEntries(reader, stream, from?.index ?? 0, index)) {
    renderer.push(item);
    renderer.take('settled');
  }
  renderer.take('all');
  return renderer;
}
