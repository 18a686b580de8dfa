// The command line of `logdog grep`, which takes GNU grep's everyday flags.

import { MOMENT_FORMS, repeated } from '@logdog/base';
import { Command, Option, type ParseOptionsResult } from 'commander';
import { addOutputOptions, count, moment, PARSER, WHERE } from './arguments.ts';
import { inPlainWords } from './grep-words.ts';

/** What these flags of grep ask for is always so, or makes no difference to a log. */
const NEEDLESS = [
  '-r, --recursive',
  '-R, --dereference-recursive',
  '-a, --text',
  '-I',
  '-U, --binary',
  '--binary-files <type>',
  '-D, --devices <action>',
  '-d, --directories <action>',
  '--line-buffered',
];

/** The flags of grep that have no meaning here, and what to do instead. */
const UNSUPPORTED = {
  '-b, --byte-offset': 'go by the line numbers, or pipe "logdog cat" into grep',
  '-z, --null-data': 'a match lies within one line, so pipe "logdog cat" into grep',
  '-T, --initial-tab': 'leave it out, or lay out what --json prints',
  '--label <label>': 'leave it out, as each line is labelled with its stream',
  '--exclude-dir <glob>': 'name the folders to search as paths, or use --exclude',
  '--exclude-from <file>': 'give each of its globs with --exclude',
  '-V, --version': 'run "logdog --version"',
};

/** Of each pair, the flag that comes last holds. */
const OPPOSITES = [
  ['files-with-matches', 'filesWithoutMatch', false],
  ['files-without-match', 'filesWithMatches', false],
  ['with-filename', 'filename', true],
] as const;

class GrepCommand extends Command {
  override parseOptions(words: string[]): ParseOptionsResult {
    return super.parseOptions(inPlainWords(words, this.options));
  }
}

const hidden = (flags: string) => new Option(flags).hideHelp();

function addMatchingOptions(grep: Command): void {
  const dialect = (flags: string, description: string, others: string[]) =>
    new Option(flags, description).conflicts(['extendedRegexp', 'fixedStrings', ...others]);
  grep
    .option(
      '-e, --regexp <pattern>',
      'a pattern, of which any may match; may be repeated',
      repeated,
    )
    .option(
      '-f, --file <file>',
      'take patterns from the lines of a file, or of stdin for -',
      repeated,
    )
    .option(
      '-E, --extended-regexp',
      "the default: JavaScript's syntax, with \\<, \\> and [[:digit:]]",
    )
    .option('-F, --fixed-strings', 'the pattern is plain text')
    .addOption(dialect('-G, --basic-regexp', "the syntax of grep without -E, as in 'a\\|b'", []))
    .addOption(dialect('-P, --perl-regexp', "Perl's syntax, as in 'id=\\K\\d+'", ['basicRegexp']))
    .option('-i, --ignore-case', 'letter case does not count')
    .addOption(hidden('--no-ignore-case'))
    .option('-w, --word-regexp', 'match only whole words')
    .option('-x, --line-regexp', 'match only whole lines')
    .option('-v, --invert-match', 'select the lines that do not match')
    .option('-m, --max-count <n>', 'leave each stream after so many lines', count)
    .option(...WHERE)
    .option(...PARSER);
}

function addScopeOptions(grep: Command): void {
  grep
    .option('--since <time>', `only runs started then or later: ${MOMENT_FORMS}`, moment)
    .option('--until <time>', 'only runs started before then', moment)
    .option('--tag <key[=value]>', 'only runs with this tag; may be repeated', repeated)
    .option(
      '--status <status>',
      'only runs with this status, like failed; may be repeated',
      repeated,
    )
    .option('--include <glob>', "only streams with such a name, like '*.log'; may be repeated")
    .option('--exclude <glob>', 'no streams with such a name; may be repeated');
  // The order of these two flags counts, so they share a list.
  for (const [flag, sign] of Object.entries({ include: '', exclude: '!' }))
    grep.on(`option:${flag}`, (glob: string) => {
      const before = grep.getOptionValue('nameRules') as string[] | undefined;
      grep.setOptionValue('nameRules', repeated(sign + glob.replace(/^!/, '\\!'), before));
    });
}

