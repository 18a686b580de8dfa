import { randomBytes } from 'node:crypto';
import { basename } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { exitProcess, hasCode, quote, steadyClock, tell, wasIgnored, within } from '@logdog/base';
import { inNamespace, maskName, type RunEnd } from '@logdog/client';
import { toSegment } from '@logdog/names';
import type { Capture } from './capture.ts';
import { type Child, startChild } from './child.ts';
import type { Descriptors } from './descriptors.ts';
import { describeFault, despiteFaults, outliveFaults } from './faults.ts';
import type { FileStreams } from './file-streams.ts';
import { maskVariables } from './mask-flags.ts';
import { type OpenRun, openRunOrNone, placeOf, URL_WAIT_MS, type WriteFlags } from './open-run.ts';
import { catchSignals, ENDING_SIGNALS, OTHER_SIGNALS } from './signals.ts';
import { supervise } from './supervise.ts';

/** After a fault, the end of the run may never come. This is longer than a butler waits for a silent server. */
const MAX_CLOSE_AFTER_FAULT_MS = 10_000;

export interface RunFlags extends WriteFlags {
  merge?: boolean;
  pty?: boolean;
  quiet?: boolean;
  /** In milliseconds. */
  timeout?: number;
  file?: string[];
}

export interface RunResult extends RunEnd {
  /** The signal that asked the butler itself to end, if one did. */
  interruption: NodeJS.Signals | undefined;
}

/** For a caller that handles the faults of its whole process. */
interface Hooks {
  onOpen?: (run: OpenRun) => void;
  onRunning?: (ending: Promise<RunEnd>) => void;
  /** Resolves at a fault. */
  faulted?: Promise<void>;
}

/** Where a run that joins an outer one puts its streams. */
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

/** It throws only for bad flags, before the command starts. */
export async function runCommand(
  command: string[],
  descriptors: Descriptors,
  flags: RunFlags,
  { onOpen, onRunning, faulted }: Hooks = {},
): Promise<RunResult> {
  const startOnPty = flags.pty ? await (await import('./pty.ts')).loadPty() : undefined;
  const isMerged = Boolean(flags.merge ?? flags.pty);
  const outputStreams = isMerged ? ['stdout'] : ['stdout', 'stderr'];
  const subject = command[0] ?? '';
  const run = await openRunOrNone(flags, { subject, command, outputStreams, renameIfTaken: true });
  const { sink } = run;
  onOpen?.(run);
  // A turn for the registration to leave, so that the server works while we make ready.
  await setImmediate();
  const naming = Promise.resolve(run.writer?.firstAttempt(URL_WAIT_MS));

  const namespace =
    despiteFaults(sink, 'The streams get no namespace', () =>
      namespaceOf(run, subject, flags.prefix),
    ) ?? '';
  // Output that is not logged would be nowhere without its echo.
  const isQuiet = flags.quiet && (run.writer ?? run.isJoined);
  const capture = (name: string, echo: NodeJS.WriteStream): Capture => ({
    stream: { name: inNamespace(namespace, name), renameIfTaken: true },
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
      ...placeOf(run),
      ...maskVariables(flags),
      LOGDOG_NAMESPACE: namespace || undefined,
    })),
    timeoutMs: flags.timeout,
    isInHurry: () => Boolean(interruption),
  });

  const closing = close(run, files, end, () => (isClosing = true));
  await Promise.race([closing, ...(faulted ? [faulted] : [])]);
  if (!(await within(steadyClock, MAX_CLOSE_AFTER_FAULT_MS, closing))) sink.closeNow(end);
  releaseSignals();
  return { ...end, interruption };
}

async function close(
  run: OpenRun,
  files: FileStreams | undefined,
  end: RunEnd,
  onClosing: () => void,
) {
  const warnOf = (consequence: string) => (error: unknown) =>
    run.sink.warn(describeFault(consequence, error));
  await files?.finish().catch(warnOf('The end of some files is not logged'));
  onClosing();
  await run.finish(end).catch(warnOf('The end of the run may not be logged'));
}

/** The last resort. Nothing masks the command's output, so if there are secrets it is thrown away. */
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
    faulted: outliveFaults(warn),
    onOpen: (opened) => (run = opened),
    onRunning(running) {
      // For a fault that leaves Node with nothing to wait for, so that it exits by itself.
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
  // A shell goes on with its script or loop after Ctrl-C, unless its child died of that.
  const diesOf = interruption === 'SIGINT' && signal === 'SIGINT' ? interruption : undefined;
  await exitProcess(exitCode, { isInHurry: Boolean(interruption), diesOf });
}
