export {
  type ArchiveResult,
  type ArchivesTask,
  scanArchives,
  type SmallArchive,
} from './archive-scanner.ts';
export { parseAll, type Parser, parserOf } from './fields/parsers.ts';
export { compileWhere } from './fields/where.ts';
export { FilterBuilder } from './filters.ts';
export { eachLine } from './line-finder.ts';
export { type Aspect, KnownLines } from './novelty.ts';
export { Matcher, patternOf, type Query } from './query.ts';
export { type Syntax, SYNTAXES } from './regex/dialects.ts';
export { withinMs } from './regex/time-limit.ts';
export { scan, type ScanResult, type ScanState, type ScanTask, type Showing } from './scanner.ts';
export { UnparsedLines } from './unparsed-lines.ts';

export { normalise, normaliseKeepingValues } from './varying.ts';
export type { NeededGrams } from './requirements.ts';
export {
  buildSegments,
  type BuiltSegment,
  type RunToIndex,
  type SegmentOrder,
  type StreamToIndex,
} from './segments/building.ts';
export {
  INDEX_VERSION,
  pageOfGram,
  type RunEntry,
  SEGMENT_LIMITS,
  type SegmentLimits,
} from './segments/layout.ts';
export { type GramPage, Segment, slotsWith } from './segments/segment.ts';
