// The text that the viewer puts on the clipboard: each row as it is shown, but whole, and with its trailing spaces.

import { giveWay, invalidArgument } from '@logdog/base';
import { type Stretch, textOf } from '@logdog/text';
import type { RowWalker } from './row-walker.ts';
import { walk } from './row-window.ts';

export const MAX_COPIED = { characters: 8 * 1024 * 1024, lines: 1_000_000 };
const ROWS_AT_ONCE = 500;

const tooLong = () =>
  invalidArgument(
    'The text is too long to copy, as it has over 8 MB or a million lines: mark fewer lines, or download the log.',
  );

/** The walkers must cut no row that is short enough to copy. */
export async function copiedText(walkers: RowWalker[], { first, next }: Stretch): Promise<string> {
  const lines = walkers.reduce(
    (sum, walker, at) => sum + walker.countBetween(first[at] ?? 1, next[at] ?? 1),
    0,
  );
  if (lines > MAX_COPIED.lines) throw tooLong();
  let text = '';
  for (let place = first; ; await giveWay()) {
    const { rows, place: reached, isLast } = await walk(walkers, place, 1, ROWS_AT_ONCE);
    for (const { source, line, spans, spaces = 0 } of rows)
      if (line < (next[source] ?? 0)) text += `${textOf(spans)}${' '.repeat(spaces)}\n`;
    if (text.length > MAX_COPIED.characters) throw tooLong();
    const hasRowInside = rows.some(({ source, line }) => line < (next[source] ?? 0));
    if (isLast || !hasRowInside) return text;
    place = reached;
  }
}
