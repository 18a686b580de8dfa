import { joinData } from '@logdog/wire';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LineRange } from './line-range.ts';

it('cuts out the same lines as splitting the whole text would', () => {
  const pieces = fc.array(fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength: 5 }));
  fc.assert(
    fc.property(pieces, fc.nat(6), fc.constantFrom(1, 2, 5, Infinity), (texts, first, count) => {
      const entries = texts.map((text, at) => ({
        index: at,
        data: Buffer.from(text),
        sequence: texts.slice(0, at).join('').split('\n').length - 1,
      }));
      const lines = texts.join('').match(/[^\n]*\n|[^\n]+/g) ?? [];
      const slice = new LineRange('', first + 1, first + 1 + count);
      expect(joinData(slice.push(entries)).toString()).toBe(
        lines.slice(first, first + count).join(''),
      );
      expect(slice.isPast).toBe(lines[first + count - 1]?.endsWith('\n') ?? false);
    }),
    { numRuns: 3000 },
  );
});
