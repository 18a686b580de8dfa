// A server with no access rules trusts whoever can reach it. Listening on loopback keeps out other
// machines, but not the web pages open on this one.

import type { IncomingHttpHeaders } from 'node:http';
import { LogDogError, quote } from '@logdog/base';
import { isLoopback } from '@logdog/names';

export function checkListenAddress(address: string): void {
  if (isLoopback(address)) return;
  throw new LogDogError(
    'INVALID_ARGUMENT',
    `With no access rules, anyone who could reach ${quote(address)} could read and write every log: listen on 127.0.0.1 or ::1, and come in through an SSH tunnel.`,
  );
}

export function checkLocalRequest({ host = '', origin }: IncomingHttpHeaders): void {
  // A page can point a name of its own at 127.0.0.1, but the name stays in Host. Any port will do:
  // a tunnel changes it.
  const hostname = /^(\[[^\]]*\]|[^:]*)(?::\d+)?$/.exec(host)?.[1] ?? '';
  if (!isLoopback(hostname)) {
    const message = `This server does not answer to the name ${quote(host)}: use 127.0.0.1 or localhost.`;
    throw new LogDogError('PERMISSION_DENIED', message);
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    const message = `This server refuses requests made by pages from ${quote(origin)}: open its own pages, or use the logdog command.`;
    throw new LogDogError('PERMISSION_DENIED', message);
  }
}
