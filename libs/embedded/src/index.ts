export { openArchiveFolder, openDataFolder } from './data-folder.ts';
/** @public For the fault simulation, which gives it a disk of its own. */
export { FileStagingStore } from './staging/store.ts';
/** @public For the benchmark, which weighs the pages in use. */
export { openLmdb } from './disk/lmdb.ts';
