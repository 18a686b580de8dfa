// A log with its tool bar and its side bar.

import type { ViewRow } from '@logdog/text';
import type { ComponentChildren } from 'preact';
import type { Address } from '../shell/address.ts';
import type { Run, Stream } from '../shell/api.ts';
import { useLogCopy } from './copying.ts';
import { LogScroller } from './log-scroller.tsx';
import type { LogSession } from './log-session.ts';
import { displayOf, isNarrow, LogTools } from './log-tools.tsx';
import { keyOf, setFolded } from './log-urls.ts';
import { OtherStreams } from './other-streams.tsx';
import { startOf } from '../shell/parts.tsx';
import { BuildRuns, Steps } from './run-context.tsx';
import { Errors, StreamTree } from './side-bar.tsx';

interface Props {
  address: Address;
  run: Run;
  session: LogSession;
  /** The run's streams, as far as they are listed. If there are more, `moreStreams` is a button that lists them. */
  streams: Stream[];
  moreStreams: ComponentChildren;
}

/** Returns what to say in the place of the rows, if there are none. */
function absenceOf({ log: { view }, marks }: LogSession, hasOthers: boolean): string | undefined {
  if (!view) return undefined;
  const { matches, streams } = view;
  const which = hasOthers ? ` of ${marks.names.join(' or ')}` : '';
  if (matches) return `No line${which} ${matches.base ? 'is new' : 'matches'}.`;
  return streams.every(({ hasEnded }) => hasEnded) ? 'There is no output.' : 'Waiting for output…';
}

export function LogPanel({ address, run, session, streams, moreStreams }: Props) {
  const { project, query } = address;
  const { log, marks, notice } = session;
  const { errors } = session.watch;
  const shown = marks.names;
  const copier = useLogCopy(session);
  const isOpen = !isNarrow();
  const matches = log.view?.matches;
  // Until the list of streams has come, there may be others.
  const hasOthers =
    streams.length === 0 ||
    Boolean(moreStreams) ||
    streams.some(
      ({ type, name, bytes }) => type === 'text' && bytes !== 0 && !shown.includes(name),
    );
  const toast = copier.problem ?? notice?.text;
  function fold(row: ViewRow) {
    setFolded([keyOf(row)], !row.group?.isFolded);
    log.setFollowing(false);
    void log.refetch(row);
  }
  return (
    <div class="panes">
      <aside aria-label="Streams and errors">
        <Steps {...{ run, shown, isOpen }} />
        <BuildRuns run={run} isOpen={isOpen && !run.steps} />
        <details open={isOpen && !run.steps}>
          <summary>Streams</summary>
          <StreamTree path={run.path} {...{ streams, shown }} />
          {moreStreams}
        </details>
        {errors.count > 0 && (
          <details open={isOpen}>
            <summary>
              Errors <span class="count">{errors.count.toLocaleString('en-US')}</span>
            </summary>
            {log.view && (
              <Errors
                list={errors}
                current={session.currentError}
                hashOf={(error) => marks.hashOf(error)}
                hasCause={run.status === 'failed'}
              />
            )}
          </details>
        )}
      </aside>
      <section class="log-pane" aria-label="Output">
        <LogTools
          {...{ address, run, session, copier }}
          allNames={streams.map(({ name }) => name)}
        />
        {matches && hasOthers && (
          <OtherStreams
            {...{ project, run, shown }}
            matchQuery={log.matchQuery}
            isOpen={matches.count === 0 || matches.base !== undefined}
          />
        )}
        <LogScroller
          {...{ log, errors, ...displayOf(query) }}
          startMs={startOf(run)}
          absence={absenceOf(session, hasOthers)}
          isMarked={marks.tester()}
          onMark={(row, extend) => marks.mark(row, extend)}
          onFold={fold}
        />
        {toast && (
          <p class="toast" role="status">
            {toast}
          </p>
        )}
      </section>
    </div>
  );
}
