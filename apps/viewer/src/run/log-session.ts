// One log, for as long as a page shows it. This decides where in the log the user is taken.

import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type Address, navigate, replaceUrl, urlWith } from '../shell/address.ts';
import type { Run } from '../shell/api.ts';
import { useRedraw } from '../shell/hooks.ts';
import { useKept } from '../shell/kept.ts';
import { type NamedLine, parseRange } from './line-ranges.ts';
import { LogClient } from './log-client.ts';
import { LogFinder } from './log-finder.ts';
import { LogMarks } from './log-marks.ts';
import { urlOfLine } from './log-urls.ts';
import { LogWatch } from './log-watch.ts';
import { LogWindow } from './log-window.ts';

const NOTICE_MS = 4000;

/** Where the user was when they left: following the end, or with a line at a distance from the top. */
type KeptPlace = 'end' | (NamedLine & { offsetPx: number });

interface Arrival {
  run: Run;
  kept: KeptPlace | undefined;
  /** Whether the user came from outside the run, and so may be sent on to the stream that has its cause. */
  isFromOutside: boolean;
}

export class LogSession {
  readonly log: LogWindow;
  readonly watch: LogWatch;
  readonly marks: LogMarks;
  readonly finder: LogFinder;
  /** A short answer to a key, and the direction in which the errors have run out. */
  notice: { text: string; step: number } | undefined;
  /** The visit that is being gone to, if any. The screen shows an earlier place meanwhile. */
  private arriving: Arrival | undefined;
  /** The first list of errors, and the status that the run had when it was asked for. */
  private listing: { loaded: Promise<void>; status: Run['status'] } | undefined;
  private isWatched = false;
  /** Resolves when the latest arrival has reached its place. */
  private arrived: Promise<unknown> = Promise.resolve();
  /** Each step to an error starts where the one before it ends, however fast the keys are pressed. */
  private errorSteps = Promise.resolve();

  constructor(readonly client: LogClient) {
    this.log = new LogWindow(client);
    this.watch = new LogWatch(this.log);
    this.marks = new LogMarks(this.log, this.watch);
    this.finder = new LogFinder(this.log, this.marks);
  }

  get place(): KeptPlace | undefined {
    const { viewport, isFollowing, view } = this.log;
    const [top] = viewport.rows;
    if (this.arriving || !top) return undefined;
    const name = this.marks.names[top.source];
    return isFollowing && view?.run.status !== 'failed'
      ? 'end'
      : { name, line: top.line, offsetPx: viewport.offsetPx };
  }

  /** The index of the error that is marked, or -1. */
  get currentError(): number {
    const { marked } = this.marks;
    return this.watch.errors.errors.findIndex(
      ({ source, line }) => source === marked?.source && line === marked.line,
    );
  }

  /** Call it for each visit to a URL that shows this log. */
  async arrive(arrival: Arrival): Promise<void> {
    const { log, finder, watch } = this;
    finder.cancel();
    const asked = finder.askedFor;
    const hasPlace = await (this.arrived = this.goToArrival(arrival));
    if (this.arriving !== arrival) return;
    this.arriving = undefined;
    // A search that was typed meanwhile goes to its match.
    await finder.takeQuery(hasPlace && finder.askedFor === asked);
    if (this.isWatched) return hasPlace && !arrival.kept ? this.unhideMark() : undefined;
    this.isWatched = log.view !== undefined;
    await Promise.all([this.follow(), log.lookForFields(), watch.followClock()]);
  }

  /** Takes up a change to the URL that is not a visit. */
  takeQuery(): void {
    if (!this.arriving) void this.finder.takeQuery();
  }

  /** `share` is 0 for the log's start, and 1 for its end. */
  async toShare(share: number): Promise<void> {
    this.finder.cancel();
    await this.log.goTo({ share });
    await this.finder.takeQuery(true);
  }

  toMatch(move: 'after' | 'before'): void {
    void this.untilStill().then(() => this.finder.step(move));
  }

  toError(step: 1 | -1): void {
    this.errorSteps = this.errorSteps.then(async () => {
      await Promise.all([this.untilStill(), this.listing?.loaded]);
      if (!this.client.closed.aborted) this.stepToError(step);
    });
  }

  /** Goes to the lines that the URL links to, as when they have only now been written. */
  async toLink(): Promise<void> {
    await this.goToPlace(undefined);
  }

  /** Waits until the log has gone to wherever it was last sent. */
  private async untilStill(): Promise<void> {
    // A new URL becomes an arrival only when the page is next drawn.
    await new Promise((resolve) => setTimeout(resolve));
    while (this.arriving) await this.arrived;
    await this.log.untilLoaded();
  }

