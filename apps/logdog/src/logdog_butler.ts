// The original's butler. It has flags and exit codes of its own, so it shares nothing with main.ts.

import { enterProcess } from '@logdog/base';
import { originalButler } from '@logdog/butler/original';

enterProcess();
process.exitCode = await originalButler(process.argv.slice(2));
