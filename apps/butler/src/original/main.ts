// `logdog_butler`: the flags, outputs and exit codes of the original's butler.

import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Readable } from 'node:stream';
import {
  AUTH_SUBCOMMANDS,
  exitProcess,
  goFlag,
  type GoFlags,
  goLog,
  type GoLog,
  type GoProgram,
  type GoSubcommand,
  hasCode,
  invalidArgument,
  LogDogError,
  messageOf,
  parseGoFlags,
  parseSubcommand,
  printable,
  printLines,
  quote,
} from '@logdog/base';
import { Descriptors, type MaskingSink, type RunEnd, type StreamOptions } from '@logdog/client';
import { toSegment } from '@logdog/names';
import { socketPathOf } from '@logdog/wire';
import type { Child } from '../child.ts';
import { readDescriptors } from '../descriptors.ts';
import { describeFault, surviveUncaughtErrors } from '../faults.ts';
import { reportDelivery } from '../open-run.ts';
import { findProgram } from '../programs.ts';
import { serveUntilSignal } from '../serve.ts';
import { catchSignals } from '../signals.ts';
import { openFile, sendInput } from '../stream.ts';
import { supervise } from '../supervise.ts';
import { readStreamOptions } from './options.ts';
import { GLOBAL_FLAGS, type Globals, openOutput, OUTPUTS_HELP } from './outputs.ts';

const EXIT_SECOND_SIGNAL = 1;
const EXIT_USAGE = 2;
const EXIT_FAILED = 250;
const EXIT_KILLED = 255;

interface Session {
  globals: Globals;
  log: GoLog;
}

const subcommand = <F extends GoFlags>(definition: GoSubcommand<Session, F>) => definition;
const onSecondSignal = () => void exitProcess(EXIT_SECOND_SIGNAL, { isInHurry: true });
const failure = (message: string) => new LogDogError('FAILED_PRECONDITION', message);
const finish = async (sink: MaskingSink, end: RunEnd, log: GoLog) =>
  reportDelivery(await sink.close(end), (message) => log('warning', message));

/** Throws for an invalid stream or a repeated name, before anything is started. */
function checkStreams(streams: StreamOptions[]): void {
  const descriptors = new Descriptors();
  for (const stream of streams) descriptors.add(stream, 0);
}

function commandIn(path: string): string[] {
  let command: unknown;
  try {
    command = JSON.parse(new TextDecoder().decode(readFileSync(path)));
  } catch (error) {
    throw invalidArgument(
      `Cannot read the -json-args-path ${quote(path)} (${messageOf(error)}): give a JSON array of strings.`,
    );
  }
  if (Array.isArray(command) && command.every((each) => typeof each === 'string')) return command;
  throw invalidArgument(`${quote(path)} holds something else: give a JSON array of strings.`);
}

const run = subcommand({
  usage: '[--] <command> [args...]',
  summary: 'run a command, and accept its streams',
  flags: {
    stdout: goFlag.string('options', 'with name=<name>, log it in the place of passing it on'),
    stderr: goFlag.string('options', 'the same; the other options are type, content-type and tag'),
    attach: goFlag.boolean('false throws both outputs away (default: true)', true),
    'forward-stdin': goFlag.boolean('give the command our standard input'),
    chdir: goFlag.string('folder', 'where to run it'),
    'json-args-path': goFlag.string('file', 'the command, as a JSON array'),
    'result-path': goFlag.string('file', 'where to write its exit code, as JSON'),
  },
  async run({ globals, log }, flags, args) {
    const descriptors = readDescriptors();
    const argsPath = flags['json-args-path'];
    if (argsPath && args.length > 0)
      throw invalidArgument('There are two commands: leave out the arguments, or -json-args-path.');
    const [name, ...rest] = argsPath ? commandIn(argsPath) : args;
    if (name === undefined) throw invalidArgument('There is no command: put one after --.');
    const outputOf = (flag: 'stdout' | 'stderr') => {
      const stream = readStreamOptions(flag, flags[flag]);
      return !flags.attach ? 'ignore' : stream.name ? { stream } : 'inherit';
    };
    const outputs = [outputOf('stdout'), outputOf('stderr')] as const;
    const streams = outputs.flatMap((each) => (typeof each === 'string' ? [] : each.stream));
    checkStreams(streams);
    const program = findProgram(name);
    if (!program)
      throw failure(
        `The command ${quote(name)} was not found, or is not executable: check its name, and PATH.`,
      );
    if (flags.chdir && !statSync(flags.chdir, { throwIfNoEntry: false })?.isDirectory())
      throw failure(`There is no folder ${quote(flags.chdir)}: change -chdir.`);

    const command = [resolve(program), ...rest];
    const outputStreams = streams.length > 0 ? streams.map((each) => each.name) : undefined;
    const { sink, env } = await openOutput(globals, { command, outputStreams }, log);
    void surviveUncaughtErrors((message) => sink.warn(message));
    let signals = 0;
    const onStart = (child: () => Child | undefined) =>
      catchSignals(['SIGINT', 'SIGTERM'], () =>
        signals++ > 0 ? onSecondSignal() : child()?.signal('SIGKILL'),
      );
    const end = await supervise(sink, {
      ...{ command, descriptors, env, onStart },
      stdin: flags['forward-stdin'] ? 'inherit' : 'ignore',
      outputs: [...outputs],
      cwd: flags.chdir || undefined,
      isInHurry: () => signals > 0,
    });
    await finish(sink, end, log).catch((error: unknown) =>
      log('warning', describeFault('The end of the run may not be logged', error)),
    );
    if (end.error) return EXIT_FAILED;
    // Go reports -1 for a command killed by a signal, which as an exit code is 255.
    const result = { return_code: end.signal ? -1 : end.exitCode, command };
    try {
      if (flags['result-path']) writeFileSync(flags['result-path'], `${JSON.stringify(result)}\n`);
    } catch (error) {
      log('warning', describeFault('The file of -result-path is not written', error));
    }
    return end.signal ? EXIT_KILLED : end.exitCode;
  },
});

