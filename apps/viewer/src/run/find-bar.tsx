import { counted } from '@logdog/base/wording';
import { replaceUrl } from '../shell/address.ts';
import { pageUrl } from '../shell/api.ts';
import { PatternToggles, sendForm, Toggle, UrlField, useHasDrafts } from '../shell/form.tsx';
import { useKeys, usePageEvent } from '../shell/hooks.ts';
import type { LogSession } from './log-session.ts';
import { filterOf, isEmpty, matchQueryOf } from '../shell/match-query.ts';
import { Icon } from '../shell/parts.tsx';
import { mayList } from '../shell/rights.ts';

const SEVERITIES = {
  '': 'Any severity',
  INFO: 'Info and up',
  WARNING: 'Warnings and up',
  ERROR: 'Errors and up',
};

/** The Find input. It takes over Ctrl-F, because the browser's own search sees only the loaded rows. */
export function FindField({ query, session }: Omit<Props, 'project'>) {
  const field = () => document.querySelector<HTMLInputElement>('#find');
  useKeys({
    '/': () => field()?.select(),
    f: () => session.toMatch('after'),
    F: () => session.toMatch('before'),
  });
  usePageEvent('keydown', (event) => {
    if (event.key !== 'f' || !(event.ctrlKey || event.metaKey) || event.target === field()) return;
    event.preventDefault();
    field()?.select();
  });
  return (
    <UrlField
      id="find"
      name="find"
      query={query}
      isLive
      aria-label="Find in the log"
      placeholder="Find"
      onAgain={(isBack) => session.toMatch(isBack ? 'before' : 'after')}
    />
  );
}

interface Props {
  project: string;
  query: URLSearchParams;
  session: LogSession;
}

/** Says how many lines match, or why that is not known. */
function Outcome({ project, query, session: { log, finder, marks } }: Props) {
  const { matches, rows = [] } = log.view ?? {};
  if (useHasDrafts()) return <>Press Enter to apply.</>;
  if (isEmpty(matchQueryOf(query))) return null;
  if (finder.problem) return <>{finder.problem}</>;
  if (!matches || finder.isSearching || !finder.isInStep) return <>Searching…</>;
  const { count, base } = matches;
  const current = rows.find(marks.tester())?.match;
  const mayMislead = query.get('find') && log.hasFields && count === 0 && !query.has('raw');
  return (
    <>
      {current && `${current.toLocaleString('en-US')} of `}
      {counted(count, base ? 'new line' : 'matching line')}
      {base && (
        <>
          {' since '}
          <a href={pageUrl(`${project}/${base}`)}>{base}</a>
        </>
      )}
      {mayMislead && '. Find looks at the raw lines.'}
    </>
  );
}

/** The bar of filters and match controls. It is shown during a search, and with `hasFilter`. */
export function FindBar({ hasFilter, ...props }: Props & { hasFilter: boolean }) {
  const { project, query, session } = props;
  const { problem, isSearching } = session.finder;
  const matchQuery = matchQueryOf(query);
  const [isOn, isOnly] = [!isEmpty(matchQuery), Boolean(matchQuery.only)];
  const [find, where] = [query.get('find'), filterOf(query)];
  if (!isOn && !hasFilter) return null;
  const options = { case: query.get('case') ?? undefined, regex: query.get('regex') ?? undefined };
  const step = (isBack: boolean) => session.toMatch(isBack ? 'before' : 'after');
  return (
    <div class="tools find">
      {hasFilter && (
        <>
          <select
            aria-label="Severity"
            title="A line that has no severity passes only “Any severity”"
            value={query.get('severity') ?? ''}
            onChange={({ currentTarget }) => sendForm({ severity: currentTarget.value })}
          >
            {Object.entries(SEVERITIES).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
          <UrlField
            class="where"
            name="where"
            query={query}
            aria-label="Filter by fields"
            placeholder="Filter, like httpRequest.status>=500"
            onAgain={step}
          />
          <Toggle name="raw" query={query} title="Raw lines, as they were written">
            Raw
          </Toggle>
        </>
      )}
      {query.has('diff') && (
        <UrlField
          name="base"
          query={query}
          aria-label="Run to compare with"
          placeholder="Another run, or its URL"
          onAgain={step}
        />
      )}
      {find && <PatternToggles query={query} />}
      <span class={`outcome ${problem ? 'bad' : ''}`} role="status" aria-busy={isSearching}>
        <Outcome {...props} />
      </span>
      {isOn && !problem && (
        <>
          <span class="choices">
            <button
              aria-label="Previous match"
              title="Previous match (F, or Shift+Enter)"
              onClick={() => step(true)}
            >
              <Icon name="up" />
            </button>
            <button
              aria-label="Next match"
              title="Next match (f, or Enter)"
              onClick={() => step(false)}
            >
              <Icon name="down" />
            </button>
          </span>
          <button aria-pressed={isOnly} onClick={() => sendForm({ only: isOnly ? '0' : '1' })}>
            Only these
          </button>
          {(find || where) && mayList(project) && (
            <a class="button" href={pageUrl(project, { q: find ?? '', where, ...options })}>
              In all runs
            </a>
          )}
        </>
      )}
      {isOn && (
        <button
          class="quiet"
          aria-label="Stop looking"
          title="Stop looking"
          onClick={() =>
            replaceUrl({ find: '', where: '', severity: '', diff: '', base: '', only: '' })
          }
        >
          <Icon name="failed" />
        </button>
      )}
    </div>
  );
}
