import { readFileSync } from 'node:fs';
import { hasCode } from '@logdog/base';
import { invalid } from './names.ts';

export interface Emulator {
  hostname: string;
  port: number;
}

/** How to reach one of Google's services. There is no default: the user has to ask for one of these. */
export type Access =
  | { emulator: Emulator }
  | { keyFile: string }
  /** Application Default Credentials, which may come from the metadata server. */
  | { ambient: true };

/** Parses `host:port`, or one of the longer forms that Google's tools print and take. */
export function parseEmulator(text: string): Emulator | undefined {
  const bare = text.replace(/^http:\/\/|(\/storage\/v1)?\/?$/g, '').replace(/^(::1):/, '[$1]:');
  const [, hostname, digits] = /^([\w.-]+|\[[\da-f:]+\]):(\d{1,5})$/i.exec(bare) ?? [];
  const port = Number(digits);
  return hostname && port > 0 && port < 65_536 ? { hostname, port } : undefined;
}

/** Parses `default`, or the path of a key file, which is checked now. No error shows the file's content. */
export function credentialsNamed(text: string): Access {
  if (text === 'default') return { ambient: true };
  let why = 'has no "type"';
  try {
    const key = JSON.parse(readFileSync(text, 'utf8')) as { type?: unknown } | null;
    if (typeof key?.type === 'string') return { keyFile: text };
  } catch (error) {
    const unreadable = hasCode(error, 'ENOENT') ? 'is not there' : 'cannot be read';
    why = error instanceof SyntaxError ? 'is not JSON' : unreadable;
  }
  throw invalid('key file', text, `${why}: name the file as Google gave it, or write default`);
}
