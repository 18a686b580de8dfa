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

/** Refuses a Host that is not this server's. A proxy may pass the public URL's name, with or without a port. */
export function checkHost({ host = '' }: IncomingHttpHeaders, { publicUrl, access }: Config): void {
  // A web page can point its own domain at 127.0.0.1, but that domain then shows in Host. Any port is accepted, as
  // a tunnel changes the port.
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
