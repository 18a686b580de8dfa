// What `npm run signatures` does: it counts both kinds of mistake that signatures make on the public sets.
//
// Nobody has labelled which of those logs have the same failure. So two logs of one project count as having it if their
// labelled lines differ only in digits and hashes, and as having different ones if those lines share under half of their words.

import { stripVTControlCharacters } from 'node:util';
import { MODEL } from '../ranking/model.ts';
import { rank } from '../ranking/ranking.ts';
import { hashOfTraits } from '../signature.ts';
import { linesOf, publicCases } from './cases.js';

const wordsOf = (text) =>
  stripVTControlCharacters(text)
    .replace(/\b[\da-f]{7,}\b|\d+/g, '')
    .match(/\w+/g) ?? [];

function sharedShare(one, other) {
  const [a, b] = [new Set(one), new Set(other)];
  const both = [...a].filter((word) => b.has(word)).length;
  return both / (a.size + b.size - both);
}

export async function measureSignatures(folder) {
  const cases = [];
  for (const { project, name, log, choices } of publicCases(folder)) {
    const texts = log.toString().split('\n');
    const { traits } = rank(await linesOf(log), MODEL);
    const words = wordsOf([...choices[0]].map((line) => texts[line - 1]).join('\n'));
    cases.push({ project, name, words, traits, signature: hashOfTraits(traits.texts) });
  }
  const rows = {
    same: { pairs: 0, wrong: 0 },
    different: { pairs: 0, wrong: 0 },
    'of two projects': { pairs: 0, wrong: 0 },
  };
  const mistakes = [];
  for (const [at, one] of cases.entries())
    for (const other of cases.slice(at + 1)) {
      const isSame = one.words.join() === other.words.join();
      if (!isSame && sharedShare(one.words, other.words) >= 0.5) continue;
      const kind = isSame
        ? 'same'
        : one.project === other.project
          ? 'different'
          : 'of two projects';
      rows[kind].pairs++;
      if (isSame === (one.signature === other.signature)) continue;
      rows[kind].wrong++;
      mistakes.push(
        [
          kind,
          ...[one, other].map(({ name, traits }) => `${name}: ${traits.texts.join(' | ')}`),
        ].join('\n  '),
      );
    }
  return { rows, mistakes };
}
