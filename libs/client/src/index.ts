export { Connection } from './connection.ts';
export { BundlePublisher, isRunGone, type Publish } from './bundle-publisher.ts';
export { describeLoss, describeSlowClose, describeSpooling } from './delivery.ts';
export { type Destination, nameRun, openDestination } from './destination.ts';
export { readEvents, readJsonLines } from './events.ts';
export { flushRun, pathOfSpooled, spooledRunOf } from './flush.ts';
export { readLatest } from './latest.ts';
export { browse, pages } from './listing.ts';
export { inNamespace, LocalRun, OUR_SERVER_VARIABLE, STREAM_SERVER_VARIABLE } from './local-run.ts';
export { type HostFlag, locate } from './locate.ts';
export { Masker, maskText } from './masking/masker.ts';
export { type MaskedWriter, MaskingSink, maskName, TOO_SHORT } from './masking-sink.ts';
export { environmentSecrets, MASK_VARIABLE } from './environment-secrets.ts';
export { Secrets, secretsLimit } from './masking/secrets.ts';
export { learningFrom, type Masked, TextMasker } from './masking/text-masker.ts';
export { MAX_OUTAGE_MS, type ReadOptions, readStream } from './read-stream.ts';
export { register } from './registering.ts';
export { endingOf, firstStatus, revised } from './run-status.ts';
export { RunWriter } from './run-writer.ts';
export {
  checkWrite,
  type Delivery,
  Descriptors,
  type RunEnd,
  type Sink,
  type StreamOptions,
  type StreamWriter,
} from './sink.ts';
export {
  checkFormat,
  packBatch,
  Spool,
  SPOOL_FORMAT,
  stateFolder,
  unpackBatch,
  USUAL_MAX_BYTES,
} from './spool.ts';
export { Warnings } from './warnings.ts';
export { savedToken, saveToken } from './credentials.ts';
