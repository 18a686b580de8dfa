import { Connection } from './connection.ts';
import { parseAddress } from '@logdog/names';

export interface HostFlag {
  host?: string;
}

/** The server and path that an argument means. A URL names its own server, whatever the flag. */
export function locate(address: string, flags: HostFlag): { connection: Connection; path: string } {
  const { host = flags.host, path } = parseAddress(address);
  return { connection: new Connection({ host }), path };
}
