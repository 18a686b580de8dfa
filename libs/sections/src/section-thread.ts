// What a thread that makes sections does. Importing this file lowers the priority of the thread.

import { on } from 'node:events';
import { constants, getPriority, setPriority } from 'node:os';
import type { Section } from '@logdog/storage';
import { asBuffer, logpb } from '@logdog/wire';
import type { SectionKind } from './section.ts';
import type { SectionOrder } from './section-jobs.ts';
import { SectionMaker } from './section-maker.ts';

// Writers and readers are more urgent than this thread. Only Linux gives each thread a priority of its own.
if (process.platform === 'linux')
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));

export async function makeSections(
  known: SectionKind[],
  { desc, kinds, port }: SectionOrder,
): Promise<Section[]> {
  const wanted = known.filter(({ kind }) => kinds.includes(kind));
  const maker = new SectionMaker(wanted, logpb.LogStreamDescriptor.decode(desc));
  const blocks = on(port, 'message', { close: ['close'] }) as AsyncIterable<[Uint8Array | null]>;
  for await (const [block] of blocks) {
    if (!block) return maker.finish();
    await maker.add({ bytes: asBuffer(block) });
    port.postMessage(null);
  }
  // The job has been stopped, and nobody waits for its sections.
  return [];
}
