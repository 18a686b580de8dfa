// This file is a separate entry point, so that only servers that serve gRPC load its library.

import { isIPv6 } from 'node:net';
import {
  experimental,
  logVerbosity,
  type Server,
  ServerCredentials,
  setLogVerbosity,
} from '@grpc/grpc-js';
import { LogDogError, messageOf } from '@logdog/base';
import type { Config } from '@logdog/config';
import { RENEW_EVERY_MS } from './tls.ts';

export function cannotListen(port: number | string, flag: string, cause: unknown): LogDogError {
  const why = /EADDRINUSE/.test(messageOf(cause)) ? 'it is in use' : messageOf(cause);
  const message = `Cannot listen on port ${port} (${why}): choose another with ${flag}.`;
  return new LogDogError('FAILED_PRECONDITION', message, { cause });
}

function credentialsOf(tls: Config['tls']): ServerCredentials {
  if (!tls) return ServerCredentials.createInsecure();
  const files = {
    certificateFile: tls.cert,
    privateKeyFile: tls.key,
    refreshIntervalMs: RENEW_EVERY_MS,
  };
  return experimental.createCertificateProviderServerCredentials(
    new experimental.FileWatcherCertificateProvider(files),
    null,
    false,
  );
}

/** `flag` is the command-line flag that sets the port, for an error to name. */
export function listenForGrpc(
  server: Server,
  {
    address,
    port,
    flag,
    tls,
  }: { address: string; port: number; flag: string; tls?: Config['tls'] },
): Promise<{ host: string; port: number }> {
  // gRPC would write its own line about a port that is in use.
  setLogVerbosity(logVerbosity.NONE);
  const host = isIPv6(address) ? `[${address}]` : address;
  return new Promise((resolve, reject) => {
    server.bindAsync(`${host}:${port}`, credentialsOf(tls), (cause, bound) =>
      cause ? reject(cannotListen(port, flag, cause)) : resolve({ host, port: bound }),
    );
  });
}
