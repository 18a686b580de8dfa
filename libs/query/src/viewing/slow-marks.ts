import { withinMs } from '@logdog/search';
import { textOf, type ViewRow } from '@logdog/text';

const MAX_MARKING_MS = 50;

/** Flags rows that the pattern may be too slow on. A browser cannot stop a regular expression, so we try first. */
export function flagSlowMarks(rows: ViewRow[], [source, flags]: [string, string]): void {
  const matches = rows.filter(({ match }) => match);
  const regex = new RegExp(source, flags);
  for (const row of matches) row.isSlowToMark = true;
  withinMs(MAX_MARKING_MS, () => {
    for (const row of matches) {
      textOf(row.spans).match(regex);
      row.isSlowToMark = undefined;
    }
  });
}
