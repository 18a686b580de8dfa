// Runs a command with its pipes, stream server and timeout, for `logdog run` and `logdog_butler run`.

import { closeSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { duration, messageOf, steadyClock as clock, tell, within } from '@logdog/base';
import {
  type MaskingSink,
  maskText,
  OUR_SERVER_VARIABLE,
  type RunEnd,
  STREAM_SERVER_VARIABLE,
} from '@logdog/client';
import { type Capture, CapturedOutput } from './capture.ts';
import { type Child, type Launch, startChild } from './child.ts';
import { type Descriptors, releaseDescriptors } from './descriptors.ts';
import { tryOrWarn } from './faults.ts';
import { keepDraining } from './helper-processes.ts';
import { SecretScanner } from './secret-scanner.ts';
import { watchMemory } from './out-of-memory.ts';
import { openPipes, type Pipe } from './pipes.ts';
import type { StartOnPty } from './pty.ts';
import { Relay } from './relay.ts';
import { StreamServer } from './stream-server.ts';
import type { Slot } from './trampoline.ts';

/** The same exit code as GNU timeout. */
const EXIT_TIMED_OUT = 124;
const KILL_AFTER_MS = 10_000;
const POLL_MS = 50;

const OUTPUT_CUT =
  'The command has ended, but a child of it still holds its output, which is no longer logged.';

type Uncaptured = 'inherit' | 'ignore';

export interface SuperviseOptions {
  command: string[];
  descriptors: Descriptors;
  stdin: Uncaptured;
  /** Stdout and stderr. Passing the same capture twice gives both outputs one pipe. */
  outputs: [Capture | Uncaptured, Capture | Uncaptured];
  /** If set, the command gets a terminal instead of pipes. */
  startOnPty?: StartOnPty;
  /** Changes to the environment, awaited before the command starts. An undefined value removes a variable. */
  env: NodeJS.ProcessEnv | Promise<NodeJS.ProcessEnv>;
  cwd?: string;
  timeoutMs?: number;
  /** Whether a signal has asked the butler to end. */
  isInHurry: () => boolean;
  /** Called just before the command starts, to catch signals that would kill the butler and orphan the command. */
  onStart: (child: () => Child | undefined) => void;
  /** Called as soon as the command has been started. */
  onRunning?: (ending: Promise<RunEnd>) => void;
}

/** Resolves once the command has ended, and all its output has been written to the sink. */
export async function supervise(sink: MaskingSink, plan: SuperviseOptions): Promise<RunEnd> {
  const { outputs, descriptors, isInHurry } = plan;
  const captures = [...new Set(outputs)].filter((each) => typeof each !== 'string');
  const opening = plan.startOnPty ? undefined : openPipes(captures.length);
  const server = await StreamServer.start(sink).catch((error: unknown) => {
    sink.warn(
      `The command cannot open streams of its own (${messageOf(error)}): set TMPDIR to a folder that can be written to.`,
    );
  });
  const env = {
    ...(await plan.env),
    [STREAM_SERVER_VARIABLE]: server?.address,
    [OUR_SERVER_VARIABLE]: server?.address,
  };
  const launchWith = (pipes: Pipe[]): Launch => ({
    ...{ command: plan.command, env, cwd: plan.cwd, signalPipe: descriptors.signalPipe },
    stdio: slotsOf(plan, (capture) => pipes[captures.indexOf(capture)]?.writerFd ?? 'pipe'),
  });

  let pipes = (await opening) ?? [];
  const targets = captures.map((capture) => new CapturedOutput(sink, capture));
  let child: Child | undefined = undefined;
  plan.onStart(() => child);
  const pty = tryOrWarn(sink, 'The command gets a pipe in the place of a terminal', () =>
    plan.startOnPty?.(launchWith([])),
  );
  if (plan.startOnPty && !pty) pipes = await openPipes(captures.length);
  const explained = watchMemory();
  const { process: started } = (child = pty?.child ?? startChild(launchWith(pipes)));
  const ending = waitForEnd(child, plan.timeoutMs).then(explained);
  plan.onRunning?.(ending);
  for (const { writerFd } of pipes) closeSync(writerFd);
  tryOrWarn(sink, 'The butler keeps its copies of inherited descriptors', () =>
    releaseDescriptors(descriptors.releasable.filter((fd) => fd > 0 || plan.stdin === 'inherit')),
  );

  const scanner = pipes[0] && pipes[1] && new SecretScanner(pipes[0], sink.secrets);
  const relays = targets.flatMap((target, at) => {
    const pipe = pipes[at];
    const own = pty?.output ?? ((at === 0 && scanner?.output) || pipe?.reader);
    const sockets = [started?.stdout, started?.stderr].filter(
      (socket, fd): socket is Readable => Boolean(socket) && outputs[fd] === captures[at],
    );
    const forward = async (chunk: Buffer) => {
      if (at > 0) await scanner?.catchUp();
      await target.write(chunk);
    };
    const beforeClose = () => pipe?.reader.destroyed === false && keepDraining(pipe.readerFd);
    const ours = (own ? [own] : sockets).map(
      (source) => new Relay(source, forward, { sink, echo: target.echo, beforeClose }),
    );
    void Promise.all(ours.map(({ done }) => done)).then(() => target.endSoon(clock));
    return ours;
  });

  const end = await ending;
  tryOrWarn(sink, 'The end of the output is not logged', () => pty?.close());
  if (end.error) tell(maskText(sink.secrets, end.error));
  const finishing = [...relays, ...(server ? [server] : [])].map((each) =>
    each.finish(clock, isInHurry),
  );
  if ((await Promise.all(finishing)).includes(false)) sink.warn(OUTPUT_CUT);
  return end;
}

function slotsOf(
  { stdin, outputs, descriptors }: SuperviseOptions,
  slotOf: (capture: Capture) => Slot,
): Slot[] {
  const slots = [stdin, ...outputs].map((each, fd): Slot => {
    if (each === 'inherit') return descriptors.closed.includes(fd) ? 'closed' : fd;
    return each === 'ignore' ? each : slotOf(each);
  });
  for (const fd of descriptors.inherited) slots[fd] = fd;
  return slots;
}

/** A command may exit with the same code by itself, but then the butler reports no error. */
export const hasTimedOut = ({ exitCode, error }: RunEnd) =>
  exitCode === EXIT_TIMED_OUT && Boolean(error);

async function waitForEnd(child: Child, timeoutMs = Infinity): Promise<RunEnd> {
  if (timeoutMs === Infinity || (await within(clock, timeoutMs, child.ended))) return child.ended;
  child.signal('SIGTERM');
  // A stopped process cannot act on SIGTERM until it is continued.
  child.signal('SIGCONT');
  // If the command has its own process group, its children get the same grace period, and then SIGKILL too.
  for (let ms = 0; ms < KILL_AFTER_MS && child.signal(0); ms += POLL_MS) await clock.sleep(POLL_MS);
  if (child.signal(0)) child.signal('SIGKILL');
  const error = `The command was stopped, as it ran past its --timeout of ${duration(timeoutMs)}.`;
  return { ...(await child.ended), exitCode: EXIT_TIMED_OUT, error };
}
