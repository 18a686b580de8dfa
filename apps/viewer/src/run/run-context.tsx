// What a run's page shows beside its log: its steps, the rest of its build, and the history of its failure.

import { commandLine, counted, duration } from '@logdog/base/wording';
import type { Why } from '@logdog/text';
import { sightingsOf, verdictOf } from '@logdog/text/why';
import { useEffect, useRef } from 'preact/hooks';
import { get, pageUrl, type Run, type Step } from '../shell/api.ts';
import { buildTagsOf, legOf } from '../shell/builds.ts';
import { usePolled } from '../shell/hooks.ts';
import { urlOfStreams } from './log-urls.ts';
import { Banner, Duration, Icon } from '../shell/parts.tsx';
import { mayList } from '../shell/rights.ts';

const MAX_BUILD_RUNS = 100;

const projectOf = ({ path }: Run) => path.slice(0, path.indexOf('/'));

function howItEnded({ status, timedOut, timeoutMs = 0, signal, exitCode }: Step): string {
  if (timedOut) return `timed out after ${duration(timeoutMs)}`;
  return status === 'failed'
    ? (signal ?? `exit ${exitCode}`)
    : status === 'lost'
      ? 'never ended'
      : '';
}

/** `shown` has the names of the streams that the page shows. */
export function Steps({
  run: { path, steps = [], omittedSteps },
  shown,
  isOpen,
}: {
  run: Run;
  shown: string[];
  isOpen: boolean;
}) {
  const list = useRef<HTMLOListElement>(null);
  // Only the list scrolls to the step that is shown. `scrollIntoView` would move the page too.
  useEffect(() => {
    const current = list.current?.querySelector<HTMLElement>('[aria-current="true"]');
    if (current) list.current?.scrollTo({ top: current.offsetTop - list.current.clientHeight / 2 });
  }, [shown.join(), isOpen]);
  if (steps.length === 0) return null;
  const isShown = ({ streams }: Step) => streams.some((name) => shown.includes(name));
  return (
    <details open={isOpen}>
      <summary>Steps</summary>
      <ol class="steps" ref={list}>
        <li>
          <a href={urlOfStreams(path, [])} aria-current={!steps.some(isShown)}>
            <Icon name="logo" />
            <span>The run's own output</span>
          </a>
        </li>
        {steps.map((step) => (
          <li key={step.streams[0] ?? step.name}>
            <a
              href={urlOfStreams(path, step.streams)}
              aria-current={isShown(step)}
              title={commandLine(step.command)}
            >
              <span class={`status ${step.status}`} role="img" aria-label={step.status}>
                <Icon name={step.status} />
              </span>
              <span>
                {step.name}
                <small>
                  {[
                    step.attempt > 1 && `attempt ${step.attempt}`,
                    howItEnded(step),
                    commandLine(step.command),
                  ]
                    .filter(Boolean)
                    .join(' · ')}
                </small>
              </span>
              <Duration run={step} />
            </a>
          </li>
        ))}
      </ol>
      {omittedSteps && <p class="dim">{counted(omittedSteps, 'more step')} left out.</p>}
    </details>
  );
}

/** The runs of the same CI build. A reader who may see only this run is shown nothing. */
export function BuildRuns({ run, isOpen }: { run: Run; isOpen: boolean }) {
  const tag = mayList(projectOf(run)) ? buildTagsOf(run) : [];
  const { value: runs = [] } = usePolled(
    async (signal) =>
      tag.length === 0
        ? []
        : (
            await get<{ runs: Run[] }>(
              `runs/${projectOf(run)}`,
              { tag, order: 'started', limit: MAX_BUILD_RUNS },
              signal,
            )
          ).runs,
    tag.length === 0 ? undefined : 10_000,
    [run.id, run.status],
  );
  if (runs.length < 2) return null;
  return (
    <details open={isOpen}>
      <summary>Build {run.tags.build}</summary>
      <ol class="steps">
        {runs.toReversed().map((each) => (
          <li key={each.id}>
            <a href={pageUrl(each.path)} aria-current={each.id === run.id} title={each.prefix}>
              <span class={`status ${each.status}`} role="img" aria-label={each.status}>
                <Icon name={each.status} />
              </span>
              <span>
                {[each.tags.job ?? each.prefix, ...legOf(each, runs)].join(' · ')}
                <small>{each.cause?.text ?? commandLine(each.command)}</small>
              </span>
              <Duration run={each} />
            </a>
          </li>
        ))}
      </ol>
    </details>
  );
}

/** Says whether a failure is the reader's own, and who else has it. */
export function FailureHistory({ run }: { run: Run }) {
  const { value: why } = usePolled((signal) => get<Why>(`why/${run.path}`, {}, signal), undefined, [
    run.id,
  ]);
  const { history, signature, cause, step } = why ?? {};
  return (
    <>
      {step && cause?.line === null && (
        // A step that printed nothing has no line for the page to open at.
        <Banner tone="bad" title={`The step "${step}" failed.`}>
          {cause.text}
        </Banner>
      )}
      {history && (
        <p class="history">
          <b>{verdictOf(history)}</b> {sightingsOf(history, run.path)}{' '}
          {history.count > 1 && (
            <a href={pageUrl(projectOf(run), { view: 'failures', signature })}>See this failure</a>
          )}
        </p>
      )}
    </>
  );
}
