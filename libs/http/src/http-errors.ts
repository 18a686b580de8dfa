import { STATUS_CODES as REASONS } from 'node:http';
import type { Socket } from 'node:net';
import { type ErrorCode, LogDogError, messageOf, quote, STATUS_CODES } from '@logdog/base';
import { toPublicError } from '@logdog/telemetry';
import {
  HTTP_STATUSES,
  PROBLEM_MEDIA_TYPE,
  PRPC_CODE_HEADER,
  REST_ROOT,
  RUN_GONE_HEADER,
  RunGoneError,
} from '@logdog/wire';
import { HttpException, NotFoundException } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Shell } from './shell.ts';

export const MAX_HEAD_BYTES = 64 * 1024;
export const MAX_HEAD_MS = 60_000;
const STORE_TROUBLE_MS = 10_000;

/** An error with a more exact HTTP status than its code gives, or with headers. Only protocol code throws it. */
export class HttpError extends LogDogError {
  constructor(
    readonly status: number,
    message: string,
    readonly more: { code?: ErrorCode; field?: string; headers?: Record<string, string> } = {},
  ) {
    super(more.code ?? 'INVALID_ARGUMENT', message, more);
  }
}

/** Turns the client errors that Nest and Fastify throw into LogDog's errors. */
function fromFramework(error: unknown, url: string, service: string): unknown {
  if (error instanceof NotFoundException) {
    const hasLogs = service === 'up' || service === 'coordinator';
    const way = url.includes('/prpc/') ? 'check --host or LOGDOG_HOST' : 'start from /logs/';
    const mend = hasLogs ? way : `this is the ${service}, so ask a coordinator`;
    return new LogDogError('NOT_FOUND', `There is nothing at ${quote(url)}: ${mend}.`);
  }
  const status =
    error instanceof HttpException
      ? error.getStatus()
      : (error as { statusCode?: number } | undefined)?.statusCode;
  if (status === undefined || status >= 500) return error;
  return new HttpError(status, `The request is not valid HTTP (${messageOf(error)}): mend it.`);
}

/** A limit on what is under way, or a replica that is stopping, passes in a moment. A store's trouble seldom does. */
function retryAfter({ retryAfterMs, cause }: LogDogError): number {
  return Math.max(1, Math.ceil((retryAfterMs ?? (cause ? STORE_TROUBLE_MS : 0)) / 1000));
}

/** The one place where an error becomes an answer. REST routes use RFC 9457's form, and all others pRPC's. */
export function sendError(reply: FastifyReply, thrown: unknown, { logger, service }: Shell): void {
  const error = toPublicError(fromFramework(thrown, reply.request.url, service), logger);
  if (reply.raw.headersSent) {
    // It is too late for a status, so the connection is ended. A cut-off answer cannot pass for a whole one.
    if (!reply.raw.writableEnded) reply.raw.socket?.end();
    return;
  }
  const problem = toProblem(error);
  void reply
    .status(problem.status)
    .headers({ ...(error instanceof HttpError && error.more.headers) })
    .headers(error instanceof RunGoneError ? { [RUN_GONE_HEADER]: '1' } : {})
    .headers(problem.status === 401 ? { 'www-authenticate': 'Bearer' } : {})
    .headers([429, 503].includes(problem.status) ? { 'retry-after': retryAfter(error) } : {})
    .header(PRPC_CODE_HEADER, STATUS_CODES[error.code])
    .header('x-content-type-options', 'nosniff');
  // The JSON is sent as a buffer, as Fastify would add a charset to the type of a string.
  if (reply.request.url.startsWith(`${REST_ROOT}/`))
    void reply.type(PROBLEM_MEDIA_TYPE).send(Buffer.from(`${JSON.stringify(problem)}\n`));
  else void reply.type('text/plain; charset=utf-8').send(`${error.message}\n`);
}

export function toProblem(error: LogDogError) {
  const { code, field, message: detail } = error;
  const status = error instanceof HttpError ? error.status : HTTP_STATUSES[code];
  return { type: 'about:blank', title: REASONS[status] ?? code, status, detail, code, field };
}

function refusalOfHead(code: string): HttpError | undefined {
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') {
    const message = `The URL and headers took over the limit of ${MAX_HEAD_MS / 1000} seconds: send them again.`;
    return new HttpError(408, message, { code: 'DEADLINE_EXCEEDED' });
  }
  if (code === 'HPE_HEADER_OVERFLOW')
    return new HttpError(431, `The URL and headers are over ${MAX_HEAD_BYTES} bytes: send less.`);
  // A request that is cut off in its body already has a handler, which will get the error.
  if (!code.startsWith('HPE_') || code === 'HPE_INVALID_EOF_STATE') return undefined;
  const message = `The request is not valid HTTP/1.1 (${code}): gRPC has a port of its own, and TLS needs tls in the config.`;
  return new HttpError(400, message);
}

/** Answers a request that Node could not parse, and whose route is therefore unknown. */
export function refuseMalformed({ code }: { code: string }, socket: Socket): void {
  const error = refusalOfHead(code);
  if (!error || !socket.writable) return void socket.destroy();
  const problem = toProblem(error);
  const body = `${JSON.stringify(problem)}\n`;
  const head = [
    `HTTP/1.1 ${problem.status} ${problem.title}`,
    `content-type: ${PROBLEM_MEDIA_TYPE}`,
    `content-length: ${body.length}`,
    'connection: close',
  ];
  socket.write(`${head.join('\r\n')}\r\n\r\n${body}`);
  socket.destroy();
}
