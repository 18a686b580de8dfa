import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Terminal } from '../terminal.ts';
import { withoutOverdrawn } from './overdrawn.ts';

/** Each character that a terminal is left showing, with its style, by row. */
function screenOf(bytes, columns) {
  const terminal = new Terminal(1, undefined, columns);
  terminal.write(`${bytes.toString()}end`, true);
  return terminal
    .take('all')
    .map(({ line, spans }) => [
      line,
      spans.flatMap(({ text, style }) => [...text].map((each) => each + JSON.stringify(style))),
    ]);
}

it.each([
  ['plain', (at) => `\r${at} done${'.'.repeat(at % 7)}`],
  ['in colour', (at) => `\r\x1b[32m${'█'.repeat(at % 9)}\x1b[39m ${at}\x1b[K`],
  ['a spinner', (at) => `\r\x1b[3${at % 7}m⠋\x1b[39m step ${at}`],
  ['in changing colours', (at) => `\x1b[2K\x1b[3${at % 7}m${at}\x1b[0m 进度\r`],
])('leaves a few drawings of a bar that is %s', (_kind, draw) => {
  const bytes = Buffer.from(Array.from({ length: 5000 }, (_, at) => draw(at)).join(''));
  const kept = withoutOverdrawn(bytes);
  expect(kept.length).toBeLessThan(300);
  expect(screenOf(kept)).toEqual(screenOf(bytes));
});

it('never changes what a terminal shows', () => {
  const escapes = [
    'm',
    '0m',
    '1m',
    '31m',
    '92m',
    '44m',
    '39m',
    '8m',
    'K',
    '2K',
    '1K',
    'G',
    'A',
    '?25l',
  ];
  const unit = fc.constantFrom(
    ...['a', 'bc', 'defgh', ' ', '界', '█', '界\u0301', '\n', '\b', '\t', '\x1b['],
    ...escapes.map((each) => `\x1b[${each}`),
  );
  // A bar repeats a few kinds of drawing.
  const kinds = fc.array(fc.string({ unit, maxLength: 4 }), { minLength: 5, maxLength: 5 });
  const order = fc.array(fc.tuple(fc.nat(4), fc.nat(3)), { maxLength: 30, size: 'max' });
  let shortened = 0;
  fc.assert(
    fc.property(kinds, order, fc.constantFrom(undefined, 6), (texts, picks, columns) => {
      const drawings = picks.map(([kind, dots]) => texts[kind].replace('a', '.'.repeat(dots)));
      const bytes = Buffer.from(`${'x'.repeat(256)}\n${drawings.join('\r')}`);
      const kept = withoutOverdrawn(bytes, columns);
      shortened += Number(kept !== bytes);
      expect(screenOf(kept, columns)).toEqual(screenOf(bytes, columns));
    }),
    { numRuns: Number(process.env.RUNS ?? 1000) },
  );
  expect(shortened).toBeGreaterThan(300);
});
