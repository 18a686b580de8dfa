// Picks the rows around a place, from one stream or from several in the order written.

import { countWhile } from '@logdog/base';
import { type Outline, type Place, sizeOf, type Stretch, type View } from '@logdog/text';
import type { RowWalker, WalkedRow } from './row-walker.ts';

/** The most text in each direction from the anchor. Past it, fewer rows are returned than were asked for. */
const MAX_CHARACTERS = 256 * 1024;

export interface LineAt {
  source: number;
  line: number;
}

/** With `through`, the anchor is one end of a range of lines, and `through` is the other. */
export type Anchor = { place: Place } | (LineAt & { through?: LineAt }) | { share: number };

async function placeOf(walkers: RowWalker[], anchor: Anchor): Promise<Place> {
  if ('place' in anchor)
    return walkers.map(({ lines }, at) => Math.min(anchor.place[at] ?? 1, lines + 1));
  if ('share' in anchor && anchor.share >= 1) return walkers.map(({ lines }) => lines + 1);
  const leader =
    'line' in anchor ? walkers[anchor.source] : walkers.toSorted((a, b) => b.lines - a.lines)[0];
  const line = Math.min(
    leader?.lines ?? 0,
    'line' in anchor ? anchor.line : 1 + Math.floor(anchor.share * (leader?.lines ?? 0)),
  );
  // A line that drew over another has no row of its own, so the nearest row before it is used.
  const row = (await leader?.nearest(line, -1)) ?? (await leader?.nearest(line, 1));
  if (!row || ('share' in anchor && anchor.share === 0)) return walkers.map(() => 1);
  return Promise.all(
    walkers.map(async (each) => (each === leader ? row.line : each.lineAfter(row))),
  );
}

/** Returns all that was written from one line through another. They may be in different streams, and in either order. */
export async function stretchOf(walkers: RowWalker[], ends: LineAt[]): Promise<Stretch> {
  const places = await Promise.all(
    ends.map(async (end) => {
      const near = await placeOf(walkers, end);
      const at = (own: number) => near.map((line, source) => (source === end.source ? own : line));
      return { before: at(end.line), after: at(end.line + 1) };
    }),
  );
  return {
    first: walkers.map((_, at) => Math.min(...places.map(({ before }) => before[at] ?? 1))),
    next: walkers.map((_, at) => Math.max(...places.map(({ after }) => after[at] ?? 1))),
  };
}

/** Returns the rows in one direction, nearest first, the place that they reach, and whether they are the last. */
async function walk(walkers: RowWalker[], from: Place, step: 1 | -1, count: number) {
  const place = [...from];
  const headOf = (walker: RowWalker) =>
    walker.nearest((place[walker.source] ?? 1) - Number(step < 0), step);
  const heads = await Promise.all(walkers.map(headOf));
  const rows: WalkedRow[] = [];
  for (let characters = 0; rows.length < count && characters < MAX_CHARACTERS;) {
    const [row] = heads
      .filter((each) => each !== undefined)
      .sort((a, b) => step * (a.order - b.order || a.source - b.source));
    const walker = row && walkers[row.source];
    if (!walker) break;
    rows.push(row);
    characters += sizeOf(row.spans);
    place[row.source] = row.line + Number(step > 0);
    heads[row.source] = await headOf(walker);
  }
  return { rows, place, isLast: heads.every((each) => each === undefined) };
}

export async function rowWindow(
  walkers: RowWalker[],
  anchor: Anchor,
  counts: { before: number; after: number },
): Promise<Pick<View, 'rows' | 'first' | 'next' | 'atStart' | 'atEnd' | 'target'>> {
  const place = await placeOf(walkers, anchor);
  const before = await walk(walkers, place, -1, counts.before);
  const after = await walk(walkers, place, 1, counts.after);
  const passed = before.place.map((line) => line - 1);
  const rows = [...before.rows.reverse(), ...after.rows].map((row) => {
    passed[row.source] = row.line;
    const matchesSoFar = () =>
      walkers.reduce(
        (sum, { matches, source }) =>
          sum + countWhile(matches?.lines ?? [], (line) => line <= (passed[source] ?? 0)),
        0,
      );
    const match = row.match === undefined ? undefined : matchesSoFar();
    return {
      ...row,
      order: undefined,
      match,
      position: passed.reduce((sum, lines) => sum + lines),
    };
  });
  return {
    rows,
    first: before.place,
    next: after.place,
    atStart: before.isLast,
    atEnd: after.isLast,
    target: before.rows.length,
  };
}

/** Estimates from the outline alone how many of a stream's lines were written before another stream's entry. */
export function linesBefore({ checkpoints, lines, lastOrder }: Outline, order: number): number {
  if (order >= lastOrder) return lines;
  const at = countWhile(checkpoints, (each) => each.order < order);
  const [from = { line: 0, order: 0 }, to = { line: lines, order: lastOrder }] = [
    checkpoints[at - 1],
    checkpoints[at],
  ];
  return Math.round(
    from.line + ((to.line - from.line) * (order - from.order)) / (to.order - from.order || 1),
  );
}
