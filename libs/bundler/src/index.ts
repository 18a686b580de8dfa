export {
  type Batch,
  Bundler,
  ENTRY_BYTES,
  FULL_BUNDLE_BYTES,
  type HeldBatch,
  OutgoingStream,
} from './bundler.ts';
export { type BatchSource, type PendingBatch, RETRY, Sender } from './sender.ts';
