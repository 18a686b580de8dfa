import { render } from 'preact';
import { type Address, useAddress } from './address.ts';
import { get, type Run } from './api.ts';
import { FailuresPage } from './failures-page.tsx';
import { FolderPage } from './folder-page.tsx';
import { HomePage } from './home-page.tsx';
import { usePolled } from './hooks.ts';
import { JobsPage } from './jobs-page.tsx';
import { ProblemBanner, TopBar } from './parts.tsx';
import { RunPage } from './run-page.tsx';
import { SearchPage } from './search-page.tsx';
import { TestsPage } from './tests-page.tsx';
import { restoreTheme } from './theme.ts';
import './pages.css';
import './log.css';
import './search.css';
import './trends.css';

const VIEWS = new Map<string | null, typeof FolderPage>([
  ['failures', FailuresPage],
  ['tests', TestsPage],
  ['jobs', JobsPage],
]);

/** Shows a prefix as a run, or else as a folder of runs. If it is both, `?list` selects the folder. */
function PrefixPage({ address }: { address: Address }) {
  const path = `${address.project}/${address.prefix}`;
  const { value: run, problem } = usePolled(
    (signal) => get<Run>(`runs/${path}`, {}, signal),
    undefined,
    [],
  );
  if (run) return <RunPage address={address} run={run} />;
  if (problem?.status === 404 && !address.name) return <FolderPage address={address} />;
  return (
    <main class="page">
      <ProblemBanner problem={problem} />
    </main>
  );
}

function App() {
  const address = useAddress();
  const { project, prefix, query } = address;
  const isList = !prefix || query.has('list');
  const View = VIEWS.get(query.get('view')) ?? (isList ? FolderPage : PrefixPage);
  const Page = !project ? HomePage : query.has('q') ? SearchPage : View;
  return (
    <>
      <TopBar address={address} />
      <Page key={`${project}/${prefix}`} address={address} />
    </>
  );
}

restoreTheme();
render(<App />, document.getElementById('app') ?? document.body);
