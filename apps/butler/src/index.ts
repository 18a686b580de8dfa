import type { RunFlags } from './run.ts';

export { butlerCommands } from './commands.ts';

/** Does what `logdog run` does, and returns its exit code. */
export async function runCommand(command: string[], flags: RunFlags): Promise<number> {
  return (await import('./run.ts')).runCommand(command, flags);
}
