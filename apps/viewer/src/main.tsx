import { render } from 'preact';
import { type Address, useAddress } from './shell/address.ts';
import { ApiError, foldersIn, get, type Run } from './shell/api.ts';
import { FailuresPage } from './lists/failures-page.tsx';
import { FolderPage } from './lists/folder-page.tsx';
import { HomePage } from './lists/home-page.tsx';
import { usePolled } from './shell/hooks.ts';
import { JobsPage } from './lists/jobs-page.tsx';
import { ProblemBanner } from './shell/parts.tsx';
import { RunPage } from './run/run-page.tsx';
import { useListScroll, useScrollKeys } from './scrolling.ts';
import { SearchPage } from './search/search-page.tsx';
import { TestsPage } from './lists/tests-page.tsx';
import { restoreTheme } from './theme.ts';
import { TopBar } from './top-bar.tsx';
import './pages.css';
import './run/log.css';
import './search.css';
import './lists/trends.css';

const VIEWS = new Map<string | null, typeof FolderPage>([
  ['failures', FailuresPage],
  ['tests', TestsPage],
  ['jobs', JobsPage],
]);

const POLL_MS = { waiting: 1000, folder: 5000 };

/** Finds whether a prefix is a run or else a folder. Fails if it is neither. */
async function lookUp({ project, prefix, name }: Address, signal: AbortSignal) {
  const path = `${project}/${prefix}`;
  const runOrNone = () =>
    get<Run>(`runs/${path}`, {}, signal).catch((error: unknown) => {
      if (!(error instanceof ApiError) || error.status !== 404 || name) throw error;
    });
  const run = await runOrNone();
  if (run) return run;
  await foldersIn(path, undefined, signal);
  // What is there now may be a run that arrived between the two requests.
  return (await runOrNone()) ?? 'folder';
}

/** Chooses the page. If a prefix is both a run and a folder, `?list` selects the folder. */
function Place({ address }: { address: Address }) {
  const { project, prefix, query } = address;
  const View = !project ? HomePage : query.has('q') ? SearchPage : VIEWS.get(query.get('view'));
  const mayBeRun = !View && prefix !== '' && !query.has('list');
  // A link can be opened before its run has reached the server, so the page goes on asking until it finds one.
  const { value: found, problem } = usePolled(
    async (signal) => (mayBeRun ? lookUp(address, signal) : undefined),
    ({ value, problem: failure }) =>
      failure ? POLL_MS.waiting : value === 'folder' ? POLL_MS.folder : undefined,
    [mayBeRun],
  );
  const isFolder = !mayBeRun || found === 'folder';
  return (
    <>
      <TopBar address={address} isFolder={isFolder} />
      {View ? (
        <View address={address} />
      ) : isFolder ? (
        <FolderPage address={address} />
      ) : found ? (
        <RunPage address={address} run={found} />
      ) : (
        <main class="page">
          <ProblemBanner problem={problem}>
            {problem?.status === 404 &&
              'If the run is on its way, this page will show it: it is waiting.'}
          </ProblemBanner>
        </main>
      )}
    </>
  );
}

function App() {
  const address = useAddress();
  useListScroll(address.visit);
  useScrollKeys();
  return <Place key={`${address.project}/${address.prefix}`} address={address} />;
}

restoreTheme();
render(<App />, document.getElementById('app') ?? document.body);
