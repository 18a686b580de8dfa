// `npm run signatures -- FOLDER` prints each pair of labelled failures whose signatures are wrong, and then the totals.

import { load, publicFolder } from './library.js';

const { rows, mistakes } = await load('signatures').measureSignatures(publicFolder('signatures'));
console.log(mistakes.join('\n'));
console.table(rows);
