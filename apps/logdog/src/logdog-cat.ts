// The original's reader. It has flags and exit codes of its own, so it shares nothing with main.ts.

import { enterProcess } from '@logdog/base';
import { originalReader } from '@logdog/cat/original';

enterProcess();
process.exitCode = await originalReader(process.argv.slice(2));
