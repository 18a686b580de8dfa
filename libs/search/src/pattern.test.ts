import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as bloom from './bloom.ts';
import { GramSet } from './grams.ts';
import { eachLine, eachLineWith } from './line-finder.ts';
import { compilePattern } from './pattern.ts';

const WORDS = ['error', 'Error', 'boom', 'link', 'K', '\u212a', '2065', '7510', 'é', ' ', ':', '-'];
const some = (item, maxLength) => fc.array(item, { maxLength }).map((all) => all.join(''));
const LINE = some(fc.constantFrom(...WORDS), 6);

const { source: SOURCE } = fc.letrec((tie) => ({
  source: fc
    .array(some(tie('element'), 4), { minLength: 1, maxLength: 2 })
    .map((all) => all.join('|')),
  element: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: fc.constantFrom(...WORDS) },
    fc.constantFrom(
      '^',
      '$',
      '\\b',
      '.*',
      '.+',
      '.*?',
      '\\w+',
      '\\d{2}',
      '[a-k]*',
      'r?',
      '[k]',
      '[^k]',
      '[:]',
      '\\p{L}',
    ),
    fc
      .tuple(
        tie('source'),
        fc.constantFrom('(_)', '(?:_)?', '(_)+', '(_){2}', '(?=_)', '(?<!_)', '(_)(?:\\1)'),
      )
      .map(([inner, shape]) => shape.replace('_', () => inner)),
  ),
}));

function filterOf(text) {
  const grams = new GramSet();
  grams.add(Buffer.from(text));
  return bloom.filterOf(grams.take(), 1000);
}

it('finds just the lines that the pattern as typed finds, and no filter or clue hides one', () => {
  const seen = { matches: 0, skips: 0 };
  const lines = fc.array(LINE, { minLength: 1, maxLength: 8 });
  const property = fc.property(
    SOURCE,
    fc.boolean(),
    fc.boolean(),
    lines,
    (source, ignoreCase, wholeWords, all) => {
      const isUnicode = /\\p|\u212a/.test(source);
      const inWord = '[\\wé\u212a]';
      const spelt = source
        .replaceAll('\\w', inWord)
        .replaceAll('\\b', `(?:(?<=${inWord})(?!${inWord})|(?<!${inWord})(?=${inWord}))`);
      const plain = new RegExp(
        wholeWords ? `(?<!${inWord})(?:${spelt})(?!${inWord})` : spelt,
        `${ignoreCase ? 'i' : ''}${isUnicode ? 'u' : ''}`,
      );
      const expected = all.flatMap((line, at) => (plain.test(line) ? at + 1 : []));
      const { selects, clues, passes } = compilePattern({
        pattern: source,
        ignoreCase,
        wholeWords,
      });
      const [chunk, found] = [{ line: 1, data: Buffer.from(`${all.join('\r\n')}\n`) }, []];
      const visit = (text, line, isAscii) => selects(text, isAscii) && found.push(line);
      if (clues) eachLineWith(chunk, clues, visit);
      else eachLine(chunk, visit);
      expect(found).toEqual(expected);
      const isPassed = passes(filterOf(chunk.data));
      expect(isPassed || expected.length === 0).toBe(true);
      seen.matches += Number(expected.length > 0);
      seen.skips += Number(!isPassed);
    },
  );
  fc.assert(property, { numRuns: 1000 });
  expect(Math.min(seen.matches, seen.skips)).toBeGreaterThan(40);
});

it('takes every sign for itself in plain text', () => {
  const pattern = String.raw`a.*[b](c)|\d{2}^$+?`;
  const { test } = compilePattern({ pattern, isFixed: true });
  expect([test.test(`x ${pattern} y`), test.test('abc12')]).toEqual([true, false]);
});

it.each([
  '.*timed? out.*',
  '^.*timed? out.*$',
  '(.*)timed? out(.*?)',
  '(.*timed? out.*)',
  '\\s*timed? out\\w*',
])('runs %s as it would without its ends (R9)', (pattern) =>
  expect(compilePattern({ pattern }).test).toEqual(compilePattern({ pattern: 'timed? out' }).test),
);

