import { useState } from 'preact/hooks';
import { get, pageUrl, type Run } from '../shell/api.ts';
import { useCopy } from '../shell/clipboard.ts';
import { usePolled, useTitle } from '../shell/hooks.ts';
import { Icon, ProblemBanner } from '../shell/parts.tsx';
import { WELCOME } from '../shell/rights.ts';
import { RunList } from './run-list.tsx';

/** The most projects whose runs are listed, since each costs a request per poll. The rest are only named. */
const PROJECTS_WITH_RUNS = 6;
const RUNS_EACH = 5;

function Welcome() {
  const { title, paragraphs, command } = WELCOME;
  const { label, copy } = useCopy();
  return (
    <section class="welcome">
      <h1>{title}</h1>
      {paragraphs.map((text) => (
        <p key={text}>{text}</p>
      ))}
      {command && (
        <div class="command">
          <code>{command}</code>
          <button onClick={() => copy(() => command)}>{label}</button>
        </div>
      )}
    </section>
  );
}

export function HomePage() {
  useTitle('');
  const [limit, setLimit] = useState(100);
  const { value, problem } = usePolled(
    async (signal) => {
      const { projects, next } = await get<{ projects: { name: string }[]; next?: string }>(
        'projects',
        { limit },
        signal,
      );
      const runsOf = async ({ name }: { name: string }) =>
        (await get<{ runs: Run[] }>(`runs/${name}`, { limit: RUNS_EACH, order: 'started' }, signal))
          .runs;
      return {
        projects,
        next,
        runs: await Promise.all(projects.slice(0, PROJECTS_WITH_RUNS).map(runsOf)),
      };
    },
    2000,
    [limit],
  );
  const { projects = [], runs = [], next } = value ?? {};
  return (
    <main class="page">
      <ProblemBanner problem={problem} />
      {value && (projects.length === 0 ? <Welcome /> : <h1>Projects</h1>)}
      {projects.length > PROJECTS_WITH_RUNS && (
        <nav class="folders" aria-label="Projects">
          {projects.map(({ name }) => (
            <a key={name} href={pageUrl(name)}>
              <Icon name="folder" />
              {name}
            </a>
          ))}
          {next && limit < 500 && <button onClick={() => setLimit(500)}>More</button>}
        </nav>
      )}
      {projects.slice(0, PROJECTS_WITH_RUNS).map(({ name }, at) => (
        <section key={name}>
          <h2>
            <a href={pageUrl(name)}>{name}</a>
          </h2>
          <RunList runs={runs[at] ?? []} urlOf={(tag) => pageUrl(name, { tag })} />
        </section>
      ))}
    </main>
  );
}
