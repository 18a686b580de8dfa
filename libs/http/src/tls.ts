import { readFileSync } from 'node:fs';
import { createSecureContext, type Server } from 'node:tls';
import { invalidArgument, messageOf } from '@logdog/base';
import type { Config } from '@logdog/config';
import type { Logger } from '@logdog/telemetry';

export const RENEW_EVERY_MS = 10_000;

export function readCertificate({ cert = '', key = '' }: NonNullable<Config['tls']>): {
  cert: Buffer;
  key: Buffer;
} {
  try {
    const pair = { cert: readFileSync(cert), key: readFileSync(key) };
    createSecureContext(pair);
    return pair;
  } catch (cause) {
    throw invalidArgument(
      `tls.cert and tls.key cannot be used (${messageOf(cause)}): name PEM files of a certificate and its key, with no passphrase.`,
    );
  }
}

/** Rereads the certificate's files at intervals until the server closes, so new connections get a renewed one. */
export function keepRenewed(server: Server, tls: NonNullable<Config['tls']>, logger: Logger): void {
  let hasWarned = false;
  const timer = setInterval(() => {
    try {
      server.setSecureContext(readCertificate(tls));
      hasWarned = false;
    } catch (error) {
      if (!hasWarned) logger.warn({ reason: messageOf(error) }, 'The last good certificate stays');
      hasWarned = true;
    }
  }, RENEW_EVERY_MS).unref();
  server.once('close', () => clearInterval(timer));
}
