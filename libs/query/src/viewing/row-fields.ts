import type { Stream } from '@logdog/catalog';
import { parseAll, parserOf } from '@logdog/search';
import { textOf, type ViewRow } from '@logdog/text';

/** A stream's own parsing pattern gets this long for the rows of one answer. After that, they show as text. */
const MAX_PARSING_MS = 100;

/** Adds parsed fields to the rows of one stream. A row that was cut gets none until it is requested whole. */
export function addFields(rows: ViewRow[], { desc, updatedMs }: Stream): void {
  const whole = rows.filter(({ cut, group }) => !cut && !group);
  const lines = whole.map(({ spans }) => textOf(spans));
  const parsed = parseAll(parserOf(desc.tags), lines, updatedMs, MAX_PARSING_MS);
  for (const [at, row] of whole.entries()) row.fields = parsed?.[at];
}
