// `npm run learn -- FOLDER` learns the ranking's weights from the labelled failures in FOLDER and from our own samples.
// It first prints how well weights do on projects that they did not learn from. docs/why.md says what FOLDER holds.

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { pythonTools } from '../testing/pinned.js';

const FAILURES = join(import.meta.dirname, '../../libs/failures');
const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('logdog: Name the folder of labelled failures: npm run learn -- FOLDER');
  process.exit(2);
}

const python = pythonTools(import.meta.dirname);
python.install();

// The learning uses the ranking's own code, which is TypeScript.
const outfile = join(import.meta.dirname, '../../node_modules/.cache/learn.cjs');
const entryPoints = [join(FAILURES, 'src/learning/learn.js')];
buildSync({
  entryPoints,
  outfile,
  bundle: true,
  platform: 'node',
  external: ['@toondepauw/*'],
  logLevel: 'error',
});

const { scores, model } = await createRequire(import.meta.url)(outfile).learn({
  publicFolder: resolve(process.env.INIT_CWD ?? '', folder),
  samplesFolder: join(FAILURES, 'samples'),
  fitter: [python.path('python'), join(import.meta.dirname, 'fit.py')],
});
console.table(scores);
writeFileSync(join(FAILURES, 'src/ranking/model.json'), `${JSON.stringify(model)}\n`);
