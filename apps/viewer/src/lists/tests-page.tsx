import { counted, duration } from '@logdog/base/wording';
import type { TestHistory, TestList } from '@logdog/text';
import { type Address, urlWith } from '../shell/address.ts';
import { get, pageUrl } from '../shell/api.ts';
import { Choices, UrlField } from '../shell/form.tsx';
import { usePolled } from '../shell/hooks.ts';
import { Banner, ProblemBanner } from '../shell/parts.tsx';
import { RunFilters } from './run-filters.tsx';
import { filtersOf, folderOf, Tabs } from './tabs.tsx';

const PAGE_TESTS = 100;
/** Counting tests costs far more than listing runs, so this page asks less often. */
const POLL_MS = 30_000;
const KINDS = { '': 'all', flaky: 'flaky', slow: 'slow' };
const OUTCOMES: Record<string, string> = { p: 'passed', f: 'failed', s: 'skipped', r: 'rerun' };

function TestRow({ test }: { test: TestHistory }) {
  const { name, message, lastFailedRun, durationMs, formerDurationMs } = test;
  const outcomes = Array.from(test.latest, (letter) => OUTCOMES[letter]);
  const failed = outcomes.filter((each) => each === 'failed').length;
  return (
    <li>
      <div class="what">
        {lastFailedRun ? (
          <a
            class="row-link"
            href={pageUrl(lastFailedRun)}
            title={`${name} last failed in ${lastFailedRun}`}
          >
            <code>{name}</code>
          </a>
        ) : (
          <code title={name}>{name}</code>
        )}
        <p>
          {test.flaky && (
            <span class="badge warn">flaky {test.flakyCount > 1 && `× ${test.flakyCount}`}</span>
          )}
          {formerDurationMs !== undefined && (
            <span class="badge link">slower: was {duration(formerDurationMs)}</span>
          )}
          {message && (
            <span class="job" title={message}>
              {message}
            </span>
          )}
        </p>
      </div>
      <span
        class="outcomes"
        role="img"
        aria-label={`It failed in ${failed} of its last ${counted(outcomes.length, 'run')}`}
      >
        {outcomes.map((outcome, at) => (
          <i key={at} class={outcome} title={outcome === 'rerun' ? 'passed on a rerun' : outcome} />
        ))}
      </span>
      <b data-label="failed" class={test.failed > 0 ? 'bad' : 'dim'}>
        {test.failed}
      </b>
      <span data-label="passed">{test.passed}</span>
      <span>{durationMs !== undefined && duration(durationMs)}</span>
    </li>
  );
}

/** The tests of a project, a folder or a run. */
export function TestsPage({ address }: { address: Address }) {
  const { query } = address;
  const [kind, name, cursor] = ['only', 'name', 'cursor'].map((key) => query.get(key) ?? undefined);
  const only = kind === 'flaky' || kind === 'slow' ? { [kind]: 'true' } : {};
  const wanted = { ...filtersOf(address), ...only, name, cursor, limit: PAGE_TESTS };
  const { value: list, problem } = usePolled(
    (signal) => get<TestList>(`tests/${folderOf(address)}`, wanted, signal),
    POLL_MS,
    [JSON.stringify(wanted)],
  );
  return (
    <main class="page">
      <Tabs address={address} />
      <ProblemBanner problem={problem} />
      <RunFilters address={address}>
        <Choices name="only" label="Tests" labels={KINDS} query={query} />
        <UrlField name="name" query={query} isLive aria-label="Test name" placeholder="Test name" />
        {list && (
          <p class="summary">
            {counted(list.total, 'test')} in {list.isPartial && 'the latest '}
            {counted(list.runs, 'run')}
          </p>
        )}
      </RunFilters>
      {list && list.notes.length > 0 && <Banner tone="warn">{list.notes.join('\n')}</Banner>}
      {list?.runs === 0 && (
        <p class="empty">
          No run here has a test report. To keep them, use{' '}
          <code>logdog run --junit 'reports/*.xml'</code>.
        </p>
      )}
      {list && list.runs > 0 && list.total === 0 && <p class="empty">No test matches.</p>}
      {list && list.tests.length > 0 && (
        <div class="table tests">
          <div class="heads" aria-hidden="true">
            <span>Test</span>
            <span>Latest runs</span>
            <span>Failed</span>
            <span>Passed</span>
            <span>Time</span>
          </div>
          <ol>
            {list.tests.map((test) => (
              <TestRow key={test.name} test={test} />
            ))}
          </ol>
        </div>
      )}
      <p class="paging">
        {cursor && <a href={urlWith({ cursor: '' })}>← First</a>}
        {list?.next && <a href={urlWith({ cursor: list.next })}>More →</a>}
      </p>
    </main>
  );
}
