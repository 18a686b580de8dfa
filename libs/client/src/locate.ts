import { Connection } from './connection.ts';
import { parseAddress } from '@logdog/names';

export interface HostFlag {
  host?: string;
}

/** Returns the server and path that an argument names. A URL names its own server, whatever `--host` says. */
export function locate(address: string, flags: HostFlag): { connection: Connection; path: string } {
  const { host = flags.host, path } = parseAddress(address);
  return { connection: new Connection({ host }), path };
}
