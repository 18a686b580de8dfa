import { commandLine, counted } from '@logdog/base/wording';
import { useState } from 'preact/hooks';
import type { Address } from './address.ts';
import { get, pageUrl, pause, type Run, type Stream } from './api.ts';
import { usePolled, useTitle } from './hooks.ts';
import { LogPanel } from './log-panel.tsx';
import { Banner, Duration, LINK_TAG, Started, Status, Tags } from './parts.tsx';
import { BuildRuns, FailureHistory, Steps } from './run-context.tsx';
import { MAX_SHOWN_STREAMS, StreamTree } from './side-bar.tsx';

const PAGE_STREAMS = 500;
const MARKS: Record<string, string> = { succeeded: '✓ ', failed: '✗ ', running: '● ' };

async function listStreams(path: string, pages: number, signal: AbortSignal) {
  const streams: Stream[] = [];
  let next: string | undefined;
  for (let page = 0; page === 0 || (next && page < pages); page++) {
    const found = await get<{ streams: Stream[]; next?: string }>(
      `streams/${path}`,
      { limit: PAGE_STREAMS, cursor: next },
      signal,
    );
    streams.push(...found.streams);
    ({ next } = found);
  }
  return { streams, next };
}

function RunHeader({ run, project }: { run: Run; project: string }) {
  const link = run.tags[LINK_TAG] ?? '';
  const command = commandLine(run.command);
  return (
    <div class="run-header">
      <Status run={run} />
      <h1 title={command}>{command || run.prefix}</h1>
      <p class="facts">
        <Duration run={run} />
        <Started run={run} />
        {run.host && <span>{run.host}</span>}
        {run.tests && (
          <a href={pageUrl(run.path, { view: 'tests' })}>
            {run.tests.failed > 0 && `${run.tests.failed} of `}
            {counted(run.tests.passed + run.tests.failed, 'test')}{' '}
            {run.tests.failed > 0 ? 'failed' : 'passed'}
          </a>
        )}
        {run.tags.job && (
          <a href={pageUrl(project, { view: 'jobs', tag: `job=${run.tags.job}` })}>Durations</a>
        )}
        {/^https?:\/\//i.test(link) && (
          <a href={link} target="_blank" rel="noreferrer">
            CI job ↗
          </a>
        )}
      </p>
      <Tags run={run} most={8} urlOf={(tag) => pageUrl(project, { tag })} />
    </div>
  );
}

/** The page of a run. It shows the run's output, one stream, a folder of streams, or those named by `?stream`. */
export function RunPage({ address, run: first }: { address: Address; run: Run }) {
  const { project, name, query } = address;
  const [run, setRun] = useState(first);
  const [pages, setPages] = useState(1);
  const { path, status } = run;
  useTitle(`${MARKS[status] ?? ''}${[name, run.prefix].filter(Boolean).join(' · ')}`);
  // A step can start or end with no new output, and a run's tests are counted only after its end.
  usePolled(
    async (signal) => {
      await pause(status === 'running' ? 0 : 1500, signal);
      const latest = await get<Run>(`runs/${path}`, {}, signal);
      setRun((known) =>
        known.id === latest.id && known.status === latest.status ? latest : known,
      );
    },
    status === 'running' ? 3000 : undefined,
    [],
  );
  const { streams = [], next } =
    usePolled(
      (signal) => listStreams(path, pages, signal),
      status === 'running' ? 3000 : undefined,
      [pages],
    ).value ?? {};

  const below = streams
    .filter((each) => each.type === 'text' && each.name.startsWith(`${name}/`))
    .slice(0, MAX_SHOWN_STREAMS);
  const isFolder = below.length > 0 && !streams.some((each) => each.name === name);
  const names = !name ? query.getAll('stream') : isFolder ? below.map((each) => each.name) : [name];
  return (
    <main class="run">
      <RunHeader {...{ run, project }} />
      {status === 'lost' && (
        <Banner tone="warn" title="This run is lost.">
          Its butler has gone silent, so the end of the log may be missing. It can still resume.
        </Banner>
      )}
      {run.error && <Banner tone="bad">{run.error}</Banner>}
      {run.warning && <Banner tone="warn">{run.warning}</Banner>}
      {status === 'failed' && <FailureHistory run={run} />}
      <LogPanel
        key={names.join()}
        {...{ address, run, names }}
        onRun={setRun}
        context={(shown, isOpen) => (
          <>
            <Steps {...{ run, shown, isOpen }} />
            <BuildRuns run={run} isOpen={isOpen && !run.steps} />
          </>
        )}
        tree={(shown) => (
          <>
            <StreamTree {...{ path, streams, shown }} />
            {next && <button onClick={() => setPages(pages + 1)}>More streams</button>}
          </>
        )}
      />
    </main>
  );
}
