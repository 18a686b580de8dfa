// Which web pages may call the server: its own, and for reading, those of `corsOrigins`.

import type { IncomingHttpHeaders } from 'node:http';
import { LogDogError, quote } from '@logdog/base';
import type { Config } from '@logdog/config';
import { REST_ROOT } from '@logdog/wire';
import type { FastifyReply, FastifyRequest } from 'fastify';

const OPEN_TO_OTHERS = [
  {
    roots: ['/prpc/logdog.Logs/', '/prpc/logdog.Runs/'],
    methods: ['OPTIONS', 'POST'],
    allowHeaders:
      'Origin, Content-Type, Accept, Authorization, X-Prpc-Grpc-Timeout, X-Prpc-Max-Response-Size',
    exposeHeaders: 'X-Prpc-Grpc-Code, X-Prpc-Status-Details-Bin',
  },
  {
    roots: [`${REST_ROOT}/`],
    methods: ['OPTIONS', 'GET', 'HEAD'],
    allowHeaders: 'Authorization, If-None-Match, If-Range, Last-Event-ID, Range',
    exposeHeaders: 'Content-Range, ETag, LogDog-Ended, LogDog-Incomplete',
  },
];

export function isOwnOrigin(
  { origin, host = '' }: IncomingHttpHeaders,
  { publicUrl, tls }: Config,
): boolean {
  return (
    origin !== undefined &&
    [`${tls ? 'https' : 'http'}://${host}`, URL.parse(publicUrl ?? '')?.origin].includes(origin)
  );
}

/** Refuses requests from unknown origins, and sets CORS headers for `corsOrigins`. It answers any OPTIONS itself. */
export function checkOrigin(
  { url, method, headers }: FastifyRequest,
  reply: FastifyReply,
  config: Config,
): FastifyReply | undefined {
  const [{ origin }, { corsOrigins = [] }] = [headers, config];
  const allow = (name: string, value: string) =>
    reply.raw.setHeader(`access-control-${name}`, value);
  const open = OPEN_TO_OTHERS.find(
    ({ roots, methods }) => methods.includes(method) && roots.some((root) => url.startsWith(root)),
  );
  if (open && corsOrigins.length > 0) reply.raw.setHeader('vary', 'Origin');

  if (open && origin !== undefined && corsOrigins.includes(origin)) {
    allow('allow-origin', origin);
    allow('allow-credentials', 'true');
    if (method === 'OPTIONS') {
      allow('allow-methods', open.methods.join(', '));
      allow('allow-headers', open.allowHeaders);
      allow('max-age', '600');
    } else allow('expose-headers', open.exposeHeaders);
  } else if (method !== 'OPTIONS' && origin !== undefined && !isOwnOrigin(headers, config)) {
    const mend = open
      ? 'add that to corsOrigins in its config'
      : 'open its own pages, or use the logdog command';
    const message = `This server refuses requests made by pages from ${quote(origin)}: ${mend}.`;
    throw new LogDogError('PERMISSION_DENIED', message);
  }
  return method === 'OPTIONS' ? reply.send() : undefined;
}
