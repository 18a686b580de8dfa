import { MOMENT_FORMS, repeated } from '@logdog/base';
import { Command, Option } from 'commander';
import { count, moment, PARSER, WHERE } from './arguments.ts';

/** Adds the flags that `grep` and `diff` share, which control what is printed and how much. */
function addOutputOptions(command: Command): Command {
  return command
    .option('-C, --context <n>', 'print so many lines on each side of a match', count)
    .option('-B, --before-context <n>', 'or before it', count)
    .option('-A, --after-context <n>', 'or after it', count)
    .option('--name <glob>', 'only streams whose name matches')
    .option('--json', 'print a JSON object a line')
    .option('--limit <n>', 'stop after so many matches', count)
    .option('--timeout <seconds>', 'stop after so long (default: never)', count)
    .option('--cursor <cursor>', 'go on from where the same command stopped')
    .addOption(
      new Option('--color <when>', 'mark the matches')
        .choices(['auto', 'always', 'never'])
        .default('auto'),
    );
}

export function grepCommand(): Command {
  const grep = new Command('grep')
    .summary('search a stream, a run or a project')
    .description(
      'Prints the lines that match as stream:line:text, from the newest run on, live ones too. ' +
        'It matches the text that people see, without colours, and of a progress bar its last state.',
    )
    .argument('<pattern>', "a JavaScript regular expression; '' matches every line")
    .argument(
      '<path>',
      "a project, a prefix, a stream, a glob like 'web/ci/*/+/stderr', or a page's URL",
    )
    .option('-i, --ignore-case', 'letter case does not count')
    .option('-F, --fixed-strings', 'the pattern is plain text')
    .option('-w, --word-regexp', 'match only whole words')
    .addOption(
      new Option('-c, --count', "print each stream's number of matching lines").conflicts('limit'),
    )
    .option('-l, --files-with-matches', 'print only the streams that have a match')
    .option('-q, --quiet', 'print nothing, and stop at the first match')
    // These flags of grep are accepted and ignored, because their behaviour is always on.
    .addOption(new Option('-n, --line-number').hideHelp())
    .addOption(new Option('-E, --extended-regexp').hideHelp())
    .addOption(new Option('-r, --recursive').hideHelp())
    .option('--since <time>', `only runs started then or later: ${MOMENT_FORMS}`, moment)
    .option('--until <time>', 'only runs started before then', moment)
    .option('--tag <key[=value]>', 'only runs with this tag; may be repeated', repeated)
    .option(
      '--status <status>',
      'only runs with this status, like failed; may be repeated',
      repeated,
    )
    .option(...WHERE)
    .option(...PARSER);
  return addOutputOptions(grep)
    .option('--stats', 'say on stderr how much was searched, and how much of it was fetched')
    .addHelpText(
      'after',
      `
Exit codes: 0 a line matched, 1 none did, 2 trouble, or it ran out of time.

Examples:
  logdog grep -i 'timed? out' web --since 7d --status failed
  logdog grep -l -F 'ECONNRESET' web/ci | tail -1        # the first time it happened
  logdog grep -C 3 'error\\b' 'web/ci/*/+/stderr'
  logdog grep --where 'severity>=ERROR httpRequest.status=500' --json '' web/api
  logdog grep -- --no-verify web`,
    )
    .action(async (pattern: string, path: string, _options, self: Command) => {
      process.exitCode = await (await import('./grep.ts')).grep(pattern, path, self.opts());
    });
}

export function diffCommand(): Command {
  const diff = new Command('diff')
    .summary('show what a run printed that the last good one did not')
    .description(
      'Prints the lines of a run that are new since another, as stream:line:text. Times, durations, ' +
        'hashes, temporary paths, other numbers and the order of lines do not count as change.',
    )
    .argument('<run>', "project/prefix, one of its streams, or a page's URL")
    .argument(
      '[base]',
      'a run of the same project (default: the last successful run of the same job)',
    )
    .option('--values', 'also show the lines in which only a number or a version has changed');
  return addOutputOptions(diff)
    .addHelpText(
      'after',
      `
Exit codes: 0 nothing is new, 1 something is, 2 trouble.

Examples:
  logdog diff web/ci/1234
  logdog diff --values web/ci/1234
  logdog diff -C 2 web/ci/1234 web/ci/1200`,
    )
    .action(async (run: string, base: string | undefined, _options, self: Command) => {
      process.exitCode = await (await import('./grep.ts')).diff(run, base, self.opts());
    });
}