it('trims inside a group, and past an escaped backslash', () => {
  const [long, short] = [String.raw`(.*a\\k.*|.*b.*)`, String.raw`a\\k|b`];
  expect(compilePattern({ pattern: long }).test).toEqual(compilePattern({ pattern: short }).test);
});

it('reads a \\c that names no control character as JavaScript does', () =>
  expect(
    ['C:\\c', 'C:c'].map((line) => compilePattern({ pattern: ':\\c' }).test.test(line)),
  ).toEqual([true, false]));

it.each([
  [String.raw`^[^\W\d]+$`, ['über'], ['über1', 'a b']],
  [String.raw`^[\W\d]+$`, ['✓ 1😀'], ['ü']],
  [String.raw`^\w\-{x}(?=a)*\07`, ['é-{x}\x07'], ['✓-{x}\x07']],
  [String.raw`^[\u0080-\uffff]+.$`, ['😀a'], ['aa']],
  ['a[^]*b[0]', ['a]b0'], ['a]b']],
  ['\ufdd0', ['\ufdd0'], ['a']],
])('reads %s as JavaScript does, with the letters of every alphabet', (pattern, found, others) => {
  const { selects } = compilePattern({ pattern });
  expect([...found, ...others].filter((line) => selects(line))).toEqual(found);
});

it('keeps the words that a match needs around boundaries and classes, and none if it is inverted', () => {
  const { needs } = compilePattern({ pattern: 'tasks' });
  for (const pattern of [String.raw`\btasks\b`, String.raw`\<tasks\>`, 'tasks[[:space:]]{,2}'])
    expect(compilePattern({ pattern, ignoreCase: true, wholeWords: true }).needs).toEqual(needs);
  expect(compilePattern({ pattern: 'tasks', isInverted: true })).toMatchObject({
    needs: undefined,
    clues: undefined,
  });
});

it('keeps the anchor of a long count', () =>
  expect(compilePattern({ pattern: '^.{300,}$' }).test.general.source).toContain('^'));

it('does not run a pattern to check it, as some never end even on nothing (R8)', () =>
  expect(compilePattern({ pattern: String.raw`(\s*|\w*){60}\b` }).hasGrams).toBe(false));

it.each([
  ['[:digit:]+', '▶[:digit:]+ : a class belongs inside brackets; write [[:digit:]]'],
  ['[[:digit:]]\\<a{,2}(', 'a{,2}▶( : unterminated group'],
  ['(?i)boom', 'as with -i'],
  ['error: (boom', 'character 8, marked ▶ in error: ▶(boom : unterminated group'],
  ['[(]\\(a[b(', 'a▶[b( : unterminated character class'],
  ['f(x))', 'f(x)▶) : unmatched'],
  ['a|*b', 'character 3, marked ▶ in a|▶*b : nothing to repeat'],
  ['a\nb(', 'on line 2 is wrong at character 2, marked ▶ in b▶('],
  ['\\b'.repeat(1000), 'as with -w'],
  [`${'x'.repeat(100)}[z-a]`, '…xxxx'],
  ['x'.repeat(5000), 'keep to 4096 characters'],
])('points at the mistake in a pattern (%#)', (pattern, message) =>
  expect(() => compilePattern({ pattern })).toThrow(message),
);

it.each([false, true])('numbers lines that lie far apart, if ignoreCase is %s', (ignoreCase) => {
  const wanted = [1, 2, 9000, 9001, 30_000, 50_000];
  const all = Array.from({ length: 50_000 }, (_, at) =>
    wanted.includes(at + 1) ? `é boom ${at + 1}` : 'some text',
  );
  const found = [];
  eachLineWith(
    { line: 1, data: Buffer.from(all.join('\n')) },
    { words: [Buffer.from('boom')], ignoreCase },
    (text, line) => found.push([text, line]),
  );
  expect(found).toEqual(wanted.map((line) => [`é boom ${line}`, line]));
});

it.each([
  ['(?i:error)', 'perl', 'as with -i'],
  [String.raw`\p{Han}`, 'perl', 'Script=Han'],
  ['[[=a=]]bc', 'extended', 'list the letters'],
  ['[[.a.]]bc', 'basic', 'list the letters'],
])('names the mend for %s, which it cannot take', (pattern, syntax, mend) =>
  expect(() => compilePattern({ pattern, syntax })).toThrow(mend),
);