  /** It starts from the mark if that is visible, or else from the top of the screen. */
  private stepToError(step: 1 | -1): void {
    const { log, marks, notice } = this;
    const { errors } = this.watch.errors;
    const { marked, rowInView } = marks;
    const place = log.placeBy(rowInView ?? log.rowsInView[0]) ?? [];
    if (marked && rowInView) place[marked.source] = marked.line + Number(step > 0);
    const passed = errors.filter(({ source, line }) => line < (place[source] ?? 1)).length;
    const next = errors[passed - Number(step < 0)];
    // Going round the end would look like a step the wrong way, so it takes a second press.
    const error = next ?? (notice?.step === step ? errors.at(step > 0 ? 0 : -1) : undefined);
    this.notice = undefined;
    if (error) return navigate(urlWith({}, marks.hashOf(error)));
    const [side, key, end] = step > 0 ? ['below', 'n', 'first'] : ['above', 'p', 'last'];
    const text =
      errors.length > 0
        ? `There is no error ${side}. Press ${key} again for the ${end} one.`
        : 'No error is listed for this log.';
    this.tell({ text, step });
  }

  private tell(notice: LogSession['notice']): void {
    this.notice = notice;
    this.client.onChange();
    if (notice) setTimeout(() => this.notice === notice && this.tell(undefined), NOTICE_MS);
  }

  /** Returns whether the arrival had a place of its own, which a search must then keep. */
  private async goToArrival(arrival: Arrival): Promise<boolean> {
    const { log, finder, watch } = this;
    const { run, isFromOutside } = (this.arriving = arrival);
    const { status } = run;
    // A run that has failed since the user followed it opens at its cause.
    const kept = arrival.kept === 'end' && status === 'failed' ? undefined : arrival.kept;
    const listing = (this.listing ??= { loaded: watch.loadErrors(status), status });
    const isNewQuery = !finder.isInStep;
    if (isNewQuery) log.matchQuery = {};
    const hasPlace = await this.goToPlace(kept);
    // A link that only changes the filter leads to the nearest match.
    if (!hasPlace && !(isNewQuery && log.view)) {
      if (status === 'failed') await listing.loaded;
      if (this.arriving === arrival) await this.goToOpening(run, isFromOutside && !isNewQuery);
    }
    await log.untilLoaded();
    return hasPlace;
  }

  /** Goes to where the user left the log, or else to the linked lines. Returns false if there is no such place. */
  private async goToPlace(kept: KeptPlace | undefined): Promise<boolean> {
    const { log, marks } = this;
    const { from, to } = parseRange(location.hash.slice(1)) ?? {};
    if (typeof kept === 'object' || from?.name || to?.name) await marks.learnNames();
    const top = typeof kept === 'object' ? marks.lineAt(kept) : undefined;
    const target = kept === 'end' ? { share: 1 } : top ? { ...kept, ...top } : marks.linked;
    if (target) await Promise.all([log.goTo(target), marks.locate()]);
    return target !== undefined;
  }

  /** A failed run opens at its likeliest cause, a finished run at its start, and any other run at its end. */
  private async goToOpening(run: Run, mayLeave: boolean): Promise<void> {
    const { errors, cause = -1, elsewhere } = this.watch.errors;
    if (this.client.closed.aborted) return;
    if (elsewhere && (cause < 0 || elsewhere.step) && mayLeave && this.client.names.length === 0)
      return navigate(urlOfLine(run, elsewhere.stream, elsewhere.line), { isReplacing: true });
    const isFinished = run.status === 'succeeded' || run.status === 'ended';
    await this.log.goTo(errors[cause] ?? { share: isFinished ? 0 : 1 });
  }

  /** Follows the log to its end. If the run fails while the user is just watching, this goes to its cause. */
  private async follow(): Promise<void> {
    const { log } = this;
    const first = this.listing?.status ?? 'running';
    await this.watch.untilEnd(first);
    const { run, matches } = log.view ?? {};
    const isWatching = log.isFollowing && !log.isHeld && !matches;
    if (first === 'failed' || run?.status !== 'failed' || !isWatching) return;
    replaceUrl({}, '');
    await this.goToOpening(run, true);
  }

  /** A linked line must be shown even if it does not match, so this stops hiding the other lines. */
  private async unhideMark(): Promise<void> {
    const { log, marks } = this;
    if (!log.matchQuery.only || this.arriving || log.view?.rows.some(marks.tester())) return;
    replaceUrl({ only: '0' });
    await this.finder.takeQuery(true);
    await this.toLink();
  }
}

/** An empty list of `names` means the run's output streams. */
export function useLogSession(
  run: Run,
  names: string[],
  { visit, query, hash }: Address,
): LogSession {
  const redraw = useRedraw();
  const session = useMemo(
    () => new LogSession(new LogClient(run.path, names, redraw)),
    [run.id, names.join()],
  );
  const kept = useKept('log', () => session.place);
  const firstVisit = useRef(visit);
  useLayoutEffect(() => () => session.client.close(), [session]);
  useLayoutEffect(
    () => void session.arrive({ run, kept, isFromOutside: visit === firstVisit.current }),
    [session, visit],
  );
  useLayoutEffect(() => session.takeQuery(), [query]);
  const awaitedHash = useRef<string>(undefined);
  const { isPastEnd } = session.marks;
  useLayoutEffect(() => {
    if (!isPastEnd && awaitedHash.current === hash) void session.toLink();
    awaitedHash.current = isPastEnd ? hash : undefined;
  }, [isPastEnd, hash]);
  return session;
}
