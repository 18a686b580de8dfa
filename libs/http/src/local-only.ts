// A server with no access rules trusts whoever can reach it. Listening on loopback keeps out other
// machines, but not the web pages open on this one.

import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';
import { LogDogError, quote } from '@logdog/base';
import type { Config } from '@logdog/config';
import { isLoopback } from '@logdog/names';

export function checkListenAddress(address: string, { access, publicUrl }: Config): void {
  if (isLoopback(address) || (access && publicUrl)) return;
  throw new LogDogError(
    'INVALID_ARGUMENT',
    access
      ? `To listen on ${quote(address)} the server must know where people reach it: set publicUrl in its config.`
      : `With no access rules, anyone who could reach ${quote(address)} could read and write every log: add them to a --config as docs/access.md says, or listen on 127.0.0.1.`,
  );
}

/** A proxy may pass on the public URL's name, with its port or without. */
export function checkHost({ host = '' }: IncomingHttpHeaders, { publicUrl, access }: Config): void {
  // A page can point a name of its own at 127.0.0.1, but the name stays in Host. Any port will do:
  // a tunnel changes it.
  const hostname = /^(\[[^\]]*\]|[^:]*)(?::\d+)?$/.exec(host)?.[1] ?? '';
  const isAddress = access && isIP(hostname.replace(/^\[|\]$/g, '')) !== 0;
  if (
    !isAddress &&
    !isLoopback(hostname) &&
    hostname.toLowerCase() !== URL.parse(publicUrl ?? '')?.hostname
  ) {
    const message = `This server does not answer to the name ${quote(host)}: use 127.0.0.1 or localhost, or start it with --public-url.`;
    throw new LogDogError('PERMISSION_DENIED', message);
  }
}
