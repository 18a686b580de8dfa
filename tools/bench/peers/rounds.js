// Sides take turns, so that a slow spell of the machine falls on all of them.

import { median } from '../measure.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 5);

/** For what takes under a second, where one hiccup would count for much. */
export const MANY_ROUNDS = 3 * ROUNDS;

/** For what takes half a minute or more. */
export const FEW_ROUNDS = Math.min(3, ROUNDS);

/** Each side gives an object of figures. The result has, for each side, every round's values by name. */
export async function inTurns(sides, rounds = ROUNDS) {
  const results = sides.map(() => ({}));
  for (let round = 0; round < rounds; round++) {
    const order = [...sides.keys()];
    for (const at of round % 2 === 0 ? order : order.reverse())
      for (const [name, value] of Object.entries(await sides[at](round)))
        (results[at][name] ??= []).push(value);
  }
  return results;
}

const digits = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

/** The median, with the least and the most. */
export function spread(values, unit) {
  const range = `(${digits(Math.min(...values))}-${digits(Math.max(...values))})`;
  return `${digits(median(values))} ${unit} ${values.length > 1 ? range : ''}`.trim();
}

/** Reports figures of which less is better. With `times`, ours must be so many times smaller than the best of the others. */
export function comparer(report) {
  return (label, unit, ours, others, times) => {
    const theirs = Object.entries(others).map(([name, all]) => `${name} ${spread(all, unit)}`);
    const ratio = Math.min(...Object.values(others).map(median)) / median(ours);
    const figure = [spread(ours, unit), ...theirs].join('; ');
    report(label, figure, [ratio, times, '×', 'at least']);
  };
}
