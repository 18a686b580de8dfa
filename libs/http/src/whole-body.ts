import type { IncomingMessage } from 'node:http';
import { finished } from 'node:stream';
import { BufferPool, discard, LogDogError, Pacer } from '@logdog/base';
import { HttpError } from './http-errors.ts';

/** Holds any bundle that a butler aims for. */
const bodies = new BufferPool(5 * 1024 * 1024, 8);

/** Bodies that wait their turn stay with the kernel, or with their senders. */
const pacer = new Pacer(13 * 1024 * 1024);
/**
 * One that comes more slowly than this leaves its turn, or a few that stall would hold up all the others. One
 * that is ahead may pause for a few looks: senders on a busy machine pause together, and would all be let in at once.
 */
const BRISK = { bytes: 32 * 1024, everyMs: 10, pausedLooks: 3 };

/** Gives the way to stop looking. */
function whenSlow(bytesSoFar: () => number, act: () => void): () => void {
  let dueBytes = 0;
  let looking: NodeJS.Immediate | undefined;
  // After the sockets have been read, as it may be this process that was slow.
  const timer = setInterval(() => (looking = setImmediate(look)), BRISK.everyMs);
  function stop() {
    clearInterval(timer);
    clearImmediate(looking);
  }
  function look() {
    const bytes = bytesSoFar();
    dueBytes = Math.max(dueBytes + BRISK.bytes, bytes - BRISK.pausedLooks * BRISK.bytes);
    if (bytes >= dueBytes) return;
    stop();
    act();
  }
  return stop;
}

/** A butler sizes its bundles to take a second. An upload is not read in this way, and may take any time. */
const MAX_BODY_MS = 120_000;
/** Of all the bodies that have come, in whole or in part, and are not done with. They are read before their senders are known. */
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
    const stopLooking = leaveTurn && whenSlow(() => filled, leaveTurn);
    let timer: NodeJS.Timeout | undefined;
    // Events, since iterating would join the chunks that are waiting: one more copy.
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
        stopLooking?.();
      });
      return await use(buffer.subarray(0, filled));
    } finally {
      heldBytes -= filled;
    }
  };
  // One with no length is most likely small.
  return pacer.pace(Number(request.headers['content-length'] ?? 0), (leaveTurn) =>
    bodies.lend(bytes, (buffer) => read(buffer, leaveTurn)),
  );
}
