// Node has no names for the real-time signals, and reports a child that one has killed as if it had
// exited with 0. The true status is in /proc until Node reaps the child, which it does before any
// listener for SIGCHLD is called.
//
// Node's loop hears of a signal through a pipe, and serves that pipe after all others. So a second
// opening of the pipe, which is watched and never read, gets a look at the child just in time. If that
// order ever changes, the signal goes unnoticed, and inheritance.test.js fails.

import { constants, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { procStat } from '@logdog/base';

const FIRST_UNNAMED = 32;
/** As glibc and the shells count. */
const SIGRTMIN = 34;
/** Among the fields that `procStat` gives. */
const [STATE, PARENT, WAIT_STATUS] = [0, 1, 49];

function nameOf(signal: number): string {
  if (signal < SIGRTMIN) return `SIG${signal}`;
  return signal === SIGRTMIN ? 'SIGRTMIN' : `SIGRTMIN+${signal - SIGRTMIN}`;
}

/** Returns a function to call once the child has ended, which gives the real-time signal that killed it. */
export function watchForRealTimeSignal(
  pid: number,
  signalPipe: number,
): () => { exitCode: number; signal: string } | undefined {
  let signal = 0;
  let watcher: Socket | undefined;
  let isOver = false;

  function look(): void {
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
      watcher.on('error', look).on('close', watch);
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
