import { randomBytes } from 'node:crypto';
import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { exitProcess, hasCode, quote, steadyClock, tell, wasIgnored, within } from '@logdog/base';
import { inNamespace, maskName, type RunEnd } from '@logdog/client';
import { toSegment } from '@logdog/names';
import type { StepNews } from '@logdog/wire';
import type { Capture } from './capture.ts';
import { tellCause } from './cause.ts';
import { type Child, startChild } from './child.ts';
import type { Descriptors } from './descriptors.ts';
import { describeFault, surviveUncaughtErrors, tryOrWarn } from './faults.ts';
import type { FileStreams } from './file-streams.ts';
import { maskVariables } from './mask-flags.ts';
import { type OpenRun, openRunOrNone, runEnv, URL_WAIT_MS, type WriteFlags } from './open-run.ts';
import { catchSignals, ENDING_SIGNALS, OTHER_SIGNALS } from './signals.ts';
import { hasTimedOut, supervise } from './supervise.ts';

/** After an uncaught error, closing the run may hang. This limit exceeds the wait for an unresponsive server. */
const MAX_CLOSE_AFTER_FAULT_MS = 10_000;

export interface RunFlags extends WriteFlags {
  merge?: boolean;
  pty?: boolean;
  quiet?: boolean;
  /** In milliseconds. */
  timeout?: number;
  file?: string[];
  junit?: string[];
}

export interface RunResult extends RunEnd {
  /** The signal that asked the butler itself to end, if one did. */
  interruption: NodeJS.Signals | undefined;
}

/** Callbacks for a caller that handles the uncaught errors of the whole process. */
interface Hooks {
  onOpen?: (run: OpenRun) => void;
  onRunning?: (ending: Promise<RunEnd>) => void;
  /** Resolves at the first uncaught error. */
  faulted?: Promise<void>;
}

/** Returns the prefix of the stream names of a run that joins an outer run, or '' for any other run. */
function namespaceOf({ isJoined, sink }: OpenRun, program: string, prefix?: string): string {
  if (!isJoined) return '';
  const own =
    prefix ?? `${toSegment(basename(program).slice(0, 40), 'x')}-${randomBytes(2).toString('hex')}`;
  const namespace = maskName(sink.secrets, inNamespace(process.env.LOGDOG_NAMESPACE, own));
  tell(`Logging to the outer run, under ${quote(namespace)}.`);
  return namespace;
}

async function followFiles({ sink }: OpenRun, patterns: string[], namespace: string) {
  try {
    const { FileStreams } = await import('./file-streams.ts');
    return new FileStreams(sink, patterns, { namespace, clock: steadyClock });
  } catch (error) {
    sink.warn(describeFault('No file is logged', error));
    return undefined;
  }
}

