// A pattern, and what can be known of it without running it: which words a match must hold.

import type { AST } from '@eslint-community/regexpp';
import type { Words } from '@logdog/wire';
import { mayHave } from './bloom.ts';
import { gramsOf } from './grams.ts';
import { stemsOf } from './line-finder.ts';
import { checkLength, mistake, needsUnicode, parseRegex } from './regex/syntax.ts';

export interface PatternOptions {
  pattern: string;
  isFixed?: boolean;
  ignoreCase?: boolean;
  wholeWords?: boolean;
}

/** What a matching line must hold: ASCII text, or all or any of some requirements. An empty `all` always holds. */
type Requirement = string | { all: Requirement[] } | { any: Requirement[] };
const NO_REQUIREMENT: Requirement = { all: [] };

/** The same in grams, of which a text must have all or any. */
export type NeededGrams = number | { all: NeededGrams[] } | { any: NeededGrams[] };

/** With shorter words or more words than this, looking for them first is no quicker than testing each line. */
const CLUES = { minLength: 3, maxCount: 32 };
/** `\w`, and the letters of alphabets that put spaces between words. */
const IN_WORD = String.raw`[\w\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u1fff]`;

const CASE_BIT = 0x20;

const BACK_REFERENCE = /(?<!\\)(?:\\\\)*\\[1-9k]/;

