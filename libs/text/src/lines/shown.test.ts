import fc from 'fast-check';
import { expect, it } from 'vitest';
import { plain } from '../test-logs.js';
import { shownText } from './shown.ts';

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
