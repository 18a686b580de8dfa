import { useState } from 'preact/hooks';
import type { Address } from '../shell/address.ts';
import { foldersIn, latestRuns, loadPages, pageUrl } from '../shell/api.ts';
import { TopFailures } from './failure-list.tsx';
import { usePolled } from '../shell/hooks.ts';
import { useKept } from '../shell/kept.ts';
import { Icon, ProblemBanner } from '../shell/parts.tsx';
import { RunFilters, runFilters } from './run-filters.tsx';
import { FilteredRuns } from './run-list.tsx';
import { folderOf, Tabs } from './tabs.tsx';

/** More folders than this are taken for builds, and listed with the newest first. */
const MAX_IN_ORDER_OF_NAME = 20;
const POLL_MS = 5000;

const byName = new Intl.Collator('en', { numeric: true });

async function listFolders(address: Address, pages: number, signal: AbortSignal) {
  const { project, prefix } = address;
  const { items, next } = await loadPages(pages, (cursor) =>
    foldersIn(folderOf(address), cursor, signal),
  );
  items.sort((a, b) => byName.compare(a, b));
  if (!next && items.length <= MAX_IN_ORDER_OF_NAME) return { names: items };
  // The server lists folders by name, so the newest may be on any page. The latest runs say which those are.
  const newest = (await latestRuns(project, prefix, signal)).flatMap(
    (run) => /^[^/]+(?=\/)/.exec(run.prefix.slice(prefix ? prefix.length + 1 : 0)) ?? [],
  );
  return { names: [...new Set([...newest, ...items.reverse()])], hasMore: Boolean(next) };
}

/** The page of a project or a folder: its commonest failures, its subfolders, and all the runs below it. */
export function FolderPage({ address }: { address: Address }) {
  const path = folderOf(address);
  const keptPages = useKept('folder pages', (): number => pages);
  const [pages, setPages] = useState(keptPages ?? 1);
  const { value: folders, problem } = usePolled(
    (signal) => listFolders(address, pages, signal),
    POLL_MS,
    [pages],
    { keepsStale: true },
  );
  if (problem && !problem.isTransient)
    return (
      <main class="page">
        <ProblemBanner problem={problem} />
      </main>
    );

  return (
    <main class="page">
      <Tabs address={address} />
      <TopFailures path={path} tag={address.query.getAll('tag')} />
      <nav class="folders" aria-label="Folders">
        {folders?.names.map((name) => (
          <a key={name} href={pageUrl(`${path}/${name}`, { list: 1, ...runFilters() })}>
            <Icon name="folder" />
            {name}
          </a>
        ))}
      </nav>
      {folders?.hasMore && (
        <p class="more-folders dim">
          Older folders may be left out.{' '}
          <button onClick={() => setPages(2 * pages)}>More folders</button>
        </p>
      )}
      <RunFilters address={address} />
      <FilteredRuns address={address} />
    </main>
  );
}
