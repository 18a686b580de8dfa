import type { Bounds, Catalog, ListedRun, IndexRange } from '@logdog/catalog';
import { INDEX_VERSION } from '@logdog/search';

const UNINDEXED_AT_ONCE = 1024;

export interface Stretch extends Bounds {
  /** The range that has all of these places, if they are indexed. */
  range?: IndexRange;
  /** The runs among them that the range lacks, or has as they no longer are. */
  unindexed: ListedRun[];
}

/** Cuts some places into those that are indexed and those that are not. */
export async function* stretchesOf(
  catalog: Catalog,
  project: string,
  { after: start, through: end }: Bounds,
): AsyncGenerator<Stretch> {
  for (let after = start; after !== end;) {
    // These are read before the ranges, as a run leaves this list only after a range has it.
    const unindexed: ListedRun[] = [];
    for await (const run of catalog.unindexed.newest(project, { after, through: end }))
      if (unindexed.push(run) === UNINDEXED_AT_ONCE) break;
    const known = unindexed[UNINDEXED_AT_ONCE - 1]?.place ?? end;

    for await (const range of catalog.indexRanges.of(project, after)) {
      if (range.after >= known) break;
      if (range.version !== INDEX_VERSION || range.through <= after) continue;
      if (range.after > after) yield { after, through: (after = range.after), unindexed: [] };
      const through = known < range.through ? known : range.through;
      const own = unindexed.filter(({ place }) => place > after && place <= through);
      yield { after, through, range, unindexed: own };
      if ((after = through) === known) break;
    }
    if (after !== known) yield { after, through: known, unindexed: [] };
    after = known;
  }
}
