import { FilterBuilder } from '@logdog/search';
import { BLOCK_BYTES, FILTERS_SECTION } from '@logdog/storage';
import { logdog } from '@logdog/wire';
import type { SectionKind } from './section.ts';

/** The filters that let a search skip blocks. A search that has none, or only old ones, reads every block. */
export const filtersSection: SectionKind<logdog.store.SearchFilters> = {
  kind: FILTERS_SECTION,
  version: 2,
  // A log of one block has nothing to skip, and the project's index says whether to read it at all.
  minBytes: 1.5 * BLOCK_BYTES,
  start: ({ tags }) => new FilterBuilder(tags),
  decode: (bytes) => logdog.store.SearchFilters.decode(bytes),
};
