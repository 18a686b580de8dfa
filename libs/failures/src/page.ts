import { badCursor } from '@logdog/catalog';

export interface Page {
  limit: number;
  cursor?: string;
}

/** Returns a page of a list that is made anew for each request, so its cursor is only a position. */
export function pageOf<T>(all: T[], { limit, cursor = '0' }: Page): { items: T[]; next?: string } {
  if (!/^\d{1,9}$/.test(cursor)) throw badCursor(cursor);
  const end = Number(cursor) + limit;
  return {
    items: all.slice(Number(cursor), end),
    next: end < all.length ? String(end) : undefined,
  };
}
