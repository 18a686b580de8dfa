import { MOMENT_FORMS, parseMoment } from '@logdog/base';
import { type Command, InvalidArgumentError, Option } from 'commander';

export function count(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

export function moment(text: string): number {
  const ms = parseMoment(text, Date.now());
  if (ms === undefined) throw new InvalidArgumentError(`Write ${MOMENT_FORMS}.`);
  return ms;
}

export const WHERE = [
  '--where <filter>',
  "only lines whose fields pass, like 'severity>=ERROR code=500'",
] as const;
export const PARSER = [
  '--parser <name>',
  "the format of the lines, or a pattern with named groups (default: the stream's own)",
] as const;

export const COLOUR_MODES = ['auto', 'always', 'never'];

/** Adds the flags that `grep` and `diff` share, which control what is printed and how much. */
export function addOutputOptions(command: Command): Command {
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
      new Option('--color <when>', 'mark the matches').choices(COLOUR_MODES).default('auto'),
    );
}
