export { openArchiveFolder, openDataFolder } from './data-folder.ts';
/** @public For the benchmark, which weighs the pages in use. */
export { openLmdb } from './lmdb.ts';
