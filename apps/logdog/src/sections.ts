import { filtersSection, outlineSection, type SectionKind } from '@logdog/sections';

/** Every section. The filters come last, so that a search fetches them and the archive's index in one read. */
export const SECTIONS: SectionKind[] = [outlineSection, filtersSection];
