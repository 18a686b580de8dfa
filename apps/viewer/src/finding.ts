// Keeps the log window in step with the search and the filters in the URL.

import type { ViewRow } from '@logdog/text';
import { useEffect, useRef, useState } from 'preact/hooks';
import { replaceUrl } from './address.ts';
import { ApiError, type Query } from './api.ts';
import type { LogWindow } from './log-window.ts';

const apiFlag = (isSo: boolean) => (isSo ? 'true' : undefined);

/** Converts the URL parameters `regex` and `case` to the API's parameters. */
export const patternOptions = (query: URLSearchParams): Query => ({
  fixed: apiFlag(query.get('regex') !== '1'),
  ignoreCase: apiFlag(query.get('case') !== '1'),
});

/** Builds the API's match query from the URL. By default a filter or a diff hides other lines; a pattern does not. */
function matchQueryOf(query: URLSearchParams): Query {
  const [pattern, filter, severity, base] = ['find', 'where', 'severity', 'base'].map(
    (name) => query.get(name) || undefined,
  );
  // The user's filter goes first, unchanged if possible, so that an error points at the right place in it.
  const own = filter && severity && /\bor\b|\|\|/i.test(filter) ? `(${filter})` : filter;
  const where = [own, severity && `severity>=${severity}`].filter(Boolean).join(' ') || undefined;
  const isDiff = query.has('diff');
  if (!pattern && !where && !isDiff) return {};
  const isOnly = (query.get('only') ?? (where || isDiff ? '1' : '0')) === '1';
  return {
    pattern,
    ...(pattern && patternOptions(query)),
    where,
    diff: apiFlag(isDiff),
    base,
    only: apiFlag(isOnly),
  };
}

export interface Finding {
  isOn: boolean;
  isOnly: boolean;
  isBusy: boolean;
  problem?: string;
  step: (where: 'after' | 'before') => void;
}

/** `markedRow` is the row that the URL points at, if it is loaded. `hashOf` returns the URL hash for a row. */
export function useFinding(
  log: LogWindow,
  query: URLSearchParams,
  markedRow: ViewRow | undefined,
  hashOf: (row: ViewRow) => string,
): Finding {
  const matchQuery = matchQueryOf(query);
  const isOn = Object.keys(matchQuery).length > 0;
  const [status, setStatus] = useState<{ isBusy: boolean; problem?: string }>({ isBusy: false });
  const latest = useRef(0);
  const isFirst = useRef(true);

  /** Applies the match query to the log window, and goes to a match unless `stays` is set. */
  async function move(where: 'from' | 'after' | 'before', stays = false): Promise<void> {
    const own = ++latest.current;
    log.cancelMatchSearch();
    const from = markedRow ?? log.topRow;
    setStatus({ isBusy: isOn });
    let match: ViewRow | undefined;
    let problem: string | undefined;
    try {
      // An invalid pattern or filter fails here, before it can stop the log from being shown.
      if (isOn)
        match = await log.nearestMatch(
          matchQuery,
          from,
          markedRow || where === 'before' ? where : 'from',
        );
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      problem = error.message;
    }
    if (own !== latest.current) return;
    log.matchQuery = problem ? {} : matchQuery;
    if (match && !stays) {
      replaceUrl({}, hashOf(match));
      await log.goTo(match);
    } else if (log.isFollowing || !from) await log.goTo({ share: Number(log.isFollowing) });
    else await (markedRow ? log.goTo(markedRow) : log.refold(from));
    if (own === latest.current) setStatus({ isBusy: false, problem });
  }

  const isOpen = log.view !== undefined;
  useEffect(() => {
    if (!isOpen) return;
    // Do not jump to a match if the page was opened at a line, if the user has only asked to see the other lines
    // again, or if the user is following a live log.
    const isWidening =
      JSON.stringify({ ...log.matchQuery, only: undefined }) === JSON.stringify(matchQuery);
    const stays =
      (isFirst.current && location.hash !== '') ||
      isWidening ||
      (log.isFollowing && log.view?.run.status === 'running');
    if (isOn || !isFirst.current) void move('from', stays);
    isFirst.current = false;
  }, [isOpen, JSON.stringify(matchQuery)]);

  return {
    ...status,
    isOn,
    isOnly: matchQuery.only !== undefined,
    step: (where) => void (isOn && move(where)),
  };
}
