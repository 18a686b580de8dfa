import { readFile } from 'node:fs/promises';

/** A file that the build has put beside the code. */
export function readAsset(name: string): Promise<Buffer> {
  return readFile(new URL(name, import.meta.url));
}
