import { MOMENT_FORMS, repeated } from '@logdog/base';
import { Command } from 'commander';
import { count, moment } from './arguments.ts';

function acrossRuns(name: string): Command {
  return new Command(name)
    .argument('<path>', "a project, a folder of runs, a run, or a page's URL")
    .option('--since <time>', `only runs started then or later: ${MOMENT_FORMS}`, moment)
    .option('--tag <key[=value]>', 'only runs with this tag; may be repeated', repeated)
    .option('--limit <n>', 'print only so many (default: 50, or with --json all)', count)
    .option('--json', 'print a JSON object a line');
}

/** Returns the commands that look across runs. */
export function trendCommands(): Command[] {
  const failures = acrossRuns('failures')
    .summary('list failures by signature, the commonest first')
    .description(
      'Groups the failed runs by what went wrong. For each failure it prints its signature, how many runs ' +
        'had it, the first and the last of them, whether it is flaky, and its cause.',
    )
    .addHelpText(
      'after',
      `
Examples:
  logdog failures web --since 7d
  logdog failures web/ci --tag branch=main
  logdog ls --signature 3f9a1c07be52 web        # the runs that had one of them`,
    )
    .action(async (path: string, _options, self: Command) => {
      await (await import('./trends.ts')).failures(path, self.opts());
    });

  const tests = acrossRuns('tests')
    .summary('list the tests that fail, flake or slow down')
    .description(
      'Counts each test over the latest runs whose reports "logdog run --junit" has kept. Those that fail most come first.',
    )
    .option(
      '--flaky',
      'only those that passed on a rerun, or on a commit on which they also failed',
    )
    .option('--slow', 'only those that have slowed down, and then those that take 0.1 s or more')
    .addHelpText(
      'after',
      '\nExamples:\n  logdog tests --flaky web --since 7d\n  logdog tests web/ci/1234',
    )
    .action(async (path: string, _options, self: Command) => {
      await (await import('./trends.ts')).tests(path, self.opts());
    });

  return [failures, tests];
}
