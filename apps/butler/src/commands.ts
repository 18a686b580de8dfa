import { durationMs, exitProcess, parseSize, quote, repeated, SIZE_FORMS } from '@logdog/base';
import { Command, InvalidArgumentError, Option } from 'commander';
import { readDescriptors } from './descriptors.ts';

function seconds(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) === 0)
    throw new InvalidArgumentError('Give a number of seconds above 0.');
  return Number(text);
}

function size(text: string): number {
  const bytes = parseSize(text);
  if (bytes === undefined) throw new InvalidArgumentError(`Give ${SIZE_FORMS}.`);
  return bytes;
}

function timeLimit(text: string): number {
  const ms = durationMs(/^[\d.]+$/.test(text) ? `${text}s` : text) ?? 0;
  if (ms <= 0)
    throw new InvalidArgumentError('Give a time above 0 in s, m or h, like 90s, 20m or 1h30m.');
  return ms;
}

const spoolOption = () =>
  new Option(
    '--spool <folder>',
    'where undelivered output waits (default: $LOGDOG_SPOOL, or ~/.local/state/logdog/spool)',
  );
const noJoinOption = () =>
  new Option('--no-join', "start a run of its own, even inside another butler's");

function writeCommand(name: string): Command {
  return new Command(name)
    .option('--project <project>', 'the project to write to (default: $LOGDOG_PROJECT, or default)')
    .option(
      '--prefix <prefix>',
      "the run's name (default: from the CI job, or from git and the time)",
    )
    .option('--realm <realm>', 'the part of the project, for access rules (default: $LOGDOG_REALM)')
    .option('--tag <key=value>', 'a tag for the run and its streams; may be repeated', repeated)
    .option(
      '--parser <name>',
      'the format of its lines, or a pattern with named groups (default: detected)',
    )
    .option('--mask-env <name>', "hide this variable's value; may be repeated", repeated)
    .option('--mask-file <file>', 'hide each line of this file; may be repeated', repeated)
    .addOption(spoolOption())
    .option(
      '--spool-max <size>',
      'the most that may wait there; 0 is none (default: $LOGDOG_SPOOL_MAX, or 1G)',
      size,
    )
    .option(
      '--max-wait <seconds>',
      'how long to wait for a server that takes nothing (default: 8)',
      seconds,
    )
    .option(
      '--pubsub',
      "publish straight to the server's Pub/Sub topic, or to $PUBSUB_EMULATOR_HOST",
    )
    .option(
      '--credentials <file>',
      'for --pubsub: a Google key file, or "default" (default: $GOOGLE_APPLICATION_CREDENTIALS)',
    );
}

