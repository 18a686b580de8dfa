// The SDK, as `import … from 'logdog'` gives it. The build ships this very file as the package's types,
// and index.ts is checked against it. What is here stays in every later release.

/// <reference types="node" />

import type { Writable } from 'node:stream';

export type Tags = Record<string, string>;
export type StreamType = 'text' | 'binary' | 'datagram';

/** Every error that LogDog throws. Branch on `code`, which is a gRPC status name, such as `NOT_FOUND`. */
export class LogDogError extends Error {
  protected constructor();
  readonly code: string;
}

// Writing

export interface ServerOptions {
  /** The server's URL. The default is `LOGDOG_HOST`, or else `http://127.0.0.1:8470`. */
  host?: string;
  /** The default is `LOGDOG_TOKEN`, `LOGDOG_TOKEN_FILE`, or the one that `logdog login` saved. */
  token?: string;
}

export interface RunOptions extends ServerOptions {
  /** The default is `LOGDOG_PROJECT`, or else `default`. */
  project?: string;
  /** The part of the project that the run belongs to, for access rules. The default is `LOGDOG_REALM`. */
  realm?: string;
  /** The default comes from the CI job, or from git. If the prefix is taken, a suffix is added. */
  prefix?: string;
  /** These tags go on the run, and on each of its streams. */
  tags?: Tags;
  /** Secrets to hide in all that is written. */
  mask?: readonly string[];
  /** Under a butler, streams join its run, unless this is false or another host or project is named. */
  join?: boolean;
  /** The folder for undelivered output, and its size limit. The defaults are the `logdog` command's. */
  spool?: { folder?: string; maxBytes?: number };
  /** How long to wait for a server that accepts nothing. The default is 8 seconds. */
  maxWaitMs?: number;
  /** The default prints to stderr. */
  onWarning?: (message: string) => void;
}

/**
 * Starts a run. It fails only for bad options: what the server does not take is spooled. A run that
 * is still open when the program has nothing left to do is closed then. At `process.exit` or an
 * uncaught exception, what it has not sent goes to the spool.
 */
export function openRun(options?: RunOptions): Promise<Run>;

export interface StreamOptions {
  /** The default depends on the stream's type. */
  contentType?: string;
  tags?: Tags;
}

export interface Run {
  /** `project`, `prefix` and `url` are empty under an outer butler that does not provide them. */
  readonly project: string;
  readonly prefix: string;
  readonly url: string;
  /** Whether the run's streams go to an outer butler. */
  readonly isJoined: boolean;
  /** Returns a stream's `project/prefix/+/name`, by which it can be read. */
  pathOf(name: string): string;
  /**
   * Opening a stream of any kind throws if the name is not valid, or this run has used it. If another program has
   * used it under the same butler, the stream gets a suffix such as `-2`, which `pathOf` does not know of.
   */
  textStream(name: string, options?: StreamOptions): Writable;
  binaryStream(name: string, options?: StreamOptions): Writable;
  datagramStream(name: string, options?: StreamOptions): DatagramStream;
  /** Writes lines of JSON to a text stream. The default name is `log`. */
  logger(name?: string, options?: LoggerOptions & StreamOptions): Logger;
  /** Hides a secret from now on. Returns false if it is under 4 bytes, and so is not hidden. */
  addMask(secret: string): boolean;
  /** Ends every stream and the run, and waits while the server takes them. With no exit code the run is just `ended`. */
  close(end?: { exitCode?: number; error?: string }): Promise<Delivery>;
}

export interface DatagramStream {
  /** Sends a datagram of at most 10 MiB. Resolves when there is room for the next. */
  send(datagram: Uint8Array | string): Promise<void>;
  end(): void;
}

export interface Delivery {
  /** The server, or the outer butler, has all of the output. */
  delivered: boolean;
  /** The spool's folder, if undelivered output is waiting there for `logdog flush`. */
  spool?: string;
  /** The streams that have bytes which were neither delivered nor spooled. */
  lost: { name: string; bytes: number }[];
}

// Reading

export interface ReadOptions extends ServerOptions {
  /** Only these lines of a text stream. They count from 1, and include the last. */
  lines?: { first: number; last?: number };
  /** Start this many lines before the stream's present end. */
  tail?: number;
  signal?: AbortSignal;
  /** Called for each part that the log lacks. Without it, the rest is yielded, and then DATA_LOSS is thrown. */
  onLoss?: (message: string) => void;
}

/** Yields the exact bytes that a stream has now. `stream` is a path, a `logdog://` URL or a page's URL. */
export function read(stream: string, options?: ReadOptions): AsyncIterable<Buffer>;
/** Yields a stream's bytes as `read` does, but waits for the stream's end, even through a restart of the server. */
export function follow(stream: string, options?: ReadOptions): AsyncIterable<Buffer>;
/** Yields whole datagrams: those that are there now or, with `follow`, all until the stream ends. */
export function readDatagrams(
  stream: string,
  options?: Omit<ReadOptions, 'lines' | 'tail'> & { follow?: boolean },
): AsyncIterable<Buffer>;

