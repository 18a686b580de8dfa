// The log window: the few hundred rows of a log that are loaded, and the requests that move it along the log.

import {
  type ErrorList,
  type Place,
  sizeOf,
  type View,
  type ViewError,
  type ViewRow,
} from '@logdog/text';
import type { LineRange } from './address.ts';
import { ApiError, get, pause, type Query, type Run } from './api.ts';
import { withConnection } from './connections.ts';

/** The number of rows per request, which is more than a tall screen shows. */
const PAGE = 150;
const MAX_ROWS = 4 * PAGE;
/** While text is selected, no row is dropped until this many are loaded. */
const MAX_ROWS_SELECTED = 10_000;
/** The most text that is fetched again. It is well under a response's limit, so each response has new rows too. */
const MAX_REFETCHED_SIZE = 96 * 1024;
/** The shortest time between polls, however fast the log grows. */
const CLOCK_POLL_MS = 2000;
const MIN_POLL_MS = 60;
const MIN_ERRORS_MS = 1000;

export const keyOf = ({ source, line }: Pick<ViewRow, 'source' | 'line'>) => `${source}:${line}`;
export type Target = { source: number; line: number } | { share: number };

/** Asks the scroller to bring the row `key` to the fraction `share` of its height, once the rows are drawn. */
export interface ScrollRequest {
  key: string;
  share: number;
}

export class LogWindow {
  view: View<Run> | undefined;
  errors: ErrorList = { errors: [], count: 0 };
  problem: ApiError | undefined;
  isFollowing = false;
  /** Whether any structured line has been seen. */
  hasFields = false;
  scrollRequest: ScrollRequest | undefined;
  /** The first visible row, as the scroller last reported it. */
  topRow: ViewRow | undefined;
  /** The API parameters that select the matching lines. Empty if there is no search or filter. */
  matchQuery: Query = {};
  private known: Place | undefined;
  private readonly closed = new AbortController();
  /** Aborts the latest request for rows. A new request replaces any earlier one. */
  private fetching: AbortController | undefined;
  private matchSearch: AbortController | undefined;
  private errorsVersion: string | undefined;

  constructor(
    private readonly path: string,
    private readonly names: string[],
    private readonly callbacks: {
      /** Returns the API parameters `fold`, `open` and `shut`. */
      folding: () => Query;
      onOpened: (keys: string[]) => void;
      onChange: () => void;
    },
  ) {}

  /**
   * Opens at `range`. Without one, a failed run opens at its likeliest cause, a finished run at its start, and any
   * other run at its end.
   */
  async open(
    run: Run,
    range: LineRange | undefined,
    onCause: (cause: ViewError) => void,
  ): Promise<void> {
    const { signal } = this.closed;
    const listing = this.retry(signal, () => this.loadErrors(run.status));
    if (!range && run.status === 'failed') await listing;
    const cause =
      range || run.status !== 'failed' ? undefined : this.errors.errors[this.errors.cause ?? -1];
    if (cause) onCause(cause);
    await (range
      ? this.goToLines(range)
      : this.goTo(cause ?? { share: ['succeeded', 'ended'].includes(run.status) ? 0 : 1 }));
    await Promise.all([this.watch(), this.followClock()]);
  }

  get lines(): number {
    return this.view?.streams.reduce((sum, each) => sum + each.lines, 0) ?? 0;
  }

  close(): void {
    this.closed.abort();
    this.cancelMatchSearch();
    this.fetching?.abort();
  }

  async goTo(target: Target): Promise<void> {
    const isEnd = 'share' in target && target.share >= 1;
    this.isFollowing = isEnd;
    const anchor =
      'share' in target
        ? { share: Math.round(1e6 * target.share) }
        : { source: target.source, line: target.line };
    await this.fetch({ ...anchor, before: isEnd ? PAGE : PAGE / 2, after: PAGE }, (view) => {
      const row = view.rows[view.target];
      this.scrollRequest = row && { key: keyOf(row), share: 'share' in target ? 0 : 0.3 };
      if (view.opened.length > 0) this.callbacks.onOpened(view.opened);
      return view;
    });
  }

  async goToLines({ name, first }: LineRange): Promise<void> {
    // Only the server knows the names of a run's output streams.
    const view = name
      ? (this.view ?? (await this.retry(this.closed.signal, () => this.read({}))))
      : undefined;
    await this.goTo({
      source: Math.max(0, view?.streams.findIndex((each) => each.name === name) ?? 0),
      line: first,
    });
  }

  setFollowing(isFollowing: boolean): void {
    if (isFollowing === this.isFollowing) return;
    this.isFollowing = isFollowing;
    this.callbacks.onChange();
  }

