// The entry point of the threads that scan. See scan-pool.ts.

/** @public Piscina calls them. */
export { scan as default, scanArchives } from '@logdog/search';
