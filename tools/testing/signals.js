// Every signal that the test tools send goes through here. A wrong id can end the whole machine: to
// the kernel, 0 means our own group, and -1 means every process.

const isRealId = (pid) => Number.isInteger(pid) && pid > 1;

function send(id, signal) {
  try {
    return process.kill(id, signal);
  } catch {
    // It has ended by itself.
    return false;
  }
}

/** A child's id stays its own until Node has waited for it. One that failed to start has no id. */
export const holdsItsId = ({ pid, exitCode, signalCode }) =>
  isRealId(pid) && exitCode === null && signalCode === null;

/** Signals a process whose id has just been read from the system. */
export const signalProcess = (pid, signal) => isRealId(pid) && send(pid, signal);

/** Signals the group that a detached child leads or led, unless another process now has its id. */
export function signalGroup(child, signal) {
  if (!isRealId(child.pid)) return false;
  const isReused = !holdsItsId(child) && send(child.pid, 0);
  return !isReused && send(-child.pid, signal);
}

/**
 * Makes `child.kill` do nothing if the child failed to start. Until it has reported that failure,
 * Node would send the signal to an id that was never set, which is usually 0.
 */
export function guardKill(child) {
  if (child.pid === undefined) child.kill = () => false;
  return child;
}
