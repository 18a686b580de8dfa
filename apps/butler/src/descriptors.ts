// Finds the file descriptors that this process inherited. Node marks them close-on-exec, and does not say which they
// were.

import { closeSync, openSync, readdirSync, readlinkSync } from 'node:fs';
import { devNull } from 'node:os';
import { launchRecord, readProc, releaseStandardFd, reopenedFds, sharedEndOf } from '@logdog/base';

/** Node does not mark higher descriptors close-on-exec, unless they follow the lower ones with no gap. */
const MAX_PASSED_FD = 1023;
/** Node marks inherited descriptors up to this number close-on-exec, whether or not there are gaps. */
const LAST_FD_CLOSED_BY_NODE = 15;
const [O_NONBLOCK, O_CLOEXEC] = [0o4000, 0o2000000];

export interface Descriptors {
  /** The inherited descriptors from 3 up, such as those of make's job server. */
  inherited: number[];
  /** Which of 0, 1 and 2 were closed at the start. Node has opened /dev/null in their place. */
  closed: number[];
  /** Which of stdin and the inherited descriptors this process can safely close. */
  releasable: number[];
  /** The reading end of the pipe through which Node's main loop is notified of signals. */
  signalPipe?: number;
}

/** Maps each descriptor of a process to its target, in numeric order. The map is empty except on Linux. */
function targetsOf(pid: number | 'self'): Map<number, string> {
  const targets = new Map<number, string>();
  try {
    const fds = readdirSync(`/proc/${pid}/fd`).map(Number);
    for (const fd of fds.sort((a, b) => a - b)) {
      try {
        targets.set(fd, readlinkSync(`/proc/${pid}/fd/${fd}`));
      } catch {
        // This descriptor belonged to the directory listing, and is closed now.
      }
    }
  } catch {
    // There is no /proc, or the process is another user's.
  }
  return targets;
}

/**
 * Guesses the inherited descriptors when the launcher did not run, by leaving out Node's own. Each event loop has
 * an epoll, an eventfd, perhaps an io_uring, and both ends of a pipe that is open nowhere else. Node's threads also
 * open the kernel's settings for a moment.
 */
function guessInherited(targets: Map<number, string>): number[] {
  const all = [...targets.values()];
  const elsewhere = [...all.slice(0, 3), ...targetsOf(process.ppid).values()];
  const jobServer = /--jobserver-(?:auth|fds)=(\d+),(\d+)/.exec(process.env.MAKEFLAGS ?? '');
  const isNodes = (fd: number, target: string) =>
    /^(anon_inode:\[(eventpoll|eventfd|io_uring)\]$|\/proc\/|\/sys\/)/.test(target) ||
    (target.startsWith('pipe:') &&
      all.indexOf(target) !== all.lastIndexOf(target) &&
      !elsewhere.includes(target) &&
      !jobServer?.includes(String(fd)));
  return [...targets].flatMap(([fd, target]) =>
    isNodes(fd, target) || reopenedFds.has(fd) ? [] : fd,
  );
}

/** Picks the descriptors that are safe to close. A guessed list may hold Node's own copy of a terminal or /dev/null. */
function releasableOf(inherited: number[], isGuess: boolean): number[] {
  // A POSIX lock stays with this process, and would end if any descriptor of its file were closed.
  const isLocked = inherited.some((fd) => readProc(`self/fdinfo/${fd}`).includes('POSIX'));
  return [0, ...inherited].filter((fd) => (fd > 0 && !isLocked && !isGuess) || sharedEndOf(fd));
}

/** Call this before the process opens anything else. */
export function readDescriptors(): Descriptors {
  const targets = targetsOf('self');
  const { openFds } = launchRecord();
  const open = openFds.length > 0 ? openFds : guessInherited(targets);
  // Node creates its main loop last. That loop's last descriptors are the two ends of its pipe, then its eventfd.
  const own = [...targets].filter(([fd]) => !open.includes(fd));
  const counter = own.findLastIndex(([, target]) => target === 'anon_inode:[eventfd]');
  const [reader, writer] = [own[counter - 2], own[counter - 1]];
  const inherited = open.filter((fd) => fd > 2 && fd <= MAX_PASSED_FD);
  // Without the launcher, a descriptor may be Node's IPC channel, or belong to a preloaded script.
  const mayBeInUse =
    openFds.length === 0 && (process.channel ?? process.execArgv[0] ?? process.env.NODE_OPTIONS);
  return {
    inherited,
    closed: open.length > 0 ? [0, 1, 2].filter((fd) => !open.includes(fd)) : [],
    releasable: mayBeInUse ? [] : releasableOf(inherited, openFds.length === 0),
    signalPipe:
      reader?.[1].startsWith('pipe:') && reader[1] === writer?.[1] ? reader[0] : undefined,
  };
}

/**
 * Closes the butler's copies of descriptors that the command now has. When the command closes its own, the other
 * end of a pipe then notices, and a lock is released.
 */
export function releaseDescriptors(fds: number[]): void {
  for (const fd of fds) (fd > 2 ? closeSync : releaseStandardFd)(fd);
}

/** Returns undefined if the descriptor is not open, or the system is not Linux. */
function hasFlag(fd: number, flag: number): boolean | undefined {
  const [, flags] = /^flags:\s*(\d+)/m.exec(readProc(`self/fdinfo/${fd}`)) ?? [];
  return flags === undefined ? undefined : (parseInt(flags, 8) & flag) !== 0;
}

export const isNonBlocking = (fd: number) => hasFlag(fd, O_NONBLOCK) === true;

/** Returns the descriptors from 3 up that every child would inherit, such as a terminal's master. */
export const fdsKeptOnExec = () =>
  [...targetsOf('self')]
    .filter(([fd, target]) => fd > LAST_FD_CLOSED_BY_NODE || target.endsWith('ptmx'))
    .flatMap(([fd]) => (hasFlag(fd, O_CLOEXEC) === false ? fd : []));

/** The descriptors kept free for the connections to the server, the spool, and one more stream or file. */
const RESERVED_FDS = 10;

/** Whether one more descriptor can be held for long without starving the butler's other work. */
export function hasSpareDescriptors(): boolean {
  const opened: number[] = [];
  try {
    while (opened.length < RESERVED_FDS) opened.push(openSync(devNull, 'r'));
    return true;
  } catch {
    return false;
  } finally {
    for (const fd of opened) closeSync(fd);
  }
}
