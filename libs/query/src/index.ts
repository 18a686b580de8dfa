export { Baselines } from './searching/baselines.ts';
export { ScanPool } from './searching/scan-pool.ts';
export type { SearchEvents } from './searching/search.ts';
export {
  type DiffRequest,
  Searches,
  type SearchRequest,
  USUAL_TIMEOUT_SECONDS,
} from './searching/searches.ts';
export { StreamScans } from './searching/stream-scans.ts';
export { MatchLists } from './viewing/matches.ts';
export type { Anchor } from './viewing/row-window.ts';
export { type RowsWanted, type Viewed, Views } from './viewing/views.ts';
