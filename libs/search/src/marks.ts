import type { FoundLine } from '@logdog/text';
import type { Pattern } from './pattern.ts';
import { withinMs } from './regex/time-limit.ts';

const MAX_MARKS = 50;
/** Finding the exact extent of a match can take far longer than finding that there is one. */
const MAX_MARKING_MS = 200;

function marksIn(text: string, regex: RegExp, most: number): [number, number][] {
  const marks: [number, number][] = [];
  for (const { index, 0: match } of text.matchAll(regex))
    if (match && marks.push([index, index + match.length]) === most) break;
  return marks;
}

/** Sets each matching line's `marks`. If time runs out, the remaining lines get one mark, on a minimal match. */
export function addMarks(lines: FoundLine[], pattern: Pattern | undefined): void {
  const matches = lines.filter(({ isContext }) => !isContext);
  if (!pattern || matches.length === 0) return;
  withinMs(MAX_MARKING_MS, () => {
    for (const found of matches)
      found.marks = marksIn(found.text, pattern.marks.for(found.text), MAX_MARKS);
  });
  for (const found of matches.filter(({ marks }) => !marks)) {
    const least = pattern.test.for(found.text).exec(found.text);
    found.marks = least?.[0] ? [[least.index, least.index + least[0].length]] : [];
  }
}
