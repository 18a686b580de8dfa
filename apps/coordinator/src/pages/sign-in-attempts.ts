// Sign-ins that are away at the provider. Each has a cookie named by its `state`, so that tabs keep theirs apart.

import type { Attempt } from '@logdog/access';
import type { Cookies } from '../methods/cookies.ts';
import { safeNextPage } from './next-page.ts';

const ATTEMPT_MS = 60 * 60_000;
/** The oldest attempts make way beyond this, as nginx refuses every request whose cookies pass 8 KiB. */
const MAX_BYTES = 4096;
/** About what a cookie's name takes. */
const NAME_BYTES = 80;

/** Returns the `Set-Cookie` headers that keep an attempt, and the page that it leads to. */
export function keepAttempt(
  cookies: Cookies,
  { state, verifier, nonce }: Attempt,
  next: string,
): string[] {
  const value = [verifier, nonce, Buffer.from(next).toString('base64url')].join('.');
  const headers = [cookies.set('sign-in', value, ATTEMPT_MS, state)];
  let bytes = NAME_BYTES + value.length;
  for (const older of cookies.all('sign-in').reverse()) {
    bytes += NAME_BYTES + older.value.length;
    if (bytes > MAX_BYTES) headers.push(cookies.remove('sign-in', older.key));
  }
  return headers;
}

/** Returns undefined if this browser did not start that attempt, or no longer has it. */
export function findAttempt(
  cookies: Cookies,
  state: string,
): (Attempt & { next: string }) | undefined {
  const [verifier, nonce, next] = cookies.get('sign-in', state)?.split('.') ?? [];
  if (!verifier || !nonce || !next) return undefined;
  return { state, verifier, nonce, next: safeNextPage(Buffer.from(next, 'base64url').toString()) };
}
