import { invalidArgument } from '@logdog/base';
import { checkProject, splitPath } from '@logdog/names';

/** Parses `project/prefix/+/name`, or a leading part of it. The prefix and the name may be globs. */
export function parseGlobPath(path: string): { project: string; prefix: string; name?: string } {
  const [project = '', ...rest] = path.replace(/\/$/, '').split('/');
  if (project.includes('*'))
    throw invalidArgument('The project has a wildcard: name one, and put globs after it.');
  checkProject(project);
  return { project, ...splitPath(rest.join('/')) };
}
