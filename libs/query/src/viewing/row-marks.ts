import { withinMs } from '@logdog/search';
import { textOf, type ViewRow } from '@logdog/text';

const MAX_MARKING_MS = 50;
/** How much is shown of a match in the part of a row that is cut off, and of the text on each side of it. */
const FAR_MATCH = { characters: 1000, around: 60 };
const TOO_FAR =
  'The match in the next line is too far from its start to be shown: download the log.';

/**
 * Prepares the matching rows for a browser to mark. A browser cannot stop a regular expression, so it is tried here
 * first. `wholeTexts` has the text of the rows that are cut.
 */
export function prepareMarks(
  rows: ViewRow[],
  [source, flags]: [string, string],
  wholeTexts: Map<ViewRow, string>,
): void {
  const matches = rows.filter(({ match }) => match);
  if (matches.length === 0) return;
  const regex = new RegExp(source, flags);
  for (const row of matches) row.isSlowToMark = true;
  withinMs(MAX_MARKING_MS, () => {
    for (const row of matches) {
      textOf(row.spans).match(regex);
      row.isSlowToMark = undefined;
    }
  });
  if (wholeTexts.size === 0) return;
  withinMs(MAX_MARKING_MS, () => {
    for (const row of matches) {
      const whole = wholeTexts.get(row);
      if (whole) addFarMatch(row, whole, regex);
    }
  });
}

function addFarMatch(row: ViewRow, whole: string, regex: RegExp): void {
  const shown = textOf(row.spans).length;
  const [first] = whole.matchAll(regex);
  if (!first) {
    if (whole.length < shown + (row.cut ?? 0)) row.notes = [...(row.notes ?? []), TOO_FAR];
    return;
  }
  const end = first.index + Math.min(first[0].length, FAR_MATCH.characters);
  if (end <= shown) return;
  const text = whole.slice(Math.max(0, first.index - FAR_MATCH.around), end + FAR_MATCH.around);
  row.farMatch = [{ text }];
}
