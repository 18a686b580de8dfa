export { SectionJobs } from './section-jobs.ts';
export { storedOutline } from './stored-outline.ts';
