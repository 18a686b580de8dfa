export {
  type Bundle,
  BUNDLE_ROUTE,
  GATHER_HEADER,
  type BundleContent,
  decodeStream,
  encodeBundle,
  encodePlainBundle,
  HEARTBEAT_MS,
  MAX_BUNDLE_BYTES,
  MAX_BUNDLE_STREAMS,
  MAX_OUTPUT_STREAMS,
  MAX_RUN_STREAMS,
  mostInflatedBytes,
  openBundle,
  PROTO_VERSION,
  RUN_GONE_HEADER,
  RUN_SECRET_HEADER,
  RunGoneError,
  splitStream,
  type StreamUpdate,
} from './bundles.ts';
export { type CoordinatorServices, entryCountOf } from './coordinator-services.ts';
export {
  checkContentType,
  checkDescriptor,
  checkTagSet,
  DEFAULT_CONTENT_TYPES,
  isTestReport,
  TEST_REPORT_TYPE,
} from './descriptors.ts';
export {
  decodeEntries,
  EMPTY_ENTRY,
  encodeEntry,
  type Entry,
  entryExtras,
  entryTime,
  isDropNotice,
  joinData,
  MAX_COUNTER,
  STREAM_TYPE_NAMES,
  StreamType,
  type StreamTypeName,
  streamTypeNamed,
} from './entries.ts';
export { runFacts, streamFacts } from './facts.ts';
export { splitField, totalBytes } from './fields.ts';
export { frameHead, FrameReader, MAX_FRAME_BYTES } from './frames.ts';
export { google, grpc, logdog, logpb, luci } from './generated/messages.js';
export { encodeGetResponse, splitGetResponse } from './get-response.ts';
export {
  decodeSent,
  durationUs,
  encode,
  isoTime,
  isValidTimestamp,
  type MessageType,
  timestampMs,
  toDuration,
  toTimestamp,
} from './messages.ts';
export {
  HTTP_STATUSES,
  VERIFY_ROUTE,
  KEEP_ALIVE_MS,
  MAX_REQUEST_BYTES,
  type Method,
  METHODS,
  PROBLEM_MEDIA_TYPE,
  PRPC_CODE_HEADER,
  PRPC_MEDIA_TYPES,
  type PrpcFormat,
  REST_ROOT,
} from './prpc.ts';
export { asBuffer } from './runtime.ts';
export { describeDropped, describeGap, gapRange, runDurationMs, runStateName } from './runs.ts';
export {
  decodeHandshake,
  encodeHandshake,
  type Handshake,
  HANDSHAKE_MAGIC,
  MAX_HANDSHAKE_BYTES,
  socketPathOf,
  type StepNews,
} from './handshake.ts';
export {
  countLines,
  CR,
  type Findings,
  LF,
  linesWith,
  linesWithPieces,
  mayInclude,
  windowsOf,
  type Words,
} from './scanning.ts';
