import type { IncomingMessage } from 'node:http';
import { finished, PassThrough } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { badField, LogDogError, messageOf } from '@logdog/base';
import { isGzipped } from './encodings.ts';

/** Streams a request's body of any length to `use`. A body that is cut short yields all that came, then throws. */
export async function withFlowingBody<T>(
  request: IncomingMessage,
  use: (body: (stop: AbortSignal) => AsyncIterable<Buffer>) => Promise<T>,
): Promise<T> {
  const sink = isGzipped(request.headers) ? createGunzip() : new PassThrough();
  const over = new AbortController();
  let failure: unknown;
  const cut = (reason: unknown) => {
    if (sink.writableEnded) return;
    failure = reason;
    request.unpipe(sink);
    sink.end();
  };
  finished(
    request,
    (cause) => cause && cut(new LogDogError('CANCELLED', 'The upload was cut short.', { cause })),
  );
  let sentBytes = 0;
  request.on('data', (chunk: Buffer) => (sentBytes += chunk.length));
  // Errors are ignored here, as whoever reads the sink gets them.
  request.pipe(sink).on('error', () => undefined);
  const ending = new Promise((resolve) => finished(request, resolve));
  const goesOn = async (usedBytes: number) => {
    request.unpipe(sink).resume();
    if (!failure && sentBytes === usedBytes) await ending;
    return sentBytes > usedBytes;
  };

  try {
    return await use(async function* (stop) {
      if (stop.aborted) cut(stop.reason);
      stop.addEventListener('abort', () => cut(stop.reason), { signal: over.signal });
      try {
        yield* sink as AsyncIterable<Buffer>;
      } catch (error) {
        failure ??= badField(
          'Content-Encoding',
          `The body is not gzip, as Content-Encoding says (${messageOf(error)}): send it plain.`,
        );
      }
      // zlib stops silently at bytes that do not start a gzip member.
      if ('bytesWritten' in sink && (await goesOn(sink.bytesWritten)))
        failure ??= badField('body', 'The body goes on after its gzip data: send only that.');
      if (failure) throw failure as Error;
    });
  } finally {
    // Without a reason, `abort` would create an error and its stack trace.
    over.abort(null);
    // The rest of the body is discarded, as a client that is blocked from sending it may never read our refusal.
    request.unpipe(sink).resume();
  }
}
