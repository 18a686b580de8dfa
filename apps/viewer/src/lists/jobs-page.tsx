import { commandLine, counted, duration } from '@logdog/base/wording';
import type { Job } from '@logdog/text';
import type { Address } from '../shell/address.ts';
import { get, pageUrl } from '../shell/api.ts';
import { usePolled } from '../shell/hooks.ts';
import { Ago, ProblemBanner } from '../shell/parts.tsx';
import { RunFilters } from './run-filters.tsx';
import { filtersOf, folderOf, Tabs } from './tabs.tsx';

const POLL_MS = 30_000;

/** A bar for each run, as tall as the run was long. */
function JobChart({ job: { name, command, leg, runs } }: { job: Job }) {
  const [first, last] = [runs[0], runs.at(-1)];
  const longestMs = Math.max(1, ...runs.map(({ durationMs }) => durationMs));
  const goodMs = runs
    .filter(({ status }) => status !== 'failed')
    .map(({ durationMs }) => durationMs);
  const usualMs = goodMs.sort((a, b) => a - b)[goodMs.length >> 1];
  const line = commandLine(command);
  return (
    <li>
      <header>
        <a class="row-link" href={pageUrl(last?.path ?? '')} title="Open its last run">
          {name || line || 'Uploads'}
        </a>
        {Object.entries(leg).map(([key, value]) => (
          <span key={key} class="tag">
            <span>{key}</span> {value}
          </span>
        ))}
        {name && line !== name && <code>{line}</code>}
        <p>
          {usualMs !== undefined && `usually ${duration(usualMs)}, `}longest {duration(longestMs)},{' '}
          {runs.length - goodMs.length} of {counted(runs.length, 'run')} failed
        </p>
      </header>
      <div class="durations" role="group" aria-label="Its runs, oldest first">
        {runs.map(({ path, status, started, durationMs }) => {
          const label = `${path} ${status} after ${duration(durationMs)}, ${new Date(started).toLocaleString()}`;
          return (
            <a key={path} href={pageUrl(path)} tabIndex={-1} title={label} aria-label={label}>
              <b
                class={status}
                style={{ height: `max(3px, ${(100 * durationMs) / longestMs}%)` }}
              />
            </a>
          );
        })}
      </div>
      <p class="ends">
        <Ago time={first?.started} />
        <Ago time={last?.started} />
      </p>
    </li>
  );
}

/** How long each job of a project or a folder takes. */
export function JobsPage({ address }: { address: Address }) {
  const filters = filtersOf(address);
  const { value, problem } = usePolled(
    (signal) => get<{ jobs: Job[] }>(`jobs/${folderOf(address)}`, filters, signal),
    POLL_MS,
    [JSON.stringify(filters)],
  );
  return (
    <main class="page">
      <Tabs address={address} />
      <ProblemBanner problem={problem} />
      <RunFilters address={address}>
        <></>
      </RunFilters>
      {value?.jobs.length === 0 && <p class="empty">No run that has ended passes the filters.</p>}
      <ol class="jobs">
        {value?.jobs.map((job) => (
          <JobChart key={job.runs[0]?.path} job={job} />
        ))}
      </ol>
    </main>
  );
}
