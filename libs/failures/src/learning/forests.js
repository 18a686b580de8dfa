// Turns cases into rows of features, and has LightGBM fit the two forests to them.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe } from '../ranking/ranking.ts';
import { hashOf } from './cases.js';

/** The public sets are nearly all old logs, so a new one counts for more. A sample comes several times, with its stagings. */
const SET_WEIGHTS = {
  logchunks: 1,
  bare: 0.5,
  cidiff: 1.5,
  logdx: 2,
  samples: 0.5,
  staged: 0.6,
  sentences: 0.6,
  scripts: 1,
};
const SETTINGS = {
  ...{ learning_rate: 0.07, feature_fraction: 0.25, extra_trees: true, max_bin: 63 },
  ...{ seed: 1, deterministic: true, force_col_wise: true, use_missing: false, verbose: -1 },
};

/**
 * Most lines tell of nothing, and a few labels have thousands, so lines are sampled. `keeping` gives the chance that
 * one is kept, and `weight` its weight.
 */
const FORESTS = {
  cause: {
    settings: {
      objective: 'lambdarank',
      lambdarank_truncation_level: 5,
      label_gain: [0, 2, 4, 5],
      num_iterations: 300,
      num_leaves: 15,
      min_data_in_leaf: 50,
      lambda_l2: 2,
    },
    labelsOf: ({ causes }) => causes,
    keeping: ({ isLabelled, labels, isLikely }) =>
      isLabelled ? 25 / labels : isLikely ? 0.8 : 0.08,
    weight: () => 1,
    // A label is often a whole block, of which only some lines are worth reading first.
    grade: (features, at, isFirst) => {
      const has = (name) => features[name][at] > 0;
      if (has('frame') || has('outcome') || has('lastWord')) return 1;
      return isFirst || ['cause', 'mention', 'possible', 'error', 'fail'].some(has) ? 3 : 2;
    },
  },
  excerpt: {
    settings: {
      objective: 'binary',
      num_iterations: 300,
      num_leaves: 20,
      min_data_in_leaf: 100,
      lambda_l2: 20,
    },
    // The labels of our scripts give only the cause.
    labelsOf: ({ set, causes, choices }) =>
      new Set(set === 'scripts' ? [] : [causes, ...choices].flatMap((each) => [...each])),
    grade: () => 1,
    keeping: ({ isLabelled, labels, isLikely }) =>
      isLabelled ? 40 / labels : isLikely ? 0.5 : 0.12,
    weight: ({ isLabelled, labels }, kept) =>
      isLabelled ? (8 / Math.min(40, labels)) ** 0.8 : 1 / kept,
  },
};

/** Returns a case's rows for each forest. `kin` is the number of cases of the same project and set. */
export function rowsOf(each, number, kin, vocabulary) {
  const { lines, features } = describe(each.lines, vocabulary);
  const columns = Object.values(features);
  const caseWeight = SET_WEIGHTS[each.set] * Math.min(1.5, Math.sqrt(6 / kin));
  const rowsFor = ({ labelsOf, grade, keeping, weight }) => {
    const labelled = labelsOf(each);
    const labels = lines.filter(({ line }) => labelled.has(line)).length;
    const rows = lines.flatMap(({ line, words }, at) => {
      const isLikely =
        features['to end of step'][at] < 40 ||
        ['report weight', 'error', 'fail'].some((name) => features[name][at] > 0);
      const row = { isLabelled: labelled.has(line), labels, isLikely };
      const kept = keeping(row);
      if (!words || labels === 0 || hashOf(`${number} ${at}`) / 2 ** 32 >= kept) return [];
      return [
        number,
        row.isLabelled ? grade(features, at, !labelled.has(lines[at - 1]?.line)) : 0,
        caseWeight * weight(row, kept),
        ...columns.map((column) => column[at]),
      ];
    });
    return Buffer.from(Float32Array.from(rows).buffer);
  };
  return {
    names: Object.keys(features),
    cause: rowsFor(FORESTS.cause),
    excerpt: rowsFor(FORESTS.excerpt),
  };
}

/** `fitter` is the command that runs fit.py. */
export function fit(rows, fitter) {
  const [{ names }] = rows;
  const folder = mkdtempSync(join(tmpdir(), 'logdog-learning-'));
  const forestOf = (name) => {
    const order = {
      rows: join(folder, name),
      features: names.length,
      settings: { ...SETTINGS, ...FORESTS[name].settings },
    };
    writeFileSync(order.rows, Buffer.concat(rows.map((each) => each[name])));
    const trees = execFileSync(fitter[0], [...fitter.slice(1), JSON.stringify(order)], {
      maxBuffer: Infinity,
      stdio: ['ignore', 'pipe', 2],
    });
    return { features: names, trees: JSON.parse(trees) };
  };
  try {
    return { cause: forestOf('cause'), excerpt: forestOf('excerpt') };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