/** Returns the commands that write logs. Each loads its code only when it is run. */
export function butlerCommands(): Command[] {
  const run = writeCommand('run')
    .summary('run a command, and log its output')
    .description(
      'Runs a command and logs its output as the streams stdout and stderr, live. It prints the ' +
        "URL of the run's page, and exits with the command's code once the server has everything. " +
        'Trouble with the server is only ever a warning: what it does not take waits in the spool.',
    )
    .usage('[options] -- <command...>')
    .argument('<command...>', 'the program and its arguments; no shell is involved')
    .option('--merge', 'log both outputs as stdout, in just the order written')
    .option('--pty', 'give the command a terminal, and log that as stdout')
    .option('--quiet', 'do not echo the output')
    .option('--timeout <time>', 'stop the command after so long, like 20m, and exit 124', timeLimit)
    .option(
      '--file <glob>',
      'also log the files that match, as they are written; may be repeated',
      repeated,
    )
    .option(
      '--junit <glob>',
      'keep the JUnit XML reports that the command writes; may be repeated',
      repeated,
    )
    .addOption(noJoinOption())
    .passThroughOptions()
    .addHelpText(
      'after',
      `
Examples:
  logdog run -- make -j8
  logdog run --project web --prefix ci/1234 --tag branch=main -- npm test
  logdog run --junit 'target/surefire-reports/*.xml' -- mvn test
  logdog run --merge -- sh -c './configure && make'
  logdog run --pty --timeout 30m --mask-env NPM_TOKEN --file 'out/**/*.log' -- ./build.sh`,
    )
    .action(async (command: string[], _options, self: Command) => {
      const globFlag = ['file', 'junit'].find((name) => self.opts()[name]);
      if (globFlag && command.includes('--') && process.argv.at(-command.length - 1) !== '--')
        self.error(
          `${quote(command[0] ?? '')} stands before "--": put the glob of --${globFlag} in quotes, and "--" before the command`,
        );
      const descriptors = readDescriptors();
      await (await import('./run.ts')).runAndExit(command, descriptors, self.opts());
    });

  const stream = writeCommand('stream')
    .summary('log a file, or standard input')
    .description(
      'Sends a file, or standard input as it comes, as a run with one stream. It exits 0 only ' +
        'once the server has all of it.',
    )
    .argument('[file]', 'what to send (default: standard input)')
    .option('--name <name>', "the stream's name (default: the file's, or stdin)")
    .addOption(
      new Option('--type <type>', 'what the input is')
        .choices(['text', 'binary', 'datagram'])
        .default('text'),
    )
    .option('--content-type <type>', 'its media type (default: by --type)')
    .addOption(
      new Option(
        '--unpack',
        'store the text inside a .gz, .zst, .xz, .bz2, .lz4, .tar or .zip',
      ).conflicts(['follow', 'finish']),
    )
    .option('--follow', 'go on as the file grows or is rotated, and resume after a restart')
    .option('--finish', 'send the rest of a file that was followed, and end its stream')
    .addOption(noJoinOption())
    .addHelpText(
      'after',
      `
Every type keeps the exact bytes. Text also has lines, and a page that shows them. Datagram
input is messages, each after its length as a varint, as "logdog cat --frames" prints them.

Examples:
  logdog stream build.log
  logdog stream --unpack old.log.gz
  journalctl -f | logdog stream --prefix hosts/db1 --name journal
  logdog stream --follow --prefix hosts/web1 /var/log/nginx/error.log
  logdog stream --type binary --content-type image/png screenshot.png`,
    )
    .action(async (file: string | undefined, _options, self: Command) => {
      const flags = self.opts<{ follow?: boolean; finish?: boolean }>();
      await exitProcess(
        await (flags.follow || flags.finish
          ? (await import('./follow.ts')).followFile(file, flags)
          : (await import('./stream.ts')).streamInput(file, self.opts())),
      );
    });

  const serve = writeCommand('serve')
    .summary('accept streams on a local socket')
    .description(
      'Logs the streams that other programs open on a socket, as one run, until it is stopped. It ' +
        'prints the variables that those programs need.',
    )
    .option('--socket <path>', 'where to listen (default: in a new temporary folder)')
    .addHelpText(
      'after',
      `
Example:
  logdog serve --prefix nightly/42 --socket /tmp/logdog.sock &
  LOGDOG_STREAM_SERVER_PATH=unix:/tmp/logdog.sock logdog run -- make`,
    )
    .action(async (_options, self: Command) => {
      process.exitCode = await (await import('./serve.ts')).serve(self.opts());
    });

  const flush = new Command('flush')
    .summary('deliver the output that waits in the spool')
    .description(
      'Sends each spooled run to the server that it was meant for, and prints its URL. Any number ' +
        'may run at once. It exits 0 only if nothing is left.',
    )
    .argument('[run...]', 'only these, as project/prefix (default: all)')
    .addOption(spoolOption())
    .option('--list', 'show what waits, and send nothing')
    .addOption(new Option('--discard', 'delete it, and send nothing').conflicts('list'))
    .option('--redirect', 'send runs that never reached their server to --host')
    .option('--max-wait <seconds>', 'how long to try a server that is away (default: 3)', seconds)
    .addHelpText(
      'after',
      '\nExamples:\n  logdog flush\n  logdog flush --list\n  logdog flush --discard web/ci/1234',
    )
    .action(async (paths: string[], _options, self: Command) => {
      process.exitCode = await (await import('./flush.ts')).flush(paths, self.opts());
    });

  return [run, stream, serve, flush];
}
