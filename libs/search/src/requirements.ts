// What can be known of a pattern without running it: which words a match must hold.

import type { AST } from '@eslint-community/regexpp';
import { mayHave } from './bloom.ts';
import { gramsOf } from './grams.ts';

/** What a matching line must hold: ASCII text, or all or any of some requirements. An empty `all` always holds. */
type Requirement = string | { all: Requirement[] } | { any: Requirement[] };
export const NO_REQUIREMENT: Requirement = { all: [] };

/** The same in grams, of which a text must have all or any. */
export type NeededGrams = number | { all: NeededGrams[] } | { any: NeededGrams[] };

/** With shorter words or more words than this, looking for them first is no quicker than testing each line. */
const CLUES = { minLength: 3, maxCount: 32 };

const CASE_BIT = 0x20;

/** Returns the one character that an element matches, as `a`, `\.` and `[.]` do. */
function onlyCodeOf(element: AST.Node): number | undefined {
  if (element.type === 'Character') return element.value;
  const [only, other] =
    element.type === 'CharacterClass' && !element.negate ? element.elements : [];
  return only && !other ? onlyCodeOf(only) : undefined;
}

export function requirementOf(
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

export function characterTest(
  required: Requirement,
  ignoreCase: boolean,
): (lines: Buffer) => boolean {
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

export function needsOf(required: Requirement): NeededGrams | undefined {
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

export function isMet(needs: NeededGrams, filter: Uint8Array): boolean {
  if (typeof needs === 'number') return mayHave(filter, needs);
  const test = (each: NeededGrams) => isMet(each, filter);
  return 'all' in needs ? needs.all.every(test) : needs.any.some(test);
}

export function cluesOf(required: Requirement): string[] | undefined {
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
