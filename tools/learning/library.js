// What the scripts in this folder share.

import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';

export const FAILURES = join(import.meta.dirname, '../../libs/failures');

/** Returns the folder that the user has named, or ends the process. */
export function publicFolder(script) {
  const [folder] = process.argv.slice(2);
  if (folder) return resolve(process.env.INIT_CWD ?? '', folder);
  console.error(`logdog: Name the folder of labelled failures: npm run ${script} -- FOLDER`);
  return process.exit(2);
}

/** Loads a file of libs/failures/src/learning. It must be bundled, as it uses the ranking's own code, which is TypeScript. */
export function load(name) {
  const outfile = join(import.meta.dirname, `../../node_modules/.cache/${name}.cjs`);
  const entryPoints = [join(FAILURES, `src/learning/${name}.js`)];
  buildSync({
    entryPoints,
    outfile,
    bundle: true,
    platform: 'node',
    external: ['@toondepauw/*'],
    logLevel: 'error',
  });
  return createRequire(import.meta.url)(outfile);
}
