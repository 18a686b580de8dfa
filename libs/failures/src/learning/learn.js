// What `npm run learn` does: it measures the ranking on projects that were held out, and then learns from them all.

import { join } from 'node:path';
import { rank } from '../ranking/ranking.ts';
import { FOLDS, hashOf, linesOf, marksOf, publicCases, sampleCases, scriptCases } from './cases.js';
import { fit, rowsOf } from './forests.js';
import { harmlessOutput, staged, withoutRunner } from './staging.js';
import { vocabularyOf, votesOf } from './vocabulary.js';

const STAGINGS = 4;

async function casesOf(publicFolder, samplesFolder) {
  const [others, samples] = [publicCases(publicFolder), sampleCases(samplesFolder)];
  const scripts = scriptCases(join(samplesFolder, 'scripts'));
  for (const each of [...others, ...samples, ...scripts])
    Object.assign(each, {
      lines: await linesOf(each.log, each.passed),
      fold: hashOf(each.project) % FOLDS,
    });
  const made = others
    .map((each) => ({ ...each, set: 'bare', lines: withoutRunner(each) }))
    .filter(({ lines }) => lines);
  const noises = others
    .map((each) => ({ fold: each.fold, texts: harmlessOutput(each) }))
    .filter(({ texts }) => texts.length > 60);
  for (const sample of samples) {
    const { name, project, fold } = sample;
    const kin = samples.filter((each) => each.fold === fold && each.project !== project);
    const ofFold = noises.flatMap((each) => (each.fold === fold ? [each.texts] : []));
    for (const [count, own] of [...Array(STAGINGS).fill(sample), undefined, undefined].entries()) {
      const each = staged(`${name} ${count}`, own, kin, ofFold);
      made.push({
        ...each,
        set: own ? 'staged' : 'sentences',
        project,
        fold,
        lines: await linesOf(each.log),
      });
    }
  }
  return { real: [...others, ...samples, ...scripts], made };
}

function modelOf({ real, made }, fitter, heldOut) {
  const isKept = ({ fold }) => fold !== heldOut;
  const [votes, cases] = [votesOf(real.filter(isKept)), [...real, ...made].filter(isKept)];
  const vocabularies = new Map();
  const rows = cases.map((each, number) => {
    const { project, set } = each;
    if (!vocabularies.has(project)) vocabularies.set(project, vocabularyOf(votes, project));
    const kin = ['samples', 'staged', 'sentences', 'scripts'].includes(set)
      ? 6
      : cases.filter((other) => other.project === project && other.set === set).length;
    return rowsOf(each, number, kin, vocabularies.get(project));
  });
  return { vocabulary: vocabularyOf(votes), ...fit(rows, fitter) };
}

/** Returns a row for each set, with each case ranked by the model that did not learn from its project. */
function measure(cases, models) {
  const sets = {};
  for (const each of cases)
    (sets[each.set] ??= []).push(
      marksOf(each, rank(each.lines, models[each.fold]) ?? { excerpt: [] }),
    );
  const percent = (marks, key) =>
    Math.round((1000 * marks.reduce((sum, each) => sum + each[key], 0)) / marks.length) / 10;
  return Object.entries(sets).map(([set, marks]) => ({
    set,
    cases: marks.length,
    cause: percent(marks, 'cause'),
    excerpt: percent(marks, 'excerpt'),
  }));
}

export async function learn({ publicFolder, samplesFolder, fitter }) {
  const cases = await casesOf(publicFolder, samplesFolder);
  const models = Array.from({ length: FOLDS }, (_, fold) => modelOf(cases, fitter, fold));
  return { scores: measure([...cases.real, ...cases.made], models), model: modelOf(cases, fitter) };
}
