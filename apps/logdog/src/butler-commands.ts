// The butler's commands alone. The build makes two single files of this: one that logdog.cjs loads,
// and one that a server offers as /butler.mjs.

import { enterProcess } from '@logdog/base';
import { butlerCommands } from '@logdog/butler';
import { newProgram, runProgram, withHostOption } from './command-line.ts';

/** A server adds this function to the end of the file that it offers. */
declare const homeServer: (() => string) | undefined;

enterProcess();
if (typeof homeServer === 'function') process.env.LOGDOG_HOST ||= homeServer();
const program = newProgram();
for (const command of butlerCommands()) program.addCommand(withHostOption(command));
void runProgram(program);
