import { readdir } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { glob, isDynamicPattern } from 'tinyglobby';

/** Whether a path has U+FFFD, which Node substitutes for bytes that are not UTF-8. Such a path cannot be opened. */
export const isGarbled = (path: string) => path.includes('\ufffd');

interface Rule {
  /** The folder above the pattern's first wildcard. */
  base: string;
  matches: (path: string) => boolean;
  /** Whether the pattern can match in a subfolder of `base`. */
  isDeep: boolean;
  isNegated: boolean;
}

/** Returns the path relative to the folder, or undefined if it is outside the folder. */
function pathWithin(folder: string, path: string): string | undefined {
  const inner = relative(folder, path).split(sep);
  return inner[0] === '..' || isAbsolute(inner.join(sep)) ? undefined : inner.join('/');
}

/** Returns undefined if the folder has been deleted. */
export function workingFolder(): string | undefined {
  try {
    return process.cwd();
  } catch {
    return undefined;
  }
}

/** Returns a path as the user would write it. */
export const shownPath = (cwd: string | undefined, path: string) =>
  (cwd === undefined ? undefined : pathWithin(cwd, path)) ?? path.split(sep).join('/');

/** The globs and paths of `--file` or `--junit`. Its methods take and return absolute paths. */
export class FilePatterns {
  /** Each pattern as a literal path, since a file's name may itself contain wildcard characters. */
  readonly literals: string[];
  private readonly globs: string[];
  private readonly rules: Rule[];

  constructor(
    patterns: string[],
    private readonly cwd: string,
  ) {
    this.literals = patterns.map((each) => resolve(cwd, each));
    this.globs = patterns.filter((each) => isDynamicPattern(each));
    this.rules = this.globs.map((each) => {
      const { base, glob: rest, negated } = picomatch.scan(each, { unescape: true });
      const [folder, isMatch] = [resolve(cwd, base), picomatch(rest || '**')];
      const matches = (path: string) => isMatch(pathWithin(folder, path) ?? '..');
      return { base: folder, matches, isDeep: /\/|\*\*/.test(rest), isNegated: negated };
    });
  }

  /** The folders that contain every possible match, at any depth. They may not exist yet. */
  get bases(): string[] {
    const ofLiterals = this.literals.map((path) => resolve(path, '..'));
    return [...ofLiterals, ...this.rules.map(({ base }) => base)];
  }

  matches(path: string): boolean {
    const matching = this.rules.filter(({ matches }) => matches(path));
    return (
      this.literals.includes(path) ||
      (matching.length > 0 && !matching.some(({ isNegated }) => isNegated))
    );
  }

  mayMatchBelow(folder: string): boolean {
    return (
      this.bases.some((base) => pathWithin(folder, base) !== undefined) ||
      this.rules.some(({ base, isDeep }) => isDeep && pathWithin(base, folder) !== undefined)
    );
  }

  /** Returns every path that may be a matching file, and the folders that could not be listed. */
  async search(): Promise<{ paths: string[]; unlisted: string[] }> {
    const unlisted: string[] = [];
    const list = (
      folder: string,
      options: { withFileTypes: true },
      done: (error: unknown, entries: unknown) => void,
    ) =>
      readdir(folder, options, (error, entries) => {
        if (error && (isGarbled(folder) || error.code === 'EACCES')) unlisted.push(resolve(folder));
        done(error, entries);
      });
    const options = {
      cwd: this.cwd,
      expandDirectories: false,
      fs: { readdir: list as typeof readdir },
    };
    const found = this.globs.length > 0 ? await glob(this.globs, options) : [];
    const paths = [...this.literals, ...found.sort().map((each) => resolve(this.cwd, each))];
    return { paths, unlisted };
  }
}
