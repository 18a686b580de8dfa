// An entry point with only the butler's commands. The build bundles it twice: into a file that logdog.cjs loads,
// and into the file that a server offers as /butler.mjs.

import { enterProcess } from '@logdog/base';
import { butlerCommands } from '@logdog/butler';
import { newProgram, runProgram, withHostOption } from './command-line.ts';

/** Returns the server's URL. A server appends this function to the /butler.mjs that it offers. */
declare const homeServer: (() => string) | undefined;

enterProcess();
if (typeof homeServer === 'function') process.env.LOGDOG_HOST ||= homeServer();
const program = newProgram();
for (const command of butlerCommands()) program.addCommand(withHostOption(command));
void runProgram(program);
