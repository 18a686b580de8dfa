// A process that stands for many builds, each of which prints ten lines a second. live.js forks it, and gives it orders.
// It writes through the SDK, which has the butler's own code: a thousand butlers would not fit on a small machine.

import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const LINE_EVERY_MS = 100;
const TICK_MS = 5;

const { sdk, host, spool, folder, count } = JSON.parse(process.argv[2]);
const { openRun } = await import(pathToFileURL(sdk));
const runs = [];
for (let at = 0; at < count; at++)
  runs.push(
    await openRun({
      host,
      prefix: `${folder}/${at}`,
      join: false,
      spool: { folder: spool },
      maxWaitMs: 120_000,
    }),
  );
const streams = runs.map((run) => run.textStream('s'));

/** It has 92 bytes, and starts with the time of its writing, on the monotonic clock that all processes share. */
const lineOf = (serial) =>
  `${`${process.hrtime.bigint()} [${serial}] compiling src/module-${(serial * 7919) % 1000}/part-${(serial * 104_729) % 9973}.cc `.padEnd(91, '.')}\n`;

let isOver = false;
process.once('message', () => (isOver = true));
process.send('started');
let lines = 0;
for (const startMs = performance.now(); !isOver; await sleep(TICK_MS))
  for (; lines < (count * (performance.now() - startMs)) / LINE_EVERY_MS; lines++)
    streams[lines % count].write(lineOf(lines));
const deliveries = await Promise.all(runs.map((run) => run.close({ exitCode: 0 })));
process.send({ lines, isDelivered: deliveries.every(({ delivered }) => delivered) }, () =>
  process.exit(),
);
