// The parts of a line that `grep -o` prints. Marks will not do, as they are few and leave out a leading `.*`.

import { type AST, visitRegExpAST } from '@eslint-community/regexpp';
import { LineRegex } from './regex/line-regex.ts';
import {
  parsePatterns,
  type PatternList,
  type PatternOptions,
  startAfterLabels,
} from './regex/pattern-list.ts';
import { isDots } from './regex/trimming.ts';

export type { PatternOptions };

const MAX_KEPT_REGEXES = 256;

const isRepeated = ({ parent }: AST.Node): boolean =>
  parent !== null && ((parent.type === 'Quantifier' && parent.max > 1) || isRepeated(parent));

/**
 * Of the matches that start at one place POSIX takes the longest, and JavaScript the first. Says whether to look for a
 * longer one. A lazy repeat or a look-around asks for JavaScript's way, and nested repeats can match in too many ways.
 */
function wantsLongest({ alternatives }: PatternList): boolean {
  let [hasChoice, isPlain] = [alternatives.length > 1, true];
  for (const alternative of alternatives)
    visitRegExpAST(alternative, {
      onAlternativeEnter: (node) => void (hasChoice ||= node !== alternative),
      onAssertionEnter: (node) => void (isPlain &&= !('alternatives' in node)),
      onQuantifierEnter(node) {
        hasChoice ||= node.max !== Infinity && node.min < node.max;
        isPlain &&= node.greedy && !(node.max === Infinity && isRepeated(node));
      },
    });
  return hasChoice && isPlain;
}

/** Returns where a match starts, which Perl's `\K` may have moved. */
function startOf({ index, indices }: RegExpExecArray): number {
  const groups = Object.entries<[number, number] | undefined>(indices?.groups ?? {});
  return Math.max(
    index,
    ...groups.map(([name, span]) => (name.startsWith('start') && span?.[0]) || 0),
  );
}

export class MatchedParts {
  private readonly list: PatternList;
  private readonly regex: LineRegex;
  /** By a number of characters, the pattern with the demand that a match end later than that. */
  private readonly longer: Map<number, LineRegex> | undefined;

  constructor(options: PatternOptions) {
    this.list = parsePatterns(options);
    const isPerl = options.syntax === 'perl';
    // If a leading `.*` does not match from here it matches from nowhere later, and trying that takes minutes.
    const isSticky =
      !this.list.extent && this.list.alternatives.every(({ elements }) => isDots(elements[0]));
    this.regex = new LineRegex(this.list, { flags: (isSticky ? 'y' : 'g') + (isPerl ? 'd' : '') });
    this.longer = !isPerl && wantsLongest(this.list) ? new Map() : undefined;
  }

  /** Returns the matches in a line that are not empty, from left to right. */
  in(line: string): string[] {
    const parts = this.find(line);
    const start = parts.length === 0 && this.list.isAnchored ? startAfterLabels(line) : 0;
    return start > 0 ? this.find(line.slice(start)) : parts;
  }

  private find(line: string): string[] {
    const regex = this.regex.for(line);
    const parts: string[] = [];
    regex.lastIndex = 0;
    for (let match; (match = regex.exec(line));) {
      const [start, end] = [startOf(match), this.longestEnd(line, match, regex)];
      if (end > start) parts.push(line.slice(start, end));
      const step = (line.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
      regex.lastIndex = end > match.index ? end : end + step;
    }
    return parts;
  }

  /** `first` is the form of the pattern that found the match. */
  private longestEnd(line: string, match: RegExpExecArray, first: RegExp): number {
    const { longer, list } = this;
    // The character before the match is kept for `\b` and `^` to see. It may take two units.
    const cut = Math.max(0, match.index - 2);
    const rest = line.slice(cut);
    let end = match.index + match[0].length - cut;
    while (longer && end < rest.length) {
      const count = first.unicode ? Array.from(rest.slice(0, end)).length : end;
      if (longer.size > MAX_KEPT_REGEXES) longer.clear();
      const form =
        longer.get(count) ?? new LineRegex(list, { flags: 'y', ending: `(?<=.{${count + 1}})` });
      longer.set(count, form);
      const regex = first.unicode ? form.general : form.ascii;
      regex.lastIndex = match.index - cut;
      if (!regex.test(rest)) break;
      end = regex.lastIndex;
    }
    return cut + end;
  }
}
