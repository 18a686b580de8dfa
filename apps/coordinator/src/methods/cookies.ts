// This server's cookies. docs/access.md gives the reasons for their names and their path.

import { createHash } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { basePath, baseUrl, type Config } from '@logdog/config';

/**
 * `session` holds a browser's token, each `sign-in` holds a sign-in that is under way, and `last-token` holds the id
 * of the personal token that the browser made last.
 */
type Purpose = 'session' | 'sign-in' | 'last-token';

/** Reads the cookies of one request, and makes the `Set-Cookie` headers for its answer. */
export class Cookies {
  private readonly sent: { name: string; value: string }[];
  private readonly url: string;
  private readonly path: string;
  private readonly isSecure: boolean;

  constructor({ cookie = '', host }: IncomingHttpHeaders, config: Config) {
    this.sent = cookie.split(/;\s*/).map((each) => {
      const [name = '', value = ''] = each.split('=', 2);
      return { name, value };
    });
    this.url = baseUrl(config, host);
    this.path = basePath(config) || '/';
    this.isSecure = this.url.startsWith('https:');
  }

  get(purpose: Purpose, key?: string): string | undefined {
    return this.valueOf(this.nameOf(purpose, key));
  }

  /** The cookies of a purpose that has one for each key, oldest first, which is the order that browsers send. */
  all(purpose: Purpose): { key: string; value: string }[] {
    const start = this.nameOf(purpose, '');
    return this.sent
      .filter(({ name }) => name.startsWith(start))
      .map(({ name, value }) => ({ key: name.slice(start.length), value }));
  }

  /**
   * The browser's sessions, the current one first. The second is under the name that older releases gave to every
   * server's cookie. It may belong to another server of the host, and is then unknown here.
   */
  get sessions(): string[] {
    const older = this.valueOf(`${this.isSecure ? '__Host-' : ''}logdog-session`);
    return [...new Set([this.get('session'), older])].flatMap((each) => each || []);
  }

  /** `value` must need no escapes. The cookie is `SameSite=Lax`, so that a link from a CI system opens signed in. */
  set(purpose: Purpose, value: string, lifeMs: number, key?: string): string {
    const secure = this.isSecure ? '; Secure' : '';
    return `${this.nameOf(purpose, key)}=${value}; Path=${this.path}; Max-Age=${lifeMs / 1000}; HttpOnly; SameSite=Lax${secure}`;
  }

  remove(purpose: Purpose, key?: string): string {
    return this.set(purpose, '', 0, key);
  }

  private valueOf(name: string): string | undefined {
    return this.sent.find((each) => each.name === name)?.value;
  }

  private nameOf(purpose: Purpose, key?: string): string {
    const { url, path, isSecure } = this;
    // No other host of the domain can set a `__Host-` cookie, but browsers take one only with the path `/`.
    const prefix = !isSecure ? '' : path === '/' ? '__Host-' : '__Secure-';
    // Browsers keep no port apart, and send a cookie to all the paths below its own, so the name tells servers apart.
    const mayShareHost = path !== '/' || Boolean(URL.parse(url)?.port);
    const server = mayShareHost
      ? `-${createHash('sha256').update(url).digest('hex').slice(0, 8)}`
      : '';
    return `${prefix}logdog-${purpose}${server}${key === undefined ? '' : `.${key}`}`;
  }
}
