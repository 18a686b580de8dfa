// The entry point of the threads that scan. See scan-pool.ts.

/** @public Piscina calls it. */
export { scan as default } from '@logdog/search';
