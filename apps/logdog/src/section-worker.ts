// The entry of the threads that make sections and the search index.

import type { SectionOrder } from '@logdog/sections';
import { makeSections } from '@logdog/sections/thread';
import { SECTIONS } from './sections.ts';

/** @public Piscina calls it. */
export { buildSegments } from '@logdog/search';

/** @public Piscina calls it. */
export default (order: SectionOrder) => makeSections(SECTIONS, order);
