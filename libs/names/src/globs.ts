import { invalid, nameProblem } from './names.ts';

/**
 * How `**` treats the slashes beside it. The original lets it swallow them, so that `a/**` matches
 * `ab`, and its API must go on doing so. People expect whole segments.
 */
export type GlobDialect = 'original' | 'segments';

/** Each star costs a pass over every name that is matched against the glob. */
const MAX_STARS = 64;

/** One step of a glob: a character, one or more that are not `/`, or `**` with what it spans. */
type Step = string | { wild: 'segment' } | { wild: 'any'; before: string; after: string };

function parse(glob: string, dialect: GlobDialect): Step[] {
  const any = (before = '', after = ''): Step => ({ wild: 'any', before, after });
  const whole = dialect === 'segments';
  return [...glob.matchAll(/\/?\*\*\/?|./g)].flatMap<Step>(({ 0: token, index }) => {
    if (token === '*') return { wild: 'segment' };
    if (token === '/**/') return whole ? ['/', any('', '/')] : [any(), '/'];
    if (!token.includes('**')) return token;
    if (!whole || token === '**') return any();
    if (token === '/**') return index + 3 === glob.length ? any('/') : ['/', any()];
    return index === 0 ? any('', '/') : [any(), '/'];
  });
}

/**
 * Compiles a glob over names or prefixes: `*` is part of one segment, and `**` is any number of them.
 *
 * It tracks the set of places reached. A regular expression would be shorter, but takes exponential
 * time on a glob like `*a*a*a*a*b`, and globs come from callers.
 */
export function compileGlob(glob: string, dialect: GlobDialect): (name: string) => boolean {
  const problem = nameProblem(glob.replaceAll('*', 'a'));
  if (problem) throw invalid('glob', glob, problem);
  if (glob.split('*').length > MAX_STARS + 1)
    throw invalid('glob', glob, `has too many stars: keep to ${MAX_STARS}`);
  const steps = parse(glob, dialect);

  return (name) => {
    let reached = new Uint8Array(name.length + 1).fill(1, 0, 1);
    for (const step of steps) {
      const next = new Uint8Array(name.length + 1);
      let inside = false;
      for (let at = 0; at <= name.length; at++) {
        const here = reached[at] === 1;
        if (typeof step === 'string') {
          if (here && name[at] === step) next[at + 1] = 1;
        } else if (step.wild === 'segment') {
          if (inside) next[at] = 1;
          inside = (inside || here) && name[at] !== '/';
        } else {
          if (here || (inside && name.endsWith(step.after, at))) next[at] = 1;
          inside ||= here && name.startsWith(step.before, at);
        }
      }
      if (!next.includes(1)) return false;
      reached = next;
    }
    return reached[name.length] === 1;
  };
}

/** Returns the text that every name matching the glob starts with. */
export function globHead(glob: string): string {
  return glob.replace(/\/?\*.*/s, '');
}
