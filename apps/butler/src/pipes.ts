// What Node calls a pipe is a socket, on which a command cannot open /dev/stdout. Node has no
// pipe(2), so real ones have to be made by another program, and opened by their paths.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, fstatSync, mkdtempSync, openSync, readSync, rmSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchRecord } from '@logdog/base';

export interface Pipe {
  reader: Socket;
  /** The descriptor of `reader`. It is non-blocking. */
  readerFd: number;
  /** The command's end. Close it in the butler once the command has started, or the pipe will never end. */
  writerFd: number;
}

/** Opens up to two pipes. Returns none where they cannot be made, as on Windows. */
export async function openPipes(count: number): Promise<Pipe[]> {
  if (count === 0) return [];
  const ways = process.platform === 'linux' ? [fromLauncher, fromShell, fromMkfifo] : [fromMkfifo];
  for (const make of ways) {
    try {
      return await make(count);
    } catch {
      // Try the next method, which has different requirements.
    }
  }
  return [];
}

function openBothEnds(path: string): Pipe {
  // Open the reading end first, without blocking. Otherwise each end waits for the other.
  const fd = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
  const writerFd = openSync(path, constants.O_WRONLY);
  return { reader: new Socket({ fd, readable: true, writable: false }), readerFd: fd, writerFd };
}

function fromLauncher(count: number): Pipe[] {
  const spares = launchRecord().sparePipes.splice(0);
  try {
    const fds = spares.filter((fd) => fstatSync(fd).isFIFO() && readSync(fd, Buffer.alloc(8)) > 0);
    if (fds.length < count) throw new Error('The launcher made too few pipes.');
    return fds.slice(0, count).map((fd) => openBothEnds(`/proc/self/fd/${fd}`));
  } finally {
    for (const fd of spares) closeSync(fd);
  }
}

/**
 * Takes the pipes of a shell's pipeline through /proc. On Linux a named pipe would do less well:
 * once its reader has gone, `>/dev/stdout` waits forever for another.
 */
async function fromShell(count: number): Promise<Pipe[]> {
  const script =
    'exec 3<&0; : | { exec 4<&0; : | { exec 5<&0; cd -P /proc/self && pwd && read done <&3; }; }';
  const shell = spawn('/bin/sh', ['-c', script], { stdio: ['pipe', 'pipe', 'ignore'], env: {} });
  const closed = once(shell, 'close');
  try {
    const [folder] = (await Promise.race([once(shell.stdout, 'data'), closed])) as unknown[];
    if (!Buffer.isBuffer(folder)) throw new Error('There is no /proc.');
    return [4, 5].slice(0, count).map((fd) => openBothEnds(`${folder.toString().trim()}/fd/${fd}`));
  } finally {
    shell.stdin.destroy();
  }
}

function fromMkfifo(count: number): Pipe[] {
  const folder = mkdtempSync(join(tmpdir(), 'logdog-'));
  try {
    const paths = Array.from({ length: count }, (_, at) => join(folder, String(at)));
    execFileSync('mkfifo', paths, { stdio: 'ignore' });
    return paths.map(openBothEnds);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** More than a pipe or a terminal can buffer. */
const MAX_WAITING_BYTES = 1024 * 1024;
let scratch: Buffer | undefined;

/** Reads all the bytes that a non-blocking descriptor has ready. */
export function readWaiting(fd: number): Buffer {
  const bytes = (scratch ??= Buffer.allocUnsafe(MAX_WAITING_BYTES));
  let filled = 0;
  try {
    for (let count; (count = readSync(fd, bytes, filled, bytes.length - filled, null)) > 0;)
      filled += count;
  } catch {
    // EAGAIN: there is nothing more to read.
  }
  return Buffer.from(bytes.subarray(0, filled));
}
