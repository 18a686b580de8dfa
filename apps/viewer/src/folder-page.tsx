import { type Address, urlWith } from './address.ts';
import { foldersIn, get, pageUrl, type Query, type Run } from './api.ts';
import { usePolled, useTitle } from './hooks.ts';
import { Icon, ProblemBanner } from './parts.tsx';
import { RunFilters } from './run-filters.tsx';
import { RunList } from './run-list.tsx';

const PAGE_RUNS = 50;
/** The most requests for one page of runs. The server limits the work of each, so it may return too few. */
const MAX_REQUESTS = 10;

async function findRuns(project: string, query: Query, signal: AbortSignal) {
  const runs: Run[] = [];
  let next = query.cursor as string | undefined;
  for (
    let count = 0;
    count === 0 || (next && runs.length < PAGE_RUNS && count < MAX_REQUESTS);
    count++
  ) {
    const page = await get<{ runs: Run[]; next?: string }>(
      `runs/${project}`,
      { ...query, limit: PAGE_RUNS - runs.length, cursor: next },
      signal,
    );
    runs.push(...page.runs);
    ({ next } = page);
  }
  return { runs, next };
}

/** The page of a project or a folder: its subfolders, and all the runs below it. */
export function FolderPage({ address: { project, prefix, query } }: { address: Address }) {
  const path = [project, prefix].filter(Boolean).join('/');
  useTitle(path);
  const [status, since, cursor] = ['status', 'since', 'cursor'].map(
    (name) => query.get(name) ?? undefined,
  );
  const tags = query.getAll('tag');
  const folders = usePolled((signal) => foldersIn(path, signal), 5000, []);
  const { value, problem } = usePolled(
    (signal) =>
      findRuns(
        project,
        { prefix: prefix ? `${prefix}/**` : undefined, status, since, tag: tags, cursor },
        signal,
      ),
    2000,
    [query.toString()],
  );
  if (folders.problem && !folders.problem.isTransient)
    return (
      <main class="page">
        <ProblemBanner problem={folders.problem} />
      </main>
    );

  return (
    <main class="page">
      <ProblemBanner problem={problem} />
      <h1>{path.split('/').at(-1)}</h1>
      <nav class="folders" aria-label="Folders">
        {folders.value?.map((folder) => (
          <a key={folder} href={pageUrl(folder, { list: 1 })}>
            <Icon name="folder" />
            {folder.split('/').at(-1)}
          </a>
        ))}
      </nav>
      <RunFilters query={query} />
      {value && value.runs.length > 0 && (
        <RunList
          runs={value.runs}
          folder={prefix}
          urlOf={(tag) => urlWith({ tag: [...new Set([...tags, tag])], cursor: '' })}
        />
      )}
      {value?.runs.length === 0 && (
        <p class="empty">{value.next ? 'None of the latest runs matches.' : 'No run matches.'}</p>
      )}
      <p class="paging">
        {cursor && <a href={urlWith({ cursor: '' })}>← Newest</a>}
        {value?.next && <a href={urlWith({ cursor: value.next })}>Older →</a>}
      </p>
    </main>
  );
}
