// Reads a pattern in one of grep's dialects, by rewriting it in JavaScript's.

import type { AST } from '@eslint-community/regexpp';
import { isPosixClass, placeholderFor, POSIX_CLASSES, RESERVED } from './extensions.ts';
import { checkLength, mistake, needsUnicode, parseRegex, type Typed } from './syntax.ts';

/** `extended` is JavaScript's dialect, with what `grep -E` has besides. The others are those of `-G` and `-P`. */
export const SYNTAXES = ['extended', 'basic', 'perl'] as const;
export type Syntax = (typeof SYNTAXES)[number];

export interface ParsedRegex {
  alternatives: AST.Alternative[];
  /** Whether it asks for the `u` flag, by its syntax or by having the long s or the Kelvin sign. */
  isUnicode: boolean;
}

/** A token, and what it becomes: other text, a problem with its mend, or itself with some rules applied inside it. */
type Rule = [
  token: RegExp,
  rewrite: (token: string, ...groups: string[]) => string | { problem: string } | Rule[],
];

const escaped = (text: string) =>
  text
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(new RegExp(RESERVED, 'g'), (sign) => `\\u${sign.charCodeAt(0).toString(16)}`);

const OWN_PLACEHOLDER: Rule = [
  new RegExp(`\\\\?(${RESERVED.source})`, 'y'),
  (_, sign) => escaped(sign),
];
const AS_TYPED: Rule = [/\\?./sy, (token) => token];

const BARE_CLASS: Rule = [
  new RegExp(`\\[:(?:${Object.keys(POSIX_CLASSES).join('|')}):\\]`, 'y'),
  (token) => ({ problem: `a class belongs inside brackets; write [${token}]` }),
];

const IN_BRACKETS: Rule[] = [
  // A bracket that comes first in a list stands for itself.
  [/^\[\^?\](?!$)/y, (token) => `${token.slice(0, -1)}\\]`],
  [/-(?=\[:\w+:\])|(?<=\[:\w+:\])-/y, () => '\\x2d'],
  [
    /\[:(\w+):\]/y,
    (_, name) =>
      isPosixClass(name)
        ? placeholderFor(name)
        : {
            problem: `there is no such class; use one of ${Object.keys(POSIX_CLASSES).join(', ')}`,
          },
  ],
  OWN_PLACEHOLDER,
];

/** `[]` and `[^]` keep JavaScript's meaning if they are repeated, or if no later bracket could close them. */
const BRACKETS = /\[\^?(?:\](?![*+?{]))?(?:\[:\w+:\]|\\.|(?!\[:\w+:\])[^\]\\])*\]/sy;

const WORD_EDGES: Rule[] = [
  [/\\</y, () => placeholderFor('wordStart')],
  [/\\>/y, () => placeholderFor('wordEnd')],
];

const COLLATING: Rule = [
  /\[\^?\[([=.]).{1,20}?\1\]\]/y,
  () => ({ problem: 'such classes are not supported; list the letters, as in [aàá]' }),
];

