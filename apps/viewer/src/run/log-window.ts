// The log window: the few hundred rows of a log that are loaded, and the requests that move it along the log.

import { type Place, sizeOf, type View, type ViewRow } from '@logdog/text';
import type { Query, Run } from '../shell/api.ts';
import type { LogClient } from './log-client.ts';
import { folding, keyOf, type LineAt, setFolded } from './log-urls.ts';

/** The number of rows per request, which is more than a tall screen shows. */
const PAGE = 150;
const MAX_ROWS = 4 * PAGE;
/** While text is selected, no row is dropped until this many are loaded. */
const MAX_ROWS_SELECTED = 10_000;
/** The most text that is fetched again. It is well under a response's limit, so each response has new rows too. */
const MAX_REFETCHED_SIZE = 96 * 1024;
const MAX_WIDTH = 1024 * 1024;

/** With `through`, no group between the two lines stays folded. `offsetPx` is how far below the top to show the line. */
export type Target = (LineAt & { through?: LineAt; offsetPx?: number }) | { share: number };

/** Asks the scroller to show the row `key`, once the rows are drawn. With no offset, it shows what leads up to it too. */
export interface ScrollRequest {
  key: string;
  offsetPx?: number;
}

/** Returns the API parameters for a line, or for a range of lines. */
export const rangeQuery = ({ source, line }: LineAt, through?: LineAt): Query => ({
  source,
  line,
  throughSource: through?.source,
  throughLine: through?.line,
});

export class LogWindow {
  view: View<Run> | undefined;
  isFollowing = false;
  /** The user is pressing on the log, so its rows must not move from under the pointer. */
  isHeld = false;
  /** Whether the log is known to have a structured line. */
  hasFields = false;
  /** Whether it may have one where nobody has looked. */
  mayHaveFields = false;
  scrollRequest: ScrollRequest | undefined;
  /** The visible rows, and how far below the top the first one is, as the scroller last reported them. */
  viewport: { rows: ViewRow[]; offsetPx: number } = { rows: [], offsetPx: 0 };
  /** The API parameters that select the matching lines. Empty if there is no search or filter. */
  matchQuery: Query = {};
  private known: Place | undefined;
  /** Aborts the latest request for rows. A new request replaces any earlier one. */
  private fetching: AbortController | undefined;
  private fetched: Promise<unknown> | undefined;

  constructor(readonly client: LogClient) {}

  get lines(): number {
    return this.view?.streams.reduce((sum, each) => sum + each.lines, 0) ?? 0;
  }

  /** The rows that are visible or, if a move has not been drawn yet, the one that it leads to. */
  get rowsInView(): ViewRow[] {
    const keys = this.scrollRequest ? [this.scrollRequest.key] : this.viewport.rows.map(keyOf);
    return this.view?.rows.filter((row) => keys.includes(keyOf(row))) ?? [];
  }

  /** Returns the place just before a loaded row, or with `step` 1 just after it. */
  placeBy(row: LineAt | undefined, step = 0): Place | undefined {
    const at = this.view?.rows.findIndex((each) => row && keyOf(each) === keyOf(row)) ?? -1;
    return this.view && at >= 0 ? placeAt(this.view, at + step) : undefined;
  }

  async goTo(target: Target): Promise<void> {
    const isShare = 'share' in target;
    this.isFollowing = isShare && target.share >= 1;
    const anchor = isShare
      ? { share: Math.round(1e6 * target.share) }
      : rangeQuery(target, target.through);
    const before = this.isFollowing ? PAGE : PAGE / 2;
    await this.fetch({ ...anchor, before, after: PAGE }, (view) => {
      const row = view.rows[view.target];
      this.scrollRequest = row && { key: keyOf(row), offsetPx: isShare ? 0 : target.offsetPx };
      if (view.opened.length > 0) setFolded(view.opened, false);
      return view;
    });
  }

  /** Waits for the latest request for rows, which may have replaced the caller's own. */
  async untilLoaded(): Promise<void> {
    for (let awaited; awaited !== this.fetched;) await (awaited = this.fetched);
  }

