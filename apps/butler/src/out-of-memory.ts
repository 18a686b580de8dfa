import { readProc } from '@logdog/base';
import type { RunEnd } from '@logdog/client';

/** The exit code with which a shell reports SIGKILL. */
const KILLED = 137;

/** How many processes Linux has killed for lack of memory, in any container. It is NaN on other systems. */
const killsSoFar = () => Number(/^oom_kill (\d+)/m.exec(readProc('vmstat'))?.[1]);

/** Call this as a command starts. The function that it returns adds the reason to an end that a lack of memory caused. */
export function watchMemory(): (end: RunEnd) => RunEnd {
  const before = killsSoFar();
  return (end) =>
    end.exitCode === KILLED && !end.error && killsSoFar() > before
      ? { ...end, error: 'The command was killed, and the system ran out of memory while it ran.' }
      : end;
}
