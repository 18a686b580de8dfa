// Life behind a proxy that has had no tuning, as `publicUrl` announces.

import type { IncomingMessage, ServerResponse } from 'node:http';

const OUR_ROUTES =
  /^(\/(logs|api|auth|static|butler\.mjs|prpc|v|healthz|readyz|metrics)(?=[/?]|$)|\/?(\?|$))/;

/** A proxy may take the public URL's path off a request, or leave it on. */
export function withoutBase(base: string, { url = '/' }: IncomingMessage): string {
  const rest = url.slice(base.length);
  if (!base || !url.startsWith(base) || !OUR_ROUTES.test(rest)) return url;
  return rest.startsWith('/') ? rest : `/${rest}`;
}

/**
 * nginx asks in HTTP/1.0, whose answers end when the connection does, so one that was cut off would
 * pass for whole. It does understand chunks, and cuts off its own client if the last is missing.
 */
export function chunkForProxy(response: ServerResponse): void {
  if (response.req.httpVersion === '1.0') response.useChunkedEncodingByDefault = true;
}

/**
 * nginx hangs up after a minute's silence, and exact bytes leave no room for a filler. But a chunk's
 * size may start with zeros. Other clients take only a few, so this is for `chunkForProxy`'s alone.
 */
export function padNextChunk(response: ServerResponse): void {
  if (response.req.httpVersion === '1.0' && response.chunkedEncoding) response.socket?.write('0');
}
