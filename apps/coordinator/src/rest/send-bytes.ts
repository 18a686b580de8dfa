// Sends a fixed version of some bytes, with the conditional requests, ranges and compression of RFC 9110.

import { createHash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { badField, quote } from '@logdog/base';
import { chooseEncoding, gzipped, HttpError, StreamedAnswer, varyByEncoding } from '@logdog/http';
import { type ByteSource, sliceBytes } from '@logdog/reading';
import type { FastifyReply } from 'fastify';
import { text } from './parameters.ts';
import type { Content } from './route.ts';

export const BYTE_PARAMETERS = {
  Range: text(
    'One range, such as `bytes=0-99`, `bytes=100-` or `bytes=-100`. It is never compressed.',
  ),
  'If-Range': text('An ETag. If the bytes have changed, the range is ignored.'),
  'If-None-Match': text('An ETag. If the bytes have not changed, the answer is 304.'),
};

export function byteAnswers(
  content: string[],
  more: Record<string, string> = {},
): Record<number, Content> {
  const headers = { ETag: 'Changes whenever the bytes do.', ...more };
  return {
    200: { description: 'All of the bytes.', content, headers },
    206: {
      description: 'The range.',
      content,
      headers: { ...headers, 'Content-Range': 'Which bytes, of how many.' },
    },
    304: { description: 'They have not changed.', headers },
  };
}

/** Parses the Range header. Returns undefined for several ranges, which a server may answer with the whole body. */
function parseRange({ range }: IncomingHttpHeaders): { first?: number; last?: number } | undefined {
  if (range === undefined) return undefined;
  const ranges = (/^bytes=(.*)$/i.exec(range)?.[1] ?? '').split(',').map((part) => {
    const [first, last] = (/^\s*(\d*)-(\d*)\s*$/.exec(part) ?? [])
      .slice(1)
      .map((digits) => (digits ? Number(digits) : undefined));
    if ((first ?? last) !== undefined && (first ?? 0) <= (last ?? Infinity)) return { first, last };
    throw badField(
      'Range',
      `Range is ${quote(range)}: write it like bytes=0-99, bytes=100- or bytes=-100.`,
    );
  });
  return ranges.length === 1 ? ranges[0] : undefined;
}

export async function sendBytes(
  reply: FastifyReply,
  source: ByteSource,
  own: Record<string, string>,
): Promise<void> {
  const { headers: asked, method } = reply.request;
  const tag = createHash('sha256').update(source.version).digest('base64url').slice(0, 24);
  const askedRange = parseRange(asked);
  const range = [undefined, `"${tag}"`].includes(asked['if-range'] as string | undefined)
    ? askedRange
    : undefined;
  // At a tie gzip wins, as some clients silently stop at the end of the first zstd frame.
  const encoding = range
    ? 'identity'
    : chooseEncoding(asked, source.zstd ? ['gzip', 'zstd', 'identity'] : ['gzip', 'identity']);
  if (!encoding) {
    const message = `Accept-Encoding is ${quote(String(asked['accept-encoding']))}: accept gzip or identity.`;
    throw new HttpError(406, message, { field: 'Accept-Encoding' });
  }
  const etag = encoding === 'identity' ? `"${tag}"` : `"${tag}-${encoding}"`;
  const headers = {
    ...own,
    etag,
    'accept-ranges': 'bytes',
    'cache-control': 'private, no-cache',
    vary: varyByEncoding(reply),
  };
  const out = new StreamedAnswer(reply.raw);
  const known =
    asked['if-none-match']?.split(',').map((each) => each.trim().replace(/^W\//, '')) ?? [];
  if (known.includes(etag) || known.includes('*')) {
    out.start(headers, 304);
    return out.end();
  }

  const measure = async () => (typeof source.size === 'number' ? source.size : source.size());
  let body: AsyncIterable<Buffer>;
  let about: Record<string, string | number> = {};
  if (range) {
    const size = await measure();
    const start = range.first ?? Math.max(0, size - (range.last ?? 0));
    const end = range.first === undefined ? size : Math.min(size, (range.last ?? size) + 1);
    if (start >= end) {
      const more = {
        code: 'OUT_OF_RANGE',
        field: 'Range',
        headers: { ...own, 'content-range': `bytes */${size}` },
      } as const;
      throw new HttpError(
        416,
        `Range has none of the ${size} bytes that there are: ask for some of those.`,
        more,
      );
    }
    about = { 'content-range': `bytes ${start}-${end - 1}/${size}`, 'content-length': end - start };
    body = sliceBytes(source.read(start), 0, end - start);
  } else if (encoding === 'identity') {
    if (typeof source.size === 'number' || method === 'HEAD')
      about = { 'content-length': await measure() };
    body = source.read(0);
  } else {
    about = { 'content-encoding': encoding };
    body = encoding === 'zstd' && source.zstd ? source.zstd() : gzipped(source.read(0));
  }

  // The headers wait for the first bytes, so that a store which cannot be read results in an error status.
  const start = () =>
    reply.raw.headersSent || out.start({ ...headers, ...about }, range ? 206 : 200);
  for await (const chunk of body) {
    start();
    if (method === 'HEAD') return;
    await out.write(chunk);
  }
  start();
  out.end();
}
