import { steadyClock, tell } from '@logdog/base';
import { startChild } from './child.ts';
import { openRun, reportDelivery, type WriteFlags } from './open-run.ts';
import { Relay } from './relay.ts';
import { catchSignals } from './signals.ts';

/** The command waits this long for the run's URL, so that it is printed ahead of the output. */
const URL_WAIT_MS = 500;

export interface RunFlags extends WriteFlags {
  merge?: boolean;
  quiet?: boolean;
}

/** Returns the command's exit code. It throws only for bad flags, before the command starts. */
export async function runCommand(command: string[], flags: RunFlags): Promise<number> {
  const { merge = false, quiet = false } = flags;
  const outputStreams = merge ? ['stdout'] : ['stdout', 'stderr'];
  const subject = command[0] ?? '';
  const run = openRun(flags, { subject, command, outputStreams, renameIfTaken: true });
  const stdout = run.openStream({ name: 'stdout' });
  const stderr = merge ? stdout : run.openStream({ name: 'stderr' });
  await run.firstAttempt(URL_WAIT_MS);

  // Listening starts first, or a signal could end the butler and leave the command running.
  let onSignal: (signal: NodeJS.Signals) => void = (signal) => child.forward(signal);
  const releaseSignals = catchSignals((signal) => onSignal(signal));
  const child = startChild(command, merge);
  const relays = child.outputs.map((output, at) => {
    const echo = at === 0 || merge ? process.stdout : process.stderr;
    return new Relay(output, at === 0 ? stdout : stderr, quiet ? undefined : echo);
  });

  const end = await child.ended;
  if (end.error) tell(end.error);
  const reachedEnds = await Promise.all(relays.map((relay) => relay.finish(steadyClock)));
  if (reachedEnds.includes(false)) {
    tell(
      'The command has ended, but a child of it still holds its output, which is no longer logged.',
    );
  }

  onSignal = () => run.abandon();
  reportDelivery(await run.close(end));
  releaseSignals();
  return end.exitCode;
}
