// Every view keeps its state in the URL. This module reads and changes that URL.

import { useLayoutEffect, useState } from 'preact/hooks';
import { BASE, type Query, queryString } from './api.ts';
import { enterEntry, forgetEntry, leaveEntry, newEntryState } from './kept.ts';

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

/** With `keepsPlace`, the new page starts from what the old one keeps, as if the user had come back to it. */
export function navigate(url: string, { isReplacing = false, keepsPlace = false } = {}): void {
  const kept = leaveEntry();
  history[isReplacing ? 'replaceState' : 'pushState'](newEntryState(), '', url);
  enterEntry(keepsPlace ? kept : undefined);
  visit++;
  dispatchEvent(new Event(CHANGED));
}

/** Returns a parameter of the URL as it is now, which a render may not have seen yet. */
export const parameter = (name: string) =>
  new URLSearchParams(location.search).get(name) ?? undefined;

/** Returns those of the current URL's parameters that a link should carry to another page. */
export function carried(names: string[]): Query {
  const now = new URLSearchParams(location.search);
  return Object.fromEntries(names.map((name) => [name, now.getAll(name)]));
}

/** Returns the current URL with `changes`. An empty value removes a parameter, except `q`, the search page's. */
export function urlWith(changes: Query, hash = location.hash.slice(1)): string {
  const query = carried([...new URLSearchParams(location.search).keys()]);
  for (const [name, value] of Object.entries(changes))
    query[name] = value || (name === 'q' ? '' : undefined);
  return location.pathname + queryString(query) + (hash && `#${hash}`);
}

/** Changes the URL's parameters or hash without adding a history entry. */
export function replaceUrl(changes: Query, hash?: string): void {
  history.replaceState(history.state, '', urlWith(changes, hash));
  forgetEntry();
  dispatchEvent(new Event(CHANGED));
}

/** Returns the current address, and makes links between the viewer's pages navigate without a page load. */
export function useAddress(): Address {
  const [address, setAddress] = useState(read);
  useLayoutEffect(() => {
    addEventListener(CHANGED, () => setAddress(read()));
    addEventListener('popstate', () => {
      leaveEntry();
      enterEntry();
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
