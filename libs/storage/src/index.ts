export {
  Archive,
  archiveName,
  archivePrefix,
  encodeArchive,
  parseArchiveName,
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
} from './blocks.ts';
export { fillsAny, findGaps, gapBetween } from './gaps.ts';
export { deleteAll, keyAfter, keysUnder, scanAll, sortable } from './keys.ts';
export {
  type ArchiveStore,
  type Database,
  type KeyRange,
  MAX_KEY_BYTES,
  type Ports,
  type Row,
  type StagingStore,
  type StreamKey,
  type Transaction,
  type Transport,
  type Unsubscribe,
} from './ports.ts';
export { isStagedFrom, type Span } from './staged.ts';
export { type Stored, storedBlocks, storedSummaries } from './stored.ts';