  setFollowing(isFollowing: boolean): void {
    if (isFollowing === this.isFollowing) return;
    this.isFollowing = isFollowing;
    this.client.onChange();
  }

  /** Fetches the rows around `row` again, after a change to what is folded or hidden. The screen stays where it is. */
  async refetch(row = this.rowsInView[0]): Promise<void> {
    const place = this.placeBy(row);
    if (this.isFollowing || !place) return this.goTo({ share: Number(this.isFollowing) });
    await this.fetch({ at: place.join(), before: PAGE, after: PAGE }, (fresh) => fresh);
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

  async widen(row: ViewRow): Promise<void> {
    const stream = this.view?.streams[row.source]?.name;
    const query = { stream, at: row.line, after: 1, width: MAX_WIDTH };
    const [wide] = (await this.client.retry(() => this.client.rows(query)))?.rows ?? [];
    if (!wide || !this.view) return;
    const { spans, cut, fields } = wide;
    const widened = { ...row, spans, cut, fields, farMatch: cut ? row.farMatch : undefined };
    this.show({
      ...this.view,
      rows: this.view.rows.map((each) => (each === row ? widened : each)),
    });
  }

  /** The rows that are loaded may all be plain, so this has the server look at the rest of the log. */
  async lookForFields(): Promise<void> {
    const { view, client } = this;
    if (!view || this.hasFields || view.rows.length === this.lines) return;
    const sample = await client.rows({ sampleFields: 'true' }).catch(() => undefined);
    const samples = sample?.fieldSamples ?? ['unknown'];
    this.hasFields ||= samples.includes('some');
    this.mayHaveFields = samples.includes('unknown');
    client.onChange();
  }

  /**
   * Asks for news of a live log, and returns whether there is any. Unless the user is following the log, this fetches no
   * rows, and only learns that there are more.
   */
  async poll(mayWait: boolean): Promise<boolean> {
    const { isFollowing, matchQuery } = this;
    const fresh = await this.request({
      share: 1e6,
      before: isFollowing ? PAGE : 0,
      unlike: mayWait ? this.view?.version : undefined,
    });
    const { view } = this;
    if (!view || fresh.version === view.version) return false;
    if (this.fetching || this.isHeld || matchQuery !== this.matchQuery) return true;
    const { run, streams, matches, version } = fresh;
    if (isFollowing && this.isFollowing) this.show(fresh);
    else if (this.isFollowing) await this.goTo({ share: 1 });
    else this.show({ ...view, run, streams, matches, version, atEnd: false });
    return true;
  }

  /** A filter such as `time>1h` passes other lines as time goes by, even in a log that has ended. */
  async catchUpWithClock(): Promise<void> {
    const { view } = this;
    if (!view?.matches?.movesWithClock || this.fetching || document.hidden) return;
    const fresh = await this.request({}).catch(() => undefined);
    if (this.view === view && fresh && fresh.matches?.count !== view.matches.count)
      await this.refetch();
  }

  private request(query: Query, signal?: AbortSignal): Promise<View<Run>> {
    const settings = { ...folding(), ...this.matchQuery, known: this.known?.join() };
    return this.client.rows({ ...settings, ...query }, signal);
  }

  private async fetch(query: Query, merge: (view: View<Run>) => View<Run>): Promise<void> {
    this.fetching?.abort();
    const fetching = (this.fetching = new AbortController());
    await (this.fetched = this.client.retry(async () => {
      const view = await this.request(query, fetching.signal);
      fetching.signal.throwIfAborted();
      this.fetching = undefined;
      this.show(merge(view));
    }, fetching.signal));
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
    this.client.onChange();
  }
}

const mostRows = () => (getSelection()?.isCollapsed === false ? MAX_ROWS_SELECTED : MAX_ROWS);

/** Returns the place just before the row at `index`: the next line number of each stream. */
function placeAt({ rows, next }: Pick<View, 'rows' | 'next'>, index: number): Place {
  const later = rows.slice(index);
  return next.map((line, source) => later.find((row) => row.source === source)?.line ?? line);
}
