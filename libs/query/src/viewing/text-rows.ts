import { countWhile, giveWay } from '@logdog/base';
import { type Stream, versionOf } from '@logdog/catalog';
import { indexAfter, type StreamReader } from '@logdog/reading';
import { type Outline, type Row, SCREEN, sliceSpans, textOf } from '@logdog/text';
import { Renderer } from '@logdog/text/lines';
import { type Entry, type logpb, totalBytes } from '@logdog/wire';
import type { CostlyRanges } from './costly-ranges.ts';
import type { Outlined } from './outlines.ts';
import type { RowRange, RowSource, SourceRow } from './row-source.ts';

/** Joins the rows of one line, and cuts each line to a width. */
class LineJoiner {
  readonly rows: SourceRow[] = [];
  private length = 0;
  private continues = false;

  constructor(private readonly width: number) {}

  add(rows: Row[]): void {
    for (const { line, order, timeMs, notes, spans: own, spaces, continues = false } of rows) {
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
      row.spaces = spaces;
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
  if (from >= to) return;
  for await (const item of reader.entries(stream, { from, skipGaps: true })) {
    yield Array.isArray(item) ? item.filter(({ index }) => index < to) : item;
    if (indexAfter(item) >= to) return;
  }
}

type EntriesBetween = (from: number, to: number) => AsyncIterable<Entry[] | logpb.Gap> | Entry[][];

interface Drawing {
  entries: EntriesBetween;
  outline: Outline;
  /** The index of the entry to stop before. */
  to: number;
  /** Drawing also stops at the end of the block in which this many bytes have been read. */
  maxBytes?: number;
  /** Called with the rows that can no longer change. */
  onRows?: (rows: Row[]) => void;
}

/**
 * Has a renderer draw on from its place, without holding the thread for long, and without reading the entries that the
 * outline has a redraw for. Returns how many bytes it has read.
 */
async function draw(
  renderer: Renderer,
  { entries, outline: { redraws = [] }, to, maxBytes = Infinity, onRows }: Drawing,
): Promise<number> {
  const { state } = renderer.reader;
  let bytes = 0;
  const takeRows = () => {
    const rows = renderer.take('settled');
    onRows?.(rows);
  };
  async function drawUpTo(end: number): Promise<void> {
    if (bytes > maxBytes) return;
    for await (const item of entries(state.next, end)) {
      for (const steps = renderer.steps(item); !steps.next().done; await giveWay()) takeRows();
      takeRows();
      if (Array.isArray(item)) bytes += totalBytes(item.map(({ data }) => data));
      if (bytes > maxBytes) return;
    }
  }
  for (const redraw of redraws.filter((each) => each.from > state.next && each.to <= to)) {
    await drawUpTo(redraw.from);
    if (state.next === redraw.from) renderer.skip(redraw);
  }
  await drawUpTo(to);
  return bytes;
}

/** Returns a text stream's rows. Each range between two checkpoints is rendered by itself. */
export function textRows(
  reader: StreamReader,
  costly: CostlyRanges,
  stream: Stream,
  { outline, tail, wholeness: { hasEnded, isIncomplete } }: Outlined,
): RowSource {
  const { checkpoints, encoding, lines, endIndex } = outline;

  const entries = (from: number, to: number) =>
    (tail[0]?.index ?? Infinity) <= from
      ? [tail.filter(({ index }) => index >= from && index < to)]
      : storedEntries(reader, stream, from, to);

  function rangeAt(line: number, width: number, maxBytes = Infinity): Promise<RowRange> {
    const at = countWhile(checkpoints, (each) => each.line <= line);
    const [from, to] = [
      checkpoints[at - 1]?.line,
      checkpoints[at]?.line ?? `${endIndex} ${hasEnded}`,
    ];
    const key = [versionOf(stream), outline.lossCount, from, to, width, maxBytes].join();
    return costly.get(key, () => render(at, width, maxBytes));
  }

  /** Renders the range that ends at the checkpoint `at`. */
  async function render(at: number, width: number, maxBytes: number): Promise<RowRange> {
    const [from, to] = [checkpoints[at - 1], checkpoints[at]];
    const renderer = Renderer.between(stream.desc, { encoding, from, to });
    const joined = new LineJoiner(width);
    const bytes = await draw(renderer, {
      entries,
      outline,
      to: to ? to.index + 1 : endIndex,
      maxBytes,
      onRows: (rows) => joined.add(rows),
    });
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
  const entries: EntriesBetween = (start, end) => storedEntries(reader, stream, start, end);
  await draw(renderer, { entries, outline, to: index });
  renderer.take('all');
  return renderer;
}
