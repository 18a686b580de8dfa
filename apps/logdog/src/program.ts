import { adminCommands, taskCommands } from '@logdog/admin';
import { printable, repeated } from '@logdog/base';
import { butlerCommands } from '@logdog/butler';
import { readCommands } from '@logdog/cat';
import { DEFAULT_HOST, DEFAULT_PORT } from '@logdog/names';
import { Command, InvalidArgumentError, Option } from 'commander';

/** Put in by the build. */
declare const LOGDOG_VERSION: string;

function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  }
  return Number(text);
}

function logLevel(): Option {
  return new Option('--log-level <level>', "how much of the server's own JSON log goes to stderr")
    .choices(['debug', 'info', 'warn', 'error'])
    .default('info');
}

function serveTasksCommand(): Command {
  return new Command('serve')
    .summary('serve a local Cloud Tasks')
    .description(
      "Serves the Cloud Tasks v2 API over plain gRPC, for Google's own clients, and pushes each " +
        'task to its HTTP target. App Engine tasks go to $APP_ENGINE_EMULATOR_HOST.',
    )
    .option('--port <port>', 'the port to serve on; 0 takes any that is free', port, 8123)
    .option('--listen <address>', 'the address to serve on; callers are not checked', '127.0.0.1')
    .option('--data <folder>', 'keep queues and tasks here (default: forget them at the end)')
    .option(
      '--queue <name>',
      'create projects/P/locations/L/queues/Q; may be repeated, or listed in $LOGDOG_TASKS_QUEUES',
      repeated,
    )
    .option('--hard-reset', 'make a purge also forget names, and wait for running tasks')
    .option(
      '--oidc-issuer <url>',
      "the issuer of OIDC tokens, whose keys are served on that URL's port",
    )
    .option('--oidc-key <file>', 'the private RSA key that signs them, in PEM (default: a new one)')
    .addOption(logLevel())
    .addHelpText(
      'after',
      `
Example:
  logdog tasks serve --queue projects/dev/locations/here/queues/mail \\
    --oidc-issuer http://127.0.0.1:8980`,
    )
    .action(async (_options, self: Command) => {
      await (await import('./serve-tasks.ts')).serveTasks(self.opts());
    });
}

function upCommand(): Command {
  return new Command('up')
    .summary('serve everything from one process')
    .description(
      'Runs the coordinator, collector and archivist on one data folder, until it is stopped. ' +
        'Given a command, it logs that as "logdog run" would, and then goes on serving.',
    )
    .usage('[options] [-- command...]')
    .argument('[command...]', 'a program to log, and its arguments')
    .option('--port <port>', 'the port to serve on; 0 takes any that is free', port, DEFAULT_PORT)
    .option('--listen <address>', 'the loopback address to serve on', '127.0.0.1')
    .option(
      '--data <folder>',
      'where logs are kept (default: $XDG_DATA_HOME/logdog, or ~/.local/share/logdog)',
    )
    .option('--config <file>', 'a YAML file that sets how long logs are kept (default: for ever)')
    .addOption(logLevel())
    .passThroughOptions()
    .addHelpText(
      'after',
      `
Examples:
  logdog up
  logdog up -- make -j8
  logdog up --port 9000 --data /srv/logdog`,
    )
    .action(async (command: string[], _options, self: Command) => {
      await (await import('./up.ts')).up(command, self.opts());
    });
}

export function createProgram(): Command {
  const program = new Command('logdog')
    .description('Build logs that are live at once, and kept byte for byte.')
    .version(LOGDOG_VERSION)
    .enablePositionalOptions()
    .addHelpText(
      'after',
      `
To begin:
  logdog up                    start a server, in a terminal of its own
  logdog run -- make           log a build, and get the URL of its page
  logdog ls default            find its run
  logdog cat default/<prefix>/+/stdout

A project holds runs, each named by a prefix, and a run holds streams. So the path of a stream
is project/prefix/+/name. "logdog help <command>" has more on each command.`,
    );

  const clients = [...butlerCommands(), ...readCommands(), ...adminCommands()];
  const taskClients = taskCommands();
  for (const client of [...clients, ...taskClients]) {
    client.option('--host <url>', `the server (default: $LOGDOG_HOST, or ${DEFAULT_HOST})`);
  }
  const tasks = new Command('tasks').description(
    "look into a server's queues, or serve a local Cloud Tasks",
  );
  for (const command of [...taskClients, serveTasksCommand()]) tasks.addCommand(command);
  for (const command of [upCommand(), ...clients, tasks]) program.addCommand(command);

  for (const command of [program, ...program.commands, ...tasks.commands]) {
    const names = [command.parent?.parent, command.parent, command].map((each) => each?.name());
    const help = `${names.filter(Boolean).join(' ')} --help`;
    command.exitOverride().configureOutput({
      outputError(text, write) {
        const problem = text
          .replace(/^error: /, '')
          .replace(/\.?\n$/, '')
          .replaceAll('\n', ' ');
        write(`logdog: ${printable(problem)}; see "${help}".\n`);
      },
    });
  }
  return program;
}
