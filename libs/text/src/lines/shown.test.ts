import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plain } from '../test-logs.js';
import { shownSlowly, shownText } from './shown.ts';

it.each([
  ['\x1b[31merror\x1b[0m: boom\n', 'error: boom\n'],
  ['a\n10%\r100%\nb\r\n', 'a\n100%\nb\r\n'],
  ['errox\br é\n', 'error é\n'],
  ['long words\r\x1b[Kshort', 'short'],
  ['see \x1b]8;;http://a.example\x07this\x1b]8;;\x07\n', 'see this\n'],
  ['\x1b[2Alayer: done\x1b[2B\nnext\n', 'layer: done\nnext\n'],
])('shows %j as %j (R6)', (raw, shown) =>
  expect(shownText(Buffer.from(raw)).toString()).toBe(shown),
);

it('gives back the same buffer if nothing is to be drawn', () => {
  const lines = Buffer.from('a\tb\r\n\xff\n', 'latin1');
  expect(shownText(lines)).toBe(lines);
});

it('draws a line with carriage returns as the terminal does', () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\r') }), (text) => {
      const line = `a\r${text}\rb`;
      expect([shownText(Buffer.from(line)).toString()]).toEqual(plain(line));
    }),
  ));

it.each(['\r', '\r\x1b[K'])('keeps the rows of a wrapped line that %j does not reach', (back) => {
  const [line, tags] = [`error: visible 0${back}done\n`, { 'logdog.columns': '15' }];
  expect(shownText(Buffer.from(line), tags).toString()).toBe('error: visible done\n');
});

it('draws a line from its bytes as it would with a terminal', () => {
  const unit = fc.constantFrom(
    ...['a', 'bcd', ' ', '\r', '\r', '\b', '\x01', '\x07', '\x7f', '\t', 'é', '\x1b', '\x1b[A'],
    ...['\x1b[2B', '\x1b[1;2A', '\x1b[000000001A', '\x1b[8A', '\x1b(B', '\x1b=', '\x1b>', '('],
    ...['m', '0m', '1;31m', '8m', '38;5;8m', 'K', '1K', '2K', 'G', '1G', '5G', '?25l', '?8m'].map(
      (it) => `\x1b[${it}`,
    ),
  );
  const lines = fc.array(fc.string({ unit, maxLength: 7 }), { minLength: 1, maxLength: 20 });
  fc.assert(
    fc.property(lines, fc.constantFrom(undefined, 4), (texts, columns) => {
      const each = texts
        .join('\n')
        .split(/(?<=\n)/)
        .map((line) => Buffer.from(line));
      const tags = { 'logdog.columns': String(columns) };
      expect(shownText(Buffer.concat(each), tags).toString()).toBe(
        each.map((line) => shownSlowly(line, columns)).join(''),
      );
    }),
    { numRuns: Number(process.env.RUNS ?? 2000) },
  );
});