  /** Fetches the rows again after a change to what is folded, and keeps `row` where it is on the screen. */
  async refold(row: ViewRow): Promise<void> {
    const { view } = this;
    this.isFollowing = false;
    if (view)
      await this.fetch(
        { at: placeAt(view, view.rows.indexOf(row)).join(), before: PAGE, after: PAGE },
        (fresh) => fresh,
      );
  }

  async extendUp(): Promise<void> {
    const { view } = this;
    if (!view || view.atStart || this.fetching) return;
    await this.fetch({ at: view.first.join(), before: PAGE }, (more) => {
      const joined = {
        ...view,
        rows: [...more.rows, ...view.rows],
        first: more.first,
        atStart: more.atStart,
      };
      const kept = mostRows();
      return joined.rows.length <= kept
        ? joined
        : {
            ...joined,
            rows: joined.rows.slice(0, kept),
            next: placeAt(joined, kept),
            atEnd: false,
          };
    });
  }

  /** Loads more rows below the window. Loaded rows that could still change are fetched again. */
  async extendDown(): Promise<void> {
    const { view } = this;
    if (!view || view.atEnd || this.fetching || this.isFollowing) return;
    let size = 0;
    const tooFar = view.rows.findLastIndex(
      ({ spans }) => (size += sizeOf(spans)) > MAX_REFETCHED_SIZE,
    );
    const firstLive = view.rows.findIndex(
      ({ isLive }, at) => isLive && at > tooFar && at >= view.rows.length - MAX_ROWS,
    );
    const settled = firstLive < 0 ? view.rows.length : firstLive;
    await this.fetch(
      { at: placeAt(view, settled).join(), after: view.rows.length - settled + PAGE },
      (more) => {
        const joined = {
          ...more,
          rows: [...view.rows.slice(0, settled), ...more.rows],
          first: view.first,
          atStart: view.atStart,
        };
        const gone = joined.rows.length - mostRows();
        return gone <= 0
          ? joined
          : {
              ...joined,
              rows: joined.rows.slice(gone),
              first: placeAt(joined, gone),
              atStart: false,
            };
      },
    );
  }

  /** Returns the nearest match at or after `row` ('from'), after it, or before it. Wraps around at either end. */
  async nearestMatch(
    matchQuery: Query,
    row: ViewRow | undefined,
    where: 'from' | 'after' | 'before',
  ): Promise<ViewRow | undefined> {
    const { view } = this;
    const index = view?.rows.findIndex((each) => row && keyOf(each) === keyOf(row)) ?? -1;
    const isBack = where === 'before';
    const { signal } = (this.matchSearch = new AbortController());
    const read = (anchor: Query) =>
      this.read(
        { ...matchQuery, ...anchor, only: 'true', width: 1, [isBack ? 'before' : 'after']: 1 },
        signal,
      );
    const near =
      view && index >= 0
        ? await read({ at: placeAt(view, index + Number(where === 'after')).join() })
        : undefined;
    return near?.rows[0] ?? (await read({ share: isBack ? 1e6 : 0 })).rows[0];
  }

  /** Aborts the request of `nearestMatch`, which also stops the search on the server. */
  cancelMatchSearch(): void {
    this.matchSearch?.abort();
  }

  /** Fetches rows with nothing folded, and leaves the window as it is. `width` limits a row's characters. */
  read(query: Query, signal = this.closed.signal): Promise<View<Run>> {
    return get(`rows/${this.path}`, { stream: this.names, fold: 'none', ...query }, signal);
  }

  async widen(row: ViewRow): Promise<void> {
    const name = this.view?.streams[row.source]?.name;
    const [wide] = (await this.read({ stream: name, at: row.line, after: 1, width: 1024 * 1024 }))
      .rows;
    if (!wide || !this.view) return;
    this.show({
      ...this.view,
      rows: this.view.rows.map((each) =>
        each === row ? { ...row, spans: wide.spans, cut: wide.cut, fields: wide.fields } : each,
      ),
    });
  }

  private request(query: Query, signal: AbortSignal): Promise<View<Run>> {
    return get(
      `rows/${this.path}`,
      {
        stream: this.names,
        ...this.callbacks.folding(),
        ...this.matchQuery,
        known: this.known?.join(),
        ...query,
      },
      signal,
    );
  }

  private async fetch(query: Query, merge: (view: View<Run>) => View<Run>): Promise<void> {
    this.fetching?.abort();
    const fetching = (this.fetching = new AbortController());
    await this.retry(fetching.signal, async () => {
      const view = await this.request(query, fetching.signal);
      fetching.signal.throwIfAborted();
      this.fetching = undefined;
      this.show(merge(view));
    });
    if (this.fetching === fetching) this.fetching = undefined;
  }

