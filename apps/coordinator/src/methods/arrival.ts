// Builds an `Arrival`, which tells a method about its request, from HTTP headers or gRPC metadata.

import type { IncomingHttpHeaders } from 'node:http';
import type { Credentials, Visit } from '@logdog/access';
import { baseUrl, type Config } from '@logdog/config';
import { checkHost, closingOf, isOwnOrigin } from '@logdog/http';
import type { PrpcFormat } from '@logdog/wire';
import type { FastifyReply } from 'fastify';
import { Cookies } from './cookies.ts';

export interface Arrival extends Visit {
  /** Where links in the answer should lead. */
  baseUrl: string;
  /** The form of an RPC method's answer, which limits how much `Get` returns. */
  answerAs?: PrpcFormat | 'grpc';
  /** The parameter that holds a position in a stream, for an error to name. */
  positionField?: string;
}

export const queryIn = (url: string) => new URLSearchParams(/\?.*/s.exec(url)?.[0]);

export function credentialsIn(headers: IncomingHttpHeaders, config: Config): Credentials {
  const session = headers.cookie && new Cookies(headers, config).sessions[0];
  return { authorization: headers.authorization, session };
}

export function identify(
  headers: IncomingHttpHeaders,
  config: Config,
): Omit<Visit, 'signal' | 'cut'> {
  return {
    credentials: credentialsIn(headers, config),
    isFromOwnPage: isOwnOrigin(headers, config),
    checkAnonymous() {
      if (headers.host !== undefined && !config.tls) checkHost(headers, config);
    },
  };
}

export function httpArrival({ request: { headers }, raw }: FastifyReply, config: Config): Arrival {
  return {
    ...identify(headers, config),
    baseUrl: baseUrl(config, headers.host),
    signal: closingOf(raw),
    // Destroying the connection keeps a partial answer from passing as whole. The reader learns why when it retries.
    cut: () => raw.destroy(),
  };
}
