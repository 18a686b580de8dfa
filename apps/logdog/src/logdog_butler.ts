// The original LogDog's butler. It has its own flags and exit codes, so it shares nothing with main.ts.

import { enterProcess } from '@logdog/base';
import { originalButler } from '@logdog/butler/original';

enterProcess();
process.exitCode = await originalButler(process.argv.slice(2));
