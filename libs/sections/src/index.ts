export { filtersSection } from './filters-section.ts';
export { outlineSection } from './outline-section.ts';
export { SectionJobs, type SectionOrder } from './section-jobs.ts';
export type { SectionKind } from './section.ts';
export { labelOf, StoredSections } from './stored-sections.ts';
