// The runs that teams have: many different CI logs, and very many small ones.

import { labelledLogs, madeUpLog, seeded } from '../testing/corpus.js';

const SMALL_BYTES = 2000;
const MADE_UP = { runs: 500, bytes: 220_000 };

/** `smallLogs` puts this word in three logs. */
export const RARE_WORD = 'frobnicator';
export const ABSENT_WORD = 'zygomorphic';

/** Returns the corpus's logs of failed CI jobs, or made-up logs of about their size if there is no corpus. */
export function ciLogs() {
  const logs = labelledLogs();
  if (logs.length > 0) return logs;
  const all = madeUpLog(MADE_UP.runs * MADE_UP.bytes);
  return Array.from({ length: MADE_UP.runs }, (_, at) =>
    stretchOf(all, at * MADE_UP.bytes, MADE_UP.bytes),
  );
}

/** Returns whole lines from about `offset` on, cut off if a line would make them much longer than `bytes`. */
function stretchOf(log, offset, bytes) {
  const start = log.indexOf('\n', offset) + 1;
  const end = log.indexOf('\n', start + bytes) + 1 || log.length;
  return log.subarray(start, Math.min(end, start + 2 * bytes));
}

/** Returns stretches of about 2 kB from random places in the logs. Three of them, spread evenly, have `RARE_WORD`. */
export function smallLogs(logs, count) {
  const [all, random] = [Buffer.concat(logs), seeded(7)];
  const rare = [1, 2, 3].map((quarter) => (count * quarter) >> 2);
  return Array.from({ length: count }, (_, at) => {
    const stretch = stretchOf(all, random(all.length - 4 * SMALL_BYTES), SMALL_BYTES);
    return rare.includes(at)
      ? Buffer.concat([Buffer.from(`The ${RARE_WORD} is stuck\n`), stretch])
      : stretch;
  });
}
