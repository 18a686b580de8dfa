// The lines that a URL's hash names, and those that a user types into "Go to line".

/** `name` is left out for the first stream that is shown. */
export interface NamedLine {
  name?: string;
  line: number;
}

/** A range has all that was written from one end to the other, in any stream that is shown. */
export interface LineRange {
  from: NamedLine;
  /** It is absent for a single line. Its name is left out if it is in the same stream as `from`. */
  to?: NamedLine;
}

const NUMBER = String.raw`([1-9]\d{0,14})`;
const HASH = new RegExp(`^(?:(.+?):)??L${NUMBER}(?:-(?:(.+):)?L?${NUMBER})?$`);

/** Parses a hash like `L12`, `L12-L20`, `stderr:L12` or `L12-stderr:L3`. */
export function parseRange(hash: string): LineRange | undefined {
  const [, name, first, toName = name, last = first] = HASH.exec(hash) ?? [];
  if (!first) return undefined;
  const [from, to] = [Number(first), Number(last)];
  if (toName !== name) return { from: { name, line: from }, to: { name: toName, line: to } };
  return {
    from: { name, line: Math.min(from, to) },
    to: from === to ? undefined : { line: Math.max(from, to) },
  };
}

export function formatRange({ from, to }: LineRange): string {
  const format = ({ name, line }: NamedLine) => `${name ? `${name}:` : ''}L${line}`;
  return to ? `${format(from)}-${format(to)}` : format(from);
}

/** Parses a hash, or a line as people and the other pages write it: `1,812`, `12-20`, `stderr:3` or `stderr line 3`. */
export function parseTypedRange(typed: string): LineRange | undefined {
  const text = typed.replace(/^[\s#:]+|[\s:]+$|(?<=\d)[,\s](?=\d{3}\b)/g, '');
  const [, name, first, last] =
    /^(?:(\S+?)[\s:]+)??(?:line\s*|L)?(\d+)(?:\s*-\s*L?(\d+))?$/i.exec(text) ?? [];
  const hash = first && `${name ? `${name}:` : ''}L${Number(first)}-L${Number(last ?? first)}`;
  return parseRange(text) ?? parseRange(hash ?? '');
}
