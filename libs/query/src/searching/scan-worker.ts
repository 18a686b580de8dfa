// The entry of the threads that scan. See scan-pool.ts.

export { scan as default } from '@logdog/search';
