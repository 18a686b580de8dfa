import type { Descriptors } from './descriptors.ts';
import type { RunFlags, RunResult } from './run.ts';

export { butlerCommands } from './commands.ts';
export { readDescriptors } from './descriptors.ts';
export { catchSignals, ENDING_SIGNALS } from './signals.ts';

/** Does what `logdog run` does, but does not exit the process. */
export async function runCommand(
  command: string[],
  descriptors: Descriptors,
  flags: RunFlags,
): Promise<RunResult> {
  return (await import('./run.ts')).runCommand(command, descriptors, flags);
}
