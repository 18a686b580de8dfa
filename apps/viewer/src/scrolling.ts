// The window itself never scrolls: a list does, or the log. These hooks give them what a browser does for a window.

import { useLayoutEffect, useRef } from 'preact/hooks';
import { isTyping, usePageEvent } from './shell/hooks.ts';
import { useKept } from './shell/kept.ts';

const USER_SCROLLS = ['wheel', 'keydown', 'pointerdown'];

const list = () => document.querySelector<HTMLElement>('main.page');

/** Opens a list at its top or, after Back or Forward, where the user left it. */
export function useListScroll(visit: number): void {
  const restoring = useRef<MutationObserver>(undefined);
  const keptTop = useKept('scroll', () => (restoring.current ? undefined : list()?.scrollTop)) ?? 0;
  useLayoutEffect(() => {
    // The list is loaded in several parts, each of which moves the rest, so it is put back until the user takes over.
    const restore = () => list()?.scrollTo({ top: keptTop });
    restore();
    if (keptTop === 0) return undefined;
    const observer = (restoring.current = new MutationObserver(restore));
    observer.observe(document.body, { childList: true, subtree: true });
    const timer = setTimeout(stop, 3000);
    function stop() {
      observer.disconnect();
      clearTimeout(timer);
      for (const type of USER_SCROLLS) removeEventListener(type, stop);
      if (restoring.current === observer) restoring.current = undefined;
    }
    for (const type of USER_SCROLLS) addEventListener(type, stop);
    return stop;
  }, [visit]);
}

/** Gives the keys that scroll to the list or the log, unless what has the focus has a use for them. */
export function useScrollKeys(): void {
  usePageEvent('keydown', (event) => {
    const { key, target } = event;
    const scroller = document.getElementById('log') ?? list();
    if (!scroller || !(target instanceof Element) || target.closest('aside, dialog, select'))
      return;
    const isScrolling =
      /^Page(Up|Down)$/.test(key) ||
      (/^(ArrowUp|ArrowDown|Home|End)$/.test(key) && !isTyping(event)) ||
      (/^( |ArrowLeft|ArrowRight)$/.test(key) && target === document.body);
    if (!isScrolling || (scroller.contains(target) && !isTyping(event))) return;
    if (!scroller.hasAttribute('tabindex')) scroller.tabIndex = -1;
    scroller.focus({ preventScroll: true });
  });
}
