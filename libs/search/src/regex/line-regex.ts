// A regular expression that knows the letters of every alphabet, as grep does in a UTF-8 locale. Unicode's classes are
// slow and nearly every line is ASCII, so it has a second form for those lines.

import { invalidArgument } from '@logdog/base';
import type { ParsedRegex } from './dialects.ts';
import type { PatternList } from './pattern-list.ts';
import { type Trimmed, trimmed, type Trimming, unwrapped } from './trimming.ts';
import { RegexWriter } from './writer.ts';

/** Each takes some milliseconds to compile, and nothing can interrupt that. */
const MAX_UNICODE_CLASSES = 1000;

const BACK_REFERENCE = /(?<!\\)(?:\\\\)*\\[1-9k]/;
/** A pattern like `[\x80-\uffff]` counts on seeing an emoji in halves. */
const NAMES_HALVES = /\\u(?:d[89a-f]|ffff)/i;
const NOT_ASCII = /[\x80-\uffff]/;
/** With the flags `i` and `u`, the long s is an s and the Kelvin sign a k. No index knows that. */
const FOLDS_TO_ASCII = /[\u017f\u212a]/g;
const ANOTHER_LETTER = '\u00aa';

type Sought = ParsedRegex & Partial<PatternList>;

interface Form {
  /** Without it a match is as long as the pattern says. */
  trimming?: Trimming;
  flags?: string;
  /** The source of an assertion that must hold where a match ends. */
  ending?: string;
}

/** Alternatives with the same bounds share them, or a list of words would have two of Unicode's classes for each. */
function sourceOf(branches: Trimmed[], extent: Sought['extent'], writer: RegexWriter): string {
  if (!extent) return branches.map(({ elements }) => writer.sequence(elements)).join('|');
  const [left, right] = extent === 'line' ? ['^', '$'] : [writer.noWordBefore, writer.noWordAfter];
  const groups = new Map<string, { before: string; sources: string[]; after: string }>();
  for (const { elements, isOpenLeft, isOpenRight } of branches) {
    const [before, after] = [isOpenLeft ? '' : left, isOpenRight ? '' : right];
    const group = groups.get(before + after) ?? { before, sources: [], after };
    groups.set(before + after, group);
    group.sources.push(writer.sequence(elements));
  }
  return [...groups.values()]
    .map(({ before, sources, after }) => `${before}(?:${sources.join('|')})${after}`)
    .join('|');
}

export class LineRegex {
  /** The form for ASCII lines. */
  readonly ascii: RegExp;
  /** It is absent if the form for ASCII is right for every line. */
  private readonly unicodeSource: string | undefined;
  private unicode: RegExp | undefined;
  private readonly foldsUnasked: boolean;

  constructor(sought: Sought, { trimming, flags = '', ending }: Form) {
    const { alternatives, extent, ignoreCase = false, isUnicode } = sought;
    const branches = alternatives.flatMap((each): Trimmed[] =>
      trimming && !BACK_REFERENCE.test(each.parent.raw)
        ? unwrapped(each).map((inner) => trimmed(inner, trimming))
        : [each],
    );
    const write = (writer: RegexWriter) => {
      const source = sourceOf(branches, extent, writer);
      return ending ? `(?:${source})${ending}` : source;
    };
    const writer = new RegexWriter(false);
    const source = write(writer);
    if (writer.unicodeClasses > MAX_UNICODE_CLASSES)
      throw invalidArgument(
        String.raw`The pattern has too many of \b, \w and their like: leave some out, and ask for whole words, as with -w.`,
      );
    const differs =
      writer.unicodeClasses > 0 || (writer.countsCharacters && !NAMES_HALVES.test(source));
    this.unicodeSource = differs ? source : undefined;
    this.foldsUnasked = differs && ignoreCase && !isUnicode;
    this.ascii = new RegExp(
      write(new RegexWriter(true)),
      `s${ignoreCase ? 'i' : ''}${isUnicode ? 'u' : ''}${flags}`,
    );
  }

  /** The form that is right for any line. */
  get general(): RegExp {
    const { ascii, unicodeSource } = this;
    if (unicodeSource === undefined) return ascii;
    return (this.unicode ??= new RegExp(unicodeSource, `${ascii.flags.replace('u', '')}u`));
  }

  /** Returns the quickest form that is right for a line. */
  for(line: string, isAscii = false): RegExp {
    return isAscii || this.unicodeSource === undefined || !NOT_ASCII.test(line)
      ? this.ascii
      : this.general;
  }

  test(line: string, isAscii?: boolean): boolean {
    const regex = this.for(line, isAscii);
    const isFolded = this.foldsUnasked && regex !== this.ascii;
    return regex.test(isFolded ? line.replace(FOLDS_TO_ASCII, ANOTHER_LETTER) : line);
  }
}
