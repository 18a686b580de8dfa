// A pattern, compiled: how to test a line, and how to rule out lines, blocks and runs without testing them.

import type { Words } from '@logdog/wire';
import { stemsOf } from './line-finder.ts';
import { LineRegex } from './regex/line-regex.ts';
import { parsePatterns, type PatternOptions, startAfterLabels } from './regex/pattern-list.ts';
import {
  characterTest,
  cluesOf,
  isMet,
  type NeededGrams,
  needsOf,
  NO_REQUIREMENT,
  requirementOf,
} from './requirements.ts';

export interface Pattern {
  /** Whether a line is selected. A caller that knows the line to be ASCII saves time by saying so. */
  selects: (line: string, isAscii?: boolean) => boolean;
  /** Says whether a line has a match, and about where. */
  test: LineRegex;
  /** Finds what to mark in a line that matches. */
  marks: LineRegex;
  /** A matching line has one of these words. */
  clues: Words | undefined;
  /** What `eachLineShowing` needs of those. */
  stems: Buffer[] | undefined;
  /**
   * Returns false if some lines lack a character that a match must have, and so cannot match however they are drawn. A
   * terminal moves and removes characters, but the only ASCII that it adds is spaces.
   */
  mayShow: (lines: Buffer) => boolean;
  /** The grams that a text must have to match. It is undefined if any text may. */
  needs: NeededGrams | undefined;
  /** Whether a block with this filter could have a match. */
  passes: (filter: Uint8Array) => boolean;
  /** Whether a block's filter could ever rule this pattern out. */
  hasGrams: boolean;
}

export function compilePattern(options: PatternOptions): Pattern {
  const list = parsePatterns(options);
  const { ignoreCase, isUnicode, extent } = list;
  const { isInverted = false } = options;

  // With both flags, the Kelvin sign is a k, and the long s an s.
  const isLiteral = (code: number) =>
    code < 0x80 &&
    code !== 0x0a &&
    !(ignoreCase && isUnicode && /[ks]/i.test(String.fromCharCode(code)));
  // Any line may lack a pattern, so an inverted search can rule nothing out.
  const required = isInverted ? NO_REQUIREMENT : requirementOf(list.alternatives, isLiteral);
  const needs = needsOf(required);
  const passes = (filter: Uint8Array) => needs === undefined || isMet(needs, filter);
  const clues = cluesOf(required);
  const test = new LineRegex(list, { trimming: extent ? 'dots' : 'all' });
  const fits = (line: string, isAscii?: boolean) => {
    if (test.test(line, isAscii)) return true;
    const start = list.isAnchored ? startAfterLabels(line) : 0;
    return start > 0 && test.test(line.slice(start), isAscii);
  };
  return {
    selects: (line, isAscii) => fits(line, isAscii) !== isInverted,
    test,
    marks: new LineRegex(list, { trimming: 'dots', flags: 'g' }),
    clues: clues && { words: clues.map((word) => Buffer.from(word)), ignoreCase },
    stems: clues && stemsOf(clues),
    mayShow: characterTest(required, ignoreCase),
    needs,
    passes,
    hasGrams: !passes(new Uint8Array(1)),
  };
}
