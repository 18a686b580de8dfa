// The text that the viewer puts on the clipboard: each row as it is shown, but whole, and with its trailing spaces.

import { giveWay, invalidArgument } from '@logdog/base';
import type { Stream } from '@logdog/catalog';
import { type Stretch, textOf } from '@logdog/text';
import type { RowWalker } from './row-walker.ts';

export const MAX_COPIED = {
  characters: 8 * 1024 * 1024,
  lines: 1_000_000,
  storedBytes: 32 * 1024 * 1024,
};

const tooLong = () =>
  invalidArgument(
    'The text is too long to copy, as it has over 8 MB or a million lines: mark fewer lines, or download the log.',
  );

/** Refuses a log that is so large as stored that even without its colours and redrawing it would hardly fit. */
export function checkStoredSize(streams: Stream[]): void {
  const bytes = streams.reduce((sum, { archive }) => sum + (archive?.logBytes ?? 0), 0);
  if (bytes > MAX_COPIED.storedBytes) throw tooLong();
}

/** The walkers must cut no row that is short enough to copy. */
export async function copiedText(walkers: RowWalker[], { first, next }: Stretch): Promise<string> {
  const lines = walkers.reduce(
    (sum, walker, at) => sum + walker.countBetween(first[at] ?? 1, next[at] ?? 1),
    0,
  );
  if (lines > MAX_COPIED.lines) throw tooLong();
  /** Each piece has the rows of one stream that were written together. */
  const pieces: { order: number; text: string }[] = [];
  let characters = 0;
  for (const [at, walker] of walkers.entries()) {
    let piece = { order: -1, text: '' };
    for await (const rows of walker.rowsBetween(first[at] ?? 1, next[at] ?? 1)) {
      for (const { order, spans, spaces = 0 } of rows) {
        const text = `${textOf(spans)}${' '.repeat(spaces)}\n`;
        if (order > piece.order) pieces.push((piece = { order, text: '' }));
        piece.text += text;
        characters += text.length;
      }
      if (characters > MAX_COPIED.characters) throw tooLong();
      await giveWay();
    }
  }
  return pieces
    .sort((a, b) => a.order - b.order)
    .map(({ text }) => text)
    .join('');
}
