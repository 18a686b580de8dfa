// Where a client's token comes from.

import { readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  hasCode,
  LogDogError,
  makePrivateFolder,
  messageOf,
  quote,
  writePrivate,
  xdgFolder,
} from '@logdog/base';

/** Each server has its own token file, so that no token is sent to the wrong server. */
const savedPath = (host: string) =>
  join(xdgFolder('XDG_CONFIG_HOME', '.config'), 'tokens', encodeURIComponent(host));

function checked(token: string, source: string): string {
  if (/^[ -~]*$/.test(token.trim())) return token.trim();
  throw new LogDogError('INVALID_ARGUMENT', `${source} is not one line of ASCII: set it again.`);
}

function readToken(path: string): string {
  try {
    return checked(readFileSync(path, 'utf8'), 'it');
  } catch (cause) {
    const why = hasCode(cause, 'ENOENT')
      ? 'it is not there'
      : messageOf(cause).replace(/: set it again\.$/, '');
    throw new LogDogError(
      'UNAUTHENTICATED',
      `The token in ${quote(path)} cannot be read (${why}): mend the file.`,
      { cause },
    );
  }
}

/** Returns the token that `logdog login` saved for the host, or an empty string. */
export function savedToken(host: string): string {
  try {
    return readToken(savedPath(host));
  } catch {
    return '';
  }
}

/** Saves the host's token. Without a token, it removes the saved one. */
export async function saveToken(host: string, token?: string): Promise<void> {
  const path = savedPath(host);
  if (!token) return rm(path, { force: true });
  makePrivateFolder(dirname(path));
  await writePrivate(path, Buffer.from(`${token}\n`));
}

/** Returns a function that gets the token. It reads `LOGDOG_TOKEN_FILE` each time, as that file may be renewed. */
export function tokenSource(
  host: string,
  given = process.env.LOGDOG_TOKEN || undefined,
): () => string {
  const file = process.env.LOGDOG_TOKEN_FILE;
  if (given === undefined && file) return () => readToken(file);
  const token = given === undefined ? savedToken(host) : checked(given, 'LOGDOG_TOKEN');
  return () => token;
}

/** Returns the token that is in `LOGDOG_TOKEN_FILE` now, so that it can be masked, or an empty string. */
export function tokenInFile(): string {
  try {
    return process.env.LOGDOG_TOKEN_FILE ? readToken(process.env.LOGDOG_TOKEN_FILE) : '';
  } catch {
    return '';
  }
}
