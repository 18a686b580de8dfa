// The rows are ordinary blocks in an ordinary scrolling element, so the browser handles wrapping, selection and keys.
// But only a window of the log is loaded: near either edge more rows are fetched, and distant ones are dropped.
// `LogScrollbar` is the scroll bar for the whole log.

import type { ErrorList, ViewRow } from '@logdog/text';
import { Component, createRef } from 'preact';
import { LogRow, type Times } from './log-row.tsx';
import { keyOf } from './log-urls.ts';
import type { LogWindow } from './log-window.ts';
import { Icon } from '../shell/parts.tsx';
import { LogScrollbar } from './log-scrollbar.tsx';

const NEAR_EDGE_PX = 900;
const AT_END_PX = 8;
/** A line that the user is taken to is shown this far down the screen, below what led up to it. */
const LEAD_SHARE = 0.3;

interface Props {
  log: LogWindow;
  errors: ErrorList;
  /** What to say if there are no rows. */
  absence: string | undefined;
  isWrapped: boolean;
  isRaw: boolean;
  times: Times;
  startMs: number;
  isMarked: (row: ViewRow) => boolean;
  onMark: (row: ViewRow, extend: boolean) => void;
  onFold: (row: ViewRow) => void;
}

/** A row, and how far below the scroller's top it is. */
interface ScrollAnchor {
  key: string;
  offset: number;
}

export class LogScroller extends Component<Props, { shown: [number, number] }> {
  override state = { shown: [0, 0] as [number, number] };
  private readonly scroller = createRef<HTMLDivElement>();
  /** The last known `scrollTop`, which tells the user's scrolling from this component's own. */
  private top = 0;
  private clicked: ScrollAnchor | undefined;
  private readonly stopping = new AbortController();

  override componentDidMount(): void {
    const { signal } = this.stopping;
    const stopForSelection = () => {
      const selection = getSelection();
      if (selection?.isCollapsed === false && this.scroller.current?.contains(selection.anchorNode))
        this.props.log.setFollowing(false);
    };
    document.addEventListener('selectionchange', stopForSelection, { signal });
    addEventListener('resize', () => this.forceUpdate(), { signal });
    for (const type of ['pointerup', 'pointercancel', 'blur'])
      addEventListener(type, () => (this.props.log.isHeld = false), { signal });
    this.restoreScroll([]);
  }

  override componentWillUnmount(): void {
    this.stopping.abort();
  }

  /**
   * Returns an anchor for every visible row, because the update may fold away or overwrite some of them. Rows can change
   * their heights, so those that matter most to the user come first.
   */
  override getSnapshotBeforeUpdate(before: Props): ScrollAnchor[] {
    if (before.log !== this.props.log) return [];
    // Account for a scroll whose event has not fired yet, or the update would undo it.
    this.noteScroll();
    const visible = this.visibleRows();
    const marked = visible.filter((element) => element.querySelector('.marked'));
    const anchors = [...marked, ...visible].map((element) => this.anchorOf(element));
    // A tall row that starts above the screen may no longer reach into it.
    if (before.isWrapped !== this.props.isWrapped)
      return anchors.map(({ key, offset }) => ({ key, offset: Math.max(0, offset) }));
    return this.clicked ? [this.clicked, ...anchors] : anchors;
  }

  override componentDidUpdate(_props: Props, _state: unknown, anchors: ScrollAnchor[]): void {
    this.restoreScroll(anchors);
  }

  render() {
    const { log, errors, absence, isWrapped, isRaw, times, startMs, isMarked } = this.props;
    const { view, lines, isFollowing } = log;
    const { rows = [], streams = [] } = view ?? {};
    const [marks, flags] = view?.matches?.marks ?? [];
    const isLive = streams.some(({ hasEnded }) => !hasEnded);
    const digits = Math.max(3, ...streams.map((each) => String(each.lines).length));
    return (
      <div class="log-box">
        <div
          ref={this.scroller}
          id="log"
          class={`log ${isWrapped ? 'wrapped' : ''}`}
          role="region"
          aria-label="Log"
          tabIndex={0}
          onPointerDown={({ button }) => (log.isHeld = button === 0)}
          onScroll={() => this.onScroll()}
          onClick={(event) => this.onClick(event)}
        >
          <div class="rows" style={{ '--digits': `${digits}ch` }}>
            {rows.map((row) => (
              <LogRow
                key={keyOf(row)}
                {...{ row, times, startMs, marks, flags, isRaw }}
                name={row.source > 0 ? streams[row.source]?.name : undefined}
                isMarked={isMarked(row)}
              />
            ))}
          </div>
          {rows.length === 0 && absence && <p class="empty">{absence}</p>}
        </div>
        <LogScrollbar
          {...{ lines, errors }}
          shown={this.state.shown}
          onGo={(target) => void log.goTo(target)}
        />
        {isLive && !isFollowing && !log.client.problem && (
          <button class="resume" onClick={() => void log.goTo({ share: 1 })}>
            <Icon name="down" /> Follow <kbd>G</kbd>
          </button>
        )}
      </div>
    );
  }

  private get elements(): HTMLElement[] {
    return [...(this.scroller.current?.firstElementChild?.children ?? [])] as HTMLElement[];
  }

