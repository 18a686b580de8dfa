// `npm run dead-code`: runs knip, which it first installs from its lockfile.

import { join } from 'node:path';
import { exitCodeOf } from '../testing/namespace.js';
import { npmTools } from '../testing/pinned.js';

const knip = npmTools(join(import.meta.dirname, 'knip'));
knip.install();
const script = knip.path('../node_modules/knip/bin/knip.js');
process.exitCode = await exitCodeOf(process.execPath, [script, ...process.argv.slice(2)]);
