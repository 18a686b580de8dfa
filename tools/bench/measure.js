import { createHash } from 'node:crypto';

export async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const median = (values) => percentile(values, 0.5);

/** A figure from a program that failed, or that warned of a loss, would mean nothing. */
export async function succeeded(running) {
  const { code, stderr } = await running;
  if (code !== 0 || stderr.includes('Not delivered')) throw new Error(`Exit ${code}: ${stderr}`);
}

/** Fails unless a reader prints the bytes, so many times over. */
export async function checkOutput({ child, done }, bytes, times = 1) {
  const [expected, actual] = [createHash('sha1'), createHash('sha1')];
  child.stdout.removeAllListeners('data').on('data', (chunk) => actual.update(chunk));
  await succeeded(done);
  for (let count = 0; count < times; count++) expected.update(bytes);
  if (!actual.digest().equals(expected.digest())) throw new Error('The log came back changed.');
}
