// Reads git's files. Running git would add a tenth to the time of a short run, and in a container
// it is often missing, or refuses a checkout that is another user's.

import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

function read(...path: string[]): string {
  try {
    return readFileSync(join(...path), 'utf8').trim();
  } catch {
    return '';
  }
}

function findTop(start?: string): string | undefined {
  try {
    for (let folder = start ?? process.cwd(); ; folder = dirname(folder)) {
      if (existsSync(join(folder, '.git'))) return folder;
      if (folder === dirname(folder)) return undefined;
    }
  } catch {
    // The working folder has been deleted.
    return undefined;
  }
}

/** A fact that cannot be found, as when the refs are in a reftable, is left out. */
export function gitFacts(start?: string): {
  repository?: string;
  branch?: string;
  commit?: string;
} {
  const top = findTop(start);
  if (top === undefined) return {};
  // In a worktree or a submodule, .git is a file that says where to look.
  const own = resolve(top, /^gitdir: (.*)/.exec(read(top, '.git'))?.[1] ?? '.git');
  const shared = resolve(own, read(own, 'commondir'));
  const head = read(own, 'HEAD');
  const [, ref, branch] = /^ref: (refs\/heads\/([^.].*))/.exec(head) ?? [];
  const packed = () =>
    read(shared, 'packed-refs')
      .split('\n')
      .find((line) => line.endsWith(` ${ref ?? ''}`));
  const [commit] =
    /^[0-9a-f]{40,64}/.exec(ref ? read(shared, ref) || (packed() ?? '') : head) ?? [];
  const [, origin] =
    /^\[remote "origin"\][^[]*?^\s*url\s*=\s*"?([^"\r\n]*)/m.exec(read(shared, 'config')) ?? [];
  return {
    repository: origin?.trim() || basename(basename(shared) === '.git' ? dirname(shared) : top),
    branch,
    commit,
  };
}
