// Each connection takes a file descriptor. If they took the last, the stores could open no files, and new connections
// would be reset with no answer and nothing in the log. So a server refuses requests while some are still free.

import { readdirSync } from 'node:fs';
import type { Socket } from 'node:net';
import { hasCode, LogDogError, readProc } from '@logdog/base';
import type { FastifyInstance } from 'fastify';
import type { Shell } from './shell.ts';

/** This share of the limit is kept for files and threads. Half of it may go to connections that are being refused. */
const SPARE = { share: 1 / 4, least: 32, most: 256 };
const COUNT_EVERY_MS = 1000;
const WARN_EVERY_MS = 60_000;
/** A connection that is to be refused is closed if it sends no request for this long. */
const REFUSED_IDLE_MS = 2000;
const RETRY_AFTER_MS = 5000;

/** Returns the process's limit on open files, and how many it has open. Only Linux tells. */
function countOpenFiles(): { limit: number; open: number } | undefined {
  try {
    const open = readdirSync('/proc/self/fd').length;
    const limit = Number(/^Max open files +(\d+)/m.exec(readProc('self/limits'))?.[1]);
    return limit ? { limit, open } : undefined;
  } catch (error) {
    if (hasCode(error, 'EMFILE', 'ENFILE')) throw error;
    return undefined;
  }
}

/** Has a server answer 503, and fail `/readyz`, before it runs out of file descriptors. */
export function guardOpenFiles(fastify: FastifyInstance, { logger, readiness }: Shell): void {
  const { server } = fastify;
  /** A connection that has been served already takes nothing more by being served again. */
  const served = new WeakSet<Socket>();
  let [limit, connections, otherFiles, warnedMs] = [Infinity, 0, 0, -Infinity];
  let hasClosedIdle = false;
  const spare = () => Math.min(SPARE.most, Math.max(SPARE.least, SPARE.share * limit));
  const isShort = (margin = 1) => connections + otherFiles > limit - margin * spare();
  const shortage = () =>
    new LogDogError(
      'UNAVAILABLE',
      `This server has nearly all the ${limit} open files that it may, ${connections} of them connections: try again, or have its limit raised with ulimit -n or LimitNOFILE.`,
      { retryAfterMs: RETRY_AFTER_MS },
    );

  function warn(): void {
    if (performance.now() - warnedMs < WARN_EVERY_MS) return;
    warnedMs = performance.now();
    logger.warn(
      { limit, connections },
      'Requests are refused for want of file descriptors: raise the limit',
    );
  }

  // Files, gRPC's connections and the limit itself change too, so they are counted now and then.
  function count(): void {
    hasClosedIdle = false;
    try {
      const counted = countOpenFiles();
      if (!counted) return;
      [limit, otherFiles] = [counted.limit, counted.open - connections];
    } catch {
      limit = Math.min(limit, connections + otherFiles);
    }
    server.maxConnections = Math.max(SPARE.least / 2, limit - otherFiles - spare() / 2);
    if (isShort()) warn();
  }
  count();
  const timer = setInterval(count, COUNT_EVERY_MS).unref();
  server.once('close', () => clearInterval(timer));

  server.on('drop', warn).on('connection', (socket: Socket) => {
    connections++;
    socket.once('close', () => connections--);
    if (!isShort()) return;
    if (!hasClosedIdle) server.closeIdleConnections();
    hasClosedIdle = true;
    setTimeout(() => socket.bytesRead > 0 || socket.destroy(), REFUSED_IDLE_MS).unref();
  });

  fastify.addHook('onRequest', ({ url, socket }, reply, next) => {
    const isNew = !served.has(socket);
    served.add(socket);
    // Near the limit no connection is kept for later, so that many more writers than it can take turns.
    if (isShort(1.5)) reply.raw.setHeader('connection', 'close');
    if (!isNew || !isShort() || ['/healthz', '/metrics'].includes(url)) return next();
    warn();
    next(shortage());
  });
  readiness.need({
    name: 'The limit on open files',
    check: () => (isShort() ? Promise.reject(shortage()) : Promise.resolve()),
  });
}
