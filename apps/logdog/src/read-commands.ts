// The commands that read, alone. The build makes a single file of this, which logdog.cjs loads for them.

import { enterProcess } from '@logdog/base';
import { readCommands } from '@logdog/cat';
import { newProgram, runProgram, withHostOption } from './command-line.ts';

enterProcess();
const program = newProgram();
for (const command of readCommands()) program.addCommand(withHostOption(command));
void runProgram(program);
