import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkName, nameProblem, nearestName } from './names.ts';

it.each([
  ['@types/node', 'types/node'],
  ['/ci//unit tests (1)/', 'ci/unit-tests-1'],
  ['Übung/.hidden', 'Ubung/hidden'],
])('refuses %j, and offers %j (G11)', (given, nearest) =>
  expect(() => checkName(given, 'prefix')).toThrow(`as in "${nearest}"`),
);

it('offers only valid names', () =>
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'aé/_. @ビ😀+') }), (text) => {
      expect(nameProblem(nearestName(text) || 'none')).toBeUndefined();
    }),
  ));
