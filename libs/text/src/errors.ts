// Which lines tell of a failure, and how strongly.

import { normalised } from './fields/fields.ts';
import { FORMATS } from './fields/formats.ts';
import { withoutLabels } from './fields/labels.ts';
import { splitPrefix } from './prefixes.ts';
import { ANNOTATED, ANNOTATION } from './shapes/runners.ts';
import type { Role, Shape } from './shapes/shape.ts';
import { SHAPES } from './shapes/shapes.ts';

const WEIGHTS: Record<Role, number> = {
  cause: 3,
  mention: 3,
  possible: 2,
  outcome: 1,
  'last word': 1,
};

/** Matches quoted source, echoed commands, what a Go test or a probe of autoconf logs, warnings, and errors that are marked as ignored. */
const HARMLESS =
  /^(?:\d*\s*\|(?! ERROR )|\++ |\/\/|# (?! {2}Failed test )|echo |printf |conftest\.c(?:pp)?:|\S+_test\.go:\d+: error: |warning\b(?!: DATA RACE|: \w+Sanitizer)|\S+: warning\b)|\(ignored\)$/i;
const SEVERE = /^(?:ERROR|SEVERE|CRITICAL|FATAL|ALERT|EMERGENCY)$/;
const LOGGED: Shape = { tool: 'logger', role: 'possible', isGeneral: true, line: SEVERE };

/** Colours that an export has turned into text. */
const SPELT_COLOURS = /\^\[\[[\d;]*m/g;

export interface Judgement {
  /** How strongly the line points to a failure, from 0 to 3. */
  weight: number;
  shape?: Shape;
  /** The level that a logger gave the line. */
  level?: string;
  /** The program's own part of the line, with its indent and without it. */
  indented: string;
  words: string;
}

/** The text must have no escapes. */
export function judge(text: string): Judgement {
  const plain = text.includes('^[[') ? text.replace(SPELT_COLOURS, '') : text;
  const { level, levelled, indented } = splitPrefix(withoutLabels(plain).text);
  const words = indented.trim();
  const judged = (shape?: Shape, own = words): Judgement => ({
    weight: shape ? WEIGHTS[shape.role] : 0,
    shape,
    level,
    indented,
    words: own,
  });

  const given = FORMATS.json(words, true) ?? FORMATS.logfmt(words, true);
  // `go test -json` prints each line of its usual output as a record.
  if (given?.Action && typeof given.Output === 'string') return judge(given.Output.trimEnd());
  const { severity, message } = given ? normalised(given, 0) : {};
  // A number under `level` is too often something else, unless the line has a message too.
  if (typeof severity === 'string' && SEVERE.test(severity) && message !== undefined)
    return judged(LOGGED, (message as string) || words);
  if (!words || HARMLESS.test(words) || /^(?:TRACE|DEBUG)$/.test(level ?? '')) return judged();

  const annotated = words.replace(ANNOTATION, '').trim();
  const others = [annotated !== words && annotated, level && levelled.trim()].filter(
    Boolean,
  ) as string[];
  const shape = SHAPES.find(
    ({ line }) => line.test(words) || others.some((each) => line.test(each)),
  );
  if (annotated !== words && (!shape || shape.role === 'possible')) return judged(ANNOTATED);
  if (level?.startsWith('WARN') && shape?.tool === 'javac') return judged();
  return judged(shape ?? (SEVERE.test(level ?? '') ? LOGGED : undefined));
}
