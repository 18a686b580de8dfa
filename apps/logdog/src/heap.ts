import { setFlagsFromString } from 'node:v8';

/**
 * Makes V8 wait for the heap to double between full collections. V8 counts buffers as heap growth, and lets a
 * steady heap grow by only about 8 MB, so a search would spend a fifth of its time on several collections. The
 * price is 40 ms for each thread that starts, as Node's cached code was compiled for other flags.
 */
export function spaceOutCollections(): void {
  const isChosen = process.execArgv.some((each) => /^--heap.growing.percent/.test(each));
  if (!isChosen) setFlagsFromString('--heap-growing-percent=100');
}
