export { Indexer } from './indexing/indexer.ts';
export { Baselines } from './searching/baselines.ts';
export { type DiffRequest, Diffs } from './searching/diffs.ts';
export { isOnDefaultBranch, jobsOf } from './searching/jobs.ts';
export { lastGoodRun, sameJobAs } from './searching/last-good-run.ts';
export { ScanPool } from './searching/scan-pool.ts';
export { Scopes } from './searching/scope.ts';
export type { SearchEvents } from './searching/search.ts';
export { Searches, type SearchRequest, USUAL_TIMEOUT_SECONDS } from './searching/searches.ts';
export { SegmentCache } from './searching/segment-cache.ts';
export { StreamScans } from './searching/stream-scans.ts';
export { UNMATCHED } from './searching/unmatched.ts';
export { MatchLists } from './viewing/matches.ts';
export { Outlines } from './viewing/outlines.ts';
export { type RowSource, type SourceRow, textsOf } from './viewing/row-source.ts';
export { type Anchor, linesBefore } from './viewing/row-window.ts';
export {
  type Viewed,
  type ViewedStreams,
  type Viewing,
  ViewLoader,
} from './viewing/viewed-streams.ts';
export { type RowsWanted, type TextWanted, Views } from './viewing/views.ts';
