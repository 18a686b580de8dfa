import { readFile } from 'node:fs/promises';

/** Reads a file that the build has put beside the code. */
export function readAsset(name: string): Promise<Buffer> {
  return readFile(new URL(name, import.meta.url));
}
