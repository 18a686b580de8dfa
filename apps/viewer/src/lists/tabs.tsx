import { type Address, navigate } from '../shell/address.ts';
import { pageUrl, type Query } from '../shell/api.ts';
import { useKeys, useRowKeys, useTitle } from '../shell/hooks.ts';

const TABS = { '': 'Overview', failures: 'Failures', tests: 'Tests', jobs: 'Jobs' };

export const folderOf = ({ project, prefix }: Address) =>
  [project, prefix].filter(Boolean).join('/');

/** Returns the filters that every tab takes, from the URL. */
export const filtersOf = ({ query }: Address): Query => ({
  since: query.get('since') ?? undefined,
  tag: query.getAll('tag'),
});

/** The heading of a project or a folder, and the links to its views. They keep the filters that they share. */
export function Tabs({ address }: { address: Address }) {
  const [path, current] = [folderOf(address), address.query.get('view') ?? ''];
  const tabs = Object.entries(TABS).map(([view, label]) => {
    const list = !view && address.prefix ? 1 : undefined;
    return {
      view,
      label,
      url: pageUrl(path, { view: view || undefined, list, ...filtersOf(address) }),
    };
  });
  useTitle(
    [current && tabs.find(({ view }) => view === current)?.label, path].filter(Boolean).join(' · '),
  );
  useKeys(Object.fromEntries(tabs.map(({ url }, at) => [at + 1, () => navigate(url)])));
  useRowKeys();
  return (
    <>
      <h1>{path.split('/').at(-1)}</h1>
      <nav class="tabs" aria-label="Views">
        {tabs.map(({ view, label, url }) => (
          <a key={view} href={url} aria-current={view === current && 'page'}>
            {label}
          </a>
        ))}
      </nav>
    </>
  );
}
