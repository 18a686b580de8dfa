import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { BufferPool, discard, LogDogError, Pacer } from '@logdog/base';
import { HttpError } from './http-errors.ts';

/** Each buffer is large enough for a bundle of the size that a butler aims for. */
const bodies = new BufferPool(5 * 1024 * 1024, 8);

/** Large bodies take turns to be read. A body that is waiting stays in the kernel's buffers, or with its sender. */
const pacer = new Pacer(13 * 1024 * 1024);
/**
 * A body that arrives more slowly than this loses its turn, or a few stalled ones would hold up the rest. A body
 * that is ahead may pause for a few checks: senders on a busy machine pause together, and would all be let in at
 * once.
 */
const MIN_RATE = { bytes: 32 * 1024, everyMs: 10, pausedChecks: 3 };

/** Calls `act` once a body falls below `MIN_RATE`. Returns a function that stops checking. */
function whenSlow(bytesSoFar: () => number, act: () => void): () => void {
  let dueBytes = 0;
  let pendingCheck: NodeJS.Immediate | undefined;
  // Each check waits until the sockets have been read, as it may be this process that was slow.
  const timer = setInterval(() => (pendingCheck = setImmediate(check)), MIN_RATE.everyMs);
  function stop() {
    clearInterval(timer);
    clearImmediate(pendingCheck);
  }
  function check() {
    const bytes = bytesSoFar();
    dueBytes = Math.max(dueBytes + MIN_RATE.bytes, bytes - MIN_RATE.pausedChecks * MIN_RATE.bytes);
    if (bytes >= dueBytes) return;
    stop();
    act();
  }
  return stop;
}

/** A butler sizes its bundles to take a second. Uploads use `withFlowingBody`, which has no time limit. */
const MAX_BODY_MS = 120_000;
/** The limit on all bodies in memory, whole or partial. Bodies are read before their senders are authenticated. */
const MAX_HELD_BYTES = 512 * 1024 * 1024;
let heldBytes = 0;

/**
 * Reads a request's body, and lends it to `use` until that resolves. It refuses with 413 as soon as
 * the body is known to be too large.
 */
export async function withBody<T>(
  request: IncomingMessage,
  maxBytes: number,
  use: (body: Buffer) => Promise<T>,
): Promise<T> {
  const tooLarge = () =>
    new HttpError(413, `The request is over the limit of ${maxBytes} bytes: send less.`, {
      field: 'body',
    });
  const bytes = Number(request.headers['content-length'] ?? maxBytes);
  if (bytes > maxBytes) throw tooLarge();

  const read = async (buffer: Buffer, leaveTurn?: () => void) => {
    let filled = 0;
    const stopChecking = leaveTurn && whenSlow(() => filled, leaveTurn);
    let timer: NodeJS.Timeout | undefined;
    // The body is read by events, since iterating would join the waiting chunks, which costs one more copy.
    const reading = new Promise<void>((resolve, reject) => {
      const refuse = (error: LogDogError) => {
        // The request may stay open for long, and must not keep the buffer alive.
        request.off('data', take).resume();
        stopWatching();
        reject(error);
      };
      const take = (chunk: Buffer) => {
        if (filled + chunk.length > bytes) return refuse(tooLarge());
        if (heldBytes > MAX_HELD_BYTES)
          return refuse(
            new LogDogError(
              'UNAVAILABLE',
              `This server holds ${MAX_HELD_BYTES} bytes of requests, which is its limit: try again shortly.`,
            ),
          );
        filled += chunk.copy(buffer, filled);
        heldBytes += chunk.length;
        discard(chunk);
      };
      request.on('data', take);
      timer = setTimeout(() => {
        const message = `The request's body took over the limit of ${MAX_BODY_MS / 1000} seconds: send less at a time.`;
        refuse(
          new HttpError(408, message, {
            code: 'DEADLINE_EXCEEDED',
            headers: { connection: 'close' },
          }),
        );
      }, MAX_BODY_MS);
      const stopWatching = finished(request, (cause) => {
        if (!cause) return resolve();
        reject(
          new LogDogError('CANCELLED', 'The request was cut short: send it again.', { cause }),
        );
      });
    });
    try {
      await reading.finally(() => {
        clearTimeout(timer);
        stopChecking?.();
      });
      return await use(buffer.subarray(0, filled));
    } finally {
      heldBytes -= filled;
    }
  };
  // A body with no Content-Length is most likely small, so it does not wait for a turn.
  return pacer.pace(Number(request.headers['content-length'] ?? 0), (leaveTurn) =>
    bodies.lend(bytes, (buffer) => read(buffer, leaveTurn)),
  );
}
