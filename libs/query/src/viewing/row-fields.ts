import { giveWay } from '@logdog/base';
import type { Stream } from '@logdog/catalog';
import { parseAll, parserOf } from '@logdog/search';
import { type Fields, type FieldSample, isObject, textOf, type ViewRow } from '@logdog/text';
import type { RowSource } from './row-source.ts';

/** A stream's own parsing pattern gets this long for the rows of one answer. After that, they show as text. */
const MAX_PARSING_MS = 100;
/** A range has up to a few thousand lines, so a log of up to so many ranges is looked at whole. */
const SAMPLE = { ranges: 5, width: 8192, bytes: 512 * 1024, linesAtOnce: 200 };
/** The limits on the fields of a row that is cut. */
const SHORTENED = { textCharacters: 1000, allCharacters: 8192 };

const parse = ({ desc, updatedMs }: Stream, lines: string[]) =>
  parseAll(parserOf(desc.tags), lines, updatedMs, MAX_PARSING_MS) ?? [];

/** Cuts long texts, and leaves out whatever comes after the first few kilobytes. The message is among the first keys. */
function shortened(fields: Fields): Fields {
  let room = SHORTENED.allCharacters;
  function shorten(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) {
      const text = String(value);
      room -= Math.min(text.length, SHORTENED.textCharacters);
      return text.length > SHORTENED.textCharacters
        ? `${text.slice(0, SHORTENED.textCharacters)}…`
        : value;
    }
    const kept = Object.entries(value).flatMap(([key, each]) =>
      (room -= key.length) > 0 ? [[key, shorten(each)] as const] : [],
    );
    return isObject(value) ? Object.fromEntries(kept) : kept.map(([, each]) => each);
  }
  return shorten(fields) as Fields;
}

/** Adds parsed fields to the rows of one stream. A row that was cut gets some only if `wholeTexts` has its text. */
export function addFields(rows: ViewRow[], stream: Stream, wholeTexts: Map<ViewRow, string>): void {
  const known = rows.filter((row) => !row.group && (!row.cut || wholeTexts.has(row)));
  const parsed = parse(
    stream,
    known.map((row) => wholeTexts.get(row) ?? textOf(row.spans)),
  );
  for (const [at, row] of known.entries()) {
    const fields = parsed[at];
    row.fields = fields && row.cut ? shortened(fields) : fields;
  }
}

/** Looks for a structured line in a few ranges, which are spread from a stream's start to its end. */
export async function sampleFields(source: RowSource, stream: Stream): Promise<FieldSample> {
  const { lines } = source.outline;
  let [next, seen] = [1, 0];
  for (let at = 0; at < SAMPLE.ranges && next <= lines; at++) {
    const line = Math.max(next, Math.ceil((lines * at) / (SAMPLE.ranges - 1)));
    const range = await source.rangeAt(line, SAMPLE.width, SAMPLE.bytes);
    const texts = range.rows.map(({ spans }) => textOf(spans));
    for (; texts.length > 0; await giveWay())
      if (parse(stream, texts.splice(0, SAMPLE.linesAtOnce)).some(Boolean)) return 'some';
    ({ next } = range);
    seen += next - range.first;
  }
  return seen >= lines && source.hasEnded ? 'none' : 'unknown';
}
