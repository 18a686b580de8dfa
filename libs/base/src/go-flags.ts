// Parses command lines as Go's `flag` package does, for the commands that stand in for the original's programs: `-f
// v`, `-f=v` or with two dashes, up to the first argument that is not a flag.

import { invalidArgument } from './errors.ts';
import { align, printLines } from './terminal.ts';
import { quote } from './wording.ts';

export interface GoFlag<T> {
  help: string;
  initial: T;
  /** What the help calls the flag's value. A boolean flag leaves this out, and takes a value only after `=`. */
  takes?: string;
  /** Returns undefined for a bad value. */
  parse(text: string, before: T): T | undefined;
}

export type GoFlags = Record<string, GoFlag<unknown>>;
export type GoValues<F extends GoFlags> = { [Name in keyof F]: F[Name]['initial'] };

export interface GoSubcommand<Session, F extends GoFlags = GoFlags> {
  usage: string;
  summary: string;
  flags: F;
  /** Resolves to the exit code. */
  run(session: Session, flags: GoValues<F>, args: string[]): Promise<number>;
}

export interface GoProgram<Session> {
  name: string;
  subcommands: Record<string, GoSubcommand<Session>>;
  globalFlags: GoFlags;
  /** The lines of help before and after the lists of subcommands and global flags. */
  help: { before: string[]; after: string[] };
}

const LOG_LEVELS = ['debug', 'info', 'warning', 'error'] as const;
type LogLevel = (typeof LOG_LEVELS)[number];
export type GoLog = (level: LogLevel, message: string) => void;

const UNIT_MS: Record<string, number> = {
  ns: 1e-6,
  us: 1e-3,
  µs: 1e-3,
  μs: 1e-3,
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
};
const DURATION_PART = /(\d+\.?\d*|\.\d+)(ns|[uµμm]s|[smh])/gu;

/** Parses a Go duration, such as `1h30m` or `500ms`. Returns undefined for any other text. */
export function durationMs(text: string): number | undefined {
  const unsigned = text.replace(/^[-+]/, '');
  if (unsigned !== '0' && (unsigned === '' || unsigned.replace(DURATION_PART, '') !== ''))
    return undefined;
  const parts = [...unsigned.matchAll(DURATION_PART)].map(
    ([, count, unit = '']) => Number(count) * (UNIT_MS[unit] ?? 0),
  );
  return parts.reduce((sum, ms) => sum + ms, 0) * (text.startsWith('-') ? -1 : 1);
}

export const goFlag = {
  boolean: (help: string, initial = false): GoFlag<boolean> => ({
    help,
    initial,
    parse: (text) =>
      /^(1|t|true)$/i.test(text) ? true : /^(0|f|false)$/i.test(text) ? false : undefined,
  }),
  string: (takes: string, help: string, initial = ''): GoFlag<string> => ({
    takes,
    help,
    initial,
    parse: (text) => text,
  }),
  strings: (takes: string, help: string): GoFlag<string[]> => ({
    takes,
    help,
    initial: [],
    parse: (text, before) => [...before, text],
  }),
  integer: (help: string, initial = 0): GoFlag<number> => ({
    takes: 'number',
    help,
    initial,
    parse: (text) => (/^([-+]?\d{1,18}|0x[\da-f]{1,15})$/i.test(text) ? Number(text) : undefined),
  }),
  /** The flag's value is in milliseconds. */
  duration: (help: string, initial = 0): GoFlag<number> => ({
    takes: 'duration, like 1m30s',
    help,
    initial,
    parse: durationMs,
  }),
  choice: <const T extends string>(
    choices: readonly T[],
    help: string,
    initial: NoInfer<T>,
  ): GoFlag<T> => ({
    takes: choices.filter(Boolean).join('|'),
    help,
    initial,
    parse: (text) => choices.find((each) => each === text),
  }),
};

