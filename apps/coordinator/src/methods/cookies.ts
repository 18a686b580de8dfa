import type { IncomingHttpHeaders } from 'node:http';
import type { Config } from '@logdog/config';

/** `session` holds a browser's token, and `sign-in` holds the state of a sign-in that is under way. */
type Purpose = 'session' | 'sign-in';

const isSecure = ({ publicUrl }: Config) => publicUrl?.startsWith('https:') ?? false;

/** With the `__Host-` prefix, no other host of the domain, and no plain HTTP page, can set the cookie. */
const nameOf = (purpose: Purpose, config: Config) =>
  `${isSecure(config) ? '__Host-' : ''}logdog-${purpose}`;

export function cookieIn(
  { cookie = '' }: IncomingHttpHeaders,
  purpose: Purpose,
  config: Config,
): string | undefined {
  const start = `${nameOf(purpose, config)}=`;
  return cookie
    .split(/;\s*/)
    .find((each) => each.startsWith(start))
    ?.slice(start.length);
}

/** `value` must be base64url. The cookie is `SameSite=Lax`, so that a link from a CI system opens signed in. */
export function setCookie(purpose: Purpose, value: string, lifeMs: number, config: Config): string {
  return `${nameOf(purpose, config)}=${value}; Path=/; Max-Age=${lifeMs / 1000}; HttpOnly; SameSite=Lax${isSecure(config) ? '; Secure' : ''}`;
}
