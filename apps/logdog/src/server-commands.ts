// The commands that serve, or that look after what servers need. Each loads its code only when run.

import { invalidArgument, print, repeated } from '@logdog/base';
import { DEFAULT_PORT } from '@logdog/names';
import { Command, InvalidArgumentError, Option } from 'commander';

function port(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65_535) {
    throw new InvalidArgumentError('Give a number from 0 to 65535.');
  }
  return Number(text);
}

function logLevel(): Option {
  const help = "how much of the server's own JSON log goes to stderr (default: info)";
  return new Option('--log-level <level>', help).choices(['debug', 'info', 'warn', 'error']);
}

function configFile(): Option {
  return new Option(
    '--config <file>',
    'a YAML file or a gs:// URL, as docs/config.md says (default: $LOGDOG_CONFIG)',
  );
}

function addCoordinatorOptions(command: Command): Command {
  return command
    .option('--grpc-port <port>', 'the port to serve gRPC on (default: the one after --port)', port)
    .option('--public-url <url>', 'where people reach it through a proxy, path and all');
}

export function serveTasksCommand(): Command {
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

export function upCommand(): Command {
  const up = new Command('up')
    .summary('serve everything from one process')
    .description(
      'Runs the coordinator, collector and archivist on one data folder, until it is stopped. ' +
        'Given a command, it logs that as "logdog run" would, and then goes on serving.',
    )
    .usage('[options] [-- command...]')
    .argument('[command...]', 'a program to log, and its arguments')
    .option('--port <port>', 'the port to serve on; 0 takes any that is free', port, DEFAULT_PORT);
  return addCoordinatorOptions(up)
    .option(
      '--listen <address>',
      'the address to serve on; any but loopback needs access rules',
      '127.0.0.1',
    )
    .option(
      '--data <folder>',
      'where logs are kept (default: $XDG_DATA_HOME/logdog, or ~/.local/share/logdog)',
    )
    .addOption(configFile())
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

export function configCommand(): Command {
  const config = new Command('config').description("check a server's config, or print its schema");
  config
    .command('check')
    .description('say what is wrong with a config, as a server would')
    .argument('[file]', 'a YAML file or a gs:// URL (default: $LOGDOG_CONFIG)')
    .action(async (file = process.env.LOGDOG_CONFIG) => {
      if (!file) throw invalidArgument('No config is named: give its path, or set LOGDOG_CONFIG.');
      await (await import('./configure.ts')).configure({ config: file as string });
      await print('The config is sound.\n');
    });
  config
    .command('schema')
    .description("print the config's JSON Schema, for an editor")
    .action(async () =>
      print(`${JSON.stringify((await import('./configure.ts')).configSchema(), null, 2)}\n`),
    );
  return config;
}

const SERVICES = [
  {
    name: 'coordinator',
    defaultPort: DEFAULT_PORT,
    summary: 'serve butlers and readers, on Google Cloud',
    does: 'Keeps the catalog in Datastore, passes bundles to Pub/Sub, and serves every page and API.',
  },
  {
    name: 'collector',
    defaultPort: 8480,
    summary: 'stage bundles from Pub/Sub in Bigtable',
    does: 'Takes bundles from Pub/Sub, registers their streams, and stages their entries in Bigtable.',
  },
  {
    name: 'archivist',
    defaultPort: 8490,
    summary: 'compact finished streams into Cloud Storage',
    does: 'Compacts finished streams into Cloud Storage, and exports them to Cloud Logging where asked.',
  },
] as const;

function cloudCommand(name: string): Command {
  return new Command(name)
    .addOption(configFile())
    .addHelpText('after', `\nExample:\n  logdog ${name} --config logdog.yaml`);
}

export function cloudCommands(): Command[] {
  const services = SERVICES.map(({ name, defaultPort, summary, does }) =>
    cloudCommand(name)
      .summary(summary)
      .description(`${does} It keeps no state, so any number can run. SIGTERM drains it.`)
      .option('--port <port>', 'the port to serve on; 0 takes any that is free', port, defaultPort)
      .option(
        '--listen <address>',
        'the address to serve on; any but loopback needs access rules',
        '127.0.0.1',
      )
      .addOption(logLevel())
      .action(async (_options, self: Command) => {
        await (await import('./serve.ts')).serve(name, self.opts());
      }),
  );
  services.filter((each) => each.name() === 'coordinator').forEach(addCoordinatorOptions);
  const setup = cloudCommand('setup')
    .summary('create what the services need on Google Cloud')
    .description(
      'Creates each topic, subscription, table, bucket and queue that the config names and that ' +
        'is missing, and marks the catalog. It changes nothing that is there already.',
    );
  const doctor = cloudCommand('doctor')
    .summary('check what the services need on Google Cloud')
    .description(
      'Checks each topic, subscription, table, bucket and queue that the config names, and says ' +
        'what to mend. It changes nothing, and exits 1 if anything is wrong.',
    );
  for (const command of [setup, doctor]) {
    command.action(async (_options, self: Command) => {
      const { examine } = await import('./examine.ts');
      process.exitCode = await examine(self.opts(), { mayCreate: command === setup });
    });
  }
  return [...services, setup, doctor];
}
