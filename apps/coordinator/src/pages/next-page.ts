// `next` is the page that someone was going to when asked to sign in: a path, without the public URL's own.

/** The page must fit in a cookie. */
const OWN_PAGE = /^\/(logs|auth)\/[!-~]{0,2000}$/;

/** Allows only this server's pages, so that no link can redirect elsewhere. With none, it gives the account page. */
export function safeNextPage(next: string | null): string {
  if (next === null) return '/auth/';
  const climbs = /\.\.|%2e|\\/i.test(next.replace(/[?#].*/, ''));
  return OWN_PAGE.test(next) && !climbs ? next : '/logs/';
}

/** Returns a URL under `/auth/` that remembers `next`. That comes last, for the account page's script to add to. */
export const authUrl = (
  base: string,
  route: '' | 'start',
  next: string,
  flag?: 'another' | 'resume',
) => `${base}/auth/${route}?${flag ? `${flag}&` : ''}next=${encodeURIComponent(next)}`;
