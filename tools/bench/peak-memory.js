// Loaded into a process with --import. At its exit, writes its peak memory to PEAK_MEMORY_FILE.

import { readFileSync, writeFileSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

let heapAndBuffers = 0;
function sample() {
  const { heapTotal, external } = process.memoryUsage();
  heapAndBuffers = Math.max(heapAndBuffers, heapTotal + external);
}
// Worker threads load this file too, and their figures are never written.
if (isMainThread) setInterval(sample, 10).unref();

function peakResidentKib() {
  // On Linux, maxRSS starts at that of the parent, which here holds a whole log.
  if (process.platform !== 'linux') return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

process.on('exit', () => {
  const resident = peakResidentKib() * 1024;
  writeFileSync(process.env.PEAK_MEMORY_FILE, JSON.stringify({ resident, heapAndBuffers }));
});
