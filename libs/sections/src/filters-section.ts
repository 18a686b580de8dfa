import { FilterBuilder } from '@logdog/search';
import { FILTERS_SECTION } from '@logdog/storage';
import { logdog } from '@logdog/wire';
import type { SectionKind } from './section.ts';

/** The filters that let a search skip blocks. A search that has none, or only old ones, reads every block. */
export const filtersSection: SectionKind<logdog.store.SearchFilters> = {
  kind: FILTERS_SECTION,
  version: 2,
  // A shorter log is scanned about as quickly as its filters are fetched.
  minBytes: 256 * 1024,
  start: ({ tags }) => new FilterBuilder(tags),
  decode: (bytes) => logdog.store.SearchFilters.decode(bytes),
};