  /** Replaces the view. An unchanged row keeps its object identity, so it is not drawn again. */
  private show(view: View<Run>): void {
    const old = new Map(this.view?.rows.map((row) => [keyOf(row), row]));
    const same = (row: ViewRow, before = old.get(keyOf(row))) =>
      before && (before === row || JSON.stringify(before) === JSON.stringify(row)) ? before : row;
    this.view = { ...view, rows: view.rows.map((row) => same(row)) };
    this.hasFields ||= view.rows.some(({ fields }) => fields);
    this.known ??= view.streams.map(({ lines }) => lines + 1);
    this.callbacks.onChange();
  }

  /** Polls a live log. Unless the user is following it, this fetches no rows, and only learns that there are more. */
  private async watch(): Promise<void> {
    const { signal } = this.closed;
    for (let errorsDueMs = 0; !signal.aborted && (this.problem?.isTransient ?? true);) {
      const isOver =
        this.view &&
        !['running', 'lost'].includes(this.view.run.status) &&
        this.view.streams.every(({ hasEnded }) => hasEnded);
      if (
        this.view &&
        this.errorsVersion !== this.view.version &&
        (isOver || Date.now() >= errorsDueMs)
      ) {
        if (errorsDueMs > 0 || !isOver) await this.retry(signal, () => this.loadErrors());
        errorsDueMs = Date.now() + MIN_ERRORS_MS;
      }
      if (isOver) return;
      const mayWait =
        this.view?.run.status === 'running' && this.errorsVersion === this.view.version;
      const hasNews = await this.retry(signal, () =>
        withConnection((mayLongPoll) => this.poll(mayWait && mayLongPoll && !this.problem)),
      );
      await pause(hasNews ? MIN_POLL_MS : this.view?.run.status === 'lost' ? 3000 : 300, signal);
    }
  }

  /** A filter such as `time>1h` passes other lines as time goes by, even in a log that has ended. */
  private async followClock(): Promise<void> {
    const { signal } = this.closed;
    for (; !signal.aborted; await pause(CLOCK_POLL_MS, signal)) {
      const { view } = this;
      if (!view?.matches?.movesWithClock || this.fetching || document.hidden) continue;
      const fresh = await this.request({}, signal).catch(() => undefined);
      if (this.view !== view || !fresh || fresh.matches?.count === view.matches.count) continue;
      if (this.isFollowing) await this.goTo({ share: 1 });
      else
        await this.fetch(
          { at: view.first.join(), after: Math.max(PAGE, view.rows.length) },
          (rows) => rows,
        );
    }
  }

  private async poll(mayWait: boolean): Promise<boolean> {
    const { isFollowing, matchQuery } = this;
    const fresh = await this.request(
      {
        share: 1e6,
        before: isFollowing ? PAGE : 0,
        unlike: mayWait ? this.view?.version : undefined,
      },
      this.closed.signal,
    );
    const { view } = this;
    if (!view || fresh.version === view.version) return false;
    if (this.fetching || matchQuery !== this.matchQuery) return true;
    if (isFollowing && this.isFollowing) this.show(fresh);
    else if (this.isFollowing) await this.goTo({ share: 1 });
    else
      this.show({
        ...view,
        run: fresh.run,
        streams: fresh.streams,
        matches: fresh.matches,
        version: fresh.version,
        atEnd: false,
      });
    return true;
  }

  private async loadErrors(status = this.view?.run.status): Promise<void> {
    const version = this.view?.version;
    this.errors = await get<ErrorList>(
      `errors/${this.path}`,
      // Only a failed run shows its cause, and finding one costs the server more than the list does.
      { stream: this.names, cause: status === 'failed' ? undefined : 'false' },
      this.closed.signal,
    );
    this.errorsVersion = version;
    this.callbacks.onChange();
  }

  /** Retries for as long as the error is transient, and shows it meanwhile. Returns undefined if it gives up. */
  private async retry<T>(signal: AbortSignal, attempt: () => Promise<T>): Promise<T | undefined> {
    const setProblem = (problem?: ApiError) => {
      if (problem === this.problem || signal.aborted) return;
      this.problem = problem;
      this.callbacks.onChange();
    };
    while (!signal.aborted) {
      try {
        const result = await attempt();
        setProblem();
        return result;
      } catch (error) {
        if (!(error instanceof ApiError)) {
          if (!(error instanceof DOMException)) reportError(error);
          break;
        }
        setProblem(error);
        if (!error.isTransient) break;
        await pause(1000, signal);
      }
    }
    return undefined;
  }
}

const mostRows = () => (getSelection()?.isCollapsed === false ? MAX_ROWS_SELECTED : MAX_ROWS);

/** Returns the place just before the row at `index`: the next line number of each stream. */
function placeAt({ rows, next }: Pick<View, 'rows' | 'next'>, index: number): Place {
  const later = rows.slice(index);
  return next.map((line, source) => later.find((row) => row.source === source)?.line ?? line);
}
