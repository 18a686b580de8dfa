// Small components that the pages share.

import { counted, duration } from '@logdog/base/wording';
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { type Address, navigate } from './address.ts';
import { accountUrl, type ApiError, HAS_RULES, pageUrl, type Run } from './api.ts';
import { useKeys, useNow } from './hooks.ts';
import { toggleTheme } from './theme.ts';

const ICONS = {
  logo: 'M3 4h10M3 8h6M3 12h9',
  succeeded: 'M3.5 8.5l3 3 6-7',
  failed: 'M4 4l8 8M12 4l-8 8',
  running: 'M8 2.5A5.5 5.5 0 1 1 2.5 8',
  lost: 'M8 3v6M8 12.5v.1',
  expired: 'M8 3v6M8 12.5v.1',
  ended: 'M4 8h8',
  folder: 'M2 4h4l1.5 1.5H14V13H2z',
  theme: 'M13 9.5A5.5 5.5 0 0 1 6.5 3 5.5 5.5 0 1 0 13 9.5z',
  keys: 'M5.5 5.5a2.5 2.5 0 1 1 3.5 2.3c-.7.4-1 .8-1 1.7M8 12.5v.1',
  person: 'M8 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5zM3 13.5c.5-2.5 2.5-3.5 5-3.5s4.5 1 5 3.5',
  up: 'M8 13V3M4 7l4-4 4 4',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3',
  down: 'M8 3v10M4 9l4 4 4-4',
  fold: 'M6 4l4 4-4 4',
};

