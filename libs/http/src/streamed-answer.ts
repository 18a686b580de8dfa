import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { LogDogError } from '@logdog/base';
import { type Logger, toErrorMessage } from '@logdog/telemetry';
import { encode, frameHead, KEEP_ALIVE_MS, type MessageType, PRPC_CODE_HEADER } from '@logdog/wire';
import { padNextChunk } from './proxies.ts';

/** One error is shared, as every request ends with it, and making an error is slow. */
const GONE = new LogDogError('CANCELLED', 'The reader has gone.');

/** Returns a signal that is aborted once the client has gone or the answer has ended. */
export function closingOf(response: ServerResponse): AbortSignal {
  const closed = new AbortController();
  if (response.destroyed) closed.abort(GONE);
  response.once('close', () => closed.abort(GONE));
  return closed.signal;
}

/** An answer of any length, which is sent no faster than its client reads. */
export class StreamedAnswer {
  readonly signal: AbortSignal;

  constructor(private readonly response: ServerResponse) {
    this.signal = closingOf(response);
  }

  /** Sends the headers now, though the body may be a long time coming. */
  start(headers: OutgoingHttpHeaders, status = 200): void {
    // nginx would otherwise hold lines back until it had a buffer's worth.
    const always = {
      'cache-control': 'no-store',
      'x-accel-buffering': 'no',
      [PRPC_CODE_HEADER]: 0,
    };
    this.response.writeHead(status, { ...always, ...headers }).flushHeaders();
    // A HEAD answer ends now, or its connection would be held for as long as the unsent body went on.
    if (this.response.req.method === 'HEAD') this.response.end();
  }

  /** Waits while the reader is behind. Fails with CANCELLED if the reader has gone. */
  async write(...parts: (Uint8Array | string)[]): Promise<void> {
    const { response } = this;
    if (!response.writableEnded) for (const part of parts) response.write(part);
    if (response.writableNeedDrain && !this.signal.aborted) {
      await new Promise<void>((resolve) => {
        const done = () => {
          response.off('drain', done).off('close', done);
          resolve();
        };
        response.on('drain', done).on('close', done);
      });
    }
    if (this.signal.aborted || response.writableEnded) throw GONE;
  }

  /**
   * Sends `filler`, which the reader ignores, at each interval until the answer ends, to keep the connection alive.
   * With no filler, only an HTTP/1.0 proxy is sent anything: see `padNextChunk`.
   */
  keepAlive(filler: Uint8Array | string | undefined, everyMs: number): void {
    if (this.signal.aborted) return;
    const { response } = this;
    const timer = setInterval(() => {
      if (!response.writable || response.writableEnded || response.writableNeedDrain) return;
      if (filler === undefined) padNextChunk(response);
      else response.write(filler);
    }, everyMs);
    this.signal.addEventListener('abort', () => clearInterval(timer));
  }

  end(trailers: OutgoingHttpHeaders = {}): void {
    this.response.addTrailers(trailers);
    this.response.end();
  }
}

/** Sends each message after its length. A failure after the headers is sent as a last message's `error` field. */
export async function sendFrames<Fields extends { error?: unknown }>(
  out: StreamedAnswer,
  mediaType: string,
  type: MessageType<unknown, Fields>,
  messages: AsyncIterable<Fields>,
  logger: Logger,
): Promise<void> {
  const send = (fields: Fields) => {
    const frame = encode(type, fields);
    return out.write(frameHead(frame.length), frame);
  };
  out.start({ 'content-type': mediaType });
  out.keepAlive(frameHead(0), KEEP_ALIVE_MS);
  try {
    for await (const message of messages) await send(message);
  } catch (thrown) {
    out.signal.throwIfAborted();
    await send({ error: toErrorMessage(thrown, logger) } as Fields);
  }
  out.end();
}
