// Searching runs. docs/search.md explains each option.

import { asField } from '@logdog/base';
import { Matcher, patternOf, type Query, type Syntax } from '@logdog/search';
import { parseCursor } from './cursors.ts';
import type { Scope } from './run-filter.ts';
import type { Scopes } from './scope.ts';
import { Search, type SearchEvents, type SearchParts } from './search.ts';
import { withoutUnmatched, type Unmatched } from './unmatched.ts';

export const USUAL_TIMEOUT_SECONDS = 30;

/** Which lines match. */
export interface MatchOptions {
  pattern?: string;
  fixed?: boolean;
  syntax?: Syntax;
  ignoreCase?: boolean;
  words?: boolean;
  wholeLines?: boolean;
  invert?: boolean;
  where?: string;
  parser?: string;
}

/** What to return of the matches, and where to start and stop. */
export interface ResultOptions {
  before?: number;
  after?: number;
  sample?: number;
  first?: boolean;
  maxCount?: number;
  width?: number;
  fields?: boolean;
  limit?: number;
  /** The timeout is in seconds. */
  timeout?: number;
  cursor?: string;
}

export type SearchRequest = Scope & MatchOptions & ResultOptions & { unmatched?: Unmatched };

/** Refuses an option that cannot be compiled, and names it as the field at fault. */
export function queryOf(options: MatchOptions, nowMs: number): Query {
  const { pattern, fixed: isFixed, ignoreCase, words: wholeWords, where, parser } = options;
  const { syntax, wholeLines, invert: isInverted } = options;
  const parts = {
    pattern: { pattern, isFixed, syntax, ignoreCase, wholeWords, wholeLines, isInverted },
    where: { where },
    parser: { parser },
  };
  for (const [field, part] of Object.entries(parts))
    asField(field, () => new Matcher({ ...part, nowMs }, { tags: {}, nearMs: 0 }));
  return { ...parts.pattern, where, parser, nowMs };
}

/** A search resolves once its request is known to be valid, and then yields events as they are found. */
export class Searches {
  constructor(
    private readonly scopes: Scopes,
    private readonly parts: SearchParts,
  ) {}

  async search(request: SearchRequest, signal: AbortSignal): Promise<AsyncIterable<SearchEvents>> {
    const nowMs = this.parts.clock.nowMs();
    const { unmatched = 'all', cursor } = request;
    const query = queryOf(request, nowMs);
    const needs = patternOf(query)?.needs;
    const targets = await this.scopes.targetsIn(request, nowMs, { needs, unmatched });
    const events = prepareSearch(this.parts, query, request).through(targets, signal);
    if (unmatched === 'all') return events;
    return withoutUnmatched(events, unmatched, Boolean(cursor && parseCursor(cursor).name));
  }
}

export function prepareSearch(parts: SearchParts, query: Query, options: ResultOptions): Search {
  const { sample, before, after, width, fields, first, limit = Infinity } = options;
  const maxCount = first ? 1 : options.maxCount;
  const context = sample === undefined && { before, after };
  const showing = { width, withFields: fields, matches: sample ?? Infinity, maxCount, ...context };
  const timeoutMs = 1000 * (options.timeout ?? USUAL_TIMEOUT_SECONDS);
  return new Search(parts, { query, showing, limit, timeoutMs });
}
