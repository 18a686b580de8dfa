// Reads what is sought: one pattern or several, and how much of a line a match must be.

import { invalidArgument } from '@logdog/base';
import { withoutLabels } from '@logdog/text';
import { parseDialect, type ParsedRegex, type Syntax } from './dialects.ts';

const MAX_LIST_CHARACTERS = 32_768;
const PERL_IGNORE_CASE = '(?i)';

export interface PatternOptions {
  /** Each line of it is a pattern, as in grep, and any of them may match. */
  pattern: string;
  isFixed?: boolean;
  syntax?: Syntax;
  ignoreCase?: boolean;
  wholeWords?: boolean;
  wholeLines?: boolean;
  /** The lines that do not match are selected. */
  isInverted?: boolean;
}

export interface PatternList extends ParsedRegex {
  ignoreCase: boolean;
  /** What a match must be all of, if anything. */
  extent?: 'word' | 'line';
  /** Whether a match may be tied to the line's start, which is also just after the labels of container tools. */
  isAnchored: boolean;
}

/** Returns where the program's own text starts in a line that a container tool has labelled, or else 0. */
export function startAfterLabels(line: string): number {
  const { text, isFromContainer } = withoutLabels(line);
  return isFromContainer ? line.length - text.length : 0;
}

export function parsePatterns(options: PatternOptions): PatternList {
  const { pattern, isFixed, syntax = 'extended', wholeWords, wholeLines } = options;
  if (pattern.length > MAX_LIST_CHARACTERS && pattern.includes('\n'))
    throw invalidArgument(
      `The patterns are too long together: keep to ${MAX_LIST_CHARACTERS} characters, and search for the rest apart.`,
    );
  const texts = pattern.split('\n');
  const hasSwitch =
    !isFixed && syntax === 'perl' && texts.every((text) => text.startsWith(PERL_IGNORE_CASE));
  const start = hasSwitch ? PERL_IGNORE_CASE.length : 0;
  const parsed = texts.map((text, at) => {
    const kind = texts.length > 1 ? `pattern on line ${at + 1}` : 'pattern';
    return parseDialect(text.slice(start), isFixed ? 'fixed' : syntax, { kind, text }, start);
  });
  const alternatives = parsed.flatMap((each) => each.alternatives);
  return {
    alternatives,
    isUnicode: parsed.some((each) => each.isUnicode),
    ignoreCase: hasSwitch || Boolean(options.ignoreCase),
    extent: wholeLines ? 'line' : wholeWords ? 'word' : undefined,
    isAnchored: Boolean(wholeLines) || alternatives.some(({ raw }) => /(?<![[\\])\^/.test(raw)),
  };
}
