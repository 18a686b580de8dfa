// Makes more cases out of the labelled ones. The public logs are mostly of one CI system, on which the first error is
// usually the cause, so by themselves they would teach nothing of builds that print errors and go on.

import { judge } from '@logdog/text';
import { judged } from '../ranking/lines.ts';
import { MARKS } from '../ranking/marks.ts';
import { hashOf } from './cases.js';
import { CLEAN_UPS, DECOYS, OUTCOMES, PASSES, RUNNER_ENDINGS, SENTENCES } from './filler.js';

/** Returns a case's lines as its failed command would print them with no CI system, or undefined if it has none. */
export function withoutRunner({ lines, causes }) {
  const all = judged(lines);
  const first = all.findIndex(({ line }) => causes.has(line));
  const end = all.findIndex((line, at) => at > first && MARKS.lastWord(line));
  if (first < 0 || end < 0) return undefined;
  const start = all.findLastIndex((line, at) => at < first && MARKS.lastWord(line)) + 1;
  return lines
    .slice(start, end)
    .filter((_, at) => !MARKS.passedStep(all[start + at]))
    .map((line) => ({ ...line, isFolded: false }));
}

/** Returns stretches of a case's log that came before its failure, in steps that passed. */
export function harmlessOutput({ lines, causes }) {
  const all = judged(lines);
  const first = all.findIndex((line) => causes.has(line.line) || MARKS.lastWord(line));
  const end = all.findLastIndex((line, at) => at < first && MARKS.passedStep(line));
  return all
    .slice(0, Math.max(0, end))
    .filter((line) => !MARKS.passedStep(line))
    .map(({ text }) => text);
}

const split = (text) => (text ? text.replace(/\n$/, '').split('\n') : []);
// eslint-disable-next-line no-control-regex
const weightOf = (text) => judge(text.replace(/\x1b\[[0-9;]*[A-Za-z]/g, '')).weight;

/**
 * Makes up a build that ends in a sample's failure or, with no `sample`, in a plain sentence. `others` lend their
 * reports as errors that the build gets over, and `noises` are lists of harmless lines. The same seed gives the same case.
 */
export function staged(seed, sample, others, noises) {
  let draws = 0;
  const below = (count) => hashOf(`${seed} ${draws++}`) % count;
  const oneOf = (list) => list[below(list.length)];
  function noise(most) {
    const [all, count] = [oneOf(noises), below(most + 1)];
    const from = below(Math.max(1, all.length - count));
    return all.slice(from, from + count);
  }
  function overcome() {
    const other = oneOf(others);
    const report = split(other.log.toString()).filter(
      (text, at) => other.choices[0].has(at + 1) && weightOf(text) !== 1,
    );
    const pass = split(oneOf(PASSES));
    // A build shows that it has got over an error by saying so, or else by going on for a while.
    return [
      ...(below(2) ? report : split(oneOf(DECOYS))),
      ...noise(oneOf([0, 10, 80])),
      ...pass,
      ...(pass.length > 0 ? [] : [...noise(20), ...oneOf(noises).slice(-12)]),
    ];
  }

  const ending = split(oneOf(RUNNER_ENDINGS));
  const opening = ending[0]?.startsWith('##')
    ? ['##[group]Run ./ci.sh', './ci.sh', 'shell: /usr/bin/bash -e {0}', '##[endgroup]']
    : [];
  const head = [
    ...noise(100),
    ...opening,
    ...noise(60),
    ...Array.from({ length: oneOf([0, 1, 1, 1, 2]) }, overcome).flat(),
    ...noise(oneOf([0, 0, 40])),
  ];
  const own = split(sample ? sample.log.toString() : oneOf(SENTENCES));
  const [causes, wanted] = sample
    ? [sample.causes, sample.choices[0]]
    : [new Set([1]), new Set(own.map((_, at) => at + 1))];
  // Parallel work often goes on between a failure and the line that says that the build has failed.
  const outcome = own.findIndex(
    (text, at) => at >= Math.max(...causes, ...wanted) && weightOf(text) === 1,
  );
  const body = outcome >= 0 && below(3) === 0 ? own.toSpliced(outcome, 0, ...noise(300)) : own;
  const tail = [
    ...(sample ? [] : split(oneOf(OUTCOMES))),
    ...(below(4) === 0 ? split(oneOf(CLEAN_UPS)) : []),
    ...ending,
  ];
  const shifted = (numbers) => new Set([...numbers].map((line) => line + head.length));
  return {
    name: seed,
    log: Buffer.from(`${[...head, ...body, ...tail].join('\n')}\n`),
    choices: [shifted(wanted)],
    causes: shifted(causes),
  };
}