/** Runs and logs a command. Throws only for invalid flags, before the command starts. */
export async function runCommand(
  command: string[],
  descriptors: Descriptors,
  flags: RunFlags,
  { onOpen, onRunning, faulted }: Hooks = {},
): Promise<RunResult> {
  const pty = flags.pty ? await import('./pty.ts') : undefined;
  const startOnPty = await pty?.loadPty();
  // Readers wrap long lines at this width, as the command's terminal does.
  const tags = pty && { 'logdog.columns': String(pty.windowSize()[0]) };
  const isMerged = Boolean(flags.merge ?? flags.pty);
  const outputStreams = isMerged ? ['stdout'] : ['stdout', 'stderr'];
  const subject = command[0] ?? '';
  const run = await openRunOrNone(flags, { subject, command, outputStreams, renameIfTaken: true });
  const { sink } = run;
  onOpen?.(run);
  // One turn of the event loop sends the registration, so the server works while the butler prepares.
  await setImmediate();
  const naming = Promise.resolve(run.writer?.firstAttempt(URL_WAIT_MS));

  const namespace =
    tryOrWarn(sink, 'The streams get no namespace', () =>
      namespaceOf(run, subject, flags.prefix),
    ) ?? '';
  const step: StepNews | undefined = namespace
    ? {
        ...{ id: randomBytes(8).toString('hex'), name: namespace, isNamed: Boolean(flags.prefix) },
        ...{ command, startedMs: steadyClock.nowMs(), timeoutMs: flags.timeout },
      }
    : undefined;
  // `--quiet` is ignored if nothing is logged, since the echo is then the only copy of the output.
  const isQuiet = flags.quiet && (run.writer ?? run.isJoined);
  const capture = (name: string, echo: NodeJS.WriteStream): Capture => ({
    stream: { name: inNamespace(namespace, name), tags, step, renameIfTaken: true },
    echo: isQuiet ? undefined : echo,
  });
  const stdout = capture('stdout', process.stdout);
  const files = flags.file && (await followFiles(run, flags.file, namespace));

  let interruption: NodeJS.Signals | undefined;
  let isClosing = false;
  let releaseSignals = (): void => undefined;
  const onStart = (child: () => Child | undefined) => {
    releaseSignals = catchSignals([...ENDING_SIGNALS, ...OTHER_SIGNALS], (signal) => {
      if (!isClosing) child()?.forward(signal);
      if (!ENDING_SIGNALS.includes(signal) || wasIgnored(signal)) return;
      interruption = signal;
      if (isClosing) sink.abandon();
    });
  };
  const end = await supervise(sink, {
    ...{ command, descriptors, startOnPty, onStart, onRunning },
    stdin: 'inherit',
    outputs: [stdout, isMerged ? stdout : capture('stderr', process.stderr)],
    env: naming.then(() => ({
      ...runEnv(run),
      ...maskVariables(flags),
      LOGDOG_NAMESPACE: namespace || undefined,
    })),
    timeoutMs: flags.timeout,
    isInHurry: () => Boolean(interruption),
  });

  if (step)
    tryOrWarn(sink, 'The outer run is not told how this one ended', () =>
      sink.recordStep({
        ...step,
        end: { ...end, endedMs: steadyClock.nowMs(), timedOut: hasTimedOut(end) },
      }),
    );
  const keepReports = async () =>
    flags.junit && (await import('./test-reports.ts')).keepReports(sink, flags.junit, namespace);
  const closing = close(run, { files, keepReports }, end, () => (isClosing = true));
  await Promise.race([closing, ...(faulted ? [faulted] : [])]);
  if (!(await within(steadyClock, MAX_CLOSE_AFTER_FAULT_MS, closing))) sink.closeNow(end);
  else if (end.exitCode !== 0 && !interruption && (await closing)) await tellCause(run);
  releaseSignals();
  return { ...end, interruption };
}

/** Returns true if the server has all of the run. */
async function close(
  run: OpenRun,
  { files, keepReports }: { files?: FileStreams; keepReports: () => Promise<unknown> },
  end: RunEnd,
  onClosing: () => void,
) {
  const warnOf = (consequence: string) => (error: unknown) =>
    run.sink.warn(describeFault(consequence, error));
  await keepReports().catch(warnOf('Some test reports are not kept'));
  await files?.finish().catch(warnOf('The end of some files is not logged'));
  onClosing();
  return run.finish(end).catch(warnOf('The end of the run may not be logged'));
}

/** Runs the command with no logging, as a last resort. Nothing is masked, so secrets mean no output at all. */
function runUnlogged(command: string[], hasSecrets: boolean): Promise<RunEnd> {
  const child = startChild({ command, env: {}, stdio: hasSecrets ? [0] : [0, 1, 2] });
  catchSignals(ENDING_SIGNALS, child.forward);
  return child.ended;
}

/** Does all that `logdog run` does, and ends this process as the command ended. */
export async function runAndExit(
  command: string[],
  descriptors: Descriptors,
  flags: RunFlags,
): Promise<void> {
  let run: OpenRun | undefined;
  let ending: Promise<RunEnd> | undefined;
  const warn = (message: string) => (run ? run.sink.warn(message) : tell(message));
  const hooks: Hooks = {
    faulted: surviveUncaughtErrors(warn),
    onOpen: (opened) => (run = opened),
    onRunning(running) {
      // Sets the exit code in case an uncaught error leaves Node with nothing to wait for, and it exits by itself.
      void (ending = running).then(({ exitCode }) => (process.exitCode = exitCode));
    },
  };
  const afterFault = async (error: unknown): Promise<RunResult> => {
    if (!run && hasCode(error, 'INVALID_ARGUMENT')) throw error;
    warn(describeFault('The command runs, but some or all of it is not logged', error));
    const end = await (ending ?? runUnlogged(command, run?.sink.secrets.isEmpty !== true));
    await within(steadyClock, MAX_CLOSE_AFTER_FAULT_MS, Promise.allSettled([run?.finish(end)]));
    return { ...end, interruption: undefined };
  };
  const { exitCode, signal, interruption } = await runCommand(
    command,
    descriptors,
    flags,
    hooks,
  ).catch(afterFault);
  // After Ctrl-C, a shell continues its script or loop unless its child died of SIGINT.
  const diesOf = interruption === 'SIGINT' && signal === 'SIGINT' ? interruption : undefined;
  await exitProcess(exitCode, { isInHurry: Boolean(interruption), diesOf });
}
