import { counted } from '@logdog/base/wording';
import type { Failure, FailureList, Why } from '@logdog/text';
import { type Address, urlWith } from '../shell/address.ts';
import { get, pageUrl } from '../shell/api.ts';
import { Badges, FailureRows, POLL_MS, Title, Trend } from './failure-list.tsx';
import { usePolled } from '../shell/hooks.ts';
import { Ago, Banner, ProblemBanner, RunLink } from '../shell/parts.tsx';
import { RunFilters } from './run-filters.tsx';
import { FilteredRuns } from './run-list.tsx';
import { filtersOf, folderOf, Tabs } from './tabs.tsx';

const PAGE_FAILURES = 50;

function FailureDetails({ failure, list }: { failure: Failure; list: FailureList }) {
  const { count, totalCount, firstRun, lastRun } = failure;
  const { value: why } = usePolled((signal) => get<Why>(`why/${lastRun}`, {}, signal), undefined, [
    lastRun,
  ]);
  const { history, cause, excerpt = [] } = why ?? {};
  const hasEarlier = history && history.firstRun !== firstRun;
  return (
    <article class="failure">
      <h2>
        <Title failure={failure} />
      </h2>
      <p class="dim">
        <Badges failure={failure} /> Signature <code>{failure.signature}</code>
      </p>
      <Trend {...{ failure, list }} />
      <dl>
        <div>
          <dt>Runs</dt>
          <dd>
            {count.toLocaleString('en-US')}
            {totalCount > count && `, of ${totalCount.toLocaleString('en-US')} in all`}
          </dd>
        </div>
        <div>
          <dt>First seen</dt>
          <dd>
            <RunLink path={firstRun} />, <Ago time={failure.firstSeen} />
          </dd>
          {hasEarlier && (
            <dd>
              Without the filters, <RunLink path={history.firstRun} />
            </dd>
          )}
        </div>
        <div>
          <dt>Last seen</dt>
          <dd>
            <RunLink path={lastRun} />, <Ago time={failure.lastSeen} />
          </dd>
        </div>
        {history?.firstCommit && (
          <div>
            <dt>First commit</dt>
            <dd>
              <code>{history.firstCommit.slice(0, 8)}</code>
            </dd>
          </div>
        )}
        {history?.lastGoodRun && (
          <div>
            <dt>Last good run before it</dt>
            <dd>
              <RunLink path={history.lastGoodRun} />{' '}
              <code>{history.lastGoodCommit?.slice(0, 8)}</code>
            </dd>
          </div>
        )}
        {history && history.branchCount > 0 && (
          <div>
            <dt>{counted(history.branchCount, 'branch', 'branches')}</dt>
            <dd>
              {history.branches.slice(0, 5).join(', ')}
              {history.branchCount > 5 && ', …'}
            </dd>
          </div>
        )}
      </dl>
      {excerpt.length > 0 && (
        <pre tabIndex={0} role="region" aria-label="From the last run">
          {excerpt.map(({ stream, line, text }, at) => (
            <code
              key={at}
              class={stream === cause?.stream && line === cause.line ? 'cause' : undefined}
            >
              {text}
              {'\n'}
            </code>
          ))}
        </pre>
      )}
    </article>
  );
}

/** The failures of a project or a folder or, with `?signature`, one of them and its runs. */
export function FailuresPage({ address }: { address: Address }) {
  const { query } = address;
  const [path, filters] = [folderOf(address), filtersOf(address)];
  const signature = query.get('signature') ?? undefined;
  const cursor = signature ? undefined : (query.get('cursor') ?? undefined);
  const wanted = { ...filters, signature, cursor, limit: PAGE_FAILURES };
  const { value: list, problem } = usePolled(
    (signal) => get<FailureList>(`failures/${path}`, wanted, signal),
    POLL_MS,
    [JSON.stringify(wanted)],
  );
  const one = list?.failures.find((each) => each.signature === signature);
  return (
    <main class="page">
      <Tabs address={address} />
      <ProblemBanner problem={problem} />
      <RunFilters address={address}>
        {signature ? (
          <a class="button" href={pageUrl(path, { view: 'failures', ...filters })}>
            ← All failures
          </a>
        ) : (
          <></>
        )}
        {list && !signature && (
          <p class="summary">
            {counted(list.total, 'failure')} in {counted(list.runs, 'run')}
          </p>
        )}
      </RunFilters>
      {list?.isPartial && (
        <Banner tone="warn">
          With these filters, only the latest runs are counted. Choose a shorter time.
        </Banner>
      )}
      {list?.total === 0 && (
        <p class="empty">
          {signature
            ? 'No run with this failure passes the filters.'
            : 'No failed run passes the filters.'}
        </p>
      )}
      {list && one && (
        <>
          <FailureDetails failure={one} list={list} />
          <FilteredRuns address={address} />
        </>
      )}
      {list && list.total > 0 && !signature && (
        <>
          <FailureRows {...{ path, list, filters }} />
          <p class="paging">
            {cursor && <a href={urlWith({ cursor: '' })}>← Commonest</a>}
            {list.next && <a href={urlWith({ cursor: list.next })}>Rarer →</a>}
          </p>
        </>
      )}
    </main>
  );
}
