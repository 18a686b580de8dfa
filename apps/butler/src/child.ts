import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';
import { exactArguments, exactEnvironment, hasCode, messageOf, quote } from '@logdog/base';
import type { RunEnd } from '@logdog/client';
import { GroupSignalDetector, guardAgainstKill } from './helper-processes.ts';
import { findProgram } from './programs.ts';
import { watchForRealTimeSignal } from './real-time-signals.ts';
import { exitCodeOf } from './signals.ts';
import { type Exec, type Slot, throughShell } from './trampoline.ts';

export interface Child {
  /** Undefined if the command could not start. */
  process?: ChildProcess;
  /** Never rejects: a command that cannot start ends with 126 or 127, as in a shell. */
  ended: Promise<RunEnd>;
  /** Signals the command, or its process group if it has its own. Returns false if no process got the signal. */
  signal: (signal: NodeJS.Signals | 0) => boolean;
  /** Forwards a signal that the butler received, unless the command received it too. */
  forward: (signal: NodeJS.Signals) => void;
}

export interface Launch {
  command: string[];
  /** Indexed by the command's descriptor numbers. */
  stdio: Slot[];
  /** Changes to the butler's environment. An undefined value removes a variable. */
  env: NodeJS.ProcessEnv;
  cwd?: string;
  /** See `Descriptors.signalPipe`. */
  signalPipe?: number;
}

function hasTerminal(): boolean {
  try {
    closeSync(openSync('/dev/tty', 'r'));
    return true;
  } catch {
    return process.platform === 'win32';
  }
}

function failedToStart(program: string, error: unknown): RunEnd {
  const name = quote(program);
  if (hasCode(error, 'ENOENT') || program === '') {
    const problem =
      program.includes('/') && existsSync(program)
        ? 'names an interpreter that was not found: check its first line'
        : `was not found: ${/\s/.test(program) ? 'for a line of shell, put sh -c before it' : 'check its name, and PATH'}`;
    return { exitCode: 127, error: `The command ${name} ${problem}.` };
  }
  if (hasCode(error, 'EMFILE', 'EAGAIN')) {
    const advice = 'raise ulimit -n or ulimit -u';
    return {
      exitCode: 126,
      error: `The command ${name} cannot start (${messageOf(error)}): ${advice}.`,
    };
  }
  const why = hasCode(error, 'EACCES') ? 'it is not executable' : messageOf(error);
  return { exitCode: 126, error: `The command ${name} cannot start (${why}): check the file.` };
}

function exec(
  { command, environment, stdio }: Exec,
  options: { cwd?: string; detached: boolean },
): ChildProcess {
  const [program = '', ...args] = command.map(String);
  const variables = environment.map(String).map((entry) => {
    const at = entry.indexOf('=');
    return [entry.slice(0, at), entry.slice(at + 1)] as const;
  });
  return spawn(program, args, {
    ...options,
    // Without this key, Node would copy NODE_V8_COVERAGE from the butler's environment.
    env: { NODE_V8_COVERAGE: undefined, ...Object.fromEntries(variables) },
    stdio: Array.from(stdio, (slot) =>
      typeof slot === 'number' || slot === 'pipe' ? slot : 'ignore',
    ),
  });
}

/** Starts the command through a setup shell. Returns undefined if it needs none, or the shell cannot start. */
function execThroughShell(
  direct: Exec,
  options: { cwd?: string; detached: boolean },
): ChildProcess | undefined {
  const program = String(direct.command[0]);
  // Node explains a missing program better than a shell does. A name that is not UTF-8 cannot be looked up.
  if (!findProgram(program) && !program.includes('\ufffd')) return undefined;
  try {
    const indirect = throughShell(direct);
    const shell = indirect && exec(indirect, options).on('error', () => undefined);
    return shell?.pid === undefined ? undefined : shell;
  } catch {
    // The shell's script has made the argument list too long.
    return undefined;
  }
}

/** Starts a shell that waits for a terminal's path and then runs the command there. Returns undefined on failure. */
export function startOnTerminal(launch: Launch): Child | undefined {
  const shell = execThroughShell(execOf(launch), { cwd: launch.cwd, detached: true });
  return shell && watch(shell, launch, true);
}

export function startChild(launch: Launch): Child {
  // A process group of its own lets a signal reach the command's children too. But Node can only
  // give it one with a new session, which would cut it off from a terminal's prompts and Ctrl-Z.
  const options = { cwd: launch.cwd, detached: !hasTerminal() };
  const direct = execOf(launch);
  let child: ChildProcess;
  try {
    child = execThroughShell(direct, options) ?? exec(direct, options);
  } catch (error) {
    return {
      ended: Promise.resolve(failedToStart(launch.command[0] ?? '', error)),
      signal: () => false,
      forward: () => undefined,
    };
  }
  return watch(child, launch, options.detached);
}

function execOf({ command, env, stdio }: Launch): Exec {
  return { command: exactArguments(command), environment: exactEnvironment(env), stdio };
}

function watch(child: ChildProcess, { command, signalPipe }: Launch, hasGroup: boolean): Child {
  const { pid } = child;
  const signal = (name: NodeJS.Signals | 0) => {
    try {
      // Node would send a signal for a child with no id to our own group.
      return pid !== undefined && (hasGroup ? process.kill(-pid, name) : child.kill(name));
    } catch {
      // The process has just ended, or belongs to another user.
      return false;
    }
  };
  const detector = hasGroup || pid === undefined ? undefined : new GroupSignalDetector();
  const ended = new Promise<RunEnd>((resolve) => {
    child.on('error', (error) => pid ?? resolve(failedToStart(command[0] ?? '', error)));
    if (pid === undefined) return;
    const stopGuard = guardAgainstKill(hasGroup ? -pid : pid);
    const realTimeEnd =
      signalPipe === undefined ? undefined : watchForRealTimeSignal(pid, signalPipe);
    child.on('exit', (code, name) => {
      stopGuard();
      detector?.stop();
      const usual = name ? { exitCode: exitCodeOf(name), signal: name } : { exitCode: code ?? 0 };
      resolve(realTimeEnd?.() ?? usual);
    });
  });
  return {
    process: pid === undefined ? undefined : child,
    ended,
    signal,
    forward(name) {
      if (!detector) return void signal(name);
      // A command in the butler's process group has already received any signal sent to the group, such as Ctrl-C.
      const isFromKeys = ['SIGINT', 'SIGQUIT'].includes(name);
      void detector.sawSignal(name).then((hasIt = isFromKeys) => hasIt || signal(name));
    },
  };
}
