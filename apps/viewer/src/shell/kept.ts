// What a page keeps for each entry of the browser's history, so that Back and Forward return to the same place. It is
// held in memory, since it can be as large as a search's results, and so a reload starts afresh from the URL.

import { useLayoutEffect } from 'preact/hooks';

const MAX_ENTRIES = 50;

type Kept = Map<string, unknown>;

/** The entries that the user has left, by the ID in their state, with the one that was left last at the end. */
const entries = new Map<unknown, Kept>();
const savers = new Map<string, () => unknown>();
let currentId: unknown;
let current: Kept | undefined;

export const newEntryState = () => ({ id: Math.random() });

/** Saves what the page keeps. Call it while the page that is being left is still drawn. */
export function leaveEntry(): Kept {
  const kept = new Map([...savers].map(([name, save]) => [name, save() ?? current?.get(name)]));
  entries.delete(currentId);
  entries.set(currentId, kept);
  if (entries.size > MAX_ENTRIES) entries.delete(entries.keys().next().value);
  return kept;
}

/** Call it once the history has moved to another entry. */
export function enterEntry(inherited?: Kept): void {
  if (!history.state) history.replaceState(newEntryState(), '');
  currentId = (history.state as { id: unknown }).id;
  current = inherited ?? entries.get(currentId);
}

/** Call it when the entry's URL changes, as what was kept belongs to the old URL. */
export function forgetEntry(): void {
  current = undefined;
}

/** Has `save` called whenever the user leaves an entry. Returns what it gave when they last left the present one. */
export function useKept<T>(name: string, save: () => T | undefined): T | undefined {
  useLayoutEffect(() => {
    savers.set(name, save);
    return () => {
      if (savers.get(name) === save) savers.delete(name);
    };
  });
  return current?.get(name) as T | undefined;
}

enterEntry();
