// Boosted decision trees. `npm run learn` makes them, and docs/why.md says from what.

import type { Features } from './features.ts';

/** A node is a leaf's value, or a split that sends a line left if its feature is at most the threshold. */
export type Tree = number | [feature: number, threshold: number, left: Tree, right: Tree];

export interface Forest {
  /** The names of the features that the splits number. */
  features: string[];
  trees: Tree[];
}

/** Returns, for each line, the sum of the leaves that it reaches. */
export function scoresOf(
  { features: names, trees }: Forest,
  features: Features,
  count: number,
): number[] {
  const columns = names.map((name) => {
    const column = features[name];
    if (!column) throw new Error(`The trees need the feature "${name}": run npm run learn.`);
    return column;
  });
  const sums = new Float64Array(count);
  for (const tree of trees) {
    for (let at = 0; at < count; at++) {
      let node = tree;
      while (typeof node !== 'number')
        node = (columns[node[0]]?.[at] ?? 0) <= node[1] ? node[2] : node[3];
      sums[at] = (sums[at] ?? 0) + node;
    }
  }
  return Array.from(sums);
}
