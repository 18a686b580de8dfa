import { counted } from '@logdog/base/wording';
import type { FoundLine } from '@logdog/text';
import { pageUrl, type Query } from '../shell/api.ts';
import type { RunMatches } from './search-results.ts';

const MAX_STREAMS = 10;

/** Returns the name of a stream from its path. */
export const nameIn = (path: string) => path.slice(path.indexOf('/+/') + 3);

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

/** Shows the first matches in each stream of a run. `find` holds the URL parameters that repeat the search in a log. */
export function FoundLines({ streams, find }: Pick<RunMatches, 'streams'> & { find: Query }) {
  return (
    <>
      {[...streams].slice(0, MAX_STREAMS).map(([path, { count, lines }]) => (
        <div key={path}>
          {lines.map((found) => (
            <a key={found.line} class="found" href={`${pageUrl(path, find)}#L${found.line}`}>
              <span class="dim">
                {nameIn(path)}:{found.line}
              </span>
              <LineText found={found} />
            </a>
          ))}
          {count > lines.length && (
            <a
              class="more"
              href={`${pageUrl(path, { ...find, only: 1 })}#L${lines.at(-1)?.line ?? 1}`}
            >
              {counted(count - lines.length, 'more line')}
            </a>
          )}
        </div>
      ))}
      {streams.size > MAX_STREAMS && (
        <p class="more dim">And in {counted(streams.size - MAX_STREAMS, 'more stream')}</p>
      )}
    </>
  );
}
