import { steadyClock, tell } from '@logdog/base';
import type { RunEnd } from '@logdog/client';
import { startChild } from './child.ts';
import { openRun, reportDelivery, type WriteFlags } from './open-run.ts';
import { openPipes } from './pipes.ts';
import { Relay } from './relay.ts';
import { catchSignals, ENDING_SIGNALS } from './signals.ts';

/** The command waits this long for the run's URL, so that it is printed ahead of the output. */
const URL_WAIT_MS = 500;

const OUTPUT_CUT =
  'The command has ended, but a child of it still holds its output, which is no longer logged.';

export interface RunFlags extends WriteFlags {
  merge?: boolean;
  quiet?: boolean;
}

export interface RunResult extends RunEnd {
  /** The signal that asked the butler itself to end, if one did. */
  interruption: NodeJS.Signals | undefined;
}

/** It throws only for bad flags, before the command starts. */
export async function runCommand(command: string[], flags: RunFlags): Promise<RunResult> {
  const { merge = false, quiet = false } = flags;
  const outputStreams = merge ? ['stdout'] : ['stdout', 'stderr'];
  const subject = command[0] ?? '';
  const run = openRun(flags, { subject, command, outputStreams, renameIfTaken: true });
  const stdout = run.openStream({ name: 'stdout' });
  const stderr = merge ? stdout : run.openStream({ name: 'stderr' });
  const [pipes] = await Promise.all([openPipes(merge ? 1 : 2), run.firstAttempt(URL_WAIT_MS)]);

  // Listening starts first, or a signal could end the butler and leave the command running.
  let interruption: NodeJS.Signals | undefined;
  let isClosing = false;
  const releaseSignals = catchSignals([...ENDING_SIGNALS, 'SIGUSR1', 'SIGUSR2'], (signal) => {
    if (!isClosing) child.forward(signal);
    if (!ENDING_SIGNALS.includes(signal)) return;
    interruption = signal;
    if (isClosing) run.abandon();
  });
  const child = startChild(command, pipes);
  const relays = child.outputs.map((output, at) => {
    const echo = at === 0 || merge ? process.stdout : process.stderr;
    return new Relay(output, at === 0 ? stdout : stderr, quiet ? undefined : echo);
  });

  const end = await child.ended;
  if (end.error) tell(end.error);
  const finishing = relays.map((relay) => relay.finish(steadyClock, () => Boolean(interruption)));
  if ((await Promise.all(finishing)).includes(false)) tell((end.warning = OUTPUT_CUT));

  isClosing = true;
  reportDelivery(await run.close(end));
  releaseSignals();
  return { ...end, interruption };
}

/** Ends this process as the command ended. */
export function exitAs({ exitCode, signal, interruption }: RunResult): void {
  process.exitCode = exitCode;
  // A shell goes on with its script or loop after Ctrl-C, unless its child died of that.
  if (interruption === 'SIGINT' && signal === 'SIGINT') process.kill(process.pid, signal);
  // An echo that nobody reads would keep the process alive.
  else if (interruption) process.exit();
}
