// Reading what people type, and pointing at their mistakes.

import { type AST, RegExpParser, RegExpSyntaxError } from '@eslint-community/regexpp';
import { invalidArgument, type LogDogError, messageOf, printable, quote } from '@logdog/base';

const MAX_CHARACTERS = 4096;
const SHOWN_CHARACTERS = 40;

/** Some text as it was typed. A part of it can be a regular expression. */
export interface Typed {
  /** What messages call the text, such as "pattern" or "filter". */
  kind: string;
  text: string;
}

export function mistake({ kind, text }: Typed, at: number, problem: string): LogDogError {
  const start = Math.max(0, at - SHOWN_CHARACTERS);
  const before = (start > 0 ? '…' : '') + text.slice(start, at);
  const after = text.slice(at, at + SHOWN_CHARACTERS) + (text[at + SHOWN_CHARACTERS] ? '…' : '');
  return invalidArgument(
    printable(
      `The ${kind} is wrong at character ${at + 1}, marked ▶ in ${before}▶${after} : ${problem}.`,
    ),
  );
}

export function checkLength({ kind, text }: Typed): void {
  if (text.length > MAX_CHARACTERS)
    throw invalidArgument(
      `The ${kind} ${quote(text)} is too long: keep to ${MAX_CHARACTERS} characters.`,
    );
}

/** Whether a pattern needs the `u` flag. Others go without it, as it refuses such habits as `\-` and a bare `{`. */
export const needsUnicode = (source: string) => /\\[pPu]\{|[\ud800-\udbff]/.test(source);

/** Accepts only the syntax that Node 20 has, so that a pattern means the same on every Node version. */
const parser = new RegExpParser({ ecmaVersion: 2024 });

/** Syntax from other regex dialects that JavaScript lacks, and what to write instead. */
const FOREIGN_SYNTAX: [RegExp, string][] = [
  [
    /(?<!\\)\[:(alnum|alpha|blank|digit|lower|punct|space|upper|xdigit):\]/,
    String.raw`JavaScript has no such classes; write \d, \s, \w or a range`,
  ],
  [
    /(?<![\\[])\(\?i[):]/,
    'JavaScript has no such switch; leave it out, and ask to ignore case, as with -i',
  ],
  [
    /(?<!\\)\\[pP]\{(Han|Latin|Greek|Cyrillic|Arabic|Hebrew|Hiragana|Katakana|Hangul|Thai)\}/,
    String.raw`a script needs its key; write it like \p{Script=Han}`,
  ],
];

function loneBracket(source: string): number | undefined {
  const open: number[] = [];
  for (const { index, 0: sign } of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|[[()]/gs)) {
    if (sign === '[') return index;
    if (sign === '(') open.push(index);
    else if (sign === ')' && open.pop() === undefined) return index;
  }
  return open.at(-1);
}

/** Parses a regular expression, and points at any mistake. `placeOf` leads from `source` to the typed text. */
export function parseRegex(
  source: string,
  typed: Typed,
  placeOf = (at: number) => at,
): AST.Pattern {
  checkLength(typed);
  const unicode = needsUnicode(source);
  for (const [syntax, mend] of FOREIGN_SYNTAX) {
    const at = source.search(syntax);
    if (at >= 0) throw mistake(typed, placeOf(at), mend);
  }
  try {
    const pattern = parser.parsePattern(source, 0, source.length, { unicode });
    // V8 has limits of its own, which it meets at the first use. The x keeps that from running the pattern.
    new RegExp(`x(?:${source})`, unicode ? 'u' : '').test('');
    return pattern;
  } catch (error) {
    const problem = messageOf(error).replace(/.*: /s, '').toLowerCase();
    // The parser has read past the sign that is wrong, or to the end if a bracket is open.
    const end = error instanceof RegExpSyntaxError ? error.index : 1;
    const at =
      (/^unterminated|^unmatched/.test(problem) ? loneBracket(source) : undefined) ?? end - 1;
    throw mistake(typed, placeOf(at), `${problem}; put \\ before a sign that stands for itself`);
  }
}
