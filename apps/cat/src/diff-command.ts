import { Command } from 'commander';
import { addOutputOptions } from './arguments.ts';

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
      process.exitCode = await (await import('./diff.ts')).diff(run, base, self.opts());
    });
}
