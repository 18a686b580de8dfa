// The original LogDog's reader. It has its own flags and exit codes, so it shares nothing with main.ts.

import { enterProcess } from '@logdog/base';
import { originalReader } from '@logdog/cat/original';

enterProcess();
process.exitCode = await originalReader(process.argv.slice(2));
