import type { Stream } from '@logdog/catalog';
import { textOf, type ViewRow } from '@logdog/render';
import { parseAll, parserOf } from '@logdog/search';

/** A stream's own pattern gets so long for one answer's rows, which are otherwise shown as text. */
const MAX_PARSING_MS = 100;

/** Gives their fields to the rows of one stream. One that is cut has none until it is asked for whole. */
export function addFields(rows: ViewRow[], { desc, updatedMs }: Stream): void {
  const whole = rows.filter(({ cut, group }) => !cut && !group);
  const lines = whole.map(({ spans }) => textOf(spans));
  const parsed = parseAll(parserOf(desc.tags), lines, updatedMs, MAX_PARSING_MS);
  for (const [at, row] of whole.entries()) row.fields = parsed?.[at];
}
