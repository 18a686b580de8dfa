// Support for running behind a proxy with default settings. A `publicUrl` in the config means that there may be one.

import type { IncomingMessage, ServerResponse } from 'node:http';

const OUR_ROUTES =
  /^(\/(logs|api|auth|static|butler\.mjs|prpc|v|healthz|readyz|metrics)(?=[/?]|$)|\/?(\?|$))/;

/** Strips the public URL's path from a request's URL, as a proxy may or may not have done so. */
export function withoutBase(base: string, { url = '/' }: IncomingMessage): string {
  const rest = url.slice(base.length);
  if (!base || !url.startsWith(base) || !OUR_ROUTES.test(rest)) return url;
  return rest.startsWith('/') ? rest : `/${rest}`;
}

/**
 * nginx uses HTTP/1.0, where an answer ends with its connection, so a cut-off answer would pass for a whole one.
 * But nginx does understand chunks, and cuts off its own client if the last chunk is missing.
 */
export function chunkForProxy(response: ServerResponse): void {
  if (response.req.httpVersion === '1.0') response.useChunkedEncodingByDefault = true;
}

/**
 * nginx hangs up after a minute's silence, and exact bytes leave no room for a filler, so this sends a leading zero
 * of the next chunk's size. Other clients accept only a few zeros, so only `chunkForProxy`'s answers get any.
 */
export function padNextChunk(response: ServerResponse): void {
  if (response.req.httpVersion === '1.0' && response.chunkedEncoding) response.socket?.write('0');
}
