import fc from 'fast-check';
import { expect, it } from 'vitest';
import { piecesOfLines } from './echo.ts';

it('cuts lines into pieces that fit, and cuts no line, however long', () =>
  fc.assert(
    fc.property(fc.array(fc.nat(30), { minLength: 1 }), (lengths) => {
      const text = lengths.map((length) => `${'x'.repeat(length)}\n`).join('');
      const pieces = piecesOfLines(Buffer.from(text), 20).map(String);
      expect(pieces.join('')).toBe(text);
      for (const piece of pieces) expect(piece).toMatch(piece.length > 20 ? /^x+\n$/ : /\n$/);
    }),
  ));