export interface Pattern {
  /** Says whether a line matches, and about where. */
  test: RegExp;
  /** Finds what to mark in a line that matches. */
  marks: RegExp;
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

export function compilePattern({
  pattern,
  isFixed,
  ignoreCase = false,
  wholeWords,
}: PatternOptions): Pattern {
  const typed = { kind: 'pattern', text: pattern };
  checkLength(typed);
  if (pattern.includes('\n'))
    throw mistake(
      typed,
      pattern.indexOf('\n'),
      'a match lies within one line; join alternatives with |',
    );
  const source = isFixed ? pattern.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : pattern;
  const { alternatives } = parseRegex(source, typed);
  const isUnicode = needsUnicode(source);
  const flags = `s${ignoreCase ? 'i' : ''}${isUnicode ? 'u' : ''}`;

  // With both flags, the Kelvin sign is a k, and the long s an s.
  const isLiteral = (code: number) =>
    code < 0x80 &&
    code !== 0x0a &&
    !(ignoreCase && isUnicode && /[ks]/i.test(String.fromCharCode(code)));
  const required = requirementOf(alternatives, isLiteral);
  const regex = (trimming: Trimming, more = '') =>
    new RegExp(
      BACK_REFERENCE.test(source)
        ? bounded(source, wholeWords)
        : alternatives
            .flatMap(unwrapped)
            .map((each) => trimmed(each, trimming, wholeWords))
            .join('|'),
      flags + more,
    );
  const needs = needsOf(required);
  const passes = (filter: Uint8Array) => needs === undefined || isMet(needs, filter);
  const clues = cluesOf(required);
  return {
    test: regex(wholeWords ? 'dots' : 'all'),
    marks: regex('dots', 'g'),
    clues: clues && { words: clues.map((word) => Buffer.from(word)), ignoreCase },
    stems: clues && stemsOf(clues),
    mayShow: characterTest(required, ignoreCase),
    needs,
    passes,
    hasGrams: !passes(new Uint8Array(1)),
  };
}

/** Returns the one character that an element matches, as `a`, `\.` and `[.]` do. */
function onlyCodeOf(element: AST.Node): number | undefined {
  if (element.type === 'Character') return element.value;
  const [only, other] =
    element.type === 'CharacterClass' && !element.negate ? element.elements : [];
  return only && !other ? onlyCodeOf(only) : undefined;
}

function requirementOf(
  alternatives: AST.Alternative[],
  isLiteral: (code: number) => boolean,
): Requirement {
  const inner = (element: AST.Element): Requirement => {
    if (element.type === 'Quantifier')
      return element.min > 0 ? inner(element.element) : NO_REQUIREMENT;
    return element.type === 'Group' || element.type === 'CapturingGroup'
      ? requirementOf(element.alternatives, isLiteral)
      : NO_REQUIREMENT;
  };
  const any = alternatives.map(({ elements }) => {
    const all: Requirement[] = [];
    let word = '';
    for (const element of elements) {
      const code = onlyCodeOf(element);
      if (code !== undefined && isLiteral(code)) word += String.fromCharCode(code);
      else {
        all.push(word, inner(element));
        word = '';
      }
    }
    return { all: [...all, word] };
  });
  return { any };
}

function characterTest(required: Requirement, ignoreCase: boolean): (lines: Buffer) => boolean {
  if (typeof required === 'string') {
    const bytes = [...new Set(Buffer.from(required.replaceAll(' ', '')))];
    return (lines) =>
      bytes.every(
        (byte) => lines.includes(byte) || (ignoreCase && lines.includes(byte ^ CASE_BIT)),
      );
  }
  const tests = ('all' in required ? required.all : required.any).map((each) =>
    characterTest(each, ignoreCase),
  );
  return (lines) => tests['all' in required ? 'every' : 'some']((test) => test(lines));
}

function needsOf(required: Requirement): NeededGrams | undefined {
  if (typeof required !== 'string' && 'any' in required) {
    const any = required.any.map(needsOf);
    if (any.length === 1) return any[0];
    return any.every((each) => each !== undefined) ? { any } : undefined;
  }
  const all = (typeof required === 'string' ? gramsOf(required) : required.all.map(needsOf))
    .filter((each) => each !== undefined)
    .flatMap((each) => (typeof each === 'object' && 'all' in each ? each.all : each));
  return all.length > 0 ? { all } : undefined;
}

function isMet(needs: NeededGrams, filter: Uint8Array): boolean {
  if (typeof needs === 'number') return mayHave(filter, needs);
  const test = (each: NeededGrams) => isMet(each, filter);
  return 'all' in needs ? needs.all.every(test) : needs.any.some(test);
}

function cluesOf(required: Requirement): string[] | undefined {
  if (typeof required === 'string')
    return required.length >= CLUES.minLength ? [required] : undefined;
  if ('any' in required) {
    const each = required.any.map(cluesOf);
    const clues = [...new Set(each.flatMap((some) => some ?? []))];
    return each.includes(undefined) || clues.length > CLUES.maxCount ? undefined : clues;
  }
  const shortest = (clues: string[]) => Math.min(...clues.map(({ length }) => length));
  return required.all
    .map(cluesOf)
    .filter((clues) => clues !== undefined)
    .sort((a, b) => shortest(b) - shortest(a))[0];
}

const bounded = (source: string, left = false, right = left) =>
  `${left ? `(?<!${IN_WORD})` : ''}(?:${source})${right ? `(?!${IN_WORD})` : ''}`;

/** Which repeats to trim from a pattern's ends: only `.*` and `.+`, or all. */
type Trimming = 'dots' | 'all';

/** Replaces a group that has no alternatives with the elements inside it. */
const flat = (element: AST.Element): AST.Element[] =>
  (element.type === 'Group' || element.type === 'CapturingGroup') &&
  element.alternatives.length === 1
    ? (element.alternatives[0]?.elements.flatMap(flat) ?? [])
    : [element];

/** Removes a group around a whole alternative, so that `(a|b)` becomes `a|b`. */
function unwrapped(alternative: AST.Alternative): AST.Alternative[] {
  const [only, other] = alternative.elements.flatMap(flat);
  return !other && (only?.type === 'Group' || only?.type === 'CapturingGroup')
    ? only.alternatives.flatMap(unwrapped)
    : [alternative];
}

/** Matches `.*` and `.+`, but not `.{300,}`, which without its anchor is counted again from every character. */
const isDots = (element?: AST.Element) =>
  element?.type === 'Quantifier' &&
  element.element.raw === '.' &&
  element.max === Infinity &&
  element.min <= 1;

/**
 * Trims the repeats at a pattern's ends, which are tried again from every character and so take minutes on a long
 * line. Only a repeat's minimum decides whether a line matches: `.*a\w+` finds the same lines as `a\w`.
 */
function trimmed(alternative: AST.Alternative, trimming: Trimming, wholeWords = false): string {
  const elements = alternative.elements.flatMap(flat);
  /** Trims one end, and returns whether what it removed reached to that end of the line. */
  const trim = (end: 0 | -1, anchor: string): boolean => {
    const inward = end === 0 ? 1 : -2;
    if (elements.at(end)?.raw === anchor && isDots(elements.at(inward))) elements.splice(end, 1);
    let isOpen = false;
    for (
      let edge;
      (edge = elements.at(end))?.type === 'Quantifier' && (trimming === 'all' || isDots(edge));
    ) {
      isOpen ||= isDots(edge);
      const least = edge.min === 1 ? flat(edge.element) : edge.min === 0 ? [] : undefined;
      if (!least) {
        elements.splice(end, 1, { ...edge, raw: `${edge.element.raw}{${edge.min}}` });
        break;
      }
      elements.splice(end, 1, ...least);
    }
    return isOpen;
  };
  const [isOpenLeft, isOpenRight] = [trim(0, '^'), trim(-1, '$')];
  // Put each element in its own group, or `\0` and `1`, or `{` and `2}`, could join into something else.
  const source = elements
    // A `\c` that no letter follows is a backslash, and then a c.
    .map(({ raw }) => (raw === '\\' ? '\\\\' : raw))
    .map((raw) => (/^\w$/.test(raw) ? raw : `(?:${raw})`))
    .join('');
  return bounded(source, wholeWords && !isOpenLeft, wholeWords && !isOpenRight);
}
