import { counted } from '@logdog/base/wording';
import type { FoundLine } from '@logdog/text';
import { useEffect, useState } from 'preact/hooks';
import type { Address } from './address.ts';
import { pageUrl, type Query } from './api.ts';
import { PatternToggles, UrlField } from './find-bar.tsx';
import { patternOptions } from './finding.ts';
import { useTitle } from './hooks.ts';
import { MatchChart } from './match-chart.tsx';
import { Banner, Cause, Started, Status } from './parts.tsx';
import { RunFilters } from './run-filters.tsx';
import { type RunMatches, type SearchResults, useSearch } from './search-results.ts';

const PAGE_RUNS = 30;
const MAX_STREAMS = 10;

function LineText({ found: { text, marks = [], offset, cut } }: { found: FoundLine }) {
  return (
    <code>
      {offset && '…'}
      {marks.map(([start, end], at) => [
        text.slice(marks[at - 1]?.[1] ?? 0, start),
        <mark key={start}>{text.slice(start, end)}</mark>,
      ])}
      {text.slice(marks.at(-1)?.[1])}
      {cut && '…'}
    </code>
  );
}

/** Shows one run's matches. `find` holds the URL parameters that repeat the search on the log's page. */
function RunFindings({
  matches: { run, count, streams },
  find,
}: {
  matches: RunMatches;
  find: Query;
}) {
  return (
    <li>
      <header>
        <Status run={run} />
        <a href={pageUrl(run.path, find)}>{run.prefix}</a>
        <span class="dim">{count > 0 && counted(count, 'line')}</span>
        <Started run={run} />
      </header>
      <Cause run={run} />
      {[...streams].slice(0, MAX_STREAMS).map(([path, { count: all, lines }]) => (
        <div key={path}>
          {lines.map((found) => (
            <a key={found.line} class="found" href={`${pageUrl(path, find)}#L${found.line}`}>
              <span class="dim">
                {path.slice(run.path.length + 3)}:{found.line}
              </span>
              <LineText found={found} />
            </a>
          ))}
          {all > lines.length && (
            <a
              class="more"
              href={`${pageUrl(path, { ...find, only: 1 })}#L${lines.at(-1)?.line ?? 1}`}
            >
              {counted(all - lines.length, 'more line')}
            </a>
          )}
        </div>
      ))}
      {streams.size > MAX_STREAMS && (
        <p class="more dim">And in {counted(streams.size - MAX_STREAMS, 'more stream')}</p>
      )}
    </li>
  );
}

function Summary({
  results: { runs, searchedMs, end, isBusy },
  find,
}: {
  results: SearchResults;
  find: Query;
}) {
  const first = runs.at(-1);
  const [path, { lines: [line] = [] } = {}] = [...(first?.streams ?? [])][0] ?? [];
  const isWhole = end && !end.cutShort;
  return (
    <p class="summary" role="status" aria-busy={isBusy}>
      {first ? `In ${runs.length.toLocaleString('en-US')} of ` : 'No match in '}
      {counted(searchedMs.length, 'run')}
      {isWhole ? '. ' : ' so far. '}
      {first && path && (
        <>
          {isWhole ? 'First seen in ' : 'The earliest is '}
          <a href={`${pageUrl(path, find)}#L${line?.line ?? 1}`}>{first.run.prefix}</a>,{' '}
          <Started run={first.run} />.
        </>
      )}
    </p>
  );
}

/** The page that searches a project, or a folder or a run in it. */
export function SearchPage({ address: { project, prefix, query } }: { address: Address }) {
  const parameter = (key: string) => query.get(key) || undefined;
  const [pattern, where] = ['q', 'where'].map(parameter);
  const [name, status, since] = ['name', 'status', 'since'].map(parameter);
  const scope = { prefix: prefix || undefined, name, status, since, tag: query.getAll('tag') };
  const asked =
    pattern || where ? { pattern, ...patternOptions(query), where, ...scope } : undefined;
  const [results, resume] = useSearch(project, asked);
  const { runs, searchedMs, end, problem, incomplete } = results;
  const [shown, setShown] = useState(PAGE_RUNS);
  const find = { find: pattern, where, regex: parameter('regex'), case: parameter('case') };
  const path = [project, prefix].filter(Boolean).join('/');
  useTitle([pattern ?? 'Search', path].join(' · '));
  useEffect(() => document.getElementById('q')?.focus(), []);
  return (
    <main class="page">
      <h1>Search {path}</h1>
      <div class="filters query" role="search">
        <UrlField
          id="q"
          name="q"
          query={query}
          aria-label="Text to search for"
          placeholder="An error, a test, a hash…"
        />
        <PatternToggles query={query} />
        <UrlField name="name" query={query} aria-label="Stream name" placeholder="Any stream" />
        <UrlField
          name="where"
          query={query}
          aria-label="Filter by fields"
          placeholder="Fields, like level=error"
        />
      </div>
      <RunFilters query={query} />
      {problem && <Banner tone="bad">{problem.message}</Banner>}
      {!asked && (
        <p class="empty">
          Has it happened before, and since when? Type a line of a log, and press Enter.
        </p>
      )}
      {(searchedMs.length > 0 || end) && <Summary {...{ results, find }} />}
      {runs.length > 0 && searchedMs.length > 1 && (
        <MatchChart
          searchedMs={searchedMs}
          matchingMs={runs.map(({ run }) => Date.parse(run.serverStarted ?? ''))}
        />
      )}
      {end?.cutShort && (
        <Banner tone="warn">
          {end.message} {end.next && <button onClick={resume}>Go on</button>}
        </Banner>
      )}
      {incomplete > 0 && (
        <Banner tone="warn">
          Part of {counted(incomplete, 'stream')} is missing, and could not be searched.
        </Banner>
      )}
      <ol class="findings">
        {runs.slice(0, shown).map((matches) => (
          <RunFindings key={matches.run.id} {...{ matches, find }} />
        ))}
      </ol>
      <p class="paging">
        {runs.length > shown && (
          <button onClick={() => setShown(shown + PAGE_RUNS)}>More runs</button>
        )}
      </p>
    </main>
  );
}
