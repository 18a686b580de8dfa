// Every command is listed here, so this file loads only what is needed to read arguments.

import { adminCommands, signInCommands, taskCommands, tokenCommands } from '@logdog/admin';
import { enterProcess } from '@logdog/base';
import { butlerCommands } from '@logdog/butler';
import { readCommands } from '@logdog/cat';
import { Command } from 'commander';
import { newProgram, runProgram, withHostOption } from './command-line.ts';
import { cloudCommands, configCommand, serveTasksCommand, upCommand } from './server-commands.ts';

enterProcess({ keepsDebugger: true });
const program = newProgram().addHelpText(
  'after',
  `
To begin:
  logdog up                    start a server, in a terminal of its own
  logdog run -- make           log a build, and get the URL of its page
  logdog ls default            find its run
  logdog why default/<prefix>  see why it failed
  logdog cat default/<prefix>/+/stdout
  logdog grep error default    search every run

A project holds runs, each named by a prefix, and a run holds streams. So the path of a stream
is project/prefix/+/name. "logdog help <command>" has more on each command.`,
);

const clients = [
  ...butlerCommands(),
  ...readCommands(),
  ...adminCommands(),
  ...signInCommands(),
].map(withHostOption);
const tasks = new Command('tasks').description(
  "look into a server's queues, or serve a local Cloud Tasks",
);
for (const command of [...taskCommands().map(withHostOption), serveTasksCommand()])
  tasks.addCommand(command);
const token = new Command('token').description("create, list and revoke a server's API tokens");
for (const command of tokenCommands()) token.addCommand(withHostOption(command));
for (const command of [upCommand(), ...clients, token, tasks, configCommand(), ...cloudCommands()])
  program.addCommand(command);
await runProgram(program);
