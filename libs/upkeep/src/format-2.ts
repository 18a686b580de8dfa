import { Archive, isUnreadable } from '@logdog/storage';
import type { Migration } from './migration.ts';

/** From format 2 on, a stream's record lists its archive's sections, so that the catalog shows which are lacking. */
export const toFormat2: Migration = {
  format: 2,
  over: 'streams',
  async visit(stream, { catalog, archives }) {
    const { archive: record } = stream;
    // In format 1, every archive that has any section has filters.
    if (!record?.filterTailBytes || record.sections.length > 0) return;
    try {
      const { sections } = (await Archive.open(archives, record.name, record.storedBytes)).record();
      await catalog.changeStream(
        stream,
        ({ archive }) => void Object.assign(archive ?? {}, { sections }),
      );
    } catch (error) {
      // One bad archive must not keep the server from starting. Renewal warns of it, and `logdog verify` reports it.
      if (!isUnreadable(error)) throw error;
    }
  },
};