/** In the result, `rest` holds the arguments that follow the flags. */
export function parseGoFlags<F extends GoFlags>(
  flags: F,
  args: readonly string[],
): { values: GoValues<F>; rest: string[]; wantsHelp: boolean } {
  const values = Object.fromEntries(
    Object.entries(flags).map(([name, { initial }]) => [name, initial]),
  );
  const rest = [...args];
  const result = { values: values as GoValues<F>, rest, wantsHelp: false };
  while (/^-./s.test(rest[0] ?? '')) {
    const arg = rest.shift() ?? '';
    if (arg === '--') break;
    const [, name = '', joined] = /^--?([^=]*)(?:=(.*))?$/s.exec(arg) ?? [];
    const flag = Object.hasOwn(flags, name) ? flags[name] : undefined;
    if (!flag && (name === 'h' || name === 'help')) return { ...result, wantsHelp: true };
    if (!flag) throw invalidArgument(`There is no flag ${quote(arg)} here: see -help.`);
    const text = joined ?? (flag.takes ? rest.shift() : 'true');
    const value = text === undefined ? undefined : flag.parse(text, values[name]);
    if (value === undefined)
      throw invalidArgument(
        `-${name} ${text === undefined ? 'has no value' : `is ${quote(text)}`}: give <${flag.takes ?? 'true|false'}>.`,
      );
    values[name] = value;
  }
  return result;
}

function describeGoFlags(flags: GoFlags): string[] {
  return align(
    Object.entries(flags).map(([name, { takes, help }]) => [
      `  -${name}${takes ? ` <${takes.replace(/,.*/, '')}>` : ''}`,
      help,
    ]),
  );
}

export const logLevelFlag = (initial: LogLevel) =>
  goFlag.choice(LOG_LEVELS, `how much to say on stderr (default: ${initial})`, initial);

/** Returns a function that prints on stderr the messages of level `least` and above. */
export function goLog(program: string, least: LogLevel): GoLog {
  return (level, message) => {
    if (LOG_LEVELS.indexOf(level) >= LOG_LEVELS.indexOf(least))
      process.stderr.write(`${program}: ${message}\n`);
  };
}

const auth: GoSubcommand<unknown> = {
  usage: '',
  summary: 'say whether $LOGDOG_TOKEN is set, which is the only sign-in',
  flags: {},
  async run() {
    const answer = process.env.LOGDOG_TOKEN
      ? 'Calls carry the token in LOGDOG_TOKEN.'
      : 'Calls are anonymous, unless logdog login has saved a token: set LOGDOG_TOKEN to sign them.';
    await printLines([answer]);
    return 0;
  },
};

export const AUTH_SUBCOMMANDS = { 'auth-info': auth, 'auth-login': auth, 'auth-logout': auth };

const subcommandNamed = <Session>({ subcommands }: GoProgram<Session>, name: string) =>
  Object.hasOwn(subcommands, name) ? subcommands[name] : undefined;

function helpFor<Session>(program: GoProgram<Session>, name = ''): string[] {
  const usage = `Usage: ${program.name} [global flags]`;
  const one = subcommandNamed(program, name);
  if (one) {
    const call = `${usage} ${name} [flags] ${one.usage}`;
    return [call, '', `It will ${one.summary}.`, '', ...describeGoFlags(one.flags)];
  }
  const { subcommands, globalFlags, help } = program;
  return [
    `${usage} <subcommand> [flags] [arguments]`,
    ...help.before,
    '',
    ...align(Object.entries(subcommands).map(([each, { summary }]) => [`  ${each}`, summary])),
    ...['', 'Global flags:', ...describeGoFlags(globalFlags), ''],
    ...help.after,
  ];
}

/** Parses what follows the global flags into a subcommand to run, or the help that was asked for. */
export function parseSubcommand<Session>(
  program: GoProgram<Session>,
  [name = '', ...args]: string[],
  wantsHelp: boolean,
):
  | { help: string[] }
  | { command: GoSubcommand<Session>; values: GoValues<GoFlags>; rest: string[] } {
  const command = subcommandNamed(program, name);
  const parsed = parseGoFlags(command?.flags ?? {}, command ? args : []);
  if (wantsHelp || parsed.wantsHelp || name === 'help')
    return { help: helpFor(program, name === 'help' ? args[0] : name) };
  if (command) return { command, ...parsed };
  const problem = name ? `There is no subcommand ${quote(name)}` : 'No subcommand is given';
  throw invalidArgument(`${problem}: see "${program.name} help".`);
}
