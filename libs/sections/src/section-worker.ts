// A thread that makes the sections of archives.

import { on } from 'node:events';
import { constants, getPriority, setPriority } from 'node:os';
import type { Block, Section } from '@logdog/storage';
import { asBuffer, logpb } from '@logdog/wire';
import type { SectionOrder } from './section-jobs.ts';
import { SectionMaker } from './section-maker.ts';

// Writers and readers are more urgent than this thread. Only Linux gives each thread a priority of its own.
if (process.platform === 'linux')
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

/** @public Piscina calls this function for each job. */
export default async function makeSections({
  desc,
  logBytes,
  port,
}: SectionOrder): Promise<Section[]> {
  const maker = new SectionMaker(logpb.LogStreamDescriptor.decode(desc), logBytes);
  const blocks = on(port, 'message', { close: ['close'] }) as AsyncIterable<[Block | null]>;
  for await (const [block] of blocks) {
    if (!block) return maker.finish();
    await maker.add({ ...block, bytes: asBuffer(block.bytes) });
    port.postMessage(null);
  }
  // The job has been stopped, and nobody waits for its sections.
  return [];
}
