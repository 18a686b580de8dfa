// Boosted decision trees. `npm run learn` makes them, and docs/why.md says from what.

import type { Features } from './features.ts';

/** A node is a leaf's value, or a split that sends a line left if its feature is at most the threshold. */
type Tree = number | [feature: number, threshold: number, left: Tree, right: Tree];

export interface Forest {
  /** The names of the features that the splits number. */
  features: string[];
  trees: Tree[];
}

/** A forest as arrays, which are several times as quick to walk. A leaf has the feature -1, and its value as its threshold. */
interface Flat {
  roots: number[];
  features: Int32Array;
  thresholds: Float64Array;
  /** A node's left child comes just after it. */
  rights: Int32Array;
}
const flats = new WeakMap<Forest, Flat>();

function flatten({ trees }: Forest): Flat {
  const [features, thresholds, rights]: [number[], number[], number[]] = [[], [], []];
  function add(node: Tree): number {
    const at = features.push(typeof node === 'number' ? -1 : node[0]) - 1;
    thresholds.push(typeof node === 'number' ? node : node[1]);
    rights.push(0);
    if (typeof node !== 'number') [, rights[at]] = [add(node[2]), add(node[3])];
    return at;
  }
  const roots = trees.map(add);
  return {
    roots,
    features: Int32Array.from(features),
    thresholds: Float64Array.from(thresholds),
    rights: Int32Array.from(rights),
  };
}

/** Returns, for each line, the sum of the leaves that it reaches. */
export function scoresOf(forest: Forest, given: Features, count: number): number[] {
  const columns = forest.features.map((name) => {
    const column = given[name];
    if (!column) throw new Error(`The trees need the feature "${name}": run npm run learn.`);
    return column;
  });
  const flat = flats.get(forest) ?? flatten(forest);
  flats.set(forest, flat);
  const { roots, features, thresholds, rights } = flat;
  const row = new Float32Array(columns.length);
  return Array.from({ length: count }, (_, line) => {
    for (let at = 0; at < row.length; at++) row[at] = columns[at]?.[line] ?? 0;
    let sum = 0;
    for (let node of roots) {
      for (let feature; (feature = features[node] ?? -1) >= 0;)
        node = (row[feature] ?? 0) <= (thresholds[node] ?? 0) ? node + 1 : (rights[node] ?? 0);
      sum += thresholds[node] ?? 0;
    }
    return sum;
  });
}
