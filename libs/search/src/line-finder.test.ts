import { shownText } from '@logdog/text/lines';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { eachLine, eachLineShowing } from './line-finder.ts';
import { compilePattern } from './pattern.ts';

const ESCAPES = ['m', '1;31m', '8m', 'K', '1K', '2K', 'G', '2G', 'C', '2D', 'A', '1;2B', '?25l'];
const UNIT = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.constantFrom('w', 'o', 'r', 'd', 'wo', 'or', 'rd', 'ord', 'xW', 'xx'),
  },
  { weight: 2, arbitrary: fc.constantFrom('\r', '\x1b[m') },
  fc.constantFrom(' ', '\t', '\b', '\x07', '\x7f', '\u0301', '語', '\x1b7', '\x1b8', '\x1b]0;'),
  fc.constantFrom(...ESCAPES.map((each) => `\x1b[${each}`)),
);
const LINES = fc.array(fc.string({ unit: UNIT, maxLength: 7 }), { minLength: 30, maxLength: 30 });

function matchesOf(chunk, pattern, eachOf) {
  const [found, counts] = [[], { visits: 0 }];
  const next = eachOf(chunk, (text, line) => {
    counts.visits++;
    if (pattern.test.test(text)) found.push([line, text]);
  });
  return { found, next, ...counts };
}

it('draws every line that shows a word, and few others', () => {
  const seen = { madeByDrawing: 0, visits: 0, lines: 0 };
  const sources = fc.constantFrom('word', 'wor', 'ord|xwo', 'wo d', 'w[o]r+d');
  const property = fc.property(LINES, sources, fc.boolean(), (lines, source, ignoreCase) => {
    const pattern = compilePattern({ pattern: source, ignoreCase });
    if (!pattern.clues) return;
    const data = Buffer.from(lines.join('\n'));
    const { found, visits } = matchesOf({ line: 1, data }, pattern, (chunk, visit) =>
      eachLineShowing(chunk, pattern, visit),
    );
    expect(found).toEqual(matchesOf({ line: 1, data: shownText(data) }, pattern, eachLine).found);
    seen.madeByDrawing += found.filter(([line]) => !pattern.test.test(lines[line - 1])).length;
    seen.visits += visits;
    seen.lines += lines.length;
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 1500) });
  expect(seen.madeByDrawing).toBeGreaterThan(20);
  expect(seen.visits).toBeLessThan(seen.lines / 5);
});

it.each([
  ['colours', 'w\x1b[1mo\x1b[mr\x1b[31md'],
  ['a drawing that covers part of another', 'xxrd\rwo'],
  ['a backspace', 'woxd\b\br'],
  ['a move to a column', 'woxd\x1b[3Gr'],
  ['concealed text', 'wo\x1b[8msecret\x1b[mrd'],
])('finds a word that is made by %s, in a last line that has no ending', (_, line) => {
  const pattern = compilePattern({ pattern: 'word' });
  const chunk = { line: 1, data: Buffer.from(`${'plain\n'.repeat(20_000)}${line}`) };
  const { found } = matchesOf(chunk, pattern, (each, visit) =>
    eachLineShowing(each, pattern, visit),
  );
  expect(found).toEqual([[20_001, 'word']]);
});
