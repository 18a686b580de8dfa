// Keeps the log window in step with the search and the filters in the URL, and steps through the matches.

import type { ViewRow } from '@logdog/text';
import { replaceUrl } from '../shell/address.ts';
import { ApiError, type Query } from '../shell/api.ts';
import type { LogMarks } from './log-marks.ts';
import type { LogWindow } from './log-window.ts';
import { isEmpty, matchQueryOf } from '../shell/match-query.ts';

/** Which match to go to: the first from the user's place on, the next, or the one before. */
type Move = 'from' | 'after' | 'before';

const queryInUrl = () => matchQueryOf(new URLSearchParams(location.search));
const withoutOnly = (query: Query) => JSON.stringify({ ...query, only: undefined });

export class LogFinder {
  /** Why the search cannot be done. The log is then shown without it. */
  problem: string | undefined;
  /** Whether the log window still shows the answer to an earlier query. */
  isSearching = false;
  private query: Query = {};
  /** Aborts the moves that were asked for under `query`, which also stops the search on the server. */
  private moves = new AbortController();
  /** Each move starts where the one before it ends, however fast they are asked for. */
  private turn: Promise<void> = Promise.resolve();

  constructor(
    private readonly log: LogWindow,
    private readonly marks: LogMarks,
  ) {}

  /** The URL's query, as text that can be compared. */
  get askedFor(): string {
    return JSON.stringify(queryInUrl());
  }

  get isInStep(): boolean {
    return this.askedFor === JSON.stringify(this.query);
  }

  /** Takes up a change to the URL's query. It goes to a match, unless the user has a place that should be kept. */
  takeQuery(keepsPlace = false): Promise<void> {
    const { log } = this;
    if (this.isInStep || !log.view) return this.turn;
    const query = queryInUrl();
    const isWidening = withoutOnly(query) === withoutOnly(this.query) && !query.only;
    const isWatching = log.isFollowing && log.view.run.status === 'running';
    this.restart(query);
    this.isSearching = true;
    log.client.onChange();
    return this.inTurn('from', keepsPlace || isWidening || isWatching);
  }

  /** Drops the moves that are under way, as the user has gone elsewhere. A query that was not answered yet stays due. */
  cancel(): void {
    this.restart(this.log.matchQuery);
    this.isSearching = false;
  }

  step(move: 'after' | 'before'): void {
    void this.takeQuery();
    if (!isEmpty(this.query)) void this.inTurn(move, false);
  }

  private restart(query: Query): void {
    this.moves.abort();
    this.moves = new AbortController();
    this.turn = Promise.resolve();
    this.query = query;
    this.problem = undefined;
  }

  private inTurn(move: Move, stays: boolean): Promise<void> {
    const { signal } = this.moves;
    return (this.turn = this.turn.then(() => this.move(move, stays, signal)));
  }

  private async move(move: Move, stays: boolean, signal: AbortSignal): Promise<void> {
    const { log, marks, query } = this;
    const { closed } = log.client;
    const isWanted = () => !signal.aborted && !closed.aborted;
    let match: ViewRow | undefined;
    let problem: string | undefined;
    try {
      // An invalid pattern or filter fails here, before it can stop the log from being shown.
      if (!isEmpty(query)) match = await this.nearestMatch(move, signal);
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      problem = error.message;
    }
    if (!isWanted()) return;
    log.matchQuery = problem ? {} : query;
    const marked = marks.rowInView;
    if (match && !stays) {
      replaceUrl({}, marks.hashOf(match));
      await log.goTo(match);
    } else await (marked && !log.isFollowing ? log.goTo(marked) : log.refetch());
    if (!isWanted()) return;
    this.isSearching = false;
    this.problem = problem;
    log.client.onChange();
  }

  /** It starts from the marked row if that is visible, or else from the top row, and wraps around at either end. */
  private async nearestMatch(move: Move, signal: AbortSignal): Promise<ViewRow | undefined> {
    const { log } = this;
    const marked = this.marks.rowInView;
    const place = log.placeBy(marked ?? log.rowsInView[0], Number(move === 'after' && !!marked));
    const side = move === 'before' ? 'before' : 'after';
    const find = async (anchor: Query) =>
      (
        await log.client.rows(
          { ...this.query, ...anchor, only: 'true', width: 1, [side]: 1 },
          signal,
        )
      ).rows[0];
    return (
      (place && (await find({ at: place.join() }))) ?? find({ share: side === 'before' ? 1e6 : 0 })
    );
  }
}
