import type { Catalog } from '@logdog/catalog';
import type { ArchiveStore } from '@logdog/storage';
import type { Visitor } from './walker.ts';

export interface MigrationTools {
  catalog: Catalog;
  archives: ArchiveStore;
}

/**
 * Brings each record from the format before to `format`. It may be given a record twice. On Google Cloud it runs
 * while servers of both releases serve, so it may only add to what is stored, and readers must manage without it.
 */
export type Migration = Visitor<MigrationTools> & { format: number };
