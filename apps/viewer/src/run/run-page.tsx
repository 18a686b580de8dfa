import { commandLine, counted } from '@logdog/base/wording';
import { useEffect, useState } from 'preact/hooks';
import type { Address } from '../shell/address.ts';
import {
  get,
  isOpenEnded,
  loadPages,
  MAX_SHOWN_STREAMS,
  pageUrl,
  pause,
  type Run,
  type Stream,
} from '../shell/api.ts';
import { usePolled, useTitle } from '../shell/hooks.ts';
import { LogBanners } from './log-banners.tsx';
import { LogPanel } from './log-panel.tsx';
import { useLogSession } from './log-session.ts';
import {
  Banner,
  Duration,
  LINK_TAG,
  ProblemBanner,
  Started,
  Status,
  Tags,
  type Timed,
} from '../shell/parts.tsx';
import { mayList } from '../shell/rights.ts';
import { FailureHistory } from './run-context.tsx';

const PAGE_STREAMS = 500;
const LIVE_POLL_MS = 3000;
const MARKS: Record<string, string> = { succeeded: '✓ ', failed: '✗ ', running: '● ' };

const listStreams = (path: string, pages: number, signal: AbortSignal) =>
  loadPages(pages, async (cursor) => {
    const query = { limit: PAGE_STREAMS, cursor };
    const page = await get<{ streams: Stream[]; next?: string }>(`streams/${path}`, query, signal);
    return { items: page.streams, next: page.next };
  });

function RunHeader({
  run,
  project,
  status,
}: {
  run: Run;
  project: string;
  status: Timed['status'];
}) {
  const link = run.tags[LINK_TAG] ?? '';
  const command = commandLine(run.command);
  return (
    <div class="run-header">
      <Status run={{ ...run, status }} />
      <h1 title={command}>{command || run.prefix}</h1>
      <p class="facts">
        <Duration run={{ ...run, status }} />
        <Started run={run} />
        {run.host && <span>{run.host}</span>}
        {run.tests && (
          <a href={pageUrl(run.path, { view: 'tests' })}>
            {run.tests.failed > 0 && `${run.tests.failed} of `}
            {counted(run.tests.passed + run.tests.failed, 'test')}{' '}
            {run.tests.failed > 0 ? 'failed' : 'passed'}
          </a>
        )}
        {run.tags.job && mayList(project) && (
          <a href={pageUrl(project, { view: 'jobs', tag: `job=${run.tags.job}` })}>Durations</a>
        )}
        {/^https?:\/\//i.test(link) && (
          <a href={link} target="_blank" rel="noreferrer">
            CI job ↗
          </a>
        )}
      </p>
      <Tags
        run={run}
        most={8}
        urlOf={(tag) => (mayList(project) ? pageUrl(project, { tag }) : undefined)}
      />
    </div>
  );
}

/** The page of a run. It shows the run's output, one stream, a folder of streams, or those named by `?stream`. */
export function RunPage({ address, run: first }: { address: Address; run: Run }) {
  const { project, name, query, hash } = address;
  const [run, setRun] = useState(first);
  const [pages, setPages] = useState(1);
  const { path } = run;
  const pollMs = isOpenEnded(run.status) ? LIVE_POLL_MS : undefined;
  // Answers can overtake each other, and a run that has ended does not start again.
  const takeRun = (latest: Run) =>
    setRun((known) =>
      known.id === latest.id && !isOpenEnded(known.status) && isOpenEnded(latest.status)
        ? known
        : latest,
    );
  // A step can start or end with no new output, and a run's tests are counted only after its end.
  const { problem } = usePolled(
    async (signal) => {
      await pause(pollMs ? 0 : 1500, signal);
      takeRun(await get<Run>(`runs/${path}`, {}, signal));
    },
    pollMs,
    [],
  );
  const { items: streams = [], next } =
    usePolled((signal) => listStreams(path, pages, signal), pollMs, [run.id, pages], {
      keepsStale: true,
    }).value ?? {};

  const below = streams
    .filter((each) => each.type === 'text' && each.name.startsWith(`${name}/`))
    .map((each) => each.name);
  const isFolder = below.length > 0 && !streams.some((each) => each.name === name);
  const names = !name
    ? query.getAll('stream')
    : isFolder
      ? below.slice(0, MAX_SHOWN_STREAMS)
      : [name];
  const session = useLogSession(run, names, address);
  const seen = session.log.view?.run;
  useEffect(() => seen && takeRun(seen), [seen?.status, seen?.id]);

  const status = problem?.status === 404 ? 'deleted' : problem && pollMs ? 'unknown' : run.status;
  useTitle(`${MARKS[status] ?? ''}${[name, run.prefix].filter(Boolean).join(' · ')}`);
  return (
    <main class="run">
      <RunHeader {...{ run, project, status }} />
      {status === 'deleted' ? (
        <Banner tone="bad" title="This run has been deleted.">
          The page shows only the lines that it had loaded.
        </Banner>
      ) : (
        <ProblemBanner problem={session.client.problem ?? problem} />
      )}
      {status === 'lost' && (
        <Banner tone="warn" title="This run is lost.">
          Its butler has gone silent, so the end of the log may be missing. It can still resume.
        </Banner>
      )}
      {run.error && <Banner tone="bad">{run.error}</Banner>}
      {run.warning && <Banner tone="warn">{run.warning}</Banner>}
      {isFolder && below.length > names.length && (
        <Banner tone="warn">
          Only the first {names.length} of this folder's {below.length} streams are shown.
        </Banner>
      )}
      {status === 'failed' && <FailureHistory run={run} />}
      <LogBanners {...{ run, session, hash }} />
      <LogPanel
        {...{ address, run, session, streams }}
        moreStreams={next && <button onClick={() => setPages(pages + 1)}>More streams</button>}
      />
    </main>
  );
}
