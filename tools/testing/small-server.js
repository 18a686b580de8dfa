// A server with little memory to spare, for showing that a refusal costs it little.

import { peakResidentBytes } from './processes.js';
import { startUp } from './servers.js';

/** No refusal takes anything like this long. */
export const soon = () => AbortSignal.timeout(20_000);

export async function startSmallServer({ nodeOptions = '', ...options } = {}) {
  const env = { NODE_OPTIONS: `--max-old-space-size=128 ${nodeOptions}` };
  const server = await startUp({ env, ...options });
  // Buffers are outside the heap, so the kernel's count is to be held to a cap too.
  return { ...server, peakMegabytes: () => peakResidentBytes(server.process) / 1e6 };
}
