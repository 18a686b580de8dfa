// `npm run learn -- FOLDER` learns the ranking's weights from the labelled failures in FOLDER and from our own samples.
// It first prints how well weights do on projects that they did not learn from. docs/why.md says what FOLDER holds.

import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pythonTools } from '../testing/pinned.js';
import { FAILURES, load, publicFolder } from './library.js';

const folder = publicFolder('learn');
const python = pythonTools(import.meta.dirname);
python.install();

const { scores, model } = await load('learn').learn({
  publicFolder: folder,
  samplesFolder: join(FAILURES, 'samples'),
  fitter: [python.path('python'), join(import.meta.dirname, 'fit.py')],
});
console.table(scores);
writeFileSync(join(FAILURES, 'src/ranking/model.json'), `${JSON.stringify(model)}\n`);
