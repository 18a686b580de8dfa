// What grep's patterns have and JavaScript's lack. So that JavaScript's parser can read a pattern, each of these is
// replaced by one of the characters that Unicode reserves for a program's own use.

/** What each class holds among ASCII characters, and beyond them as in a UTF-8 locale. */
export const POSIX_CLASSES = {
  alnum: ['0-9A-Za-z', String.raw`\p{Alpha}\p{Nd}`],
  alpha: ['A-Za-z', String.raw`\p{Alpha}`],
  ascii: [String.raw`\x00-\x7f`, ''],
  blank: [String.raw` \t`, String.raw`\u1680\u2000-\u2006\u2008-\u200a\u205f\u3000`],
  cntrl: [String.raw`\x00-\x1f\x7f`, String.raw`\p{Cc}`],
  digit: ['0-9', ''],
  graph: ['!-~', String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}\xa0\u2007\u202f`],
  lower: ['a-z', String.raw`\p{Lower}`],
  print: [' -~', String.raw`\P{Cc}`],
  punct: [String.raw`!-/:-@\[-\x60\{-~`, String.raw`\p{P}\p{S}`],
  space: [String.raw` \t-\r`, String.raw`\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000`],
  upper: ['A-Z', String.raw`\p{Upper}`],
  word: [String.raw`\w`, String.raw`\p{Alpha}\p{Nd}`],
  xdigit: ['0-9A-Fa-f', ''],
} as const;

export type PosixClass = keyof typeof POSIX_CLASSES;
/** The first three are `\<`, `\>` and Perl's `\K`. */
type Extension = 'wordStart' | 'wordEnd' | 'matchStart' | PosixClass;

const EXTENSIONS = ['wordStart', 'wordEnd', 'matchStart', ...Object.keys(POSIX_CLASSES)];
const FIRST_RESERVED = 0xfdd0;
export const RESERVED = /[\ufdd0-\ufdef]/;

export const isPosixClass = (name: string): name is PosixClass =>
  Object.hasOwn(POSIX_CLASSES, name);

export const placeholderFor = (extension: Extension) =>
  String.fromCharCode(FIRST_RESERVED + EXTENSIONS.indexOf(extension));

/** Returns the extension that a node of a parsed pattern stands for, if any. */
export const extensionOf = ({ raw }: { raw: string }) =>
  raw.length === 1
    ? (EXTENSIONS[raw.charCodeAt(0) - FIRST_RESERVED] as Extension | undefined)
    : undefined;
