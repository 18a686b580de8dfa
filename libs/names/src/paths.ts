import { checkName, checkProject, invalid } from './names.ts';

export interface RunPath {
  project: string;
  prefix: string;
}

export interface StreamPath extends RunPath {
  name: string;
}

/** The path of a project, a run or a stream, or the root. The parts that a shorter path lacks are empty. */
export type TreePath = StreamPath;

/** Splits `prefix/+/name` at its first `+` segment, checking nothing. Without a `+`, the name is undefined. */
export function splitPath(path: string): { prefix: string; name: string | undefined } {
  const segments = path.split('/');
  const at = segments.indexOf('+');
  if (at < 0) return { prefix: path, name: undefined };
  return { prefix: segments.slice(0, at).join('/'), name: segments.slice(at + 1).join('/') };
}

/** Reads a project and a `prefix/+/name`, as the original's API passes them. */
export function toStreamPath(project: string, path: string): StreamPath {
  checkProject(project);
  const { prefix, name } = splitPath(path);
  if (name === undefined) throw invalid('path', path, 'names no stream: write prefix/+/name');
  checkName(prefix, 'prefix');
  checkName(name, 'stream name');
  return { project, prefix, name };
}

/** Reads `project/prefix/+/name`, or any beginning of it, forgiving a last `/` or `/+`. */
export function parseTreePath(path: string): TreePath {
  const trimmed = path.replace(/\/$/, '');
  if (trimmed === '') return { project: '', prefix: '', name: '' };
  const [project = '', ...rest] = trimmed.split('/');
  checkProject(project);
  const { prefix, name = '' } = splitPath(rest.join('/'));
  if (rest.length > 0) checkName(prefix, 'prefix');
  if (name !== '') checkName(name, 'stream name');
  return { project, prefix, name };
}

export function parseStreamPath(path: string): StreamPath {
  const parsed = parseTreePath(path);
  if (parsed.name !== '') return parsed;
  const [, run = '', name = 'stdout'] =
    /^(.*?)(?:\/(std(?:in|out|err)))?$/.exec(formatPath(parsed)) ?? [];
  const example = run.includes('/') ? `${run}/+/${name}` : 'project/prefix/+/name';
  throw invalid('path', path, `names no stream: write it like ${example}`);
}

export function formatPath({ project, prefix, name }: Partial<TreePath>): string {
  return [project, prefix, name && `+/${name}`].filter(Boolean).join('/');
}

/** Returns the project, and `prefix/+/name` as the RPC methods take it. */
export function inProject({ project, prefix, name }: StreamPath): {
  project: string;
  path: string;
} {
  return { project, path: `${prefix}/+/${name}` };
}
