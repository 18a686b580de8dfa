import { counted } from '@logdog/base/wording';
import type { View, ViewRow } from '@logdog/text';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { replaceUrl } from './address.ts';
import { pageUrl } from './api.ts';
import type { Finding } from './finding.ts';
import { useKeys } from './hooks.ts';
import { Icon } from './parts.tsx';

const TYPING_MS = 250;
const SEVERITIES = {
  '': 'Any severity',
  INFO: 'Info and up',
  WARNING: 'Warnings and up',
  ERROR: 'Errors and up',
};

/** An input bound to a URL parameter. It updates the URL on Enter, or with `isLive` after a pause in typing. */
export function UrlField({
  name,
  query,
  isLive,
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
  const sent = useRef({ value: '', timer: 0 });
  useEffect(() => {
    // The URL lags behind the typing, so the input is overwritten only by a change made elsewhere.
    if (field.current && value !== sent.current.value)
      field.current.value = sent.current.value = value;
  }, [value]);
  useEffect(() => () => clearTimeout(sent.current.timer), []);
  function send() {
    clearTimeout(sent.current.timer);
    replaceUrl({ [name]: (sent.current.value = field.current?.value ?? '') });
  }
  return (
    <input
      {...attributes}
      ref={field}
      spellcheck={false}
      autocomplete="off"
      autocapitalize="off"
      onInput={({ currentTarget }) => {
        clearTimeout(sent.current.timer);
        if (isLive || currentTarget.value === '')
          sent.current.timer = window.setTimeout(send, TYPING_MS);
      }}
      onKeyDown={(event) => {
        const { key, shiftKey, currentTarget } = event;
        if (key !== 'Enter' && key !== 'Escape') return;
        event.preventDefault();
        if (key === 'Escape') {
          currentTarget.value = '';
          document.getElementById('log')?.focus();
        }
        if (key === 'Enter' && currentTarget.value === value) onAgain?.(shiftKey);
        else send();
      }}
    />
  );
}

function Toggle({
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
      onClick={() => replaceUrl({ [name]: isOn ? '' : '1' })}
    >
      {children}
    </button>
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

/** The Find input. It takes over Ctrl-F, because the browser's own search sees only the loaded rows. */
export function FindField({ query, finding }: { query: URLSearchParams; finding: Finding }) {
  const field = () => document.querySelector<HTMLInputElement>('#find');
  useKeys({
    '/': () => field()?.select(),
    f: () => finding.step('after'),
    F: () => finding.step('before'),
  });
  useEffect(() => {
    const onKey = (event: KeyboardEvent) => {
      if (event.key !== 'f' || !(event.ctrlKey || event.metaKey) || event.target === field())
        return;
      event.preventDefault();
      field()?.select();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);
  return (
    <UrlField
      id="find"
      name="find"
      query={query}
      isLive
      aria-label="Find in the log"
      placeholder="Find"
      onAgain={(isBack) => finding.step(isBack ? 'before' : 'after')}
    />
  );
}

interface Props {
  project: string;
  query: URLSearchParams;
  finding: Finding;
  matches: View['matches'];
  current: ViewRow | undefined;
  hasFields: boolean;
}

/** The bar of filters and match controls. It is shown during a search, and for a log with structured lines. */
export function FindBar({ project, query, finding, matches, current, hasFields }: Props) {
  const { isOn, isOnly, isBusy, problem, step } = finding;
  const [find, where] = [query.get('find'), query.get('where')];
  const hasFilter = hasFields || where !== null || query.has('severity');
  if (!isOn && !hasFilter) return null;
  const { count = 0, base } = matches ?? {};
  const all = base ? counted(count, 'new line') : counted(count, 'matching line');
  const options = { case: query.get('case') ?? undefined, regex: query.get('regex') ?? undefined };
  return (
    <div class="tools find">
      {hasFilter && (
        <>
          <select
            aria-label="Severity"
            value={query.get('severity') ?? ''}
            onChange={({ currentTarget }) => replaceUrl({ severity: currentTarget.value })}
          >
            {Object.entries(SEVERITIES).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
          <UrlField
            class="where"
            name="where"
            query={query}
            aria-label="Filter by fields"
            placeholder="Filter, like httpRequest.status>=500"
          />
          <Toggle name="raw" query={query} title="Raw lines, as they were written">
            Raw
          </Toggle>
        </>
      )}
      {query.has('diff') && (
        <UrlField
          name="base"
          query={query}
          aria-label="Run to compare with"
          placeholder="Another run's prefix"
        />
      )}
      {find && <PatternToggles query={query} />}
      <span class={`outcome ${problem ? 'bad' : ''}`} role="status" aria-busy={isBusy}>
        {problem ??
          (isOn &&
            (matches
              ? `${current?.match ? `${current.match.toLocaleString('en-US')} of ` : ''}${all}`
              : 'Searching…'))}
        {find &&
          hasFields &&
          matches?.count === 0 &&
          !query.has('raw') &&
          '. Find looks at the raw lines.'}
        {isOn && base && (
          <>
            {' since '}
            <a href={pageUrl(`${project}/${base}`)}>{base}</a>
          </>
        )}
      </span>
      {isOn && !problem && (
        <>
          <span class="choices">
            <button
              aria-label="Previous match"
              title="Previous match (F, or Shift+Enter)"
              onClick={() => step('before')}
            >
              <Icon name="up" />
            </button>
            <button
              aria-label="Next match"
              title="Next match (f, or Enter)"
              onClick={() => step('after')}
            >
              <Icon name="down" />
            </button>
          </span>
          <button aria-pressed={isOnly} onClick={() => replaceUrl({ only: isOnly ? '0' : '1' })}>
            Only these
          </button>
          {(find || where) && (
            <a
              class="button"
              href={pageUrl(project, { q: find ?? '', where: where ?? undefined, ...options })}
            >
              In all runs
            </a>
          )}
        </>
      )}
      {isOn && (
        <button
          class="quiet"
          aria-label="Stop looking"
          title="Stop looking"
          onClick={() =>
            replaceUrl({ find: '', where: '', severity: '', diff: '', base: '', only: '' })
          }
        >
          <Icon name="failed" />
        </button>
      )}
    </div>
  );
}
