import { createHash, randomBytes } from 'node:crypto';

/** Every token starts with this, so that secret scanners and our own error messages can recognise one. */
export const TOKEN_START = 'ldt_';

export const ROLES = ['reader', 'writer', 'admin'] as const;
export type Role = (typeof ROLES)[number];

/** A token has 256 random bits, so a slow hash would add nothing. */
export const tokenHash = (token: string) => createHash('sha256').update(token).digest('hex');

/** The id is not a secret. It names the token in lists and logs. */
export function newToken(): { id: string; token: string } {
  const id = randomBytes(8).toString('hex');
  return { id, token: `${TOKEN_START}${id}_${randomBytes(32).toString('base64url')}` };
}

export const tokenId = (token: string) => /^ldt_([\da-f]{16})_[\w-]{43}$/.exec(token)?.[1];
