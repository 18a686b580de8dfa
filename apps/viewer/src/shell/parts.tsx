// Small components that the pages share.

import { counted, duration } from '@logdog/base/wording';
import { gistOf } from '@logdog/text';
import type { ComponentChildren } from 'preact';
import { accountUrl, type ApiError, HAS_RULES, pageUrl, type Run } from './api.ts';
import { useNow } from './hooks.ts';

const ICONS = {
  logo: 'M3 4h10M3 8h6M3 12h9',
  succeeded: 'M3.5 8.5l3 3 6-7',
  failed: 'M4 4l8 8M12 4l-8 8',
  running: 'M8 2.5A5.5 5.5 0 1 1 2.5 8',
  lost: 'M8 3v6M8 12.5v.1',
  expired: 'M8 3v6M8 12.5v.1',
  ended: 'M4 8h8',
  unknown: 'M8 3v6M8 12.5v.1',
  deleted: 'M4 8h8',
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

export function ProblemBanner({
  problem,
  children,
}: {
  problem?: ApiError;
  children?: ComponentChildren;
}) {
  if (!problem) return null;
  const { status, isTransient, message } = problem;
  if (isTransient)
    return (
      <Banner tone="warn" title={status === 500 ? 'Trying again…' : 'Reconnecting…'}>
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
      {children && <> {children}</>}
      {status === 403 && HAS_RULES && (
        <>
          {' '}
          <a href={accountUrl()}>See who is signed in</a>
        </>
      )}
    </Banner>
  );
}

/** What a run and a step have in common. The two further statuses are for a live run that the page has lost sight of. */
export interface Timed extends Pick<Run, 'signal' | 'exitCode' | 'started' | 'durationMs'> {
  status: Run['status'] | 'unknown' | 'deleted';
}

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
      {gistOf(cause.text)}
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
  urlOf: (tag: string) => string | undefined;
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
