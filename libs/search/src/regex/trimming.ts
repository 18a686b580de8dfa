// Removes what cannot change whether a line matches, and would make the search slow.

import type { AST } from '@eslint-community/regexpp';

/** Which repeats to trim from a pattern's ends: only `.*` and `.+`, or all. */
export type Trimming = 'dots' | 'all';

/** Replaces a group that has no alternatives with the elements inside it. */
const flat = (element: AST.Element): AST.Element[] =>
  (element.type === 'Group' || element.type === 'CapturingGroup') &&
  element.alternatives.length === 1
    ? (element.alternatives[0]?.elements.flatMap(flat) ?? [])
    : [element];

/** Removes a group around a whole alternative, so that `(a|b)` becomes `a|b`. */
export function unwrapped(alternative: AST.Alternative): AST.Alternative[] {
  const [only, other] = alternative.elements.flatMap(flat);
  return !other && (only?.type === 'Group' || only?.type === 'CapturingGroup')
    ? only.alternatives.flatMap(unwrapped)
    : [alternative];
}

/** Matches `.*` and `.+`, but not `.{300,}`, which without its anchor is counted again from every character. */
export const isDots = (element?: AST.Element) =>
  element?.type === 'Quantifier' &&
  element.element.raw === '.' &&
  element.max === Infinity &&
  element.min <= 1;

export interface Trimmed {
  elements: AST.Element[];
  /** Whether what was removed reached to the line's start, and to its end. */
  isOpenLeft?: boolean;
  isOpenRight?: boolean;
}

/**
 * Trims the repeats at a pattern's ends, which are tried again from every character and so take minutes on a long
 * line. Only a repeat's minimum decides whether a line matches: `.*a\w+` finds the same lines as `a\w`.
 */
export function trimmed(alternative: AST.Alternative, trimming: Trimming): Trimmed {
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
        elements.splice(end, 1, { ...edge, max: edge.min });
        break;
      }
      elements.splice(end, 1, ...least);
    }
    return isOpen;
  };
  return { isOpenLeft: trim(0, '^'), isOpenRight: trim(-1, '$'), elements };
}
