import type { IncomingMessage } from 'node:http';
import { finished, PassThrough } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { badField, LogDogError, messageOf } from '@logdog/base';
import { isGzipped } from './encodings.ts';

/** Lends a body of any length to `use`. All that came of one that is cut short is read before that is told. */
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
  // Whoever reads it hears of a failure.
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
      // zlib stops without a word at what is no gzip member.
      if ('bytesWritten' in sink && (await goesOn(sink.bytesWritten)))
        failure ??= badField('body', 'The body goes on after its gzip data: send only that.');
      if (failure) throw failure as Error;
    });
  } finally {
    over.abort();
    // A client that is kept from sending the rest may never read our refusal.
    request.unpipe(sink).resume();
  }
}
