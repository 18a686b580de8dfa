// An entry point with only the commands that read. The build bundles it into one file, which logdog.cjs loads.

import { enterProcess } from '@logdog/base';
import { readCommands } from '@logdog/cat';
import { newProgram, runProgram, withHostOption } from './command-line.ts';

enterProcess();
const program = newProgram();
for (const command of readCommands()) program.addCommand(withHostOption(command));
void runProgram(program);
