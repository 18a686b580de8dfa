// What both ends of pRPC agree on.

import type { ErrorCode } from '@logdog/base';
import { google, grpc, logdog } from './generated/messages.js';
import type { MessageType } from './messages.ts';

export const PRPC_CODE_HEADER = 'x-prpc-grpc-code';

/** The limit holds before and after inflation. The original takes 64 MiB, but no valid request comes near that. */
export const MAX_REQUEST_BYTES = 4 * 1024 * 1024;

export type PrpcFormat = 'binary' | 'json' | 'text';

/** Send exactly these types: the Go client refuses any further parameter, such as a charset. */
export const PRPC_MEDIA_TYPES: Record<PrpcFormat, string> = {
  binary: 'application/prpc; encoding=binary',
  json: 'application/json',
  text: 'application/prpc; encoding=text',
};

export const HTTP_STATUSES: Record<ErrorCode, number> = {
  CANCELLED: 499,
  UNKNOWN: 500,
  INVALID_ARGUMENT: 400,
  DEADLINE_EXCEEDED: 504,
  NOT_FOUND: 404,
  ALREADY_EXISTS: 409,
  PERMISSION_DENIED: 403,
  RESOURCE_EXHAUSTED: 429,
  FAILED_PRECONDITION: 400,
  ABORTED: 409,
  OUT_OF_RANGE: 400,
  UNIMPLEMENTED: 501,
  INTERNAL: 500,
  UNAVAILABLE: 503,
  DATA_LOSS: 500,
  UNAUTHENTICATED: 401,
};

export interface Method<Request, RequestFields, Response, ResponseFields> {
  /** Such as `logdog.Logs/Get`. */
  name: string;
  request: MessageType<Request, RequestFields>;
  response: MessageType<Response, ResponseFields>;
  /** Whether it answers with any number of messages, which only gRPC can carry. */
  isStreaming: boolean;
}

function method<Q, QF, R, RF>(
  name: string,
  request: MessageType<Q, QF>,
  response: MessageType<R, RF>,
  isStreaming = false,
): Method<Q, QF, R, RF> {
  return { name, request, response, isStreaming };
}

const { v1: pubsub } = google.pubsub;
const { v1: health } = grpc.health;

export const METHODS = {
  registerPrefix: method(
    'logdog.Registration/RegisterPrefix',
    logdog.RegisterPrefixRequest,
    logdog.RegisterPrefixResponse,
  ),
  get: method('logdog.Logs/Get', logdog.GetRequest, logdog.GetResponse),
  tail: method('logdog.Logs/Tail', logdog.TailRequest, logdog.GetResponse),
  query: method('logdog.Logs/Query', logdog.QueryRequest, logdog.QueryResponse),
  browse: method('logdog.Runs/Browse', logdog.BrowseRequest, logdog.BrowseResponse),
  list: method('logdog.Logs/List', logdog.ListRequest, logdog.ListResponse),
  listRuns: method('logdog.Runs/ListRuns', logdog.ListRunsRequest, logdog.ListRunsResponse),
  getRun: method('logdog.Runs/GetRun', logdog.GetRunRequest, logdog.Run),
  listStreams: method(
    'logdog.Runs/ListStreams',
    logdog.ListStreamsRequest,
    logdog.ListStreamsResponse,
  ),
  getStream: method('logdog.Runs/GetStream', logdog.GetStreamRequest, logdog.Stream),
  readLines: method('logdog.Runs/ReadLines', logdog.ReadLinesRequest, logdog.ReadLinesResponse),
  follow: method('logdog.Runs/Follow', logdog.FollowRequest, logdog.FollowResponse, true),
  deletePrefix: method(
    'logdog.Logs/DeletePrefix',
    logdog.DeletePrefixRequest,
    logdog.DeletePrefixResponse,
  ),
  registerStream: method(
    'logdog.Services/RegisterStream',
    logdog.RegisterStreamRequest,
    logdog.RegisterStreamResponse,
  ),
  loadStream: method(
    'logdog.Services/LoadStream',
    logdog.LoadStreamRequest,
    logdog.LoadStreamResponse,
  ),
  terminateStream: method(
    'logdog.Services/TerminateStream',
    logdog.TerminateStreamRequest,
    google.protobuf.Empty,
  ),
  archiveStream: method(
    'logdog.Services/ArchiveStream',
    logdog.ArchiveStreamRequest,
    google.protobuf.Empty,
  ),
  updateRun: method('logdog.Services/UpdateRun', logdog.UpdateRunRequest, google.protobuf.Empty),
  batch: method('logdog.Services/Batch', logdog.BatchRequest, logdog.BatchResponse),
  leaseArchiveTasks: method(
    'logdog.Services/LeaseArchiveTasks',
    logdog.LeaseRequest,
    logdog.LeaseResponse,
  ),
  deleteArchiveTasks: method(
    'logdog.Services/DeleteArchiveTasks',
    logdog.DeleteRequest,
    google.protobuf.Empty,
  ),
  setPurged: method('logdog.Admin/SetPurged', logdog.SetPurgedRequest, google.protobuf.Empty),
  listQueues: method(
    'logdog.Admin/ListQueues',
    logdog.ListQueuesRequest,
    logdog.ListQueuesResponse,
  ),
  listTasks: method('logdog.Admin/ListTasks', logdog.ListTasksRequest, logdog.ListTasksResponse),
  retryTasks: method('logdog.Admin/RetryTasks', logdog.RetryTasksRequest, logdog.TaskCount),
  purgeTasks: method('logdog.Admin/PurgeTasks', logdog.PurgeTasksRequest, logdog.TaskCount),
  whoAmI: method('logdog.Access/WhoAmI', google.protobuf.Empty, logdog.Identity),
  createToken: method(
    'logdog.Access/CreateToken',
    logdog.CreateTokenRequest,
    logdog.CreateTokenResponse,
  ),
  listTokens: method(
    'logdog.Access/ListTokens',
    logdog.ListTokensRequest,
    logdog.ListTokensResponse,
  ),
  revokeToken: method(
    'logdog.Access/RevokeToken',
    logdog.RevokeTokenRequest,
    google.protobuf.Empty,
  ),
  publish: method(
    'google.pubsub.v1.Publisher/Publish',
    pubsub.PublishRequest,
    pubsub.PublishResponse,
  ),
  checkHealth: method(
    'grpc.health.v1.Health/Check',
    health.HealthCheckRequest,
    health.HealthCheckResponse,
  ),
  watchHealth: method(
    'grpc.health.v1.Health/Watch',
    health.HealthCheckRequest,
    health.HealthCheckResponse,
    true,
  ),
};

/** A server that is following a silent log sends a sign of life this often. */
export const KEEP_ALIVE_MS = 15_000;

/** The root of the REST API. Its errors have `PROBLEM_MEDIA_TYPE`, while every other route's are plain text. */
export const REST_ROOT = '/api/v1';
export const PROBLEM_MEDIA_TYPE = 'application/problem+json';

/** This route answers with frames of `logdog.VerifyEvent`. */
export const VERIFY_ROUTE = `${REST_ROOT}/verify`;
