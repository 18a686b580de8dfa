// Converts the URL parameters that choose lines to the API's parameters.

import type { Query } from './api.ts';
import { runNameOf } from './typed.ts';

/** The URL parameters that choose lines in a log. */
export const MATCH_PARAMETERS = [
  'find',
  'regex',
  'case',
  'where',
  'severity',
  'diff',
  'base',
  'only',
];

const apiFlag = (isSo: boolean) => (isSo ? 'true' : undefined);

export const patternOptions = (query: URLSearchParams): Query => ({
  fixed: apiFlag(query.get('regex') !== '1'),
  ignoreCase: apiFlag(query.get('case') !== '1'),
});

/** Joins the filter on fields and the least severity into one filter. */
export function filterOf(query: URLSearchParams): string | undefined {
  const [filter, severity] = [query.get('where'), query.get('severity')];
  // The user's filter goes first, unchanged if possible, so that an error points at the right place in it.
  const own = filter && severity && /\bor\b|\|\|/i.test(filter) ? `(${filter})` : filter;
  return (
    [own?.trim() && own, severity && `severity>=${severity}`].filter(Boolean).join(' ') || undefined
  );
}

/** It is empty if nothing is looked for. By default a filter or a diff hides other lines, and a pattern does not. */
export function matchQueryOf(query: URLSearchParams): Query {
  const [pattern, where, isDiff] = [
    query.get('find') || undefined,
    filterOf(query),
    query.has('diff'),
  ];
  if (!pattern && !where && !isDiff) return {};
  const isOnly = (query.get('only') ?? (where || isDiff ? '1' : '0')) === '1';
  return {
    pattern,
    ...(pattern && patternOptions(query)),
    where,
    diff: apiFlag(isDiff),
    base: runNameOf(query.get('base') ?? ''),
    only: apiFlag(isOnly),
  };
}

export const isEmpty = (query: Query) => Object.keys(query).length === 0;
