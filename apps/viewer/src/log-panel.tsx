// A log with its tool bar and side bar. It keeps the URL and the log window in step.

import { counted } from '@logdog/base/wording';
import type { ViewRow } from '@logdog/text';
import type { ComponentChildren } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { type Address, formatRange, navigate, parseRange, replaceUrl, urlWith } from './address.ts';
import { pageUrl, type Run } from './api.ts';
import { textToCopy } from './copying.ts';
import { FindBar, FindField } from './find-bar.tsx';
import { useFinding } from './finding.ts';
import { useKeys } from './hooks.ts';
import type { Times } from './log-row.tsx';
import { LogScroller } from './log-scroller.tsx';
import { keyOf, LogWindow } from './log-window.ts';
import { Banner, ProblemBanner, startOf, useCopy } from './parts.tsx';
import { Errors } from './side-bar.tsx';

const TIMES: Times[] = ['off', 'clock', 'elapsed'];
const NARROW = '(max-width: 760px)';
/** The most opened, or folded, groups that the URL lists, so that it stays short enough for any server. */
const MAX_TOGGLED = 300;

/** A run whose cause is in another stream opens there only once, so that its own output can be reached. */
const SENT_TO_CAUSE = new Set<string>();

const scroller = () => document.getElementById('log');
const parameter = (name: string) => new URLSearchParams(location.search).get(name) ?? undefined;
const keysIn = (name: string) => parameter(name)?.match(/\d\d?:\d{1,15}/g) ?? [];

function setFolded(keys: string[], isFolded: boolean): void {
  const [to, from] = isFolded ? ['shut', 'open'] : ['open', 'shut'];
  replaceUrl({
    [to]: [...new Set([...keysIn(to), ...keys])].slice(-MAX_TOGGLED).join(),
    [from]: keysIn(from)
      .filter((key) => !keys.includes(key))
      .join(),
  });
}

interface Props {
  address: Address;
  run: Run;
  /** The streams to show. An empty list means the run's output streams. */
  names: string[];
  onRun: (run: Run) => void;
  tree: (shown: string[]) => ComponentChildren;
  /** Returns the side bar's first sections. */
  context: (shown: string[], isOpen: boolean) => ComponentChildren;
}

