// HTTP's content codings, for pRPC and REST alike.

import type { IncomingHttpHeaders } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import { promisify } from 'node:util';
import { constants, createGzip, gzip } from 'node:zlib';
import { quote } from '@logdog/base';
import type { FastifyReply } from 'fastify';
import { HttpError } from './http-errors.ts';

/** Compressing a smaller body gains little. */
const MIN_GZIP_BYTES = 1025;
/** The chunk is larger than zlib's default of 16 KiB, as each chunk costs a trip to the thread pool. */
const QUICK_GZIP = { level: constants.Z_BEST_SPEED, chunkSize: 256 * 1024 };

/** Whether a request's body is gzipped. Throws a 415 for any other encoding. */
export function isGzipped(headers: IncomingHttpHeaders): boolean {
  const encoding = headers['content-encoding']?.toLowerCase() || 'identity';
  if (encoding === 'identity' || encoding === 'gzip') return encoding === 'gzip';
  const message = `The Content-Encoding ${quote(encoding)} is unknown: use gzip or none.`;
  throw new HttpError(415, message, { field: 'Content-Encoding' });
}

/** Returns the offer that the client likes best, the first at a tie, or undefined if it refuses them all. */
export function chooseEncoding<T extends string>(
  headers: IncomingHttpHeaders,
  offers: T[],
): T | undefined {
  const weights = new Map(
    (headers['accept-encoding'] ?? '').split(',').map((item) => {
      const [name = '', weight] = item.toLowerCase().split(/\s*;\s*q=/);
      return [name.trim(), Number(weight ?? 1) || 0];
    }),
  );
  // Unless it is refused, no coding at all is the last resort.
  const weightOf = (name: string) =>
    weights.get(name) ?? weights.get('*') ?? (name === 'identity' ? 1e-9 : 0);
  return offers.filter((name) => weightOf(name) > 0).sort((a, b) => weightOf(b) - weightOf(a))[0];
}

/** Returns the answer's Vary header, with Accept-Encoding added. */
export function varyByEncoding(reply: FastifyReply): string {
  return [reply.raw.getHeader('vary') ?? [], 'Accept-Encoding'].flat().join(', ');
}

/** Sends a whole answer, gzipped if the client accepts gzip and the body is large enough. */
export async function sendBody(reply: FastifyReply, type: string, body: Buffer): Promise<void> {
  if (body.length >= MIN_GZIP_BYTES) {
    reply.header('vary', varyByEncoding(reply));
    if (chooseEncoding(reply.request.headers, ['gzip', 'identity']) === 'gzip') {
      body = await promisify(gzip)(body, { ...QUICK_GZIP, chunkSize: 1024 + (body.length >> 2) });
      reply.header('content-encoding', 'gzip');
    }
  }
  await reply.type(type).send(body);
}

export function gzipped(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  // The callback can ignore errors, as they also reach whoever reads the result.
  return pipeline(
    Readable.from(chunks, { highWaterMark: 1 }),
    createGzip(QUICK_GZIP),
    () => undefined,
  );
}
