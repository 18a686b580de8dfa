import { isIPv4 } from 'node:net';
import { invalid } from './names.ts';
import { formatPath, type TreePath } from './paths.ts';

export const DEFAULT_PORT = 8470;
export const DEFAULT_HOST = `http://127.0.0.1:${DEFAULT_PORT}`;

/** Takes a host name as a URL holds it, or an address as a socket takes it. */
export function isLoopback(hostname: string): boolean {
  if (isIPv4(hostname)) return hostname.startsWith('127.');
  return ['localhost', '::1', '[::1]'].includes(hostname.toLowerCase());
}

/** Returns a server's URL, with no trailing slash. A bare `host:port` is HTTP on loopback, else HTTPS. */
export function parseHost(text: string): string {
  const bare = !text.includes('://');
  const url = URL.parse(bare ? `https://${text}` : text);
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw invalid('host', text, `is not a server's URL: write it like ${DEFAULT_HOST}`);
  }
  if (bare && isLoopback(url.hostname)) return parseHost(`http://${text}`);
  return url.origin + url.pathname.replace(/\/+$/, '');
}

/** Parses what someone typed or pasted: a path, a `logdog://` URL or a page's URL. */
export function parseAddress(text: string): { host?: string; path: string } {
  if (!text.includes('://')) return { path: text };
  const url = URL.parse(text);
  try {
    const pathname = decodeURIComponent(url?.pathname ?? '');
    if (url?.protocol === 'logdog:') return { host: parseHost(url.host), path: pathname.slice(1) };
    if (url && pathname === '/') return { host: parseHost(url.origin), path: '' };
    const [, base, path = ''] = /^(.*?)\/logs(?:\/(.*))?$/s.exec(pathname) ?? [];
    if (url && base !== undefined) return { host: parseHost(url.origin + base), path };
  } catch {
    // Whichever part of the URL is bad, the error below shows the valid forms.
  }
  const forms = 'http://host/logs/project/prefix/+/name or logdog://host/project/prefix/+/name';
  throw invalid('URL', text, `is not a log's address: write ${forms}`);
}

/** The path is not escaped, as valid names hold nothing that a URL must escape. */
export function pageUrl(host: string, path: Partial<TreePath>): string {
  return `${host}/logs/${formatPath(path)}`;
}
