import {
  type Caller,
  type Catalog,
  keyOf,
  maySee,
  mayStillCome,
  noSuchStream,
  promisedEntries,
  type Run,
} from '@logdog/catalog';
import type { TreePath } from '@logdog/names';

/**
 * Returns the run if a path names a run or one of its streams, and undefined if it names a folder of
 * runs or of streams. With `follow`, a stream counts if its run may still open it. With the cursor
 * `next`, any path is taken for a folder that is being listed.
 */
export async function runAt(
  catalog: Catalog,
  { path, follow, next }: { path: TreePath; follow: boolean; next?: string },
  caller: Caller,
): Promise<Run | undefined> {
  const { name } = path;
  const run = await (name ? catalog.getRun(path) : catalog.findRun(path));
  if (!run || next !== undefined) return undefined;
  if (!name) return run;
  const stream = await catalog.findStream(keyOf(run, name));
  if (stream && !maySee(caller, stream)) throw noSuchStream(run, name);
  if (stream) return run;
  if (!(await catalog.streamNames(run.id).children(`${name}/`).next()).done) return undefined;
  if (follow ? mayStillCome(run, name) : promisedEntries(run, name) !== undefined) return run;
  throw noSuchStream(run, name);
}
