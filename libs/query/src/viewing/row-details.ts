// Adds to the rows of a window what takes their text to find: their fields, and where their matches are.

import type { Stream } from '@logdog/catalog';
import { MAX_PARSED_CHARACTERS, recordIn, textOf, type ViewRow } from '@logdog/text';
import { addFields } from './row-fields.ts';
import { prepareMarks } from './row-marks.ts';
import { type RowSource, textsOf } from './row-source.ts';

/** A match is looked for this far into a line. */
const MAX_SEARCHED_CHARACTERS = 8 * 1024 * 1024;
/** The most text that is read again, whole, for the rows of one stream in one answer. */
const MAX_WHOLE_CHARACTERS = 16 * 1024 * 1024;

/** Reads the whole text of those rows that are cut, and whose end matters. */
async function wholeTextsOf(rows: ViewRow[], source: RowSource, hasMarks: boolean) {
  let room = MAX_WHOLE_CHARACTERS;
  const wanted = rows.filter(({ cut, match, spans }) => {
    if (!cut) return false;
    const isRecord = cut < MAX_PARSED_CHARACTERS && recordIn(textOf(spans)) !== undefined;
    if (!isRecord && !(hasMarks && match)) return false;
    return (room -= Math.min(cut, MAX_SEARCHED_CHARACTERS)) >= 0;
  });
  const texts = await textsOf(
    source,
    wanted.map(({ line }) => line),
    MAX_SEARCHED_CHARACTERS,
  );
  return new Map(wanted.map((row, at) => [row, texts[at] ?? '']));
}

/** The rows are those of one text stream. `marks` is the pattern of a search, if there is one. */
export async function addDetails(
  rows: ViewRow[],
  source: RowSource,
  stream: Stream,
  marks?: [source: string, flags: string],
): Promise<void> {
  const wholeTexts = await wholeTextsOf(rows, source, marks !== undefined);
  addFields(rows, stream, wholeTexts);
  if (marks) prepareMarks(rows, marks, wholeTexts);
}