// Names

export interface Path {
  project: string;
  /** `prefix` and `name` are empty in a path that stops before them. */
  prefix: string;
  name: string;
}

/** Throws INVALID_ARGUMENT, with the reason, unless the name is valid as a prefix or a stream's name. */
export function validateName(name: string): void;
export function isValidName(name: string): boolean;
/** Turns any text into a valid name, keeping slashes. `filler` (`s_`) goes before a segment that starts badly. */
export function makeName(text: string, filler?: string): string;
/** Returns `project/prefix/+/name`, or as much of that as is given. It throws if a part is not valid. */
export function joinPath(path: { project: string; prefix?: string; name?: string }): string;
/** Throws if a part is not valid. */
export function splitPath(path: string): Path;
/** Takes a `logdog://` URL, or a page's. It throws if a part is not valid. */
export function parseUrl(url: string): Path & { host: string };

// Logging

export type Severity =
  | 'DEFAULT'
  | 'DEBUG'
  | 'INFO'
  | 'NOTICE'
  | 'WARNING'
  | 'ERROR'
  | 'CRITICAL'
  | 'ALERT'
  | 'EMERGENCY';

/** A `google.protobuf.Any`. */
export interface ProtoPayload {
  typeUrl: string;
  value: Uint8Array;
}

/** A message; an object, or an Error, whose keys become the line's; the bytes of a JSON object; or a protobuf. */
export type Payload = string | object | Uint8Array | ProtoPayload;

export interface HttpRequest {
  requestMethod?: string;
  requestUrl?: string;
  status?: number;
  requestSize?: number;
  responseSize?: number;
  userAgent?: string;
  remoteIp?: string;
  serverIp?: string;
  referer?: string;
  /** Such as `0.12s`. */
  latency?: string;
}

/** What Cloud Logging gives a meaning to, beside the payload. */
export interface EntryFields {
  /** Common spellings, such as `warn`, `E` and `fatal`, are matched. */
  severity?: Severity | (string & {});
  labels?: Tags;
  httpRequest?: HttpRequest;
  operation?: { id: string; producer?: string; first?: boolean; last?: boolean };
  sourceLocation?: { file?: string; line?: number; function?: string };
  trace?: string;
  spanId?: string;
  traceSampled?: boolean;
}

export interface LogEntry extends EntryFields {
  payload: Payload;
  /** The default is the current time. */
  time?: Date;
  /** Entries with the same ID are duplicates. The default is a new ID. */
  insertId?: string;
}

export interface LoggerOptions {
  /** These labels go on every entry. */
  labels?: Tags;
  /** The buffer is sent after this delay (100 ms), or at this count (1,000) or size (1 MiB). */
  delayMs?: number;
  countThreshold?: number;
  byteThreshold?: number;
  /** Once this many bytes are waiting (64 MiB), an entry is dropped with an `OverflowError`. */
  bufferBytes?: number;
  /** A longer line (256 KiB) is dropped with an `OversizedEntryError`. */
  entryBytes?: number;
  /** Called for each failure of a buffered entry, in turn, unless 100 are queued. The default prints to stderr. */
  onError?: (error: Error) => void | Promise<void>;
}

export class OverflowError extends LogDogError {}
export class OversizedEntryError extends LogDogError {}

export interface Logger {
  /** Buffers an entry. It never blocks and never throws: a failure goes to `onError`. */
  log(entry: LogEntry): void;
  /** `debug`, `info`, `warn` and `error` call `log` with that severity. */
  debug(payload: Payload, fields?: EntryFields): void;
  info(payload: Payload, fields?: EntryFields): void;
  warn(payload: Payload, fields?: EntryFields): void;
  error(payload: Payload, fields?: EntryFields): void;
  /** Resolves once the server has stored the entry, or once the outer butler has it. Otherwise it fails. */
  logSync(entry: LogEntry): Promise<void>;
  /** Returns a logger that shares this one's buffer, and adds these fields to its entries. Labels are merged. */
  child(fields: EntryFields): Logger;
  /** Waits for the buffer to be stored. It fails with a summary if anything has failed since the last flush. */
  flush(): Promise<void>;
  /** Flushes, and ends the stream. That closes this logger's children and parent too. */
  close(): Promise<void>;
}

/** A logger that writes its lines to a stream, such as `process.stdout`, and leaves that open. It refuses protobuf payloads. */
export function redirectedLogger(to: NodeJS.WritableStream, options?: LoggerOptions): Logger;
