export {
  Archive,
  archiveName,
  archivePrefix,
  checkArchiveName,
  encodeArchive,
  encodeSections,
  FILTERS_SECTION,
  lateSectionsName,
  MAX_RECORDED_GAPS,
  parseArchiveName,
  type Section,
  segmentPrefix,
  SEGMENTS_PREFIX,
} from './archives.ts';
export {
  type Block,
  BLOCK_BYTES,
  type BlockSummary,
  decodeBlock,
  decodeRange,
  encodeBlocks,
  endIndex,
  fullness,
  isSound,
  MAX_THOROUGH_BYTES,
  zstdFrameOf,
} from './blocks.ts';
export {
  BufferedTransaction,
  checkKey,
  tooManyRivals,
  type Value,
} from './buffered-transaction.ts';
export { fillsAny, findGaps, gapBetween } from './gaps.ts';
export {
  blockPlace,
  deleteAll,
  keyAfter,
  keysUnder,
  scanAll,
  sortable,
  streamPrefix,
} from './keys.ts';
export { mergeBlocks } from './merging.ts';
export {
  type ArchiveStore,
  DATA_FORMAT,
  type Database,
  type ExportedLog,
  type ExportedRecord,
  type KeyRange,
  type LogSink,
  type Ports,
  type Row,
  type StagingStore,
  type StreamKey,
  type Transaction,
  type Transport,
  type Unsubscribe,
} from './ports.ts';
export { damaged } from './skippable.ts';
export { isStagedFrom, type EntryRange } from './staged.ts';
export { type Stored, storedBlocks, storedSummaries } from './stored.ts';
export { isUnreadable } from './unreadable.ts';
export { Watchers } from './watchers.ts';
export { compress, decompress } from './zstd.ts';
