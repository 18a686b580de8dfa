import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join, sep } from 'node:path';

/** What the C library searches if PATH is not set. */
const USUAL_PATH = '/bin:/usr/bin';

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Finds a program as `spawn` would. The result is relative if the name or its folder in PATH is relative. */
export function findProgram(
  program: string,
  searchPath = process.env.PATH ?? USUAL_PATH,
): string | undefined {
  const hasFolder = isAbsolute(program) || program.includes('/') || program.includes(sep);
  const paths = hasFolder
    ? [program]
    : searchPath.split(delimiter).map((folder) => join(folder, program));
  return paths.find(isExecutable);
}
