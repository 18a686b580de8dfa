// Reads which processes are running from /proc. On a system without one, it finds none.

import { existsSync, readdirSync, readFileSync } from 'node:fs';

const HAS_PROC = existsSync('/proc/self/stat');
const TICKS_PER_SECOND = 100;

/** Returns an empty string if the process has just ended. */
function read(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'latin1');
  } catch {
    return '';
  }
}

/** The fields after the program's name, which may itself hold spaces and brackets. */
function statOf(pid) {
  const stat = read(pid, 'stat');
  return stat.slice(stat.lastIndexOf(')') + 2).split(' ');
}

/** The ids of all that descend from these processes, even what is in a session of its own. */
export function descendantsOf(roots) {
  if (!HAS_PROC || roots.length === 0) return [];
  const children = new Map();
  for (const pid of readdirSync('/proc').map(Number).filter(Boolean)) {
    const parent = Number(statOf(pid)[1]);
    children.set(parent, [...(children.get(parent) ?? []), pid]);
  }
  const found = new Set(roots);
  for (const pid of found) for (const child of children.get(pid) ?? []) found.add(child);
  return [...found].filter((pid) => !roots.includes(pid));
}

/** The memory that the kernel cannot take back. Mapped files, such as LMDB's, are not counted. */
export function heldBytes(pid) {
  const sizes = [...read(pid, 'status').matchAll(/^(?:RssAnon|RssShmem|VmSwap):\s*(\d+)/gm)];
  return sizes.reduce((sum, [, kibibytes]) => sum + 1024 * kibibytes, 0);
}

export const commandOf = (pid) =>
  read(pid, 'cmdline')
    .replace(/[\0\s]+/g, ' ')
    .slice(0, 160)
    .trim();

/** The CPU time of this process, and of the descendants that have been waited for. */
export function cpuSeconds() {
  const ticks = statOf('self').slice(11, 15);
  return ticks.reduce((sum, each) => sum + Number(each), 0) / TICKS_PER_SECOND;
}
