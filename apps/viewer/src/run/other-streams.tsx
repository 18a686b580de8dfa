// A search of a log covers only the streams that are shown. This says what the run's other streams have.

import { counted } from '@logdog/base/wording';
import type { Query, Run } from '../shell/api.ts';
import { FoundLines } from '../search/found-lines.tsx';
import { usePolled } from '../shell/hooks.ts';
import { logSettings } from './log-urls.ts';
import { SearchResults } from '../search/search-results.ts';

const LIVE_POLL_MS = 5000;

interface Props {
  project: string;
  run: Run;
  /** The names of the streams that are shown. */
  shown: string[];
  matchQuery: Query;
  /** Whether the matches are listed, and not only counted, until the user says otherwise. */
  isOpen: boolean;
}

export function OtherStreams({ project, run, shown, matchQuery, isOpen }: Props) {
  const { diff, base, pattern, fixed, ignoreCase, where } = matchQuery;
  const [route, query] = diff
    ? [`diff/${run.path}`, { base }]
    : [`search/${project}`, { prefix: run.prefix, pattern, fixed, ignoreCase, where }];
  const { value: results, problem } = usePolled(
    async (signal) => {
      const found = new SearchResults();
      await found.load(route, { ...query, nameRule: shown.map((name) => `!/${name}`) }, signal);
      return found;
    },
    run.status === 'running' ? LIVE_POLL_MS : undefined,
    [JSON.stringify([route, query, shown])],
  );
  const [matches] = results?.runs ?? [];
  const isWhole = results && !results.end?.cutShort && results.incomplete === 0;
  const lines = counted(matches?.count ?? 0, diff ? 'new line' : 'matching line');
  if (!matches)
    return (
      <p class="elsewhere dim" aria-busy={!results && !problem}>
        {isWhole
          ? `The run's other streams have no ${diff ? 'new line' : 'match'}.`
          : results || problem
            ? `Not all of the run's other streams could be searched. ${problem?.message ?? ''}`
            : "Searching the run's other streams…"}
      </p>
    );
  return (
    <details class="elsewhere" open={isOpen}>
      <summary>
        {isWhole ? lines : `At least ${lines}`} in {counted(matches.streams.size, 'other stream')}
      </summary>
      <FoundLines streams={matches.streams} find={logSettings()} />
    </details>
  );
}
