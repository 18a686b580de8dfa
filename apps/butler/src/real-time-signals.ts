// Node has no names for the real-time signals, and reports a child that one has killed as if it had
// exited with 0. The true status is in /proc until Node reaps the child, which it does before any
// listener for SIGCHLD is called.
//
// Node's loop is notified of signals through a pipe, which it serves after all other descriptors. So a second
// descriptor for that pipe, watched but never read, lets us inspect the child just before it is reaped. If that order
// ever changes, the signal goes unnoticed, and inheritance.test.js fails.

import { constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { procStat } from '@logdog/base';

const FIRST_UNNAMED = 32;
/** The first real-time signal, as glibc and the shells number them. */
const SIGRTMIN = 34;
/** Indexes into the result of `procStat`. */
const [STATE, PARENT, WAIT_STATUS] = [0, 1, 49];

function nameOf(signal: number): string {
  if (signal < SIGRTMIN) return `SIG${signal}`;
  return signal === SIGRTMIN ? 'SIGRTMIN' : `SIGRTMIN+${signal - SIGRTMIN}`;
}

/** Returns a function to call once the child has ended. It returns the real-time signal that killed it, if any. */
export function watchForRealTimeSignal(
  pid: number,
  signalPipe: number,
): () => { exitCode: number; signal: string } | undefined {
  let signal = 0;
  let watcher: Socket | undefined;
  let isOver = false;

  function readStatus(): void {
    const stat = procStat(pid);
    if (stat[STATE] === 'Z' && Number(stat[PARENT]) === process.pid)
      signal = Number(stat[WAIT_STATUS]) & 0x7f;
  }
  function watch(): void {
    if (isOver) return;
    try {
      const fd = openSync(`/proc/self/fd/${signalPipe}`, constants.O_RDONLY | constants.O_NONBLOCK);
      // With no room to read into, the socket fails as soon as there is something to read.
      const onread = { buffer: Buffer.alloc(0), callback: () => true };
      const options = { fd, readable: true, writable: false, onread };
      watcher = new Socket(options);
      watcher.on('error', readStatus).on('close', watch);
    } catch {
      // No descriptor is free.
    }
  }

  watch();
  return () => {
    isOver = true;
    watcher?.destroy();
    return signal >= FIRST_UNNAMED ? { exitCode: 128 + signal, signal: nameOf(signal) } : undefined;
  };
}
