// Holds a suite to its memory from outside. A limit such as `ulimit -v` would be inherited, and so
// would change what the programs under test do.

import { statfsSync } from 'node:fs';
import { freemem, tmpdir } from 'node:os';
import { note, syncJournal } from './journal.js';
import { commandOf, descendantsOf, heldBytes } from './process-table.js';
import { signalProcess } from './signals.js';

const LOOK_EVERY_MS = 500;
const LOOKS_PER_NOTE = 4;
const MAX_PROCESS_MB = Number(process.env.TEST_PROCESS_MB ?? 3000);
const MAX_SUITE_MB = Number(process.env.TEST_SUITE_MB ?? 8000);
const MIN_FREE_MB = 200;

const megabytes = (bytes) => Math.round(bytes / 1e6);

function limitPassed(largestMb, totalMb) {
  if (largestMb > MAX_PROCESS_MB) return `a process may hold ${MAX_PROCESS_MB} MB`;
  if (totalMb > MAX_SUITE_MB) return `a suite may hold ${MAX_SUITE_MB} MB`;
  if (megabytes(freemem()) < MIN_FREE_MB) return `the machine has under ${MIN_FREE_MB} MB free`;
}

/**
 * Watches a process and its descendants. When a limit is passed it kills the largest of them, and
 * calls `onKill` with the reason. Returns a function that stops watching and gives the peak in MB.
 */
export function watchMemory(name, root, onKill) {
  let [looks, peakMb] = [0, 0];
  const timer = setInterval(() => {
    const all = [root, ...descendantsOf([root])].map((pid) => ({ pid, bytes: heldBytes(pid) }));
    const { pid, bytes } = all.reduce((most, each) => (each.bytes > most.bytes ? each : most));
    const totalMb = megabytes(all.reduce((sum, each) => sum + each.bytes, 0));
    const largest = `${megabytes(bytes)} MB in "${commandOf(pid)}"`;
    peakMb = Math.max(peakMb, totalMb);

    const limit = bytes > 0 && limitPassed(megabytes(bytes), totalMb);
    if (limit && signalProcess(pid, 'SIGKILL')) onKill(`Killed the ${largest}, as ${limit}.`);
    if (looks++ % LOOKS_PER_NOTE !== 0) return;
    const { bavail, bsize } = statfsSync(tmpdir());
    note(
      `free: ${megabytes(freemem())} MB of memory, ${megabytes(bavail * bsize)} MB of disk; ` +
        `${name}: ${totalMb} MB in ${all.length} processes, most of all ${largest}`,
    );
    syncJournal().catch(() => {});
  }, LOOK_EVERY_MS);
  return () => (clearInterval(timer), peakMb);
}
