export { runBatch } from './batch.ts';
export { Catalog } from './catalog.ts';
export type { StoredDigest } from './digest-store.ts';
export { Expiry } from './expiry.ts';
export type { IndexRange } from './index-ranges.ts';
export { fillPage, mapAhead, MAX_PAGE_BYTES } from './paging.ts';
export {
  type Bounds,
  estimateStart,
  isPlace,
  justBefore,
  placeOf,
  rangeOf,
  startOf,
  timeAt,
} from './places.ts';
export {
  type Caller,
  isFinal,
  keyOf,
  maySee,
  pathOf,
  type Run,
  type Stream,
  versionOf,
} from './records.ts';
export {
  badCursor,
  noLines,
  noSuchRun,
  noSuchStream,
  nothingAt,
  runGone,
  wrongSecret,
} from './refusals.ts';
export { type ListedRun, outcomeOf } from './run-index.ts';
export { RunsService } from './runs-service.ts';
export {
  checkStatus,
  LOST_AFTER_MS,
  mayStillCome,
  outputStreams,
  promisedEntries,
  provisionalStream,
  sameSecret,
  silentFromMs,
} from './runs.ts';
export { HOUR_MS, type Sighting, WHOLE_PROJECT } from './sightings.ts';
export { StreamLifecycle } from './stream-lifecycle.ts';
export { periodMs, searchStreams } from './stream-search.ts';
export {
  APPLY_RETENTION,
  ARCHIVE_STREAM,
  CLEAN_STAGING,
  DIGEST_RUN,
  ERASE_RUN,
  EXPIRE_RUN,
  EXPORT_STREAM,
  EXPORT_TOPIC,
  queueDigest,
  SECOND_CLEAN_UP_MS,
  takingTurns,
} from './task-classes.ts';
export { TreeBrowser } from './tree-browser.ts';
export { TreeList } from './tree-list.ts';
export { isOver } from './unindexed-runs.ts';
export { endForReaders, isGivenUp, runView, stateView, streamView } from './views.ts';
export { hasFailedSource, isArchivedWhole, type Wholeness, wholenessOf } from './wholeness.ts';
