// Every view keeps its state in the URL. This module reads and changes that URL.

import { useEffect, useState } from 'preact/hooks';
import { BASE, type Query, queryString } from './api.ts';

export interface Address {
  project: string;
  prefix: string;
  name: string;
  query: URLSearchParams;
  hash: string;
  /** Counts the user's navigations, by a link or through history. `replaceUrl` does not increase it. */
  visit: number;
}

const CHANGED = 'address';
let visit = 0;

function read(): Address {
  const path = decodeURIComponent(location.pathname.slice(`${BASE}/logs/`.length)).replace(
    /(\/\+)?\/?$/,
    '',
  );
  const [run = '', name = ''] = path.split('/+/');
  const [project = '', ...prefix] = run.split('/');
  return {
    project,
    prefix: prefix.join('/'),
    name,
    query: new URLSearchParams(location.search),
    hash: location.hash.slice(1),
    visit,
  };
}

export function navigate(url: string, { isReplacing = false } = {}): void {
  history[isReplacing ? 'replaceState' : 'pushState'](null, '', url);
  visit++;
  dispatchEvent(new Event(CHANGED));
}

/** Returns the current URL with `changes`. An empty value removes a parameter, except `q`, the search page's. */
export function urlWith(changes: Query, hash = location.hash.slice(1)): string {
  const now = new URLSearchParams(location.search);
  const query: Query = Object.fromEntries([...now.keys()].map((name) => [name, now.getAll(name)]));
  for (const [name, value] of Object.entries(changes))
    query[name] = value || (name === 'q' ? '' : undefined);
  return location.pathname + queryString(query) + (hash && `#${hash}`);
}

/** Changes the URL's parameters or hash without adding a history entry. */
export function replaceUrl(changes: Query, hash?: string): void {
  history.replaceState(null, '', urlWith(changes, hash));
  dispatchEvent(new Event(CHANGED));
}

/** Returns the current address, and makes links between the viewer's pages navigate without a page load. */
export function useAddress(): Address {
  const [address, setAddress] = useState(read);
  useEffect(() => {
    addEventListener(CHANGED, () => setAddress(read()));
    addEventListener('popstate', () => {
      visit++;
      setAddress(read());
    });
    addEventListener('click', (event) => {
      const link = event.target instanceof Element ? event.target.closest('a') : null;
      const isPlain = !(
        event.defaultPrevented ||
        event.ctrlKey ||
        event.metaKey ||
        event.shiftKey ||
        event.altKey
      );
      if (!link || !isPlain || link.target || link.search.includes('format=')) return;
      if (!link.href.startsWith(`${location.origin}${BASE}/logs/`)) return;
      event.preventDefault();
      navigate(link.href);
    });
  }, []);
  return address;
}

/** A range of lines in one stream. `name` is left out for the first stream that is shown. */
export interface LineRange {
  name?: string;
  first: number;
  last: number;
}

/** Parses a hash like `L12`, `L12-L20` or `stderr:L12`. */
export function parseRange(hash: string): LineRange | undefined {
  const [, name, from, to = from] =
    /^(?:(.+):)?L([1-9]\d{0,14})(?:-L?([1-9]\d{0,14}))?$/.exec(hash) ?? [];
  const ends = [Number(from), Number(to)];
  return from ? { name, first: Math.min(...ends), last: Math.max(...ends) } : undefined;
}

export function formatRange({ name, first, last }: LineRange): string {
  return `${name ? `${name}:` : ''}L${first}${last > first ? `-L${last}` : ''}`;
}
