import { MOMENT_FORMS, repeated } from '@logdog/base';
import { Command, InvalidArgumentError, Option } from 'commander';
import { count, moment, PARSER, WHERE } from './arguments.ts';
import { diffCommand } from './diff-command.ts';
import { grepCommand } from './grep-command.ts';
import { trendCommands } from './trend-commands.ts';

function lineRange(text: string): { first: number; last?: number } {
  const [, from, to = from] = /^(\d{0,15})(?::(\d{0,15}))?$/.exec(text) ?? [];
  const range = { first: Number(from || 1), last: to ? Number(to) : undefined };
  if (
    text === '' ||
    from === undefined ||
    range.first < 1 ||
    (range.last ?? Infinity) < range.first
  ) {
    throw new InvalidArgumentError('Write FIRST:LAST, counting from 1, like 10:20, 10: or :20.');
  }
  return range;
}

const OTHER_FORMS = ['frames', 'errors', 'context', 'plain'];
const STREAM_HELP = 'project/prefix/+/name, a logdog:// URL, or the URL of its page';

/** Returns the commands that read logs. Each loads its code only when it is run. */
export function readCommands(): Command[] {
  const cat = new Command('cat')
    .summary('print streams, following them to their end')
    .description(
      'Prints the exact bytes of each stream in turn. It follows a live stream to its end, waits ' +
        'for one that its run may still open, and carries on through a restart of the server.',
    )
    .argument('<stream...>', STREAM_HELP)
    .option('--no-follow', 'print what is there now, and stop')
    .addOption(new Option('--tail <n>', 'start n lines before the present end').argParser(count))
    .addOption(
      new Option('--lines <first:last>', 'only these lines, counting from 1')
        .argParser(lineRange)
        .conflicts('tail'),
    )
    .addOption(
      new Option('--plain', 'print the text that a terminal would be left showing').conflicts(
        'frames',
      ),
    )
    .addOption(
      new Option(
        '--errors',
        'print the lines that tell of a failure, and those around them; it takes a run too',
      ).conflicts(['frames', 'tail', 'lines']),
    )
    .addOption(
      new Option('-C, --context <n>', 'with --errors: so many lines on each side (default: 3)')
        .argParser(count)
        .implies({ errors: true }),
    )
    .addOption(new Option(...WHERE).conflicts(OTHER_FORMS))
    .addOption(
      new Option('--json', 'print each line as a JSON object, with its fields').conflicts([
        'frames',
        'plain',
      ]),
    )
    .option(...PARSER)
    .option('--frames', 'put the length of each datagram before it, as a varint')
    .addHelpText(
      'after',
      `
Exit codes: 0 done, 1 failed, 2 bad usage, 3 part of the log is missing (stderr says which).

Examples:
  logdog cat web/ci/1234/+/stdout
  logdog cat --tail 50 --no-follow web/ci/1234/+/stderr
  logdog cat --errors web/ci/1234
  logdog cat --where 'severity>=ERROR' --json web/api/+/stdout
  logdog cat --lines 1200:1260 http://127.0.0.1:8470/logs/web/ci/1234/+/stdout`,
    )
    .action(async (streams: string[], _options, self: Command) => {
      process.exitCode = await (await import('./cat.ts')).cat(streams, self.opts());
    });

  const ls = new Command('ls')
    .summary('list projects, runs or streams')
    .description(
      'Lists one level of the tree: the projects, the runs and folders of a project, or the ' +
        'streams of a run. Each line starts with a path that the other commands take.',
    )
    .argument('[path]', 'a project, project/prefix, or the URL of a page')
    .option('-R, --recursive', 'list all the runs below the path, the last to start first')
    .option(
      '--status <status>',
      'only runs with this status, like failed; may be repeated',
      repeated,
    )
    .addOption(
      new Option('--signature <signature>', 'only runs with this failure, at any depth').implies({
        recursive: true,
      }),
    )
    .option('--purged', 'include the streams that "rm --purge" has hidden')
    .option('--json', 'print a JSON object a line')
    .addHelpText(
      'after',
      `
Examples:
  logdog ls
  logdog ls web/ci
  logdog ls --recursive --status failed web
  logdog ls --json web/ci | jq -r 'select(.durationMs > 60000).path'`,
    )
    .action(async (path: string | undefined, _options, self: Command) => {
      await (await import('./ls.ts')).ls(path ?? '', self.opts());
    });

  const query = new Command('query')
    .summary('find streams by name, tag, type or time')
    .description(
      "Prints the paths of a project's streams that pass every filter. The prefix and the name " +
        'are globs: * stands for part of one segment, and ** for any number of segments.',
    )
    .argument('<path>', 'project, project/prefix, or project/prefix/+/name')
    .option('--tag <key[=value]>', 'only streams with this tag; may be repeated', repeated)
    .addOption(
      new Option('--type <type>', 'only this type').choices(['text', 'binary', 'datagram']),
    )
    .option('--content-type <type>', 'only this media type, exactly')
    .option('--since <time>', `only streams opened then or later: ${MOMENT_FORMS}`, moment)
    .option('--until <time>', 'only streams opened before then', moment)
    .option('--purged', 'include the streams that "rm --purge" has hidden')
    .option('--json', 'print a JSON object a line')
    .addHelpText(
      'after',
      `
Examples:
  logdog query web/ci/1234
  logdog query 'web/ci/1234/+/steps/**/stderr' --tag shard=3
  logdog query 'web/ci/*/+/stderr' --since 2h
  logdog query web/ci/1234 --type text | xargs logdog cat`,
    )
    .action(async (path: string, _options, self: Command) => {
      await (await import('./query.ts')).queryStreams(path, self.opts());
    });

  const latest = new Command('latest')
    .summary("print a stream's last entry")
    .description(
      'Prints the last entry of a stream: the last whole datagram, or the last piece of output ' +
        'that the butler read. It never waits. For a number of lines, use "cat --tail".',
    )
    .argument('<stream>', STREAM_HELP)
    .addHelpText('after', '\nExample:\n  logdog latest web/ci/1234/+/events')
    .action(async (stream: string, _options, self: Command) => {
      process.exitCode = await (await import('./latest.ts')).latest(stream, self.opts());
    });

  const why = new Command('why')
    .summary('say why a run failed')
    .description(
      'Prints how a run ended, the one line to read first, and up to 40 lines that explain it. It looks at ' +
        "all of the run's streams, or at the one that is named, and works while the run is live.",
    )
    .argument('<run>', 'project/prefix, a stream, or the URL of a page')
    .option('--json', 'print the answer as one JSON object')
    .addHelpText(
      'after',
      '\nExamples:\n  logdog why web/ci/1234\n  logdog why --json web/ci/1234 | jq -r .cause.text',
    )
    .action(async (run: string, _options, self: Command) => {
      await (await import('./why.ts')).why(run, self.opts());
    });

  return [why, ...trendCommands(), cat, grepCommand(), diffCommand(), ls, query, latest];
}