const EXTENDED: Rule[] = [
  BARE_CLASS,
  COLLATING,
  [BRACKETS, () => [...IN_BRACKETS, AS_TYPED]],
  // No edge of a word can be meant in `\</a`, `-\>` or `\>\>`, so there the signs stand for themselves.
  [/\\<(?=\\?[ /!=-](?![?*{])|\$$)|(?<=[ /="'-]|^\^)\\>/y, (token) => token.slice(1)],
  [/(\\[<>])\1+/y, (token) => token.replaceAll('\\', '')],
  ...WORD_EDGES,
  [/(?<=[^(|^]|\\.)\{,(\d+)\}/y, (_, most) => `{0,${most}}`],
  OWN_PLACEHOLDER,
  AS_TYPED,
];

/** Matches at the start of a basic pattern, or of one of its groups or alternatives. */
const OPENING = String.raw`^|(?<!\\)(?:\\\\)*\\[(|]`;

const BASIC: Rule[] = [
  BARE_CLASS,
  COLLATING,
  [
    /\[\^?\]?(?:\[:\w+:\]|(?!\[:\w+:\])[^\]])*\]/y,
    () => [...IN_BRACKETS, [/\\/y, () => '\\\\'], AS_TYPED],
  ],
  ...WORD_EDGES,
  [new RegExp(`\\\\?[*+?](?<=(?:${OPENING})\\^?\\\\?.)`, 'y'), (token) => escaped(token.slice(-1))],
  [new RegExp(`\\^(?<=(?:${OPENING}).)`, 'y'), () => '^'],
  [/\$(?=$|\\[)|])/y, () => '$'],
  [/\\\{(\d*)(,\d*)?\\\}/y, (_, least, most = '') => `{${least || 0}${most}}`],
  [/\\\{/y, () => ({ problem: String.raw`this count is not closed; write one like \{2,5\}` })],
  [/\\([()|+?])/y, (_, sign) => sign],
  [/\\[1-9]/y, (token) => `(?:${token})`],
  [/\\[`']/y, (token) => (token === '\\`' ? '^' : '$')],
  [/\*+/y, () => '*'],
  [/\\[wWsSbB]|[.[]|\\$/y, (token) => token],
  [/\\?(.)/sy, (_, sign) => escaped(sign)],
];

const PERL_ESCAPES: Rule[] = [
  [/\\x\{([\da-f]{1,4})\}/iy, (_, code) => `\\u${code.padStart(4, '0')}`],
  [/\\x(\{[\da-f]+\})/iy, (_, code) => `\\u${code}`],
  [/\\([pP])([A-Z])/y, (_, sign, name) => `\\${sign}{${name}}`],
  [/\\[ae]/y, (token) => (token === '\\a' ? '\\x07' : '\\x1b')],
  [/\\([ -/:-@[-`{-~])/y, (_, sign) => `\\x${sign.charCodeAt(0).toString(16)}`],
];

const PERL_TOKENS: Record<string, string> = {
  '\\A': '^',
  '\\z': '$',
  '\\Z': '$',
  '\\N': '.',
  '\\h': `[${placeholderFor('blank')}]`,
  '\\H': `[^${placeholderFor('blank')}]`,
  '\\K': placeholderFor('matchStart'),
  '(?P<': '(?<',
};

const PERL: Rule[] = [
  BARE_CLASS,
  [
    BRACKETS,
    () => [...IN_BRACKETS, [/\\h/y, () => placeholderFor('blank')], ...PERL_ESCAPES, AS_TYPED],
  ],
  [/\\Q(.*?)(?:\\E|$)/sy, (_, text) => escaped(text)],
  [/\\[AzZNhHK]|\(\?P</y, (token) => PERL_TOKENS[token] ?? token],
  [/\(\?P=(\w+)\)/y, (_, name) => `\\k<${name}>`],
  [
    /\\[CGRVXgo]|\(\?[>|(#R\d]|\(\*|[*+?]\+/y,
    () => ({
      problem: "this part of Perl's syntax is not supported; use a plain group, class or repeat",
    }),
  ],
  ...PERL_ESCAPES,
  OWN_PLACEHOLDER,
  AS_TYPED,
];

const RULES: Record<Syntax | 'fixed', Rule[]> = {
  extended: EXTENDED,
  basic: BASIC,
  perl: PERL,
  fixed: [[/.+/sy, escaped]],
};

/** Yields each piece of the rewritten text, and where it came from in the typed text. */
function* rewritten(
  text: string,
  rules: Rule[],
  typed: Typed,
  offset: number,
): Generator<[piece: string, place: number]> {
  for (let at = 0; at < text.length;)
    for (const [pattern, rewrite] of rules) {
      pattern.lastIndex = at;
      const [token, ...groups] = pattern.exec(text) ?? [];
      if (!token) continue;
      const result = rewrite(token, ...groups);
      if (typeof result === 'string') yield [result, offset + at];
      else if (Array.isArray(result)) yield* rewritten(token, result, typed, offset + at);
      else throw mistake(typed, offset + at, result.problem);
      at += token.length;
      break;
    }
}

/** Parses a pattern, and points at any mistake. `offset` is where `text` starts in the typed text. */
export function parseDialect(
  text: string,
  syntax: Syntax | 'fixed',
  typed: Typed,
  offset = 0,
): ParsedRegex {
  checkLength(typed);
  let source = '';
  const places: number[] = [];
  for (const [piece, place] of rewritten(text, RULES[syntax], typed, offset)) {
    source += piece;
    while (places.length < source.length) places.push(place);
  }
  const placeOf = (at: number) => places[at] ?? offset + text.length;
  return {
    alternatives: parseRegex(source, typed, placeOf).alternatives,
    isUnicode: needsUnicode(source) || /[\u017f\u212a]|\\u212a/i.test(source),
  };
}
