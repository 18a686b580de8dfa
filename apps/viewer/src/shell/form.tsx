// The inputs of a page are one form, whose values live in the URL. Whichever control is used, all that has been typed is
// sent, so that no answer stands under text that it does not belong to.

import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { replaceUrl, urlWith } from './address.ts';
import type { Query } from './api.ts';
import { usePageEvent, useRedraw } from './hooks.ts';

const TYPING_MS = 250;

/** An input whose text may not be in the URL yet. */
interface Draft {
  /** Whether the text waits for the user to press Enter. */
  isWaiting: () => boolean;
  /** Returns the parameters that the text stands for, and counts it as sent. */
  take: () => Query;
}

const drafts = new Set<Draft>();

export function useDraft(draft: Draft): void {
  useLayoutEffect(() => {
    drafts.add(draft);
    return () => void drafts.delete(draft);
  });
}

/** Returns whether the user has typed something that is not sent yet. */
export function useHasDrafts(): boolean {
  usePageEvent('input', useRedraw());
  return [...drafts].some(({ isWaiting }) => isWaiting());
}

/** Puts what has been typed in the URL, with `changes`. Returns whether that changed the URL. */
export function sendForm(changes: Query = {}): boolean {
  const all = [...drafts].reduce<Query>((typed, { take }) => ({ ...typed, ...take() }), {});
  Object.assign(all, changes);
  const isChanged = urlWith(all) !== urlWith({});
  replaceUrl(isChanged ? { ...all, cursor: '' } : {});
  return isChanged;
}

/**
 * An input bound to a URL parameter. It sends the form on Enter, or with `isLive` after a pause in typing. `onAgain` is
 * called for an Enter that changes nothing.
 */
export function UrlField({
  name,
  query,
  isLive = false,
  onAgain,
  ...attributes
}: {
  name: string;
  query: URLSearchParams;
  isLive?: boolean;
  onAgain?: (isBack: boolean) => void;
} & Pick<JSX.IntrinsicElements['input'], 'id' | 'class' | 'placeholder' | 'aria-label'>) {
  const value = query.get(name) ?? '';
  const field = useRef<HTMLInputElement>(null);
  const sent = useRef({ value: '', timer: 0 }).current;
  const typed = () => field.current?.value ?? '';
  useLayoutEffect(() => {
    // The URL lags behind the typing, so the input is overwritten only by a change made elsewhere.
    if (field.current && value !== sent.value) field.current.value = sent.value = value;
  }, [value]);
  useEffect(() => () => clearTimeout(sent.timer), []);
  useDraft({
    isWaiting: () => !isLive && typed() !== sent.value,
    take() {
      clearTimeout(sent.timer);
      return typed() === sent.value ? {} : { [name]: (sent.value = typed()) };
    },
  });
  return (
    <input
      {...attributes}
      ref={field}
      spellcheck={false}
      autocomplete="off"
      autocapitalize="off"
      onInput={() => {
        clearTimeout(sent.timer);
        if (isLive || typed() === '') sent.timer = window.setTimeout(() => sendForm(), TYPING_MS);
      }}
      onKeyDown={(event) => {
        const { key, shiftKey, currentTarget, isComposing } = event;
        if ((key !== 'Enter' && key !== 'Escape') || isComposing) return;
        event.preventDefault();
        if (key === 'Escape') {
          currentTarget.value = '';
          document.getElementById('log')?.focus();
        }
        if (!sendForm() && key === 'Enter') onAgain?.(shiftKey);
      }}
    />
  );
}

/** A button that sets a URL parameter to 1, or removes it. */
export function Toggle({
  name,
  query,
  title,
  children,
}: {
  name: string;
  query: URLSearchParams;
  title: string;
  children: string;
}) {
  const isOn = query.get(name) === '1';
  return (
    <button
      type="button"
      aria-pressed={isOn}
      aria-label={title}
      title={title}
      onClick={() => sendForm({ [name]: isOn ? '' : '1' })}
    >
      {children}
    </button>
  );
}

/** A row of buttons that set one parameter of the URL. `labels` has a label for each value. */
export function Choices({
  name,
  label,
  labels,
  query,
}: {
  name: string;
  label: string;
  labels: Record<string, string>;
  query: URLSearchParams;
}) {
  return (
    <div class="choices" role="group" aria-label={label}>
      {Object.entries(labels).map(([value, text]) => (
        <button
          key={value}
          type="button"
          aria-pressed={value === (query.get(name) ?? '')}
          onClick={() => sendForm({ [name]: value })}
        >
          {text}
        </button>
      ))}
    </div>
  );
}

export function PatternToggles({ query }: { query: URLSearchParams }) {
  return (
    <span class="choices pattern">
      <Toggle name="case" query={query} title="Match case">
        Aa
      </Toggle>
      <Toggle name="regex" query={query} title="Regular expression">
        .*
      </Toggle>
    </span>
  );
}