const stream = subcommand({
  usage: '',
  summary: 'send a file, or standard input',
  flags: {
    source: goFlag.string('file', 'what to send (default: standard input)', '-'),
    stream: goFlag.string('options', 'name, type, content-type and tag, as in name=out,tag=k=v'),
  },
  async run({ globals, log }, { source, stream: list }) {
    const options = readStreamOptions('stream', list);
    options.name ||= source === '-' ? 'stdin' : toSegment(source, 'file:');
    checkStreams([options]);
    let input: Readable;
    try {
      input = source === '-' ? process.stdin : openFile(source);
    } catch (error) {
      throw failure(messageOf(error));
    }
    const { sink } = await openOutput(globals, { outputStreams: [options.name] }, log);
    const { end } = await sendInput(input, sink.openStream(options), options.type === 'datagram', {
      abandon: onSecondSignal,
    });
    if (end.error) log('error', end.error);
    await finish(sink, end, log);
    return end.exitCode && EXIT_FAILED;
  },
});

const serve = subcommand({
  usage: '',
  summary: 'accept streams until a signal',
  flags: {
    'streamserver-uri': goFlag.string(
      'unix:path',
      'where to listen (default: a temporary socket, told at -log-level info)',
    ),
  },
  async run({ globals, log }, { 'streamserver-uri': address }) {
    if (address) socketPathOf(address);
    const { sink } = await openOutput(globals, {}, log);
    await serveUntilSignal(sink, address || undefined, {
      onListening: (path) => log('info', `Listening on ${path}`),
      onSecond: onSecondSignal,
    });
    await finish(sink, { exitCode: 0, exitUnknown: true }, log);
    return EXIT_FAILED;
  },
});

const PROGRAM: GoProgram<Session> = {
  name: 'logdog_butler',
  subcommands: { run, stream, serve, ...AUTH_SUBCOMMANDS },
  globalFlags: GLOBAL_FLAGS,
  help: {
    before: [],
    after: [
      ...OUTPUTS_HELP,
      '',
      "Exit codes: the command's, or 255 if a signal killed it; 2 bad usage; 250 failed or stopped; 1 a second signal.",
    ],
  },
};

/** Returns the exit code. */
export async function originalButler(argv: string[]): Promise<number> {
  try {
    const { values: globals, rest, wantsHelp } = parseGoFlags(GLOBAL_FLAGS, argv);
    const wantsOutputs = /^help(,|$)/.test(globals.output);
    const call = parseSubcommand(PROGRAM, rest, wantsHelp || wantsOutputs);
    if ('help' in call)
      return await printLines(wantsOutputs ? OUTPUTS_HELP : call.help).then(() => 0);
    const log = goLog(PROGRAM.name, globals['log-level']);
    return await call.command.run({ globals, log }, call.values, call.rest);
  } catch (error) {
    goLog(PROGRAM.name, 'error')('error', printable(messageOf(error)));
    return hasCode(error, 'INVALID_ARGUMENT', 'ALREADY_EXISTS') ? EXIT_USAGE : EXIT_FAILED;
  }
}
