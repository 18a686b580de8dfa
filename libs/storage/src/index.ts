export { Archive, encodeArchive } from './archives.ts';
export {
  type Block,
  BLOCK_BYTES,
  type BlockSummary,
  checkBlock,
  decodeBlock,
  decodeRange,
  encodeBlocks,
  endIndex,
  fullness,
} from './blocks.ts';
export { keyAfter, keysUnder, scanAll, sortable } from './keys.ts';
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
export { type Span, stagedBlocks, stagedSummaries } from './staged.ts';
