import { judge } from '@logdog/text';
import { termsOf } from '../ranking/vocabulary.ts';

/** A term that fewer projects use could be a project's own name. */
const MIN_PROJECTS = 6;
const PRIOR = 0.02;

/** Each project has one vote on a term: the share of its lines with that term that are labelled. */
export function votesOf(cases) {
  const tallies = new Map();
  for (const { project, lines, choices, causes } of cases) {
    for (const { line, text } of lines) {
      const isLabelled = causes.has(line) || choices.some((each) => each.has(line));
      for (const term of termsOf(judge(text.slice(0, 600)).words)) {
        const projects = tallies.get(term) ?? tallies.set(term, new Map()).get(term);
        const [labelled, all] = projects.get(project) ?? [0, 0];
        projects.set(project, [labelled + Number(isLabelled), all + 1]);
      }
    }
  }
  return [...tallies].filter(([, projects]) => projects.size >= MIN_PROJECTS);
}

/** The trees learn from each project through a vocabulary that was made `without` it, as a user's project is. */
export function vocabularyOf(votes, without) {
  const logit = (chance) => Math.log(chance / (1 - chance));
  const weights = votes.flatMap(([term, projects]) => {
    const shares = [...projects]
      .filter(([project]) => project !== without)
      .map(([, [labelled, all]]) => labelled / all);
    const chance = (shares.reduce((a, b) => a + b, 0) + 4 * PRIOR) / (shares.length + 4);
    const weight = Math.round(10 * (logit(chance) - logit(2 * PRIOR))) / 10;
    return shares.length >= MIN_PROJECTS ? [[term, weight]] : [];
  });
  return Object.fromEntries(weights.sort(([a], [b]) => (a < b ? -1 : 1)));
}