function addPrintingOptions(grep: Command): void {
  grep
    .addOption(
      new Option('-c, --count', "print each stream's number of matching lines").conflicts('limit'),
    )
    .option('-l, --files-with-matches', 'print only the streams that have a match')
    .addOption(
      new Option('-L, --files-without-match', 'print only the streams that have none').conflicts(
        'limit',
      ),
    )
    .option('-o, --only-matching', 'print only the parts that match, each on a line')
    .option('-q, --quiet', 'print nothing, and stop at the first match')
    .addOption(hidden('--silent').implies({ quiet: true }))
    .option(
      '-s, --no-messages',
      'do not report a path that is missing, or a stream that is damaged',
    )
    .option('--no-filename', 'print only the text, without stream and line number')
    .option('-n, --line-number', 'with --no-filename, keep the line number')
    .addOption(hidden('-H, --with-filename'))
    .option('-Z, --null', "end each stream's path with a zero byte")
    .option('--group-separator <text>', 'print this between stretches of context (default: --)')
    .option('--no-group-separator', 'or print nothing');
  for (const [flag, key, value] of OPPOSITES)
    grep.on(`option:${flag}`, () => grep.setOptionValue(key, value));
  addOutputOptions(grep).option(
    '--stats',
    'say on stderr how much was searched, and how much of it was fetched',
  );
}

export function grepCommand(): Command {
  const grep: Command = new GrepCommand('grep')
    .summary('search a stream, a run or a project')
    .description(
      'Prints the lines that match as stream:line:text, from the newest run on, live ones too. ' +
        'It matches the text that people see, without colours, and of a progress bar its last state.',
    )
    .usage('[options] <pattern> <path...>')
    .argument('[pattern]', "a regular expression, unless -e or -f gives it; '' matches every line")
    .argument(
      '[path...]',
      "a project, a prefix, a stream, a glob like 'web/ci/*/+/stderr', or a page's URL",
    );
  addMatchingOptions(grep);
  addScopeOptions(grep);
  addPrintingOptions(grep);
  for (const flags of NEEDLESS) grep.addOption(hidden(flags));
  for (const [flags, mend] of Object.entries(UNSUPPORTED)) {
    const option = hidden(flags);
    grep.addOption(option).on(`option:${option.name()}`, () => {
      grep.error(`${flags.replace(/ <.*/, '').replace(',', ' or')} is not supported: ${mend}`);
    });
  }
  return grep
    .addHelpText(
      'after',
      `
-NUM is short for -C NUM. -h is help: for grep's -h, write --no-filename.

Exit codes: 0 a line matched, 1 none did, 2 trouble, or it ran out of time.

Examples:
  logdog grep -i 'timed? out' web --since '2 days ago' --status failed
  logdog grep -l -F 'ECONNRESET' web/ci | tail -1        # the first time it happened
  logdog grep -C 3 'error\\b' 'web/ci/*/+/stderr'
  logdog grep -o --no-filename 'E[0-9]{4}' web | sort | uniq -c
  logdog grep --where 'severity>=ERROR httpRequest.status=500' --json '' web/api
  logdog grep -e --no-verify web`,
    )
    .action(async () => {
      const { regexp, file } = grep.opts<{ regexp?: string[]; file?: string[] }>();
      const paths = [...grep.args];
      const patterns = (regexp ?? file) ? (regexp ?? []) : paths.splice(0, 1);
      if (paths.length === 0)
        grep.error(
          `missing required argument '${patterns.length > 0 || file ? 'path' : 'pattern'}'`,
        );
      process.exitCode = await (await import('./grep.ts')).grep(patterns, paths, grep.opts());
    });
}
