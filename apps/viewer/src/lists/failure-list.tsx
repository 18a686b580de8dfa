import { counted } from '@logdog/base/wording';
import { type Failure, type FailureList, gistOf } from '@logdog/text';
import { get, pageUrl, type Query } from '../shell/api.ts';
import { usePolled } from '../shell/hooks.ts';
import { Ago } from '../shell/parts.tsx';

export const POLL_MS = 5000;
const TOP = { since: '1w', limit: 5 };
const DAY_MS = 86_400_000;

/** A bar for each step of the list's period. */
export function Trend({
  failure: { trend, count },
  list: { trendFrom, trendStepMs },
}: {
  failure: Failure;
  list: FailureList;
}) {
  const tallest = Math.max(...trend);
  const timeAt = (step: number) =>
    new Date(Date.parse(trendFrom) + step * trendStepMs).toLocaleString(undefined, {
      dateStyle: 'medium',
      timeStyle: trendStepMs < DAY_MS ? 'short' : undefined,
    });
  return (
    <figure class="trend" role="img" aria-label={`${counted(count, 'run')} since ${timeAt(0)}`}>
      <div>
        {trend.map((runs, step) => (
          <span key={step} title={`${counted(runs, 'run')} from ${timeAt(step)}`}>
            {runs > 0 && <b style={{ height: `max(3px, ${(100 * runs) / tallest}%)` }} />}
          </span>
        ))}
      </div>
      <p>
        <span>{timeAt(0)}</span>
        <span>now</span>
      </p>
    </figure>
  );
}

export const Title = ({ failure: { test, text } }: { failure: Failure }) => (
  <code>{test ? `${test}: ${text}` : gistOf(text)}</code>
);

export function Badges({ failure }: { failure: Failure }) {
  const { flaky, flakyCount, count, totalCount, defaultBranch, firstSeen } = failure;
  const isNew = count === totalCount && Date.now() - Date.parse(firstSeen) < DAY_MS;
  return (
    <>
      {isNew && (
        <span class="badge link" title="It first happened within the last day">
          new
        </span>
      )}
      {flaky && (
        <span
          class="badge warn"
          title={`For ${flakyCount} of ${counted(count, 'run')}, the same job also passed on the same commit`}
        >
          flaky
        </span>
      )}
      {defaultBranch && (
        <span class="badge bad" title="It has happened on the default branch in this period">
          on {defaultBranch}
        </span>
      )}
    </>
  );
}

/** `filters` are those of the list, which each failure's own page keeps. */
export function FailureRows({
  path,
  list,
  filters,
}: {
  path: string;
  list: FailureList;
  filters: Query;
}) {
  return (
    <div class="table failures">
      <div class="heads" aria-hidden="true">
        <span>Failure</span>
        <span>Trend</span>
        <span>Runs</span>
        <span>First seen</span>
        <span>Last seen</span>
      </div>
      <ol>
        {list.failures.map((failure) => (
          <li key={failure.signature}>
            <div class="what">
              <a
                class="row-link"
                href={pageUrl(path, { view: 'failures', signature: failure.signature, ...filters })}
                title={failure.text}
              >
                <Title failure={failure} />
              </a>
              <p>
                <Badges failure={failure} />
                {failure.branchCount > 1 && <span>{failure.branchCount} branches</span>}
                <span class="job">{failure.job}</span>
              </p>
            </div>
            <Trend {...{ failure, list }} />
            <b data-label={failure.count === 1 ? 'run' : 'runs'}>
              {failure.count.toLocaleString('en-US')}
            </b>
            <span data-label="first">
              <Ago time={failure.firstSeen} />
            </span>
            <span data-label="last">
              <Ago time={failure.lastSeen} />
            </span>
          </li>
        ))}
      </ol>
    </div>
  );
}

/** The week's commonest failures, for the top of a folder's page. It is empty if there are none. */
export function TopFailures({ path, tag }: { path: string; tag: string[] }) {
  const { value: list } = usePolled(
    (signal) => get<FailureList>(`failures/${path}`, { ...TOP, tag }, signal),
    POLL_MS,
    [JSON.stringify(tag)],
  );
  if (!list?.total) return null;
  const filters = { since: TOP.since, tag };
  return (
    <section class="top-failures">
      <header>
        <h2>Failures in the last week</h2>
        <a href={pageUrl(path, { view: 'failures', ...filters })}>
          {counted(list.total, 'failure')} in {counted(list.runs, 'run')} →
        </a>
      </header>
      <FailureRows {...{ path, list, filters }} />
      <h2>Runs</h2>
    </section>
  );
}