export function LogPanel({
  address: { project, query, hash, visit },
  run,
  names,
  onRun,
  tree,
  context,
}: Props) {
  const [, setChanges] = useState(0);
  const log = useMemo(
    () =>
      new LogWindow(run.path, names, {
        folding: () => ({
          fold: /^(all|none)$/.exec(parameter('fold') ?? '')?.[0],
          open: keysIn('open').join() || undefined,
          shut: keysIn('shut').join() || undefined,
        }),
        onOpened: (keys) => setFolded(keys, false),
        onChange: () => setChanges((count) => count + 1),
      }),
    [],
  );
  const { view, errors, lines, problem } = log;
  const shown = view?.streams.map(({ name }) => name) ?? names;
  const range = parseRange(hash);
  const source = range?.name ? shown.indexOf(range.name) : 0;
  const hashOf = (at: { source: number; line: number }, last = at.line) =>
    formatRange({
      name: at.source > 0 ? shown[at.source] : undefined,
      first: Math.min(at.line, last),
      last: Math.max(at.line, last),
    });

  const [cause, setCause] = useState<{ source: number; line: number }>();
  const marked = range
    ? { source, ...range }
    : cause && { source: cause.source, first: cause.line, last: cause.line };
  const isFirstMarked = (row: ViewRow) =>
    row.source === marked?.source && row.line === marked.first;
  const markedRow = view?.rows.find(isFirstMarked);
  const finding = useFinding(log, query, markedRow, hashOf);
  const firstVisit = useRef(visit);
  useEffect(() => {
    void log.open(run, range, setCause);
    return () => log.close();
  }, []);
  useEffect(() => {
    if (visit === firstVisit.current || !range) return;
    void log.goToLines(range).then(async () => {
      // A linked line must be shown even if it does not match, so stop hiding the other lines.
      if (!log.matchQuery.only || log.view?.rows.some(isFirstMarked)) return;
      log.matchQuery = { ...log.matchQuery, only: undefined };
      await log.goToLines(range);
      replaceUrl({ only: '0' });
    });
  }, [visit]);
  const { elsewhere } = errors;
  const causeUrl = elsewhere && urlOfLine(run, elsewhere.stream, elsewhere.line);
  useEffect(() => {
    if (
      !causeUrl ||
      (errors.cause !== undefined && !elsewhere.step) ||
      names.length > 0 ||
      range ||
      visit !== firstVisit.current ||
      SENT_TO_CAUSE.has(run.id)
    )
      return;
    SENT_TO_CAUSE.add(run.id);
    navigate(causeUrl, { isReplacing: true });
  }, [causeUrl]);
  useEffect(() => view && onRun(view.run), [view?.run.status, view?.run.id]);

  const lineField = useRef<HTMLInputElement>(null);
  const [copyLabel, copyText] = useCopy();
  const isWrapped = (query.get('wrap') ?? String(Number(matchMedia(NARROW).matches))) === '1';
  const times = TIMES.find((each) => each === query.get('times')) ?? 'off';
  const isUnfolded = query.get('fold') === 'none';
  const current = errors.errors.findIndex(
    (each) => each.source === marked?.source && each.line === marked.first,
  );

  const toggleWrap = () =>
    replaceUrl({
      wrap: isWrapped === matchMedia(NARROW).matches ? String(Number(!isWrapped)) : '',
    });
  const setTimes = (value?: string) => replaceUrl({ times: value === 'off' ? '' : value });
  // When only matches are shown, a single marked line is the current match and not a selection to copy.
  const chosen = finding.isOnly && range?.first === range?.last ? undefined : range;
  const copy = () => copyText(textToCopy(log, chosen && { ...chosen, name: shown[source] ?? '' }));
  function toggleFolds() {
    replaceUrl({ fold: isUnfolded ? 'all' : 'none', open: '', shut: '' });
    if (log.topRow) void log.refold(log.topRow);
  }
  function toError(step: 1 | -1) {
    const from = log.topRow?.position ?? 0;
    const after = errors.errors.filter(({ position }) => position < from).length;
    const error = errors.errors.at(
      (current >= 0 ? current + step : after - Number(step < 0)) % errors.errors.length,
    );
    if (error) navigate(urlWith({}, hashOf(error)));
  }
  function mark(row: ViewRow, extend: boolean) {
    log.setFollowing(false);
    replaceUrl({}, hashOf(row, extend && marked?.source === row.source ? marked.first : row.line));
  }
  function fold(row: ViewRow) {
    setFolded([keyOf(row)], !row.group?.isFolded);
    void log.refold(row);
  }
  const toShare = (share: number) => () => {
    getSelection()?.removeAllRanges();
    return log.goTo({ share });
  };
  useKeys({
    ...{ g: toShare(0), Home: toShare(0), G: toShare(1), End: toShare(1) },
    ...{ n: () => toError(1), p: () => toError(-1), w: toggleWrap, z: toggleFolds, c: copy },
    j: () => scroller()?.scrollBy(0, 60),
    k: () => scroller()?.scrollBy(0, -60),
    t: () => setTimes(TIMES[(TIMES.indexOf(times) + 1) % TIMES.length]),
    ':': () => lineField.current?.focus(),
  });

  const incomplete =
    view?.streams.filter(({ isIncomplete }) => isIncomplete).map(({ name }) => name) ?? [];
  const type = view?.streams[0]?.type;
  const isOpen = !matchMedia(NARROW).matches;
  return (
    <>
      <ProblemBanner problem={problem} />
      {incomplete.length > 0 && run.status !== 'lost' && (
        <Banner tone="warn" title="This log is incomplete.">
          Part of {incomplete.join(' and ')} never arrived. Any gap before its end is marked in its
          place.
        </Banner>
      )}
      {elsewhere && (
        <Banner
          tone="bad"
          title={
            elsewhere.step
              ? `The step "${elsewhere.step}" failed.`
              : `The likeliest cause is in ${elsewhere.stream}.`
          }
        >
          <a href={causeUrl}>
            <code>{elsewhere.text.slice(0, 200)}</code>
          </a>
        </Banner>
      )}
      <div class="panes">
        <aside aria-label="Streams and errors">
          {context(shown, isOpen)}
          <details open={isOpen && !run.steps}>
            <summary>Streams</summary>
            {tree(shown)}
          </details>
          {errors.count > 0 && (
            <details open={isOpen}>
              <summary>
                Errors <span class="count">{errors.count.toLocaleString('en-US')}</span>
              </summary>
              {view && (
                <Errors list={errors} {...{ current, hashOf }} hasCause={run.status === 'failed'} />
              )}
            </details>
          )}
        </aside>
        <section class="log-pane" aria-label="Output">
          <div class="tools">
            <span class="shown">
              {shown.map((name, at) => (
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
            {run.status === 'failed' && (
              <button
                aria-pressed={query.has('diff')}
                title="Show what is new since the last successful run of this job"
                onClick={() =>
                  replaceUrl({ diff: query.has('diff') ? '' : '1', base: '', only: '' })
                }
              >
                What changed
              </button>
            )}
            {type !== 'binary' && type !== 'datagram' && <FindField {...{ query, finding }} />}
            <form
              onSubmit={(event) => {
                event.preventDefault();
                const typed = lineField.current?.value.replace(/[\s,L]/g, '') ?? '';
                if (parseRange(`L${typed}`)) navigate(urlWith({}, `L${typed}`));
                event.currentTarget.reset();
                scroller()?.focus();
              }}
            >
              <input
                ref={lineField}
                aria-label="Go to line"
                placeholder="Go to line"
                inputMode="numeric"
                size={9}
              />
            </form>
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
              title={chosen ? 'Copy the marked lines (c)' : 'Copy all that is shown (c)'}
              onClick={copy}
            >
              {copyLabel}
            </button>
            <a
              class="button"
              href={downloadUrl(run.path, names)}
              download={`${[run.prefix, ...names].join('-')}${type === 'binary' ? '' : '.log'}`}
            >
              Download
            </a>
          </div>
          <FindBar
            {...{ project, query, finding }}
            matches={view?.matches}
            current={markedRow}
            hasFields={log.hasFields}
          />
          <LogScroller
            {...{ log, isWrapped, times }}
            isRaw={query.get('raw') === '1'}
            startMs={startOf(run)}
            isMarked={(row) =>
              row.source === marked?.source && row.line >= marked.first && row.line <= marked.last
            }
            onMark={mark}
            onFold={fold}
          />
        </section>
      </div>
    </>
  );
}

/** A line that a step printed is shown among all of that step's output. */
function urlOfLine({ path, steps = [] }: Run, name: string, line: number): string {
  const stream = steps.find(({ streams }) => streams.includes(name))?.streams ?? [name];
  const page = stream.length > 1 ? pageUrl(path, { stream }) : pageUrl(`${path}/+/${name}`);
  return `${page}#${formatRange({ name: name === stream[0] ? undefined : name, first: line, last: line })}`;
}

function downloadUrl(path: string, names: string[]): string {
  const query = { format: 'raw', follow: 'false' };
  return names.length === 1
    ? pageUrl(`${path}/+/${names.join()}`, query)
    : pageUrl(path, { ...query, stream: names });
}
