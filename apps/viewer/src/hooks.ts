import { useEffect, useState } from 'preact/hooks';
import { ApiError, pause } from './api.ts';

export interface Loaded<T> {
  value?: T;
  problem?: ApiError;
}

/** Loads a value, and reloads it every `everyMs` or after a transient failure. The last value stays meanwhile. */
export function usePolled<T>(
  load: (signal: AbortSignal) => Promise<T>,
  everyMs: number | undefined,
  inputs: unknown[],
): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  useEffect(() => {
    const stopping = new AbortController();
    const { signal } = stopping;
    const poll = async () => {
      for (let waitMs: number | undefined = 0; waitMs !== undefined && !signal.aborted;) {
        try {
          const value = await load(signal);
          signal.throwIfAborted();
          setLoaded({ value });
          waitMs = everyMs;
        } catch (problem) {
          if (!(problem instanceof ApiError) || stopping.signal.aborted) return;
          setLoaded(({ value }) => ({ value: problem.isTransient ? value : undefined, problem }));
          waitMs = problem.isTransient ? 1000 : everyMs;
        }
        if (waitMs !== undefined) await pause(waitMs, signal);
      }
    };
    void poll();
    return () => stopping.abort();
  }, [everyMs, ...inputs]);
  return loaded;
}

/** Returns the current time, and re-renders every second while `isTicking` is set. */
export function useNow(isTicking: boolean): number {
  const [, setTicks] = useState(0);
  useEffect(() => {
    const timer = isTicking ? setInterval(() => setTicks((ticks) => ticks + 1), 1000) : undefined;
    return () => clearInterval(timer);
  }, [isTicking]);
  return Date.now();
}

/** Binds keyboard shortcuts. They are ignored in an input field, and with Ctrl, Meta or Alt. */
export function useKeys(actions: Record<string, () => unknown>): void {
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      const { key, ctrlKey, metaKey, altKey, target } = event;
      const isTyping =
        target instanceof Element && target.matches('input:not([type=checkbox]), select');
      if (ctrlKey || metaKey || altKey || isTyping || !Object.hasOwn(actions, key)) return;
      event.preventDefault();
      actions[key]?.();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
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
