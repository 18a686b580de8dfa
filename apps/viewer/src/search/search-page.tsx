import { counted } from '@logdog/base/wording';
import { useEffect } from 'preact/hooks';
import { type Address, carried } from '../shell/address.ts';
import { MAX_SHOWN_STREAMS, pageUrl, type Query } from '../shell/api.ts';
import { firstSighting } from './first-seen.ts';
import { PatternToggles, UrlField, useHasDrafts } from '../shell/form.tsx';
import { FoundLines, nameIn } from './found-lines.tsx';
import { usePolled, useRedraw, useTitle } from '../shell/hooks.ts';
import { MatchChart } from './match-chart.tsx';
import { patternOptions } from '../shell/match-query.ts';
import { Ago, Banner, Cause, Started, Status } from '../shell/parts.tsx';
import { RunFilters } from '../lists/run-filters.tsx';
import { PAGE_RUNS, type RunMatches, type SearchResults, useSearch } from './search-results.ts';
import { streamGlobOf } from '../shell/typed.ts';

/** Shows one run's matches. `find` holds the URL parameters that repeat the search on the log's page. */
function RunFindings({
  matches: { run, count, streams },
  find,
}: {
  matches: RunMatches;
  find: Query;
}) {
  // A run's page shows only its output unless it is told which streams to show.
  const names = [...streams.keys()].slice(0, MAX_SHOWN_STREAMS).map(nameIn);
  const stream = names.every((name) => /^std(out|err)$/.test(name)) ? [] : names;
  return (
    <li>
      <header>
        <Status run={run} />
        <a href={pageUrl(run.path, { ...find, stream })}>{run.prefix}</a>
        <span class="dim">{count > 0 && counted(count, 'line')}</span>
        <Started run={run} />
      </header>
      <Cause run={run} />
      <FoundLines {...{ streams, find }} />
    </li>
  );
}

/** `isNarrowed` says that filters leave out some runs or streams, in which the text may have been seen earlier. */
function Summary({
  results,
  find,
  isNarrowed,
}: {
  results: SearchResults;
  find: Query;
  isNarrowed: boolean;
}) {
  const { runs, searchedMs, end, isBusy, incomplete, skipped } = results;
  const { value } = usePolled(
    async (signal) => end && { end, ...(await firstSighting(runs, signal)) },
    undefined,
    [end],
  );
  const { first, isSure } = (value?.end === end && value) || {};
  const hasEnded = end && !end.cutShort;
  const isFirstEver = hasEnded && isSure && !isNarrowed && incomplete + skipped === 0;
  return (
    <p class="summary" role="status" aria-busy={isBusy}>
      {runs.length > 0 ? `In ${runs.length.toLocaleString('en-US')} of ` : 'No match in '}
      {counted(searchedMs.length, 'run')}
      {hasEnded ? '. ' : ' so far. '}
      {first && (
        <>
          {isFirstEver ? 'First seen in ' : 'The earliest found is in '}
          <a href={`${pageUrl(first.path, find)}#L${first.line}`}>{first.run.prefix}</a>,{' '}
          <Ago time={new Date(first.timeMs).toJSON()} />.
        </>
      )}
    </p>
  );
}

/** The page that searches a project, or a folder or a run in it. */
export function SearchPage({ address }: { address: Address }) {
  const { project, prefix, query, visit } = address;
  const parameter = (key: string) => query.get(key) || undefined;
  const [pattern, where, status, since] = ['q', 'where', 'status', 'since'].map(parameter);
  const filters = {
    name: streamGlobOf(parameter('name')),
    status,
    since,
    tag: query.getAll('tag'),
  };
  const scope = { prefix: prefix || undefined, ...filters };
  const asked =
    pattern || where ? { pattern, ...patternOptions(query), where, ...scope } : undefined;
  const { results, again, resume } = useSearch(project, asked, visit);
  const { runs, searchedMs, end, problem, incomplete, skipped, shownRuns } = results;
  const redraw = useRedraw();
  const hasDrafts = useHasDrafts();
  const find = { find: pattern, where, regex: parameter('regex'), case: parameter('case') };
  const path = [project, prefix].filter(Boolean).join('/');
  useTitle([pattern ?? 'Search', path].join(' · '));
  useEffect(() => document.getElementById('q')?.focus({ preventScroll: true }), []);
  const field = { query, onAgain: again };
  function showMore() {
    results.shownRuns += PAGE_RUNS;
    redraw();
  }
  return (
    <main class={`page ${hasDrafts ? 'unsent' : ''}`}>
      <header class="title">
        <h1>Search {path}</h1>
        {prefix && (
          <a href={pageUrl(project, carried([...query.keys()]))}>Search all of {project}</a>
        )}
      </header>
      <div class="filters query" role="search">
        <UrlField
          {...field}
          id="q"
          name="q"
          aria-label="Text to search for"
          placeholder="An error, a test, a hash…"
        />
        <PatternToggles query={query} />
        <UrlField
          {...field}
          name="name"
          aria-label="Stream name"
          placeholder="Any stream, or *.log"
        />
        <UrlField
          {...field}
          name="where"
          aria-label="Filter by fields"
          placeholder="Fields, like level=error"
        />
      </div>
      <RunFilters address={address} />
      {problem && !hasDrafts && <Banner tone="bad">{problem.message}</Banner>}
      {!asked ? (
        <p class="empty">
          Has it happened before, and since when? Type a line of a log, and press Enter.
        </p>
      ) : hasDrafts ? (
        <p class="summary">Press Enter to search.</p>
      ) : end && !end.cutShort && end.totals?.streams === 0 && skipped + runs.length === 0 ? (
        <p class="summary" role="status">
          No stream passes the filters, so nothing was searched.
        </p>
      ) : (
        (searchedMs.length > 0 || end) && (
          <Summary
            {...{ results, find }}
            isNarrowed={Object.values(filters).flat().some(Boolean)}
          />
        )
      )}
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
      {skipped > 0 && (
        <Banner tone="warn">
          The pattern was too slow on {counted(skipped, 'stream')}, which the search has skipped.
        </Banner>
      )}
      <ol class="findings">
        {runs.slice(0, shownRuns).map((matches) => (
          <RunFindings key={matches.run.id} {...{ matches, find }} />
        ))}
      </ol>
      <p class="paging">
        {runs.length > shownRuns && <button onClick={showMore}>More runs</button>}
      </p>
    </main>
  );
}