  private visibleRows(): HTMLElement[] {
    const { scrollTop = 0, clientHeight = 0 } = this.scroller.current ?? {};
    return this.elements.filter(
      ({ offsetTop, offsetHeight }) =>
        offsetTop + offsetHeight > scrollTop && offsetTop < scrollTop + clientHeight,
    );
  }

  private anchorOf({ dataset, offsetTop }: HTMLElement): ScrollAnchor {
    return { key: dataset.key ?? '', offset: offsetTop - (this.scroller.current?.scrollTop ?? 0) };
  }

  private rowOf(element: HTMLElement | null | undefined): ViewRow | undefined {
    return this.props.log.view?.rows.find((row) => keyOf(row) === element?.dataset.key);
  }

  /** Keeps the user's position after the rows change, unless the log is being followed or has a scroll request. */
  private restoreScroll(anchors: ScrollAnchor[]): void {
    const { log } = this.props;
    const scroller = this.scroller.current;
    if (!scroller) return;
    const { scrollRequest } = log;
    const byKey = new Map(this.elements.map((element) => [element.dataset.key, element]));
    const anchor = scrollRequest
      ? {
          key: scrollRequest.key,
          offset: scrollRequest.offsetPx ?? LEAD_SHARE * scroller.clientHeight,
        }
      : anchors.find(({ key }) => byKey.has(key));
    const wanted = log.isFollowing
      ? scroller.scrollHeight
      : anchor && (byKey.get(anchor.key)?.offsetTop ?? 0) - anchor.offset;
    // Setting `scrollTop`, even to its current value, would stop a smooth scroll.
    if (wanted !== undefined && Math.abs(wanted - scroller.scrollTop) >= 1)
      scroller.scrollTop = wanted;
    if (scrollRequest && scrollRequest.offsetPx === undefined)
      showMatch(scroller, byKey.get(scrollRequest.key));
    this.top = scroller.scrollTop;
    log.scrollRequest = undefined;
    this.updateViewport();
  }

  private noteScroll(): void {
    const { log } = this.props;
    const { scrollTop = 0, scrollHeight = 0, clientHeight = 0 } = this.scroller.current ?? {};
    const isAtEnd = scrollTop + clientHeight >= scrollHeight - AT_END_PX;
    if (scrollTop !== this.top) this.clicked = undefined;
    if (scrollTop < this.top && !isAtEnd) log.setFollowing(false);
    else if (
      scrollTop > this.top &&
      isAtEnd &&
      log.view?.atEnd &&
      getSelection()?.isCollapsed !== false
    )
      log.setFollowing(true);
    this.top = scrollTop;
  }

  private onScroll(): void {
    this.noteScroll();
    this.updateViewport();
  }

  /** Updates the scroll bar with the rows in view, and fetches more rows near either edge. */
  private updateViewport(): void {
    const { log } = this.props;
    const { scrollTop = 0, scrollHeight = 0, clientHeight = 0 } = this.scroller.current ?? {};
    const visible = this.visibleRows();
    log.viewport = {
      rows: visible.flatMap((element) => this.rowOf(element) ?? []),
      offsetPx: (visible[0]?.offsetTop ?? 0) - scrollTop,
    };
    const { atStart, atEnd } = log.view ?? {};
    const [top = 0, bottom = 0] = [0, -1].map((at) => log.viewport.rows.at(at)?.position);
    // The log's first and last lines may be folded away, or have no rows.
    const first = atStart && scrollTop === 0 ? 1 : top;
    const last = atEnd && scrollTop + clientHeight >= scrollHeight - AT_END_PX ? log.lines : bottom;
    if (first !== this.state.shown[0] || last !== this.state.shown[1])
      this.setState({ shown: [first, last] });
    // While following, fetch more only if the rows do not fill the view: the user must scroll to stop following.
    if (log.client.problem || (log.isFollowing && scrollHeight > clientHeight + AT_END_PX)) return;
    if (scrollTop < NEAR_EDGE_PX) void log.extendUp();
    if (scrollHeight - scrollTop - clientHeight < NEAR_EDGE_PX) void log.extendDown();
  }

  private onClick(event: MouseEvent): void {
    const target =
      event.target instanceof Element ? event.target.closest<HTMLElement>('[data-do], a') : null;
    const element = target?.closest<HTMLElement>('[data-key]');
    const row = this.rowOf(element);
    const action = target?.dataset.do;
    if (!row || !element || !action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (action === 'mark') this.props.onMark(row, event.shiftKey);
    else if (action === 'widen') void this.props.log.widen(row);
    else if (getSelection()?.isCollapsed !== false) {
      this.clicked = this.anchorOf(element);
      this.props.onFold(row);
    }
  }
}

/** Scrolls to a row's first match, which in a long line can be far to the right, or if the line is wrapped, far below. */
function showMatch(scroller: HTMLElement, row: HTMLElement | undefined): void {
  const mark = row?.querySelector('mark')?.getBoundingClientRect();
  if (!mark) return void (scroller.scrollLeft = 0);
  const { left, width, top, height } = scroller.getBoundingClientRect();
  if (mark.top > top + (1 - LEAD_SHARE) * height)
    scroller.scrollTop += mark.top - top - LEAD_SHARE * height;
  const start = mark.left - left + scroller.scrollLeft;
  scroller.scrollLeft = start + mark.width <= width ? 0 : start - width / 3;
}
