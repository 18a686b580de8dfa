import type { Address } from './address.ts';
import { foldersIn, pageUrl } from './api.ts';
import { TopFailures } from './failure-list.tsx';
import { usePolled } from './hooks.ts';
import { Icon, ProblemBanner } from './parts.tsx';
import { RunFilters } from './run-filters.tsx';
import { FilteredRuns } from './run-list.tsx';
import { folderOf, Tabs } from './tabs.tsx';

/** The page of a project or a folder: its commonest failures, its subfolders, and all the runs below it. */
export function FolderPage({ address }: { address: Address }) {
  const path = folderOf(address);
  const folders = usePolled((signal) => foldersIn(path, signal), 5000, []);
  if (folders.problem && !folders.problem.isTransient)
    return (
      <main class="page">
        <ProblemBanner problem={folders.problem} />
      </main>
    );

  return (
    <main class="page">
      <Tabs address={address} />
      <TopFailures path={path} />
      <nav class="folders" aria-label="Folders">
        {folders.value?.map((folder) => (
          <a key={folder} href={pageUrl(folder, { list: 1 })}>
            <Icon name="folder" />
            {folder.split('/').at(-1)}
          </a>
        ))}
      </nav>
      <RunFilters query={address.query} />
      <FilteredRuns address={address} />
    </main>
  );
}
