// The one ranking of a log's lines. Shapes say what each tool reported, and trees that have learned from labelled logs
// say which report, or which other line, a person would point at. The last good run can speak against a line.

import type { Basis } from '@logdog/text';
import { chooseCause, type Interruption } from './cause.ts';
import { chooseExcerpt } from './excerpt.ts';
import { featuresOf } from './features.ts';
import { judged, type JudgedLine, type LogLine } from './lines.ts';
import { reportsOf } from './reports.ts';
import { stepsOf } from './steps.ts';
import { type Fault, faultsOf, type Traits, traitsOf } from './traits.ts';
import { type Forest, scoresOf } from './trees.ts';
import type { Vocabulary } from './vocabulary.ts';

export interface Model {
  vocabulary: Vocabulary;
  /** One forest ranks lines as the line to read first. The other gives the log odds that a line belongs in the excerpt. */
  cause: Forest;
  excerpt: Forest;
}

export interface Ranking {
  cause: JudgedLine;
  basis: Basis;
  /** The tool whose report has the cause. */
  tool?: string;
  excerpt: JudgedLine[];
  traits: Traits;
  faults: Fault[];
}

/** What is taken off the two scores of a line that the last good run printed too. */
const KNOWN_PENALTY = { cause: 9, excerpt: 2 };

/** Returns all that the trees and the choices need to know of some lines. */
export function describe(read: LogLine[], vocabulary: Vocabulary) {
  const lines = judged(read);
  const [reports, steps] = [reportsOf(lines), stepsOf(lines)];
  return { lines, reports, steps, features: featuresOf(lines, reports, steps, vocabulary) };
}

/** Returns undefined if every line is blank. */
export function rank(
  read: LogLine[],
  model: Model,
  interruption?: Interruption,
): Ranking | undefined {
  const { features, ...log } = describe(read, model.vocabulary);
  const { lines } = log;
  const scored = (forest: 'cause' | 'excerpt') =>
    scoresOf(model[forest], features, lines.length).map(
      (score, at) => score - (lines[at]?.isKnown ? KNOWN_PENALTY[forest] : 0),
    );
  const odds = scored('excerpt');
  const chosen = chooseCause(log, scored('cause'), odds, interruption);
  const cause = chosen && lines[chosen.at];
  if (!cause) return undefined;
  const { report, basis } = chosen;
  return {
    cause,
    basis,
    tool: report?.shape.isGeneral ? undefined : report?.shape.tool,
    excerpt: chooseExcerpt(lines, odds, chosen),
    traits: traitsOf(log, chosen),
    faults: faultsOf(log, chosen),
  };
}
