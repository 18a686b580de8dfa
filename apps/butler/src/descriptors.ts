// The descriptors that this process was started with. Node marks them to be closed in its children,
// and does not say which they were.

import { closeSync, openSync, readdirSync, readlinkSync } from 'node:fs';
import { devNull } from 'node:os';
import { launchRecord, readProc, releaseStandardFd, sharedEndOf } from '@logdog/base';

/** Node leaves higher ones alone, unless they follow these with no gap. */
const MAX_PASSED_FD = 1023;
/** Node marks the inherited ones up to here to be closed, whether or not there are gaps. */
const LAST_FD_CLOSED_BY_NODE = 15;
const [O_NONBLOCK, O_CLOEXEC] = [0o4000, 0o2000000];

export interface Descriptors {
  /** From 3 up, such as make's job server. */
  inherited: number[];
  /** Those of 0, 1 and 2 that were closed. Node has opened /dev/null in their place. */
  closed: number[];
  /** Those among stdin and the inherited that this process can close without harm. */
  releasable: number[];
  /** The reading end of the pipe through which Node's main loop hears of signals. */
  signalPipe?: number;
}

/** What each descriptor of a process leads to, in their order. It is empty but on Linux. */
function targetsOf(pid: number | 'self'): Map<number, string> {
  const targets = new Map<number, string>();
  try {
    const fds = readdirSync(`/proc/${pid}/fd`).map(Number);
    for (const fd of fds.sort((a, b) => a - b)) {
      try {
        targets.set(fd, readlinkSync(`/proc/${pid}/fd/${fd}`));
      } catch {
        // That was the listing's own.
      }
    }
  } catch {
    // There is no /proc, or the process is another user's.
  }
  return targets;
}

/**
 * For when the launcher did not run. Node's own descriptors are those of its event loops: for each
 * an epoll, an event counter, perhaps a ring, and both ends of a pipe that is open nowhere else. Its
 * threads also read the kernel's settings, each of which is open for a moment.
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
  return [...targets].flatMap(([fd, target]) => (isNodes(fd, target) ? [] : fd));
}

/** A guess can include the terminal or /dev/null, as Node has opened them again for itself. */
function releasableOf(inherited: number[], isGuess: boolean): number[] {
  // A POSIX lock stays with this process, and would end if any descriptor of its file were closed.
  const isLocked = inherited.some((fd) => readProc(`self/fdinfo/${fd}`).includes('POSIX'));
  return [0, ...inherited].filter((fd) => (fd > 0 && !isLocked && !isGuess) || sharedEndOf(fd));
}

/** It must be called before anything else is opened. */
export function readDescriptors(): Descriptors {
  const targets = targetsOf('self');
  const { openFds } = launchRecord();
  const open = openFds.length > 0 ? openFds : guessInherited(targets);
  // The main loop is made last, and ends with the two ends of its pipe and then its counter.
  const own = [...targets].filter(([fd]) => !open.includes(fd));
  const counter = own.findLastIndex(([, target]) => target === 'anon_inode:[eventfd]');
  const [reader, writer] = [own[counter - 2], own[counter - 1]];
  const inherited = open.filter((fd) => fd > 2 && fd <= MAX_PASSED_FD);
  // Without the launcher, Node may have taken a channel to its parent, or loaded a script that opened some.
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
 * Closes our copies of descriptors that the command now has. When the command closes them, a pipe's
 * other end then learns of it, and a lock is freed.
 */
export function letGoOf(fds: number[]): void {
  for (const fd of fds) (fd > 2 ? closeSync : releaseStandardFd)(fd);
}

/** It is undefined if the descriptor is not open, and on other systems than Linux. */
function hasFlag(fd: number, flag: number): boolean | undefined {
  const [, flags] = /^flags:\s*(\d+)/m.exec(readProc(`self/fdinfo/${fd}`)) ?? [];
  return flags === undefined ? undefined : (parseInt(flags, 8) & flag) !== 0;
}

export const isNonBlocking = (fd: number) => hasFlag(fd, O_NONBLOCK) === true;

/** Those from 3 up that any child would inherit, such as a terminal's master. */
export const fdsKeptOnExec = () =>
  [...targetsOf('self')]
    .filter(([fd, target]) => fd > LAST_FD_CLOSED_BY_NODE || target.endsWith('ptmx'))
    .flatMap(([fd]) => (hasFlag(fd, O_CLOEXEC) === false ? fd : []));

/** What the connections to the server, the spool, and one more stream or file need between them. */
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
