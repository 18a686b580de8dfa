// The tool bar above a log, and the keys that do the same.

import { counted } from '@logdog/base/wording';
import { useRef, useState } from 'preact/hooks';
import { type Address, navigate, replaceUrl, urlWith } from '../shell/address.ts';
import type { Run } from '../shell/api.ts';
import { FindBar, FindField } from './find-bar.tsx';
import { sendForm } from '../shell/form.tsx';
import { useKeys } from '../shell/hooks.ts';
import { formatRange, parseTypedRange } from './line-ranges.ts';
import type { Times } from './log-row.tsx';
import type { LogSession } from './log-session.ts';
import { downloadUrl, urlOfStream } from './log-urls.ts';
import { mayList } from '../shell/rights.ts';

const TIMES: Times[] = ['off', 'clock', 'elapsed'];

export const isNarrow = () => matchMedia('(max-width: 760px)').matches;
const scroller = () => document.getElementById('log');

/** Returns how the URL says that the rows are to be drawn. */
export const displayOf = (query: URLSearchParams) => ({
  isWrapped: query.has('wrap') ? query.get('wrap') === '1' : isNarrow(),
  times: TIMES.find((each) => each === query.get('times')) ?? 'off',
  isRaw: query.get('raw') === '1',
});

interface Props {
  address: Address;
  run: Run;
  session: LogSession;
  /** The names of all the run's streams, as far as they are listed. */
  allNames: string[];
}

/** Returns the URL of a line that was typed, or undefined if the text names none. */
function urlOfTyped(typed: string, { run, session, allNames }: Props): string | undefined {
  const range = parseTypedRange(typed);
  if (!range) return undefined;
  const { name: given, line } = range.from;
  const { names } = session.marks;
  // A bare number is in the first stream that is long enough, as many tools print only on stderr.
  const name = given
    ? [...names, ...allNames].find((each) => `/${each}`.endsWith(`/${given}`))
    : (session.log.view?.streams.find(({ lines }) => lines >= line)?.name ?? names[0]);
  if (!name) return undefined;
  const isNamed = names.indexOf(name) > 0;
  const hash = formatRange({ ...range, from: { name: isNamed ? name : undefined, line } });
  return names.includes(name) ? urlWith({}, hash) : `${urlOfStream(run.path, name)}#${hash}`;
}

function GoToLine(props: Props) {
  const field = useRef<HTMLInputElement>(null);
  useKeys({ ':': () => field.current?.focus() });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const url = urlOfTyped(field.current?.value ?? '', props);
        if (!url) {
          field.current?.setCustomValidity(
            "Type a line, like 12 or 12-20, or one of this run's streams and a line, like stderr:12.",
          );
          return void field.current?.reportValidity();
        }
        navigate(url);
        event.currentTarget.reset();
        scroller()?.focus();
      }}
    >
      <input
        ref={field}
        aria-label="Go to line"
        title="A line, like 12 or stderr:12 (:)"
        placeholder="Go to line"
        size={9}
        onInput={({ currentTarget }) => currentTarget.setCustomValidity('')}
      />
    </form>
  );
}

export function LogTools({
  copier,
  ...props
}: Props & { copier: { label: string; copy: () => void } }) {
  const { address, run, session } = props;
  const { project, query } = address;
  const { log, marks, client } = session;
  const { view, lines } = log;
  const { isWrapped, times } = displayOf(query);
  const isUnfolded = query.get('fold') === 'none';
  const [wantsFilter, setWantsFilter] = useState(false);
  const hasFilter = wantsFilter || log.hasFields || query.has('where') || query.has('severity');

  const toggleWrap = () =>
    replaceUrl({ wrap: isWrapped === isNarrow() ? String(Number(!isWrapped)) : '' });
  const setTimes = (value?: string) => replaceUrl({ times: value === 'off' ? '' : value });
  function toggleFolds() {
    replaceUrl({ fold: isUnfolded ? 'all' : 'none', open: '', shut: '' });
    void log.refetch();
  }
  const toShare = (share: number) => () => {
    getSelection()?.removeAllRanges();
    return session.toShare(share);
  };
  useKeys({
    ...{ g: toShare(0), Home: toShare(0), G: toShare(1), End: toShare(1) },
    ...{ w: toggleWrap, z: toggleFolds, c: copier.copy },
    Escape: () => replaceUrl({}, ''),
    n: () => session.toError(1),
    p: () => session.toError(-1),
    j: () => scroller()?.scrollBy(0, 60),
    k: () => scroller()?.scrollBy(0, -60),
    t: () => setTimes(TIMES[(TIMES.indexOf(times) + 1) % TIMES.length]),
  });

  const type = view?.streams[0]?.type ?? 'text';
  return (
    <>
      <div class="tools main">
        <span class="shown">
          {marks.names.map((name, at) => (
            <b key={name} class={at > 0 ? 'other' : ''}>
              {name}
            </b>
          ))}
          {view && (
            <span class="dim">
              {counted(lines, type === 'binary' ? 'row' : type === 'datagram' ? type : 'line')}
            </span>
          )}
        </span>
        {run.status === 'failed' && mayList(project) && (
          <button
            aria-pressed={query.has('diff')}
            title="Show what is new since the last successful run of this job"
            onClick={() => sendForm({ diff: query.has('diff') ? '' : '1', base: '', only: '' })}
          >
            What changed
          </button>
        )}
        {type === 'text' && <FindField {...{ query, session }} />}
        {log.mayHaveFields && !hasFilter && (
          <button
            title="Filter structured lines by their fields"
            onClick={() => setWantsFilter(true)}
          >
            Filter
          </button>
        )}
        <GoToLine {...props} />
        <select
          aria-label="Times"
          title="Times (t)"
          value={times}
          onChange={({ currentTarget }) => setTimes(currentTarget.value)}
        >
          <option value="off">No times</option>
          <option value="clock">Clock</option>
          <option value="elapsed">Elapsed</option>
        </select>
        <button aria-pressed={isWrapped} title="Wrap long lines (w)" onClick={toggleWrap}>
          Wrap
        </button>
        {view?.hasGroups && (
          <button title="Fold or unfold all groups (z)" onClick={toggleFolds}>
            {isUnfolded ? 'Fold all' : 'Unfold all'}
          </button>
        )}
        <button
          title="Copy the selection, or else the marked lines, or else the whole log (c)"
          // A press must not take the selection away.
          onMouseDown={(event) => event.preventDefault()}
          onClick={copier.copy}
        >
          {copier.label}
        </button>
        <a
          class="button"
          href={downloadUrl(run.path, client.names)}
          download={`${[run.prefix, ...client.names].join('-')}${type === 'binary' ? '' : '.log'}`}
        >
          Download
        </a>
      </div>
      <FindBar {...{ project, query, session, hasFilter }} />
    </>
  );
}
