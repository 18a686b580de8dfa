import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of a program that a suite cannot do without. */
export function needTool(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!path) throw new Error(`This needs ${names.join(' or ')} on PATH: install it.`);
  return path;
}
