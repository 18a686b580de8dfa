import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Address, navigate } from './shell/address.ts';
import { accountUrl, HAS_RULES, pageUrl } from './shell/api.ts';
import { useKeys } from './shell/hooks.ts';
import { Icon } from './shell/parts.tsx';
import { mayList } from './shell/rights.ts';
import { runFilters } from './lists/run-filters.tsx';
import { folderOf } from './lists/tabs.tsx';
import { toggleTheme } from './theme.ts';

const SHORTCUTS = [
  ['n  p', 'Next, previous error'],
  ['g  G', 'Start; end, and follow (or Home, End)'],
  ['j  k', 'Scroll, or move through a list'],
  [':', 'Go to a line'],
  ['w', 'Wrap long lines'],
  ['t', 'Times: clock, elapsed, off'],
  ['z', 'Fold or unfold all groups'],
  ['c', 'Copy the selection, the marked lines, or all'],
  ['Esc', 'Clear the mark'],
  ['/', 'Find in the log, or filter runs'],
  ['f  F', 'Next, previous match'],
  ['1  4', 'Runs, failures, tests or jobs (1 to 4)'],
  ['s', 'Search all runs'],
  ['d', 'Light or dark'],
  ['?', 'This list'],
];

/** `isFolder` says that the page lists runs. A search from there keeps to its folder and its filters. */
export function TopBar({ address, isFolder }: { address: Address; isFolder: boolean }) {
  const { project, prefix, name } = address;
  const segments = [
    project,
    ...prefix.split('/'),
    ...(name ? ['+', ...name.split('/')] : []),
  ].filter(Boolean);
  // A user who may not list the project has only the run itself, and what is in it.
  const firstLink = mayList(project) ? 0 : prefix.split('/').length;
  const showKeys = () => document.querySelector('dialog')?.showModal();
  const maySearch = project !== '' && mayList(project);
  const scope = isFolder ? folderOf(address) : project;
  const searchUrl = pageUrl(scope, { q: '', ...(isFolder && runFilters()) });
  // On a narrow screen only the end of the path fits, and that is where a build's number is.
  const crumbs = useRef<HTMLElement>(null);
  useLayoutEffect(() => crumbs.current?.scrollTo({ left: crumbs.current.scrollWidth }), [name]);
  useKeys({ d: toggleTheme, '?': showKeys, s: () => maySearch && navigate(searchUrl) });
  return (
    <header class="top">
      <nav aria-label="Breadcrumbs" ref={crumbs}>
        <a class="brand" href={pageUrl('')}>
          <Icon name="logo" />
          LogDog
        </a>
        {segments.map(
          (segment, at) =>
            segment !== '+' && (
              <a
                key={at}
                href={at < firstLink ? undefined : pageUrl(segments.slice(0, at + 1).join('/'))}
                aria-current={at === segments.length - 1 && 'page'}
              >
                {segment}
              </a>
            ),
        )}
      </nav>
      {maySearch && (
        <a class="button search" href={searchUrl} title={`Search all runs of ${scope} (s)`}>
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
