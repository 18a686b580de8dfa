import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { ApiError, pause } from './api.ts';

export interface Loaded<T> {
  value?: T;
  problem?: ApiError;
}

/** A value for other inputs stays at most this long, so that a quick answer replaces it with no flicker. */
const STALE_MS = 300;
const RETRY_MS = 1000;

/**
 * Loads a value, and reloads it after a transient failure, and every `everyMs`, which may depend on the outcome. The last
 * value stays meanwhile. `keepsStale` is for inputs that only ask for more of the same.
 */
export function usePolled<T>(
  load: (signal: AbortSignal) => Promise<T>,
  everyMs: number | undefined | ((outcome: Loaded<T>) => number | undefined),
  inputs: unknown[],
  { keepsStale = false } = {},
): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  useEffect(() => {
    const stopping = new AbortController();
    const { signal } = stopping;
    const staleTimer = keepsStale ? undefined : setTimeout(() => setLoaded({}), STALE_MS);
    signal.addEventListener('abort', () => clearTimeout(staleTimer));
    const poll = async () => {
      for (let last: Loaded<T> = {}; !signal.aborted;) {
        try {
          last = { value: await load(signal) };
        } catch (problem) {
          if (!(problem instanceof ApiError)) throw problem;
          last = { value: problem.isTransient ? last.value : undefined, problem };
        }
        if (stopping.signal.aborted) return;
        clearTimeout(staleTimer);
        setLoaded(last);
        const usualMs = typeof everyMs === 'function' ? everyMs(last) : everyMs;
        const waitMs = last.problem?.isTransient ? RETRY_MS : usualMs;
        if (waitMs === undefined) return;
        await pause(waitMs, signal);
      }
    };
    void poll();
    return () => stopping.abort();
  }, [typeof everyMs === 'function' || everyMs, ...inputs]);
  return loaded;
}

/** Returns a function that has the component drawn again, for state that lives outside it. */
export function useRedraw(): () => void {
  const [, setCount] = useState(0);
  return () => setCount((count) => count + 1);
}

/** Listens to an event of the whole page. */
export function usePageEvent<Type extends keyof DocumentEventMap>(
  type: Type,
  listener: (event: DocumentEventMap[Type]) => void,
): void {
  useLayoutEffect(() => {
    document.addEventListener(type, listener);
    return () => document.removeEventListener(type, listener);
  });
}

export const isTyping = ({ target }: Event) =>
  target instanceof Element && target.matches('input:not([type=checkbox]), select');

/** Returns the current time, and re-renders every second while `isTicking` is set. */
export function useNow(isTicking: boolean): number {
  const redraw = useRedraw();
  useEffect(() => {
    const timer = isTicking ? setInterval(redraw, 1000) : undefined;
    return () => clearInterval(timer);
  }, [isTicking]);
  return Date.now();
}

/** Binds keyboard shortcuts. They are ignored in an input field or a dialog, and with Ctrl, Meta or Alt. */
export function useKeys(actions: Record<string, () => unknown>): void {
  usePageEvent('keydown', (event) => {
    const { key, ctrlKey, metaKey, altKey } = event;
    const isTaken =
      ctrlKey || metaKey || altKey || isTyping(event) || document.querySelector('dialog[open]');
    if (isTaken || !Object.hasOwn(actions, key)) return;
    event.preventDefault();
    actions[key]?.();
  });
}

export function useTitle(title: string): void {
  useEffect(() => void (document.title = [title, 'LogDog'].filter(Boolean).join(' · ')), [title]);
}

/** Lets `j` and `k` move the focus through the main links of a page's rows, so that Enter opens one. */
export function useRowKeys(): void {
  const move = (step: number) => {
    const links = [...document.querySelectorAll<HTMLElement>('main .row-link')];
    const at = links.findIndex((link) => link === document.activeElement);
    links[at < 0 ? 0 : at + step]?.focus();
  };
  useKeys({ j: () => move(1), k: () => move(-1) });
}