export function Icon({ name }: { name: keyof typeof ICONS }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

const SHORTCUTS = [
  ['n  p', 'Next, previous error'],
  ['g  G', 'Start; end, and follow (or Home, End)'],
  ['j  k', 'Scroll, or move through a list'],
  [':', 'Go to a line'],
  ['w', 'Wrap long lines'],
  ['t', 'Times: clock, elapsed, off'],
  ['z', 'Fold or unfold all groups'],
  ['c', 'Copy the marked lines, or all'],
  ['/', 'Find in the log, or filter runs'],
  ['f  F', 'Next, previous match'],
  ['1  4', 'Runs, failures, tests or jobs (1 to 4)'],
  ['s', 'Search all runs'],
  ['d', 'Light or dark'],
  ['?', 'This list'],
];

export function TopBar({ address: { project, prefix, name } }: { address: Address }) {
  const segments = [
    project,
    ...prefix.split('/'),
    ...(name ? ['+', ...name.split('/')] : []),
  ].filter(Boolean);
  const showKeys = () => document.querySelector('dialog')?.showModal();
  const searchUrl = pageUrl(project, { q: '' });
  useKeys({ d: toggleTheme, '?': showKeys, s: () => project && navigate(searchUrl) });
  return (
    <header class="top">
      <nav aria-label="Breadcrumbs">
        <a class="brand" href={pageUrl('')}>
          <Icon name="logo" />
          LogDog
        </a>
        {segments.map(
          (segment, at) =>
            segment !== '+' && (
              <a
                key={at}
                href={pageUrl(segments.slice(0, at + 1).join('/'))}
                aria-current={at === segments.length - 1 && 'page'}
              >
                {segment}
              </a>
            ),
        )}
      </nav>
      {project && (
        <a class="button search" href={searchUrl} title={`Search all runs of ${project} (s)`}>
          <Icon name="search" />
          <span>Search runs</span>
        </a>
      )}
      {HAS_RULES && (
        <a class="button quiet" href={accountUrl()} aria-label="Your account" title="Your account">
          <Icon name="person" />
        </a>
      )}
      <button
        class="quiet keys"
        aria-label="Keyboard shortcuts"
        title="Keyboard shortcuts (?)"
        onClick={showKeys}
      >
        <Icon name="keys" />
      </button>
      <button
        class="quiet"
        aria-label="Light or dark"
        title="Light or dark (d)"
        onClick={toggleTheme}
      >
        <Icon name="theme" />
      </button>
      <dialog
        aria-label="Keyboard shortcuts"
        onClick={({ currentTarget }) => currentTarget.close()}
      >
        <h2>Keyboard shortcuts</h2>
        <dl>
          {SHORTCUTS.map(([keys = '', what]) => (
            <div key={keys}>
              <dt>
                {keys.split('  ').map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </dt>
              <dd>{what}</dd>
            </div>
          ))}
        </dl>
        <button>Close</button>
      </dialog>
    </header>
  );
}

export function Banner({
  tone,
  title,
  children,
}: {
  tone: 'bad' | 'warn';
  title?: string;
  children?: ComponentChildren;
}) {
  return (
    <p class={`banner ${tone}`} role="status">
      <b>{title}</b> {children}
    </p>
  );
}

export function ProblemBanner({ problem }: { problem?: ApiError }) {
  if (!problem) return null;
  const { status, isTransient, message } = problem;
  if (isTransient)
    return (
      <Banner tone="warn" title="Reconnecting…">
        {message}
      </Banner>
    );
  const title =
    status === 404
      ? 'Not found.'
      : status === 401 || status === 403
        ? 'Access denied.'
        : 'This cannot be shown.';
  return (
    <Banner tone="bad" title={title}>
      {message}
    </Banner>
  );
}

/** What a run and a step have in common. */
type Timed = Pick<Run, 'status' | 'signal' | 'exitCode' | 'started' | 'durationMs'>;

export function Status({ run: { status, signal, exitCode } }: { run: Timed }) {
  const how = status === 'failed' && (signal ?? (exitCode !== null && `exit ${exitCode}`));
  return (
    <span class={`status ${status}`}>
      <Icon name={status} />
      {status}
      {how && <span class="how">{how}</span>}
    </span>
  );
}

export function Cause({ run: { cause } }: { run: Run }) {
  return cause ? (
    <code class="cause" title={cause.text}>
      {cause.text}
    </code>
  ) : null;
}

export const startOf = ({ started }: Timed) => Date.parse(started ?? '');

export function Duration({ run }: { run: Timed }) {
  const isRunning = run.status === 'running';
  const nowMs = useNow(isRunning);
  const ms = isRunning ? 1000 * Math.floor((nowMs - startOf(run)) / 1000) : run.durationMs;
  return (
    <span class="duration">
      {ms !== undefined &&
        (isRunning ? duration(Math.max(1000, ms)).replace('.0', '') : duration(ms))}
    </span>
  );
}

export function Ago({ time = '' }: { time?: string }) {
  const date = new Date(time);
  const minutes = Math.floor((Date.now() - date.getTime()) / 60_000);
  const days = Math.floor(minutes / (24 * 60));
  const today =
    minutes < 1
      ? 'just now'
      : minutes < 60
        ? `${minutes} min ago`
        : `${Math.floor(minutes / 60)} h ago`;
  const ago = days > 0 ? `${counted(days, 'day')} ago` : today;
  return (
    <time dateTime={time} title={date.toLocaleString()}>
      {days < 14 ? ago : date.toLocaleDateString(undefined, { dateStyle: 'medium' })}
    </time>
  );
}

export const Started = ({ run }: { run: Run }) => <Ago time={run.serverStarted} />;

/** Links to a run by its prefix. */
export const RunLink = ({ path }: { path: string }) => (
  <a href={pageUrl(path)}>{path.slice(path.indexOf('/') + 1)}</a>
);

export const LINK_TAG = 'logdog.viewer_url';
const LEADING_TAGS = ['branch', 'commit', 'job'];

/** Shows a run's tags. Each links to the runs that have the same tag. */
export function Tags({
  run,
  most = Infinity,
  except = [],
  urlOf,
}: {
  run: Run;
  most?: number;
  except?: string[];
  urlOf: (tag: string) => string;
}) {
  const rank = (key: string) => LEADING_TAGS.indexOf(key) >>> 0;
  const tags = Object.entries(run.tags)
    // Outside CI, the `job` tag only repeats the command.
    .filter(
      ([key]) =>
        key !== LINK_TAG &&
        !except.includes(key) &&
        (key !== 'job' || 'ci' in run.tags || run.command.length === 0),
    )
    .sort(([a], [b]) => rank(a) - rank(b));
  return (
    <span class="tags">
      {tags.slice(0, most).map(([key, value]) => (
        <a
          key={key}
          class="tag"
          href={urlOf(value ? `${key}=${value}` : key)}
          title={`${key}=${value}`}
        >
          <span>{key}</span> {key === 'commit' ? value.slice(0, 8) : value}
        </a>
      ))}
      {tags.length > most && <span class="dim">+{tags.length - most}</span>}
    </span>
  );
}

/** Returns the label for a Copy button, and a function that copies text and updates that label. */
export function useCopy(): [label: string, copy: (text: Promise<string> | string) => void] {
  const [label, setLabel] = useState('Copy');
  const say = (outcome: string) => {
    setLabel(outcome);
    setTimeout(() => setLabel('Copy'), 2000);
  };
  const copy = async (text: Promise<string> | string) => navigator.clipboard.writeText(await text);
  return [
    label,
    (text) =>
      void copy(text).then(
        () => say('Copied'),
        (error: unknown) => say(error instanceof RangeError ? error.message : 'Not copied'),
      ),
  ];
}
