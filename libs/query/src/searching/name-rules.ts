// Chooses streams as grep's `--include` and `--exclude` choose files.

import { invalidArgument, quote } from '@logdog/base';

const MAX_RULES = 100;
const PIECE = /\[[!^]?\]?[^\]]*\]|\\?./gs;

function sourceOfPiece(piece: string): string {
  if (piece === '?') return '.';
  if (piece.length > 2) return piece.replace(/^\[!/, '[^').replace(/\\|(?<=^\[\^?)\]/g, '\\$&');
  return piece.slice(-1).replace(/[\\^$.*+?()[\]{}|]/, '\\$&');
}

/** Each part between two stars is taken where it first fits and never tried again, so many stars cost no more. */
function regexOf(glob: string): RegExp {
  const parts = [''];
  for (const [piece] of glob.matchAll(PIECE))
    parts.push(piece === '*' ? '' : (parts.pop() ?? '') + sourceOfPiece(piece));
  const [first = '', ...middle] = parts;
  const last = middle.pop();
  const between = middle.map((part, at) => `(?=(.*?${part}))(?:\\${at + 1})`).join('');
  try {
    return new RegExp(`^${first}${between}${last === undefined ? '' : `.*${last}`}$`);
  } catch {
    throw invalidArgument(`The glob ${quote(glob)} has a bad range: write one like [a-z].`);
  }
}

/**
 * Each rule is a shell's glob of a stream's name or of its last segment, and excludes it if it starts with `!`. A glob
 * that starts with `/` must match the whole name. The last rule that matches decides. If none does, the stream is
 * searched unless the first rule is one that includes.
 */
export function compileNameRules(rules: string[]): (name: string) => boolean {
  if (rules.length > MAX_RULES)
    throw invalidArgument(`There are too many globs of streams: keep to ${MAX_RULES}.`);
  const compiled = rules.map((rule) => ({
    includes: !rule.startsWith('!'),
    isWhole: /^!?\//.test(rule),
    regex: regexOf(rule.replace(/^!?\/?/, '')),
  }));
  return (name) => {
    const last = name.slice(name.lastIndexOf('/') + 1);
    const rule = compiled.findLast(
      ({ regex, isWhole }) => regex.test(name) || (!isWhole && regex.test(last)),
    );
    return rule?.includes ?? !compiled[0]?.includes;
  };
}
